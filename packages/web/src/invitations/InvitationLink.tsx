import { Show, type JSX } from 'solid-js';
import { formatMoment } from '../locales/measures.ts';
import { t } from '../locales/people/invitations.ts';
import { CopyButton } from '../ui/buttons/CopyButton.tsx';
import { Notice } from '../ui/feedback/Notice.tsx';
import QrCode from '../ui/media/QrCode.tsx';
import styles from './invitations.module.css';

export interface Limits {
  uses: number;
  max_uses: number | null;
  expires_at: Date | null;
}

export function InvitationLink(props: { url: string; limits: Limits }): JSX.Element {
  return (
    <div class={styles.link}>
      <QrCode text={props.url} label={t('qr')} />
      <code dir="ltr">{props.url}</code>
      <p class={styles.note}>
        {usesText(props.limits)}
        <br />
        {expiryText(props.limits)}
      </p>
      <Show when={new URL(props.url).hostname === 'localhost'}>
        <Notice>{t('only_here')}</Notice>
      </Show>
      <CopyButton text={props.url} />
    </div>
  );
}

export function usesText({ uses, max_uses }: Limits): string {
  return max_uses === null ? t('used', { uses }) : t('used.of', { uses, max_uses });
}

export function expiryText({ expires_at }: Limits): string {
  return expires_at ? t('expires', { when: formatMoment(expires_at) }) : t('expires.never');
}
