import ChevronDown from 'lucide-solid/icons/chevron-down';
import { createUniqueId, Index, splitProps, type JSX } from 'solid-js';
import styles from './Select.module.css';

interface SelectProps extends JSX.SelectHTMLAttributes<HTMLSelectElement> {
  label: string;
  hideLabel?: boolean;
  options: readonly { id: number | string; name: string }[];
  /** The first option otherwise. */
  chosen?: number | string;
}

export function Select(props: SelectProps): JSX.Element {
  const [own, rest] = splitProps(props, ['label', 'hideLabel', 'options', 'chosen']);
  const id = createUniqueId();
  return (
    <div class={styles.select}>
      <label for={id} classList={{ 'visually-hidden': own.hideLabel }}>
        {own.label}
      </label>
      <select id={id} {...rest}>
        <Index each={own.options}>
          {(option) => (
            <option value={option().id} selected={option().id === own.chosen}>
              {option().name}
            </option>
          )}
        </Index>
      </select>
      <ChevronDown size={18} />
    </div>
  );
}

/** `Form` itself reads only text fields, and neither selects nor radio buttons. */
export function valueIn(form: HTMLFormElement, name: string): string {
  const value = new FormData(form).get(name);
  return typeof value === 'string' ? value : '';
}
