import { createSignal, Show, type JSX } from 'solid-js';
import styles from './Avatar.module.css';

interface AvatarProps {
  name: string;
  /** A user's or chat's id: picks the colour. */
  id: number;
  image?: string | null;
  /** In pixels. */
  size?: number;
  online?: boolean | null;
  /** Shown in place of the initials. */
  icon?: JSX.Element;
}

/** Decorative: the name always stands beside it. */
export function Avatar(props: AvatarProps): JSX.Element {
  const [broken, setBroken] = createSignal<string | null>();
  return (
    <span
      class={styles.avatar}
      style={{ '--size': `${props.size ?? 48}px`, '--color': personColor(props.id) }}
      aria-hidden="true"
    >
      <Show
        when={props.image !== broken() && props.image}
        fallback={props.icon ?? <span data-initials={initials(props.name)} />}
      >
        {(image) => <img src={image()} alt="" draggable={false} onError={() => setBroken(props.image)} />}
      </Show>
      <Show when={props.online}>
        <span class={styles.online} />
      </Show>
    </span>
  );
}

export function personColor(id: number): string {
  return `var(--person-${id % 7})`;
}

/** The ZWNJ keeps two Persian or Arabic initials from joining into a word. */
function initials(name: string): string {
  const letters = name.split(/\s+/).flatMap((word) => /[\p{L}\p{N}]/u.exec(word) ?? []);
  const shown = letters.length ? letters : (/\p{Extended_Pictographic}/u.exec(name) ?? []);
  return shown.slice(0, 2).join('\u200c').toUpperCase();
}
