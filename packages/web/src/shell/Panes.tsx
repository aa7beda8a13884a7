import MessageCircle from 'lucide-solid/icons/message-circle';
import { children, type JSX, type ParentProps } from 'solid-js';
import { t } from '../locales/index.ts';
import { givenName } from '../session/server-info.ts';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import styles from './Panes.module.css';

interface PanesProps extends ParentProps {
  label: string;
  list: JSX.Element;
  /** Whether something from the list is open. On a phone it then takes the list's place. */
  open?: boolean;
}

export function Panes(props: PanesProps): JSX.Element {
  const detail = children(() => props.children);
  return (
    <main class={styles.panes} data-open={props.open ? '' : undefined}>
      <nav class={styles.list} aria-label={props.label}>
        {props.list}
      </nav>
      <div class={styles.detail}>{detail() ?? <Welcome />}</div>
    </main>
  );
}

function Welcome(): JSX.Element {
  return (
    <div class={`${styles.welcome} tiled`}>
      <EmptyState
        icon={<MessageCircle />}
        title={t('welcome', { name: givenName() ?? t('payam') })}
        text={t('welcome.text')}
      />
    </div>
  );
}
