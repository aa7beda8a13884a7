import { useLocation, useNavigate } from '@solidjs/router';
import { createEffect, onMount, Show, type JSX } from 'solid-js';
import { t } from '../locales/account/account.ts';
import { errorText } from '../locales/index.ts';
import { account } from '../session/account.ts';
import { payam } from '../session/payam.ts';
import type { LoginState } from '../shell/paths.ts';
import { Notice } from '../ui/feedback/Notice.tsx';
import { createQuery } from '../ui/loading/query.ts';
import { AnonymousLink } from './AnonymousLink.tsx';
import { AuthPage, useEnter } from './AuthPage.tsx';
import { OidcLogin } from './OidcLogin.tsx';
import { PasskeyLogin } from './PasskeyLogin.tsx';
import { PasswordLogin } from './PasswordLogin.tsx';
import styles from './AuthPage.module.css';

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

  const passwords = (): boolean => info.data()?.passwords_enabled !== false;

  return (
    <AuthPage
      title={t('login.title')}
      other={
        info.data()?.registration_open === false || !passwords()
          ? undefined
          : { question: t('login.new'), label: t('register'), path: '/register' }
      }
    >
      <Show when={location.state?.ended}>
        <Notice>{errorText({ reason: 'session_ended' })}</Notice>
      </Show>
      <Show when={info.data()?.oidc}>
        <OidcLogin info={info.data()} next={location.query.next} />
      </Show>
      <Show when={passwords()}>
        <PasswordLogin onSignedIn={enter} />
        <PasskeyLogin onSignedIn={enter} />
        <a class={styles.forgot} href={`/recover${location.search}`}>
          {t('password.forgot')}
        </a>
      </Show>
      <AnonymousLink />
    </AuthPage>
  );
}
