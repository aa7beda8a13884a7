import { useLocation, useNavigate, useSearchParams } from '@solidjs/router';
import type { JSX, ParentProps } from 'solid-js';
import { t } from '../locales/account.ts';
import { claimBrowser } from '../session/account.ts';
import { LanguageChoice } from '../settings/LanguageChoice.tsx';
import { nextPath } from '../shell/paths.ts';
import styles from './AuthPage.module.css';

interface AuthPageProps extends ParentProps {
  title: string;
  /** The way across to the other of login and register. */
  other: { question: string; label: string; path: string };
}

export function AuthPage(props: AuthPageProps): JSX.Element {
  const location = useLocation();
  return (
    <main class={`${styles.page} tiled`}>
      <div class={styles.card}>
        <div class={styles.head}>
          <img src="/icon.svg" alt="" width="72" height="72" />
          <h1>{props.title}</h1>
          <p>{t('tagline')}</p>
        </div>
        {props.children}
        <p class={styles.other}>
          {props.other.question} <a href={props.other.path + location.search}>{props.other.label}</a>
        </p>
      </div>
      <LanguageChoice hideLabel />
    </main>
  );
}

/** Gives the step that follows a successful sign-in: on to `?next=`. */
export function useEnter(): (user_id: number) => Promise<void> {
  const navigate = useNavigate();
  const [search] = useSearchParams();
  return async (user_id) => {
    await claimBrowser(user_id);
    navigate(nextPath(search.next, window.location.origin), { replace: true });
  };
}
