import ArrowLeft from 'lucide-solid/icons/arrow-left';
import type { JSX, ParentProps } from 'solid-js';
import { t } from '../../locales/index.ts';
import { IconButton } from '../buttons/IconButton.tsx';
import { useBack } from '../events/back.ts';
import styles from './Pane.module.css';

export function PaneHeader(props: ParentProps): JSX.Element {
  return <div class={styles.header}>{props.children}</div>;
}

/** The part of a pane that scrolls. */
export function PaneBody(props: ParentProps): JSX.Element {
  return <div class={styles.body}>{props.children}</div>;
}

export function SectionTitle(props: ParentProps): JSX.Element {
  return <h3 class={styles.section}>{props.children}</h3>;
}

export function BackButton(props: { to: string; phoneOnly?: boolean }): JSX.Element {
  const back = useBack();
  return (
    <IconButton label={t('back')} class={props.phoneOnly ? 'phone-only' : ''} onClick={() => back(props.to)}>
      <ArrowLeft class="mirrored" />
    </IconButton>
  );
}
