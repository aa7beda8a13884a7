import { MAX_PAGE_SIZE, type User } from '@payam/client';
import {
  createEffect,
  createMemo,
  createSignal,
  createUniqueId,
  For,
  type JSX,
  on,
  Show,
  untrack,
} from 'solid-js';
import { t } from '../../locales/index.ts';
import { matcher } from '../../people/search.ts';
import { displayName, UserAvatar, useSession } from '../../session/index.ts';
import { createReconnectEffect } from '../../session/reconnect.ts';
import { listen } from '../../ui/events/listen.ts';
import { createQuery } from '../../ui/loading/query.ts';
import { Name } from '../../ui/media/Name.tsx';
import { useScope } from '../state/scope.ts';
import styles from './Mentions.module.css';

interface MentionsProps {
  field: HTMLTextAreaElement;
  text: string;
  onPick: (piece: string, from: number, to: number) => void;
}

const BEGUN = /(?<![\w@/])@([\p{L}\p{N}_\u200c]*)$/u;
const MOST_SHOWN = 6;
const MOST_LOADED = 2000;

/** Offers a group's members while the caret is in a mention. The focus stays in the field. */
export default function Mentions(props: MentionsProps): JSX.Element {
  const field = untrack(() => props.field);
  const id = createUniqueId();
  const members = createMembers();
  const [before, setBefore] = createSignal('');
  const [dismissed, setDismissed] = createSignal<string>();
  const [active, setActive] = createSignal(0);

  const look = (): string =>
    setBefore(document.activeElement === field ? field.value.slice(0, field.selectionEnd) : '');
  createEffect(on(() => props.text, look));
  for (const type of ['keyup', 'click', 'focus', 'blur']) listen(field, type, look);

  const typed = createMemo(() => (before() === dismissed() ? undefined : BEGUN.exec(before())?.[1]));
  const found = createMemo(() => {
    const begun = typed()?.toLowerCase();
    if (begun === undefined) return [];
    const matches = matcher(begun);
    const rank = ({ username }: User): number =>
      username?.toLowerCase().startsWith(begun) ? username.length : 99;
    return members()
      .filter((user) => matches({ ...user, phone: null }))
      .sort((a, b) => rank(a) - rank(b))
      .slice(0, MOST_SHOWN);
  });
  createEffect(on(found, () => setActive(0)));
  createEffect(() => {
    const links = {
      'aria-autocomplete': 'list',
      'aria-controls': id,
      'aria-activedescendant': `${id}-${active()}`,
    };
    for (const [name, value] of Object.entries(links)) {
      if (found().length > 0) field.setAttribute(name, value);
      else field.removeAttribute(name);
    }
  });

  function pick({ username }: User): void {
    const caret = before().length;
    const rest = /^\w* ?/.exec(field.value.slice(caret))?.[0] ?? '';
    props.onPick(`@${username} `, before().lastIndexOf('@'), caret + rest.length);
    look();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const user = found()[active()];
    if (!user || event.isComposing || event.altKey || event.shiftKey) return;
    const step = { ArrowDown: 1, ArrowUp: found().length - 1 }[event.key];
    if (step !== undefined) setActive((active() + step) % found().length);
    else if (event.key === 'Enter' || event.key === 'Tab') pick(user);
    else if (event.key === 'Escape') setDismissed(before());
    else return;
    event.preventDefault();
  }
  // eslint-disable-next-line solid/reactivity -- an event handler
  listen(field, 'keydown', onKeyDown);

  return (
    <Show when={found().length > 0}>
      <ul
        id={id}
        class={styles.list}
        role="listbox"
        aria-label={t('mention.list')}
        onMouseDown={(event) => event.preventDefault()}
      >
        <For each={found()}>
          {(user, index) => (
            <li
              id={`${id}-${index()}`}
              role="option"
              aria-selected={index() === active()}
              onClick={() => pick(user)}
            >
              <UserAvatar user={user} size={28} />
              <Name class="truncated">{displayName(user)}</Name>
              <bdi class={styles.username} dir="ltr">
                @{user.username}
              </bdi>
            </li>
          )}
        </For>
      </ul>
    </Show>
  );
}

/** The others in the group who have a username. */
function createMembers(): () => User[] {
  const { payam, me } = useSession();
  const { chat, timeline } = useScope();
  const revision = createMemo(() => chat().revision);
  const query = createQuery(async (signal) => {
    revision();
    const users: User[] = [];
    let cursor: string | null = null;
    do {
      const input: { group_id: number; cursor: string | null } = { group_id: timeline.chat_id, cursor };
      const page = await payam.api.groups.members.query({ ...input, limit: MAX_PAGE_SIZE });
      users.push(...page.items.map(({ user }) => user));
      cursor = page.next_cursor;
    } while (cursor && users.length < MOST_LOADED && !signal.aborted);
    return users;
  });
  createReconnectEffect(() => query.error() && query.reload());
  return () => (query.data() ?? []).filter(({ id, username }) => username && id !== me().id);
}
