import { givenName, reloadServerInfo, serverInfo } from '../session/server-info.ts';
import { useLocation, useNavigate, useSearchParams } from '@solidjs/router';
import { Show, type JSX, type ParentProps } from 'solid-js';
import { t } from '../locales/account/account.ts';
import { claimBrowser } from '../session/account.ts';
import { LanguageChoice } from '../shell/LanguageChoice.tsx';
import { nextPath } from '../shell/paths.ts';
import styles from './AuthPage.module.css';

interface AuthPageProps extends ParentProps {
  title: string;
  /** Stands under the title, in place of the tagline. */
  text?: string;
  /** The way across to another of these pages. It keeps `?next=`. */
  other?: { question: string; label: string; path: string };
}

export function AuthPage(props: AuthPageProps): JSX.Element {
  const location = useLocation();
  reloadServerInfo();
  return (
    <main class={`${styles.page} tiled`}>
      <div class={styles.card}>
        <div class={styles.head}>
          <img
            src={serverInfo()?.image ?? '/icon.svg'}
            class={serverInfo()?.image ? styles.picture : undefined}
            alt=""
            width="72"
            height="72"
          />
          <h1>{props.title}</h1>
          <p dir={props.text ? undefined : 'auto'}>{props.text ?? givenName() ?? t('tagline')}</p>
        </div>
        {props.children}
        <Show when={props.other}>
          {(other) => (
            <p class={styles.other}>
              {other().question} <a href={other().path + location.search}>{other().label}</a>
            </p>
          )}
        </Show>
      </div>
      <LanguageChoice hideLabel />
    </main>
  );
}

/** Gives the step that follows a successful sign-in: on to `?next=`. */
export function useEnter(): (user_id: number, next?: string) => Promise<void> {
  const navigate = useNavigate();
  const [search] = useSearchParams();
  return async (user_id, next) => {
    await claimBrowser(user_id);
    navigate(nextPath(next ?? search.next, window.location.origin), { replace: true });
  };
}
