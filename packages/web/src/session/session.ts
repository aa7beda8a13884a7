import type { ChatView, Client, Live, Outgoing, State, User } from '@payam/client';
import { batch, createComputed, createSignal, onCleanup, untrack } from 'solid-js';
import { createDrafts, type Drafts } from './drafts.ts';
import { createLookup } from './lookup.ts';
import { payam } from './payam.ts';
import { createServerInfo, type ServerInfo } from './server-info.ts';

/** The client's live state as signals. Each reader runs again only when its own chat or user changes. */
export interface Session extends Drafts {
  payam: Client;
  /** Replaced only on a held screen, when its user signs in again. */
  readonly live: Live;
  /** Goes back online after such a sign-in. */
  resume: () => void;
  me: () => User;
  chats: () => State['chats'];
  view: (chat_id: number) => ChatView | undefined;
  user: (user_id: number) => User | undefined;
  typing: (chat_id: number) => readonly number[];
  outbox: (chat_id: number) => readonly Outgoing[];
  connection: () => State['connection'];
  /** Undefined only until the server has answered once in this browser. */
  info: () => ServerInfo | undefined;
}

const NONE: readonly never[] = [];

export function createSession(live: () => Live, account: User, resume: () => void): Session {
  const [me, setMe] = createSignal(account);
  const [chats, setChats] = createSignal(live().state.chats);
  const [connection, setConnection] = createSignal(live().state.connection);
  const views = createLookup<ChatView>();
  const users = createLookup<User>();
  const typing = createLookup<readonly number[]>();
  const outboxes = createLookup<readonly Outgoing[]>();
  let outbox: State['outbox'] = NONE;

  const follow = (state: State): void =>
    batch(() => {
      if (state.me) setMe(state.me);
      setChats(state.chats);
      setConnection(state.connection);
      views.update(state.chats);
      users.update(state.users);
      typing.update(state.typing);
      if (state.outbox !== outbox) outboxes.update(byChat((outbox = state.outbox)));
    });
  createComputed(() => {
    follow(live().state);
    onCleanup(live().subscribe(follow));
  });

  return {
    payam,
    get live() {
      return untrack(live);
    },
    resume,
    me,
    chats,
    connection,
    view: views.get,
    user: users.get,
    typing: (chat_id) => typing.get(chat_id) ?? NONE,
    outbox: (chat_id) => outboxes.get(chat_id) ?? NONE,
    info: createServerInfo(connection),
    ...createDrafts(account.id),
  };
}

function byChat(outbox: State['outbox']): Map<number, Outgoing[]> {
  const groups = new Map<number, Outgoing[]>();
  for (const entry of outbox) groups.set(entry.chat_id, [...(groups.get(entry.chat_id) ?? []), entry]);
  return groups;
}
