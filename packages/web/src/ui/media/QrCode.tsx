import { createMemo, type JSX } from 'solid-js';
import { encode } from 'uqr';
import styles from './QrCode.module.css';

/**
 * Black on white in both themes, with the margin of four modules that scanners expect.
 * It brings its library along, so the first screen may reach it only through `lazy`.
 */
export default function QrCode(props: { text: string; label: string }): JSX.Element {
  const rows = createMemo(() => encode(props.text, { ecc: 'M', border: 4 }).data);
  const modules = (): string =>
    rows()
      .flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')))
      .join('');
  return (
    <svg
      class={styles.qr}
      role="img"
      aria-label={props.label}
      viewBox={`0 0 ${rows().length} ${rows().length}`}
    >
      <path d={modules()} />
    </svg>
  );
}
