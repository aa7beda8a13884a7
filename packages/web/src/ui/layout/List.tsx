import { createSignal, Index, Show, type JSX } from 'solid-js';
import { t } from '../../locales/parts.ts';
import { Button } from '../buttons/Button.tsx';
import styles from './List.module.css';
import { Pending } from '../loading/Pending.tsx';
import { createQuery, type Query } from '../loading/query.ts';

interface Page<Item> {
  items: Item[];
  next_cursor: string | null;
}

interface Paged<Item> extends Query<Page<Item>> {
  more: () => void;
}

/** One of the server's lists. A reload fetches as many pages as were shown, so the reader keeps their place. */
export function createPaged<Item>(load: (cursor: string | undefined) => Promise<Page<Item>>): Paged<Item> {
  const [pages, setPages] = createSignal(1);
  const query = createQuery(async (signal) => {
    let left = pages();
    let all = await load(undefined);
    while (--left && all.next_cursor && !signal.aborted) {
      const next = await load(all.next_cursor);
      all = { ...next, items: [...all.items, ...next.items] };
    }
    return all;
  });
  return { ...query, more: () => setPages((count) => count + 1) };
}

interface ListProps<Item> {
  label: string;
  of: Paged<Item>;
  empty?: JSX.Element;
  /** For rows with nothing to focus, which the keyboard could not otherwise scroll. */
  focusable?: boolean;
  children: (item: () => Item) => JSX.Element;
}

export function List<Item>(props: ListProps<Item>): JSX.Element {
  return (
    <>
      <Show when={props.of.data()}>
        {(page) => (
          <Show when={page().items.length} fallback={props.empty}>
            <ul class={styles.list} aria-label={props.label} tabindex={props.focusable ? 0 : undefined}>
              <Index each={page().items}>{(item) => <li>{props.children(item)}</li>}</Index>
            </ul>
            <Show when={page().next_cursor}>
              <Button variant="secondary" busy={props.of.loading()} onClick={() => props.of.more()}>
                {t('more')}
              </Button>
            </Show>
          </Show>
        )}
      </Show>
      <Pending query={props.of} />
    </>
  );
}

/** A word or two that marks a row out. */
export function Tag(props: { tone?: 'warning' | 'danger'; children: string }): JSX.Element {
  return (
    <span class={styles.tag} data-tone={props.tone}>
      {props.children}
    </span>
  );
}
