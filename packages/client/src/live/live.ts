import { Expiry } from '../sync/expiry.ts';
import type { Chat, Event, Message } from '@payam/server';
import { deferred } from '../async/deferred.ts';
import { Connection } from '../connection/connection.ts';
import type { Credentials } from '../connection/credentials.ts';
import { networkError, PayamError } from '../connection/errors.ts';
import { createApi, type Api } from '../connection/transport.ts';
import { newClientId } from '../outbox/client-id.ts';
import { Outbox, type OutboxStore } from '../outbox/outbox.ts';
import type { Outgoing, Snapshot, State } from '../state/state.ts';
import { Store } from '../state/store.ts';
import { ReadReporter } from '../sync/read-reporter.ts';
import { Sync, type Place } from '../sync/sync.ts';
import { Typing } from '../sync/typing.ts';
import { UserCache } from '../sync/user-cache.ts';

const COMPARE_EVERY_MS = 20_000;
const COMPARE_AGAIN_MS = 2000;

export interface LiveOptions {
  /** Where to start from, instead of loading the chats. Messages since then are caught up on. */
  snapshot?: Snapshot | undefined;
  outbox?: OutboxStore | undefined;
  /** A chat that is more changes behind than this is loaded afresh, and `onMessage` skips the gap. */
  max_catch_up?: number;
}

/** A view of one's chats that stays equal to the server's, whatever the network does. */
export class Live {
  /** Resolves when first online and caught up; rejects if the session is refused before that. */
  readonly ready: Promise<void>;
  private readonly store: Store;
  private readonly api: Api;
  private readonly connection: Connection;
  private readonly sync: Sync;
  private readonly expiry: Expiry;
  private readonly outbox: Outbox;
  private readonly users: UserCache;
  private readonly typing: Typing;
  private readonly reads: ReadReporter;
  private readonly listeners = new Set<(message: Message) => unknown>();
  private readonly caughtUp = deferred();
  private readonly confirmed = deferred();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(credentials: Credentials, options: LiveOptions) {
    const store = new Store(options.snapshot);
    const api = createApi((call) => this.connection.send(call));
    this.store = store;
    this.api = api;
    this.ready = this.caughtUp.promise;
    this.expiry = new Expiry(store);
    this.users = new UserCache(api, store);
    this.typing = new Typing(api, store);
    this.reads = new ReadReporter(api, (chat_id, seq) =>
      this.receive({ type: 'read', chat_id, seq, user_id: store.myId }),
    );
    this.sync = new Sync(api, store, options.max_catch_up ?? Infinity, {
      onSeen: (chats, messages) => {
        this.users.loadNamedIn(chats, messages);
        this.outbox.settle(messages);
      },
      onClock: (time, retention) => this.expiry.follow(time, retention),
      onNew: (message) => this.announce(message),
      onBehind: () => this.compareIn(COMPARE_AGAIN_MS),
    });
    this.outbox = new Outbox(api, store, options.outbox, {
      confirmed: this.confirmed.promise,
      onStored: (message) => this.sync.receive({ type: 'message', message }),
    });
    this.connection = new Connection(
      credentials,
      { type: 'subscription', path: 'events.stream', input: undefined },
      {
        prepare: (failures) => this.prepare(failures),
        onData: (events) => (events as Event[]).forEach((event) => this.receive(event)),
        onState: (connection) => {
          store.set({ connection });
          if (connection === 'offline') this.typing.clear();
        },
        onRefused: (error) => this.end('signed_out', error),
      },
    );
  }

  get state(): State {
    return this.store.state;
  }

  subscribe(subscriber: (state: State) => void): () => void {
    return this.store.subscribe(subscriber);
  }

  /** Hears each new message that someone else wrote, once and in its chat's order, also those sent while offline. */
  onMessage(listener: (message: Message) => unknown): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  snapshot(): Snapshot {
    return this.store.snapshot();
  }

  /** Loads a chat's history. Without a place, history that is already loaded stays. */
  open(chat_id: number, at?: Place): Promise<void> {
    return this.sync.open(chat_id, at);
  }

  loadOlder(chat_id: number): Promise<void> {
    return this.sync.extend(chat_id, 'older');
  }

