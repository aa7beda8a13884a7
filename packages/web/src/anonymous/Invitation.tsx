import type { JSX } from 'solid-js';
import QrCode from '../ui/media/QrCode.tsx';
import { CopyButton } from '../ui/buttons/CopyButton.tsx';
import styles from './Invitation.module.css';
import { t } from '../locales/anonymous/chat.ts';

export function Invitation(props: { code: string }): JSX.Element {
  const link = (): string => `${location.origin}/anonymous/join#${props.code}`;
  return (
    <section class={styles.invitation}>
      <h2>{t('invitation')}</h2>
      <p>{t('invitation.text')}</p>
      <QrCode text={link()} label={t('invitation.qr')} />
      <Copyable label={t('invitation.code')} text={props.code} />
      <Copyable label={t('invitation.link')} text={link()} />
    </section>
  );
}

function Copyable(props: { label: string; text: string }): JSX.Element {
  return (
    <div class={styles.copyable} role="group" aria-label={props.label}>
      <div>
        <span aria-hidden="true">{props.label}</span>
        <code dir="ltr">{props.text}</code>
      </div>
      <CopyButton text={props.text} />
    </div>
  );
}
