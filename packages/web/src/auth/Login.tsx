import { useLocation, useNavigate } from '@solidjs/router';
import { createEffect, onMount, Show, type JSX } from 'solid-js';
import { AnonymousLink } from './AnonymousLink.tsx';
import { t } from '../locales/account/account.ts';
import { errorText } from '../locales/index.ts';
import { UsernameField } from '../profile/fields.tsx';
import { account } from '../session/account.ts';
import { payam } from '../session/payam.ts';
import type { LoginState } from '../shell/paths.ts';
import { Form, PasswordField, Submit } from '../ui/forms/Form.tsx';
import { Notice } from '../ui/feedback/Notice.tsx';
import { createQuery } from '../ui/loading/query.ts';
import styles from './AuthPage.module.css';
import { AuthPage, useEnter } from './AuthPage.tsx';
import { PasskeyLogin } from './PasskeyLogin.tsx';

export default function Login(): JSX.Element {
  const location = useLocation<LoginState>();
  const navigate = useNavigate();
  const enter = useEnter();
  const info = createQuery(() => payam.api.server.info.query());

  // Whoever this browser already knows goes on; if their session is over, they come back with `ended`.
  onMount(() => {
    const known = account();
    if (known && !location.state?.ended) void enter(known);
  });

  // A sign-out closes the socket too, and that news may come first. It leaves no page to return to.
  createEffect(() => {
    if (location.state?.ended && !account()) navigate('/login', { replace: true });
  });

  const login = async (value: (name: string) => string): Promise<void> => {
    const { user } = await payam.login({ username: value('username'), password: value('password') });
    await enter(user.id);
  };

  return (
    <AuthPage
      title={t('login.title')}
      other={
        info.data()?.registration_open === false
          ? undefined
          : { question: t('login.new'), label: t('register'), path: '/register' }
      }
    >
      <Show when={location.state?.ended}>
        <Notice>{errorText({ reason: 'session_ended' })}</Notice>
      </Show>
      <Form onSubmit={login} blame={{ user_not_found: 'username', wrong_password: 'password' }}>
        <UsernameField autofocus />
        <PasswordField name="password" label={t('password')} autocomplete="current-password" />
        <Submit>{t('login')}</Submit>
      </Form>
      <PasskeyLogin onSignedIn={enter} />
      <a class={styles.forgot} href={`/recover${location.search}`}>
        {t('password.forgot')}
      </a>
      <AnonymousLink />
    </AuthPage>
  );
}
