import type { Outputs } from '@payam/client';
import { useSearchParams } from '@solidjs/router';
import { createSignal, onMount, Show, type JSX } from 'solid-js';
import { t } from '../locales/account/recovery.ts';
import { IdentityFields, takenFields } from '../profile/fields.tsx';
import { NewPasswordField } from '../profile/NewPassword.tsx';
import { PhotoPicker } from '../profile/PhotoPicker.tsx';
import { claimBrowser } from '../session/account.ts';
import { payam } from '../session/payam.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { Form, Submit } from '../ui/forms/Form.tsx';
import { createQuery } from '../ui/loading/query.ts';
import { AuthPage, useEnter } from './AuthPage.tsx';
import { CodeSheet } from './CodeSheet.tsx';
import { OidcLogin } from './OidcLogin.tsx';

type Registered = Pick<Outputs['auth']['register'], 'user' | 'recovery_codes'>;

export default function Register(): JSX.Element {
  const info = createQuery(() => payam.api.server.info.query());
  const closed = (): boolean => info.data()?.registration_open === false;
  const [search] = useSearchParams();
  const [image, setImage] = createSignal<string | null>(null);
  const [registered, setRegistered] = createSignal<Registered>();

  const register = async (value: (name: string) => string): Promise<void> => {
    const { user, recovery_codes } = await payam.register({
      firstname: value('firstname'),
      lastname: value('lastname').trim() || undefined,
      username: value('username'),
      phone: value('phone'),
      password: value('password'),
      image: image() ?? undefined,
    });
    await claimBrowser(user.id);
    setRegistered({ user, recovery_codes });
  };

  const form = (
    <AuthPage
      title={t(closed() ? 'register.closed' : 'register.title')}
      text={closed() ? t('register.closed.text') : undefined}
      other={{ question: t('register.known'), label: t('login'), path: '/login' }}
    >
      <Show when={!closed() && info.data()?.oidc}>
        <OidcLogin info={info.data()} next={search.next} />
      </Show>
      <Show when={!closed() && info.data()?.passwords_enabled !== false}>
        <Form onSubmit={register} blame={takenFields}>
          <PhotoPicker image={image()} size={52} onChange={setImage} />
          <IdentityFields />
          <NewPasswordField label={t('password')} rules={info.data()?.password_rules} />
          <Submit>{t('register')}</Submit>
        </Form>
      </Show>
    </AuthPage>
  );

  return (
    <Show when={registered()} fallback={form}>
      {(account) => <SaveCodes {...account()} />}
    </Show>
  );
}

function SaveCodes(props: Registered): JSX.Element {
  const enter = useEnter();
  onMount(() => scrollTo(0, 0));
  return (
    <AuthPage title={t('codes.title')} text={t('codes.text')}>
      <CodeSheet codes={props.recovery_codes} username={props.user.username ?? ''} />
      <Button onClick={() => void enter(props.user.id)}>{t('codes.continue')}</Button>
    </AuthPage>
  );
}
