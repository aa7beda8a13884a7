import type { Chat, History, Message } from '@payam/client';
import {
  type Accessor,
  batch,
  createEffect,
  createMemo,
  createSignal,
  on,
  onCleanup,
  onMount,
} from 'solid-js';
import { useSession } from '../../session/index.ts';
import { createReconnectEffect } from '../../session/reconnect.ts';
import { toastError } from '../../ui/feedback/toast.tsx';
import { buildEntries, type Entry, firstUnread } from './entries.ts';
import { createJumps, type Jumps, spans } from './jumps.ts';
import { createViewport, type Place, type Viewport } from './viewport.ts';

/** Which part of a chat is loaded, and where in it the view goes. */
export interface Timeline extends Pick<Jumps, 'flash' | 'jumpTo'> {
  chat_id: number;
  viewport: Viewport;
  /** Null until the chat has been opened at the right place. */
  history: Accessor<History | null>;
  entries: Accessor<readonly Entry[]>;
  indexOf: (key: string) => number;
  /** A message as it is now: undefined if deleted, and as given if it lies beyond what is loaded. */
  current: (message: Message) => Message | undefined;
  /** The key of the row under the unread divider. */
  divider: Accessor<string | undefined>;
  failure: Accessor<unknown>;
  open: () => Promise<void>;
  toLatest: () => Promise<void>;
  afterSending: () => void;
}

/** Any more in one step could push the first of them out of view. */
const MOST_FOLLOWED = 5;

/** Where each chat was left, for as long as the tab lives. */
const leftAt = new Map<number, Place | null>();

export function createTimeline(chat: Accessor<Chat>): Timeline {
  const { live, me, view, outbox, connection } = useSession();
  const chat_id = chat().id;
  const [opened, setOpened] = createSignal(false);
  const [failure, setFailure] = createSignal<unknown>();
  const [unreadAfter, setUnreadAfter] = createSignal<number | null>(null);

  const loaded = createMemo(() => view(chat_id)?.history ?? null);
  const history = createMemo(() => (opened() ? loaded() : null));
  const reachesEnd = createMemo(() => !history()?.newer);
  // Offline, the messages in between cannot be fetched, and what was just sent must still show.
  const waiting = createMemo(() => (reachesEnd() || connection() !== 'online' ? outbox(chat_id) : []));
  const entries = createMemo(() => buildEntries(history()?.messages ?? [], waiting(), me().id));
  const indexes = createMemo(() => new Map(entries().map((entry, index) => [entry.key, index])));
  const divider = createMemo(() => {
    const seq = unreadAfter();
    return seq !== null && reaches(history(), seq) ? firstUnread(entries(), seq, me().id)?.key : undefined;
  });
  const viewport = createViewport(
    () => entries(),
    () => reachesEnd(),
  );
  const jumps = createJumps({ chat_id, viewport, loaded, entries, reveal: () => setOpened(true) });
  const readSeq = (): number => Math.max(chat().read_seq, chat().joined_seq);

  function holdUnread(seq: number | null): void {
    setUnreadAfter(seq);
    const key = divider();
    viewport.hold(key === undefined ? 'bottom' : { key, offset: 0 });
  }

  async function open(): Promise<void> {
    setFailure(undefined);
    if (jumps.linked() !== undefined && (await jumps.followLink())) return;
    const unread = chat().unread_count > 0 ? readSeq() : null;
    const left = loaded() && leftAt.get(chat_id);
    const resumed = left && left !== 'bottom' ? left : null;
    const usable = resumed ?? (unread === null ? loaded()?.newer === null : reaches(loaded(), unread));
    try {
      if (!usable) await live.open(chat_id, unread === null ? 'latest' : { around_seq: unread });
    } catch (error) {
      setFailure(error);
    }
    // A stored chat may have caught up while its page loaded.
    if (unread === null && chat().unread_count > 0) return open();
    batch(() => {
      setOpened(true);
      holdUnread(unread);
      if (resumed && indexes().has(resumed.key)) viewport.hold(resumed);
    });
  }

  async function toLatest(): Promise<void> {
    if (!reachesEnd()) await live.open(chat_id, 'latest').catch(toastError);
    viewport.hold('bottom');
  }

  onMount(() => void open());
  createReconnectEffect(() => failure() && void open());
  onCleanup(() => leftAt.set(chat_id, viewport.place()));

  // What arrives unwatched, or many at once after a lost connection, must not scroll by unseen.
  createEffect(
    on(history, (now, before) => {
      if (!now || before?.newer !== null) return;
      const known = before.messages.at(-1)?.seq ?? 0;
      const arrived = now.messages.filter(({ seq, sender }) => seq > known && sender !== me().id).length;
      if (arrived === 0 || chat().unread_count === 0) return;
      if (!reaches(now, known)) reopen();
      else if (viewport.held() === 'bottom' && (document.hidden || arrived > MOST_FOLLOWED))
        holdUnread(readSeq());
    }),
  );

  // After a long absence the client swaps the history for the latest page, far past the first unread.
  function reopen(): void {
    leftAt.delete(chat_id);
    setOpened(false);
    void open();
  }

  return {
    chat_id,
    viewport,
    history,
    entries,
    indexOf: (key) => indexes().get(key) ?? -1,
    current(message) {
      const now = history();
      return now && spans(now, message.seq) ? now.messages.find(({ id }) => id === message.id) : message;
    },
    flash: jumps.flash,
    jumpTo: jumps.jumpTo,
    divider,
    failure,
    open,
    toLatest,
    afterSending() {
      setUnreadAfter(null);
      if (connection() === 'online') void toLatest();
      else viewport.hold('bottom');
    },
  };
}

/** Whether the message that follows `seq` is in this history. */
function reaches(history: History | null, seq: number): boolean {
  if (!history) return false;
  const { messages, older, newer } = history;
  const fromBefore = older === null || (messages[0]?.seq ?? Infinity) <= seq + 1;
  return fromBefore && (newer === null || (messages.at(-1)?.seq ?? 0) > seq);
}
