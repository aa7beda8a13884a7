import type { JSX } from 'solid-js';
import { encode } from 'uqr';
import { CopyButton } from '../ui/buttons/CopyButton.tsx';
import styles from './Invitation.module.css';
import { t } from '../locales/anonymous/chat.ts';

export function Invitation(props: { code: string }): JSX.Element {
  const link = (): string => `${location.origin}/anonymous/join#${props.code}`;
  return (
    <section class={styles.invitation}>
      <h2>{t('invitation')}</h2>
      <p>{t('invitation.text')}</p>
      <QrCode text={link()} />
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

/** Black on white in both themes, with the margin of four modules that scanners expect. */
function QrCode(props: { text: string }): JSX.Element {
  const rows = (): boolean[][] => encode(props.text, { ecc: 'M', border: 4 }).data;
  const modules = (): string =>
    rows()
      .flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')))
      .join('');
  return (
    <svg
      class={styles.qr}
      role="img"
      aria-label={t('invitation.qr')}
      viewBox={`0 0 ${rows().length} ${rows().length}`}
    >
      <path d={modules()} />
    </svg>
  );
}
