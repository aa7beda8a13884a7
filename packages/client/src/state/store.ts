import { historyCursor, OLDER } from '@payam/server/shared/messages';
import type { ChatView, Lifetime, Snapshot, State } from './state.ts';

const SNAPSHOT_MESSAGES = 50;

/** Holds the state, and tells subscribers once for all the changes made in one turn. */
export class Store {
  state: State;
  /** The server's epoch, from which every chat in the state was loaded. */
  epoch: number;
  lifetime: Lifetime;
  private readonly subscribers = new Set<(state: State) => void>();
  private scheduled = false;

  constructor(snapshot?: Snapshot) {
    const empty = { me: null, chats: new Map(), users: new Map(), typing: new Map(), outbox: [] };
    const { epoch = 0, lifetime = { clock_offset: 0, retention: null }, ...stored } = snapshot ?? {};
    this.state = { connection: 'connecting', ...empty, ...stored };
    this.epoch = epoch;
    this.lifetime = lifetime;
  }

  get myId(): number {
    return this.state.me?.id ?? 0;
  }

  subscribe(subscriber: (state: State) => void): () => void {
    this.subscribers.add(subscriber);
    return () => void this.subscribers.delete(subscriber);
  }

  set(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    if (this.scheduled) return;
    this.scheduled = true;
    queueMicrotask(() => {
      this.scheduled = false;
      for (const subscriber of this.subscribers) subscriber(this.state);
    });
  }

  setChat(chat_id: number, view: ChatView | undefined): void {
    if (view !== this.state.chats.get(chat_id))
      this.set({ chats: withEntry(this.state.chats, chat_id, view) });
  }

  snapshot(): Snapshot {
    const { me, users, chats } = this.state;
    return {
      epoch: this.epoch,
      lifetime: this.lifetime,
      me,
      users,
      chats: new Map([...chats].map(([id, view]) => [id, trimmed(view)])),
    };
  }
}

/** A copy of the map with one entry set, or with `undefined`, removed. */
export function withEntry<V>(map: ReadonlyMap<number, V>, key: number, value: V | undefined): Map<number, V> {
  const copy = new Map(map);
  if (value === undefined) copy.delete(key);
  else copy.set(key, value);
  return copy;
}

function trimmed(view: ChatView): ChatView {
  if (!view.history || view.history.newer !== null) return { ...view, history: null };
  const first = view.history.messages.at(-SNAPSHOT_MESSAGES);
  if (!first || first === view.history.messages[0]) return view;
  const older = historyCursor(OLDER, first.seq);
  return {
    ...view,
    history: { ...view.history, messages: view.history.messages.slice(-SNAPSHOT_MESSAGES), older },
  };
}
