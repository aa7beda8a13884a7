import { Show, splitProps, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import styles from './Row.module.css';

export interface RowProps extends Omit<JSX.HTMLAttributes<HTMLElement>, 'title'> {
  /** A link when it has `href`, and otherwise a button, unless this says what it is. */
  as?: 'div' | 'label';
  href?: string;
  start: JSX.Element;
  title: JSX.Element;
  detail?: JSX.Element;
  end?: JSX.Element;
  danger?: boolean;
}

/** One line of a list: an avatar or icon, a title with a detail under it, and something at the end. */
export function Row(props: RowProps): JSX.Element {
  const [own, rest] = splitProps(props, ['as', 'start', 'title', 'detail', 'end', 'danger']);
  const tag = (): string => own.as ?? (rest.href ? 'a' : 'button');
  return (
    <Dynamic
      component={tag()}
      type={tag() === 'button' ? 'button' : undefined}
      class={styles.row}
      data-row={own.as ? undefined : ''}
      data-danger={own.danger ? '' : undefined}
      {...rest}
    >
      {own.start}
      <span class={styles.text}>
        <span class={styles.title}>{own.title}</span>
        <Show when={own.detail}>{(detail) => <span class={styles.detail}>{detail()}</span>}</Show>
      </span>
      {own.end}
    </Dynamic>
  );
}

/** A keydown handler that lets the arrow keys walk the rows, and the search box, inside an element. */
export function walkRows(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || event.altKey || event.isComposing) return;
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('[type="search"], [data-row]')];
  const at = stops.findIndex((stop) => stop === event.target);
  if (at < 0) return;
  event.preventDefault();
  stops[at + step]?.focus();
}
