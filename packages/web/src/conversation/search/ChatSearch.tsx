import ChevronDown from 'lucide-solid/icons/chevron-down';
import ChevronUp from 'lucide-solid/icons/chevron-up';
import ListFilter from 'lucide-solid/icons/list-filter';
import X from 'lucide-solid/icons/x';
import { createEffect, createSignal, For, type JSX, on, onMount, Show } from 'solid-js';
import {
  createMessageSearch,
  excerpt,
  isFiltered,
  type Filters,
  type Found,
} from '../../chats/messageSearch.ts';
import { SearchFilters } from '../../chats/SearchFilters.tsx';
import { formatNumber, formatRecent } from '../../locales/format.ts';
import { errorText } from '../../locales/index.ts';
import { ChatAvatar, UserAvatar, useSession } from '../../session/index.ts';
import { Button } from '../../ui/buttons/Button.tsx';
import { textDirection } from '../../locales/core/direction.ts';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { listen } from '../../ui/events/listen.ts';
import { Name } from '../../ui/media/Name.tsx';
import { Row, walkRows } from '../../ui/layout/Row.tsx';
import { SearchBox } from '../../ui/forms/SearchBox.tsx';
import { authorName } from '../../messages/summary.ts';
import { createReconnectEffect } from '../../session/reconnect.ts';
import { useScope } from '../state/scope.ts';
import styles from './ChatSearch.module.css';
import { t } from '../../locales/messages/search.ts';

const AVATAR_PX = 40;

/** Takes the header's place. Its results drop over the chat, and fold away once one is chosen. */
export default function ChatSearch(props: { onClose(): void }): JSX.Element {
  const { chat, timeline, search } = useScope();
  const { live, user } = useSession();
  const [filtering, setFiltering] = createSignal(false);
  const [filters, setFilters] = createSignal<Filters>({});
  const people = (): number[] => (chat().type === 'channel' ? [] : chat().people);
  const [typed, setTyped] = createSignal('');
  const [listed, setListed] = createSignal(true);
  const [place, setPlace] = createSignal(-1);
  const finder = createMessageSearch(typed, {}, () => ({ ...filters(), chat_id: timeline.chat_id }));
  const { items, hasMore, loading, error } = finder;
  const asked = (): boolean => typed().trim() !== '' || isFiltered(filters());
  let root!: HTMLDivElement;
  let input!: HTMLInputElement;
  let enteredEarly = false;

  async function go(index: number): Promise<void> {
    if (index === items().length) await finder.loadMore();
    const found = items()[index];
    if (!found) return;
    // The row that has the focus is about to go.
    if (document.activeElement?.matches('[data-row]'))
      root.querySelector<HTMLElement>('[data-older]')?.focus();
    setPlace(index);
    setListed(false);
    await timeline.jumpTo(found.seq);
  }

  function onChange(text: string): void {
    enteredEarly = false;
    setTyped(text);
    setPlace(-1);
    setListed(true);
  }

  function filter(chosen: Filters): void {
    setFilters(chosen);
    onChange(typed());
  }

  function toggleFilters(): void {
    if (setFiltering(!filtering())) live.loadUsers(people().filter((id) => !user(id)));
    filter({});
  }

  function status(): string {
    const total = formatNumber(items().length) + (hasMore() ? '+' : '');
    if (error()) return errorText(error());
    if (loading()) return t('loading');
    if (items().length === 0) return t('found.none');
    return place() < 0 ? t('found.count', { total }) : t('found.place', { place: place() + 1, total });
  }

  createEffect(
    on(search.opened, (opened) => {
      if (!opened) return;
      onChange(opened.words);
      input.focus();
    }),
  );
  onMount(() => {
    listen(input, 'click', () => setListed(true));
    listen(input, 'keydown', ({ key }) => key === 'ArrowDown' && setListed(true));
  });
  listen(document, 'pointerdown', ({ target }) => root.contains(target as Node) || setListed(false));
  createEffect(on(loading, (busy) => !busy && enteredEarly && void go(0)));
  createReconnectEffect(() => error() && finder.reload());

  return (
    <div ref={root} class={styles.search} role="search" aria-label={t('chat.search')} onKeyDown={walkRows}>
      <SearchBox
        ref={(element) => (input = element)}
        label={t('chat.search')}
        value={typed()}
        onChange={onChange}
        onEnter={() => (enteredEarly = loading()) || void go(place() + 1)}
      />
      <IconButton label={t('filters')} aria-expanded={filtering()} onClick={toggleFilters}>
        <ListFilter />
      </IconButton>
      <IconButton label={t('found.close')} onClick={() => props.onClose()}>
        <X />
      </IconButton>
      <div class={styles.drop} hidden={!asked() && !filtering()}>
        <Show when={filtering()}>
          <div hidden={!listed() && asked()}>
            <SearchFilters
              filters={filters()}
              senders={people().flatMap((id) => user(id) ?? [])}
              onChange={filter}
            />
          </div>
        </Show>
        <div class={styles.steps} hidden={!asked()}>
          <p role="status">{status()}</p>
          <IconButton
            label={t('found.older')}
            data-older
            aria-disabled={place() + 1 >= items().length && !hasMore()}
            onClick={() => void go(place() + 1)}
          >
            <ChevronUp />
          </IconButton>
          <IconButton
            label={t('found.newer')}
            aria-disabled={place() <= 0}
            onClick={() => void go(place() - 1)}
          >
            <ChevronDown />
          </IconButton>
        </div>
        <Show when={listed() && items().length > 0}>
          <ul class={styles.results} aria-label={t('found.list')}>
            <For each={items()}>
              {(found, index) => (
                <Result found={found} current={index() === place()} onPick={() => void go(index())} />
              )}
            </For>
            <Show when={hasMore()}>
              <li class={styles.more}>
                <Button variant="ghost" data-row onClick={() => void finder.loadMore()}>
                  {t('found.more')}
                </Button>
              </li>
            </Show>
          </ul>
        </Show>
      </div>
    </div>
  );
}

function Result(props: { found: Found; current: boolean; onPick(): void }): JSX.Element {
  const { chat } = useScope();
  const { user } = useSession();
  return (
    <li>
      <Row
        start={
          <Show
            when={chat().type === 'channel'}
            fallback={<UserAvatar user={user(props.found.sender)} size={AVATAR_PX} />}
          >
            <ChatAvatar chat={chat()} size={AVATAR_PX} />
          </Show>
        }
        title={<Name class="truncated">{authorName(chat(), props.found.sender)}</Name>}
        detail={
          <span class={`${styles.snippet} truncated`} dir={textDirection(excerpt(props.found).join(''))}>
            <For each={excerpt(props.found)}>
              {(part, index) => (
                <Show when={index() % 2} fallback={part}>
                  <mark>{part}</mark>
                </Show>
              )}
            </For>
          </span>
        }
        end={<span class={styles.when}>{formatRecent(props.found.created_at)}</span>}
        aria-current={props.current || undefined}
        onClick={() => props.onPick()}
      />
    </li>
  );
}
