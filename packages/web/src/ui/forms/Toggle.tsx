import { createUniqueId, Show, type JSX } from 'solid-js';
import styles from './Toggle.module.css';

interface ToggleProps {
  label: string;
  hint?: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

/** A setting that takes effect as it is switched. */
export function Toggle(props: ToggleProps): JSX.Element {
  const id = createUniqueId();
  return (
    <div class={styles.toggle}>
      <label for={id}>{props.label}</label>
      <input
        id={id}
        type="checkbox"
        role="switch"
        aria-describedby={props.hint && `${id}-hint`}
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      <Show when={props.hint}>
        <p id={`${id}-hint`}>{props.hint}</p>
      </Show>
    </div>
  );
}
