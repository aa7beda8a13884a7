import Search from 'lucide-solid/icons/search';
import X from 'lucide-solid/icons/x';
import { Show, type JSX } from 'solid-js';
import { textDirection } from '../../locales/core/direction.ts';
import { t } from '../../locales/index.ts';
import { IconButton } from '../buttons/IconButton.tsx';
import styles from './SearchBox.module.css';

/** As long as the longest name. */
const MAX_LENGTH = 64;

interface SearchBoxProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  onEnter?: () => void;
  ref?: (input: HTMLInputElement) => void;
}

export function SearchBox(props: SearchBoxProps): JSX.Element {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    if (event.key === 'Enter') props.onEnter?.();
    else if (event.key === 'Escape' && props.value) props.onChange('');
    else return;
    event.preventDefault();
  };
  return (
    <div class={styles.box}>
      <Search />
      <input
        ref={(input) => props.ref?.(input)}
        type="search"
        aria-label={props.label}
        placeholder={props.label}
        autocomplete="off"
        autocapitalize="none"
        maxLength={MAX_LENGTH}
        dir={textDirection(props.value)}
        value={props.value}
        onInput={(event) => props.onChange(event.currentTarget.value)}
        on:keydown={onKeyDown}
      />
      <Show when={props.value}>
        <IconButton label={t('search.clear')} class={styles.clear} onClick={() => props.onChange('')}>
          <X />
        </IconButton>
      </Show>
    </div>
  );
}
