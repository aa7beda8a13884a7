import { createUniqueId, For, type JSX } from 'solid-js';
import styles from './Choice.module.css';

interface ChoiceProps<Value> {
  label: string;
  hideLabel?: boolean;
  options: readonly Value[];
  value: Value;
  onChange: (value: Value) => void;
  children: (option: Value) => JSX.Element;
}

/** One of a few, side by side. They are radio buttons underneath, with those keys and roles. */
export function Choice<Value>(props: ChoiceProps<Value>): JSX.Element {
  const name = createUniqueId();
  return (
    <fieldset class={styles.choice}>
      <legend classList={{ 'visually-hidden': props.hideLabel }}>{props.label}</legend>
      <div class={styles.options}>
        <For each={props.options}>
          {(option) => (
            <label>
              <input
                type="radio"
                name={name}
                checked={option === props.value}
                onChange={() => props.onChange(option)}
              />
              {props.children(option)}
            </label>
          )}
        </For>
      </div>
    </fieldset>
  );
}
