import { useLocation, useNavigate } from '@solidjs/router';
import { Show, type JSX } from 'solid-js';
import { AuthPage } from '../auth/AuthPage.tsx';
import { NewAccount } from '../auth/Register.tsx';
import { CheckedCode } from '../invitations/CheckedCode.tsx';
import { t } from '../locales/admin/setup.ts';
import { serverInfo } from '../session/server-info.ts';
import { Form, Submit } from '../ui/forms/Form.tsx';

/** Where the link in the start-up message leads. It makes the first admin, and `Welcome` does the rest. */
export default function Setup(): JSX.Element {
  const location = useLocation();
  const navigate = useNavigate();
  const code = (): string => location.hash.slice(1);
  const state = (): 'done' | 'stale' => (serverInfo()?.setup_needed === false ? 'done' : 'stale');

  const goOn = (): void => navigate('/welcome', { replace: true });

  return (
    <CheckedCode code={code()} kind="setup" dead={{ title: t(state()), text: t(`${state()}.text`) }}>
      {({ accept }) => (
        <Show
          when={accept}
          fallback={
            <NewAccount invitation={code()} title={t('setup')} text={t('setup.text')} next="/welcome" />
          }
        >
          <AuthPage title={t('setup')} text={t('setup.signed_in')}>
            <Form onSubmit={() => accept?.().then(goOn) ?? Promise.resolve()}>
              <Submit>{t('setup.claim')}</Submit>
            </Form>
          </AuthPage>
        </Show>
      )}
    </CheckedCode>
  );
}
