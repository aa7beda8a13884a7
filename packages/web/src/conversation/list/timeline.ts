import type { Chat, History } from '@payam/client';
import { type Accessor, batch, createEffect, createMemo, createSignal, on, onCleanup } from 'solid-js';
import { useSession } from '../../session/index.ts';
import { toastError } from '../../ui/toast.tsx';
import { onReconnect } from '../reconnect.ts';
import { buildEntries, type Entry, firstUnread } from './entries.ts';
import { createViewport, type Place, type Viewport } from './viewport.ts';

/** Which part of a chat is loaded, and where in it the view goes. */
export interface Timeline {
  viewport: Viewport;
  /** Null until the chat has been opened at the right place. */
  history: Accessor<History | null>;
  entries: Accessor<readonly Entry[]>;
  indexOf(key: string): number;
  /** The key of the row under the unread divider. */
  divider: Accessor<string | undefined>;
  failure: Accessor<unknown>;
  open(): Promise<void>;
  toLatest(): Promise<void>;
  afterSending(): void;
}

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
  const viewport = createViewport(entries, reachesEnd);
  const readSeq = (): number => Math.max(chat().read_seq, chat().joined_seq);

  function holdUnread(seq: number | null): void {
    setUnreadAfter(seq);
    const key = divider();
    viewport.hold(key === undefined ? 'bottom' : { key, offset: 0 });
  }

  async function open(): Promise<void> {
    const unread = chat().unread_count > 0 ? readSeq() : null;
    const left = loaded() && leftAt.get(chat_id);
    const resumed = left && left !== 'bottom' ? left : null;
    const usable = resumed ?? (unread === null ? loaded()?.newer === null : reaches(loaded(), unread));
    setFailure(undefined);
    try {
      if (!usable) await live.open(chat_id, unread === null ? 'latest' : { around_seq: unread });
    } catch (error) {
      setFailure(error);
    }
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

  // The client drops a history that has fallen too far behind, so this also runs after a long absence.
  createEffect(
    on(loaded, (now, before) => {
      if (before !== undefined && now) return;
      setOpened(false);
      void open();
    }),
  );
  onReconnect(() => failure() && void open());
  onCleanup(() => leftAt.set(chat_id, viewport.place()));

  // What arrives while nobody is watching must not scroll by unseen: the view stops at the first of it.
  const catchingUp = createMemo(() => connection() !== 'online' || view(chat_id)?.stale === true);
  createEffect(
    on([history, catchingUp], ([now, behind], before) => {
      const arrived = before?.[0] && now?.messages.at(-1) !== before[0].messages.at(-1);
      const away = document.hidden || behind || before?.[1];
      if (arrived && away && viewport.held() === 'bottom' && firstUnread(entries(), readSeq(), me().id)) {
        holdUnread(readSeq());
      }
    }),
  );

  return {
    viewport,
    history,
    entries,
    indexOf: (key) => indexes().get(key) ?? -1,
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
