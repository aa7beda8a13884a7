import type { Attachment, Chat, Entity, Message, User } from '@payam/server';
import type { Failure } from '../connection/errors.ts';

/** A run of a chat's messages with no holes, oldest first, without tombstones. */
export interface History {
  messages: readonly Message[];
  /** Cursors to the pages on either side; null at that end of the chat. */
  older: string | null;
  newer: string | null;
  /** Every pinned message of the chat, oldest first. */
  pinned: readonly Message[];
  /** By id, the messages that those above reply to: up to date, and tombstones if deleted. */
  quoted: ReadonlyMap<number, Message>;
}

export interface ChatView {
  /** Exact as of `chat.seq`, which is this chat's cursor. */
  chat: Chat;
  /** Null until the chat is opened. */
  history: History | null;
  /** The server knows something that this view lacks; it is being fetched. */
  stale: boolean;
}

/** A message on its way. It leaves the outbox in the same step in which it enters its chat's view. */
export interface Outgoing {
  client_id: string;
  /** Who wrote it, if that was known. Nobody else sends it. */
  sender?: number | undefined;
  chat_id: number;
  content: string;
  /** With these, `content` is taken literally. */
  entities?: Entity[] | undefined;
  /** False sends its link without a preview. */
  link_preview?: boolean | undefined;
  reply_to?: number | undefined;
  /** Already uploaded. */
  attachments?: Attachment[] | undefined;
  created_at: Date;
  /** Why the server refused it; null while it is still being tried. */
  failure: Failure | null;
}

export type ConnectionState = 'connecting' | 'online' | 'offline' | 'signed_out' | 'closed';

/** Immutable: whatever did not change keeps its identity from one state to the next. */
export interface State {
  connection: ConnectionState;
  /** Null until the account and its chats are loaded, or restored from a snapshot. */
  me: User | null;
  chats: ReadonlyMap<number, ChatView>;
  /** Oneself, the people in direct chats, and everyone whom a loaded message names. Filled by itself. */
  users: ReadonlyMap<number, User>;
  /** Who is typing, by chat. */
  typing: ReadonlyMap<number, readonly number[]>;
  outbox: readonly Outgoing[];
}

/** What it takes to end messages on time without the server. */
export interface Lifetime {
  /** How far the server's clock is ahead of this device's, in milliseconds. */
  clock_offset: number;
  /** The seconds for which the server keeps any message. */
  retention: number | null;
}

/** What to store in order to open without a network. It survives `structuredClone`. */
export interface Snapshot extends Pick<State, 'me' | 'chats' | 'users'> {
  /** The server's epoch, in which all this holds; 0 if missing. */
  epoch?: number;
  lifetime?: Lifetime;
}