  loadNewer(chat_id: number): Promise<void> {
    return this.sync.extend(chat_id, 'newer');
  }

  /** Resolves once the server has stored the message, however many tries that takes. */
  send(
    chat_id: number,
    content: string,
    more: Pick<Outgoing, 'entities' | 'link_preview' | 'reply_to' | 'attachments'> = {},
  ): Promise<Message> {
    return this.outbox.add({ ...more, chat_id, content, client_id: newClientId() });
  }

  retry(client_id: string): void {
    this.outbox.retry(client_id);
  }

  discard(client_id: string): void {
    this.outbox.discard(client_id);
  }

  markRead(chat_id: number, seq: number): void {
    const chat = this.state.chats.get(chat_id)?.chat;
    if (chat && seq > chat.read_seq) this.reads.mark(chat_id, Math.min(seq, chat.seq));
  }

  setTyping(chat_id: number, typing = true): void {
    this.typing.report(chat_id, typing);
  }

  adopt(chat: Chat): void {
    this.sync.adopt(chat);
  }

  loadUsers(ids: number[]): void {
    this.users.refresh(ids);
  }

  /** Call when the network or the page comes back. */
  wake(): void {
    if (this.ended) return;
    this.expiry.check();
    this.connection.wake();
    void this.outbox.restore();
    if (this.state.connection === 'online') void this.compare();
  }

  close(): void {
    this.end('closed', networkError('The live view was closed.'));
  }

  private get ended(): boolean {
    return this.state.connection === 'closed' || this.state.connection === 'signed_out';
  }

  private end(connection: 'closed' | 'signed_out', error: PayamError): void {
    if (this.ended) return;
    this.store.set({ connection });
    clearTimeout(this.timer);
    this.expiry.close();
    this.outbox.close();
    this.connection.close();
    this.typing.clear();
    this.caughtUp.reject(error);
    this.confirmed.reject(error);
  }

  private async prepare(failures: number): Promise<void> {
    const [me, info] = await Promise.all([this.api.users.me.query(), this.api.server.info.query()]);
    // An older server gives no epoch.
    const epoch = (info as Partial<typeof info>).epoch ?? 0;
    if (this.state.me && this.state.me.id !== me.id) {
      throw new PayamError({ reason: 'session_ended', message: 'Another account has signed in.' });
    }
    if (!this.state.me) await this.sync.loadChats();
    else if (epoch !== this.store.epoch) {
      this.store.set({ users: new Map([[me.id, me]]) });
      await this.sync.reloadChats();
    }
    this.store.epoch = epoch;
    this.store.set({ me });
    this.users.put([me]);
    this.outbox.dropOthers();
    this.confirmed.resolve();
    // HTTP works and the socket keeps failing: each attempt then doubles as a poll.
    if (failures > 2) await this.compare();
  }

  private receive(event: Event): void {
    switch (event.type) {
      case 'ready':
      case 'resync':
        this.users.refresh(this.state.users.keys());
        void this.compare();
        break;
      case 'typing':
        this.users.need([event.user_id]);
        this.typing.show(event.chat_id, event.user_id, event.typing);
        break;
      case 'presence':
        this.users.onPresence(event);
        break;
      case 'user':
        this.users.refresh([event.user_id]);
        break;
      case 'message':
      case 'chat':
      case 'chat_removed':
      case 'read':
        void this.sync.receive(event);
    }
  }

  private async compare(): Promise<void> {
    this.compareIn(COMPARE_EVERY_MS);
    this.outbox.retryNow();
    void this.reads.flush();
    try {
      await this.sync.compareHeads();
      this.caughtUp.resolve();
    } catch {
      this.compareIn(COMPARE_AGAIN_MS);
    }
  }

  private compareIn(ms: number): void {
    clearTimeout(this.timer);
    if (!this.ended)
      this.timer = setTimeout(() => this.state.connection === 'online' && void this.compare(), ms);
  }

  private announce(message: Message): void {
    this.typing.show(message.chat_id, message.sender, false);
    if (message.system || message.sender === this.store.myId) return;
    // On its own turn, so that a listener that throws cannot break the sync.
    for (const listener of this.listeners) queueMicrotask(() => void listener(message));
  }
}
