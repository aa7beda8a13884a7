import { createUniqueId, Show, splitProps, type JSX } from 'solid-js';
import styles from './TextField.module.css';

export interface TextFieldProps extends JSX.InputHTMLAttributes<HTMLInputElement> {
  label: string;
  hint?: string;
  error?: string;
  /** The id of something outside the field that stands in for a hint. */
  describedBy?: string;
  /** A control at the start of the box. */
  lead?: JSX.Element;
  /** A button at the end of the box. */
  action?: JSX.Element;
}

export function TextField(props: TextFieldProps): JSX.Element {
  const [own, rest] = splitProps(props, ['label', 'hint', 'error', 'describedBy', 'lead', 'action']);
  const id = createUniqueId();
  const note = (): string | undefined => own.error ?? own.hint;
  return (
    <div class={styles.field} data-invalid={own.error ? '' : undefined}>
      <label for={id}>{own.label}</label>
      <div class={styles.box}>
        {own.lead}
        <input
          id={id}
          aria-invalid={!!own.error}
          aria-describedby={note() ? `${id}-note` : own.describedBy}
          {...rest}
        />
        {own.action}
      </div>
      <Show when={note()}>
        <p id={`${id}-note`} class={styles.note} role={own.error ? 'alert' : undefined}>
          {note()}
        </p>
      </Show>
    </div>
  );
}
