import { createSignal, Show, type JSX } from 'solid-js';
import { CodeField, createCodeStep } from '../auth/CodeField.tsx';
import { OidcLogin } from '../auth/OidcLogin.tsx';
import { PasskeyLogin } from '../auth/PasskeyLogin.tsx';
import { t } from '../locales/admin/admin.ts';
import { CurrentPasswordField } from '../profile/fields.tsx';
import { claimBrowser } from '../session/account.ts';
import { holdScreen } from '../session/hold.ts';
import { useSession } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { listen } from '../ui/events/listen.ts';
import { Form, Submit, type FormProps } from '../ui/forms/Form.tsx';
import { Dialog } from '../ui/overlays/Dialog.tsx';
import styles from './Admin.module.css';

/** Keeps the screen when the session ends, and signs its user in again on the spot. */
export function SessionWarning(): JSX.Element {
  const { connection } = useSession();
  holdScreen();
  return (
    <Show when={connection() === 'signed_out'}>
      <Warning />
    </Show>
  );
}

function Warning(): JSX.Element {
  const { payam, me, info, resume } = useSession();
  const codeStep = createCodeStep();
  // An open dialog covers the warning's button, so the sign-in comes up over it unasked.
  const [asking, setAsking] = createSignal(!!document.querySelector('[role$="dialog"]'));
  listen(document, 'submit', () => setAsking(true));

  const enter = async (user_id: number): Promise<void> => {
    if (user_id === me().id) resume();
    else await claimBrowser(user_id);
  };
  const login: FormProps['onSubmit'] = async (value) => {
    const signedIn = await codeStep.unlessAsked(
      payam.login({
        username: me().username ?? '',
        password: value('current_password'),
        code: value('code'),
      }),
    );
    if (signedIn) await enter(signedIn.user.id);
  };

  return (
    <div class={styles.warning}>
      <p role="alert">{t('ended')}</p>
      <Button onClick={() => setAsking(true)}>{t('ended.login')}</Button>
      <Show when={asking()}>
        <Dialog title={t('ended.login')} onClose={() => setAsking(false)}>
          <p>{t('ended.text', { username: `@${me().username ?? ''}` })}</p>
          <Show when={info()?.passwords_enabled !== false}>
            <Form onSubmit={login} blame={{ wrong_password: 'current_password' }}>
              <CurrentPasswordField username={me().username} />
              <Show when={codeStep.asked()}>
                <CodeField focus />
              </Show>
              <Submit>{t('login')}</Submit>
            </Form>
            <PasskeyLogin onSignedIn={enter} />
          </Show>
          <Show when={info()?.oidc}>
            <OidcLogin info={info()} next={location.pathname} />
          </Show>
        </Dialog>
      </Show>
    </div>
  );
}
