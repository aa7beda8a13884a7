import type { Chat, Event, Message } from '@payam/server';
import { KeyedQueue } from '../async/keyed-queue.ts';
import { toPayamError } from '../connection/errors.ts';
import type { Api, Outputs } from '../connection/transport.ts';
import { missingQuotes } from '../state/history.ts';
import { applyChanges, applyChat, applyMessage, applyRead, wasCleared } from '../state/reducer.ts';
import type { ChatView, History } from '../state/state.ts';
import type { Store } from '../state/store.ts';
import { HistoryLoader } from './history-loader.ts';

const CATCH_UPS_AT_ONCE = 8;
const PAGE = 200;

export type ChatEvent = Extract<Event, { type: 'message' | 'chat' | 'chat_removed' | 'read' }>;
export type Place = { around_seq: number } | 'latest';

type Heads = Pick<Outputs['sync']['heads'], 'chats'> & Partial<Outputs['sync']['heads']>;

export interface SyncHooks {
  /** The server's time and retention. Returns whether messages may have been hidden here too soon. */
  onClock(time: Date, retention: number | null): boolean;
  /** Chats and messages that have just entered the state. */
  onSeen(chats: Chat[], messages: Message[]): void;
  /** A message that is new to this client, in its chat's order. */
  onNew(message: Message): void;
  /** A view could not be brought up to date. */
  onBehind(): void;
}

/** Keeps the chats in the store equal to the server's: applies events, and fetches what they leave out. */
export class Sync {
  private readonly queue = new KeyedQueue();
  private readonly loader: HistoryLoader;
  /** Outlives a chat's view, so that leaving a group and returning announces nothing twice. */
  private readonly announced = new Map<number, number>();
  private historiesLackMessages = false;

  constructor(
    private readonly api: Api,
    private readonly store: Store,
    private readonly maxCatchUp: number,
    private readonly hooks: SyncHooks,
  ) {
    this.loader = new HistoryLoader(api, (messages) => hooks.onSeen([], messages));
  }

  /** The starting point. What it holds is history, not news. */
  async loadChats(): Promise<void> {
    const chats: Chat[] = [];
    let cursor: string | null = null;
    do {
      const page: Outputs['chats']['list'] = await this.api.chats.list.query({ cursor, limit: PAGE });
      chats.push(...page.items);
      cursor = page.next_cursor;
    } while (cursor);
    // A chat that got a message meanwhile has moved to the first page, and would later pass for a new one.
    if (chats.length >= PAGE) chats.unshift(...(await this.api.chats.list.query({ limit: PAGE })).items);
    const views = chats.map((chat): [number, ChatView] => [chat.id, { chat, history: null, stale: false }]);
    this.store.set({ chats: new Map([...views, ...this.store.state.chats]) });
    this.hooks.onSeen(chats, []);
  }

  /** For a new epoch, in which the same counters may stand for other messages. New chats follow by catch-up. */
  reloadChats(): Promise<void> {
    return this.forEachChat([...this.store.state.chats.keys()], (chat_id) => this.reload(chat_id));
  }

  /** A lost last event leaves no gap to notice, so this asks where every chat stands. */
  async compareHeads(): Promise<void> {
    // An older server gives neither a time nor a retention.
    const { chats, time, retention } = (await this.api.sync.heads.query()) as Heads;
    if (this.hooks.onClock(time ?? new Date(), retention ?? null)) this.historiesLackMessages = true;
    const heads = new Map(chats.map((head) => [head.id, head]));
    const isBehind = (chat_id: number): boolean => {
      const view = this.view(chat_id);
      const head = heads.get(chat_id);
      if (!view || !head) return true;
      return (
        view.stale ||
        lacksQuotes(view.history) ||
        Object.entries(head).some(([key, value]) => view.chat[key as keyof Chat] !== value)
      );
    };
    const known = new Set([...heads.keys(), ...this.store.state.chats.keys()]);
    await this.forEachChat([...known].filter(isBehind), (chat_id) => this.catchUp(chat_id));
    if (!this.historiesLackMessages) return;
    await this.forEachChat([...heads.keys()], async (chat_id) => {
      if (this.view(chat_id)?.history) this.setHistory(chat_id, await this.loader.first(chat_id));
    });
    this.historiesLackMessages = false;
  }

  /** Resolves when the event, and any catch-up that it calls for, has been dealt with. */
  receive(event: ChatEvent): Promise<void> {
    const chat_id = chatIdOf(event);
    return this.queue.run(chat_id, () => this.apply(chat_id, event)).catch(() => this.hooks.onBehind());
  }

  /** For a chat that the caller has just made or opened, and wants to show at once. */
  adopt(chat: Chat): void {
    if (this.view(chat.id) || chat.unread_count > 0) void this.receive({ type: 'chat', chat });
    else this.start(chat);
  }

  open(chat_id: number, at?: Place): Promise<void> {
    const isLoaded = (): boolean => {
      const history = this.view(chat_id)?.history;
      return Boolean(history && (!at || (at === 'latest' && history.newer === null)));
    };
    if (isLoaded()) return Promise.resolve();
    return this.queue.run(chat_id, async () => {
      if (!this.view(chat_id)) await this.catchUp(chat_id);
      if (isLoaded()) return;
      const around_seq = at === 'latest' ? undefined : at?.around_seq;
      this.setHistory(chat_id, await this.loader.first(chat_id, around_seq));
    });
  }

  extend(chat_id: number, side: 'older' | 'newer'): Promise<void> {
    return this.queue.run(chat_id, async () => {
      const history = this.view(chat_id)?.history;
      if (history?.[side]) this.setHistory(chat_id, await this.loader.next(chat_id, history, side));
    });
  }

  private async forEachChat(chat_ids: number[], step: (chat_id: number) => Promise<void>): Promise<void> {
    const left = chat_ids.values();
    const work = async (): Promise<void> => {
      for (const chat_id of left) await this.queue.run(chat_id, () => step(chat_id));
    };
    await Promise.all(Array.from({ length: CATCH_UPS_AT_ONCE }, work));
  }

  private view(chat_id: number): ChatView | undefined {
    return this.store.state.chats.get(chat_id);
  }

  private async apply(chat_id: number, event: ChatEvent): Promise<void> {
    const view = this.view(chat_id);
    const me = this.store.myId;
    if (event.type === 'chat_removed') this.store.setChat(chat_id, undefined);
    else if (!view) {
      const chat = event.type === 'chat' ? event.chat : undefined;
      if (chat && chat.seq === chat.joined_seq) this.start(chat);
      else await this.catchUp(chat_id, chat);
    } else if (event.type === 'chat') this.store.setChat(chat_id, applyChat(view, event.chat));
    else if (event.type === 'read')
      this.store.setChat(chat_id, applyRead(view, event.user_id, event.seq, me));
    else {
      const next = applyMessage(view, event.message, me);
      this.store.setChat(chat_id, next);
      if (next.chat.seq > view.chat.seq) this.reportChanges([], [event.message], view.chat.seq);
    }
    if (this.view(chat_id)?.stale) await this.catchUp(chat_id);
    else await this.fillQuotes(chat_id);
  }

  private start(chat: Chat): void {
    if (chat.hidden) return;
    this.store.setChat(chat.id, { chat, history: null, stale: false });
    this.hooks.onSeen([chat], []);
  }

  /** A chat that is new to this client is read from the moment its user joined, so that no message is missed. */
  private async catchUp(chat_id: number, summary?: Chat): Promise<void> {
    try {
      let from = this.view(chat_id)?.chat.seq ?? summary?.joined_seq;
      from ??= (await this.api.chats.get.query({ chat_id })).joined_seq;
      const changes: Message[] = [];
      for (let after = from; ;) {
        const { items, seq, more, chat } = await this.api.sync.changes.query({ chat_id, after });
        if (chat.hidden) {
          this.store.setChat(chat_id, undefined);
          return;
        }
        // A counter that went back means that the server was restored from a backup.
        if (chat.seq < from || chat.seq - from > this.maxCatchUp) {
          await this.restart(chat);
          return;
        }
        changes.push(...items);
        after = seq;
        if (more) continue;
        if (wasCleared(this.view(chat_id), chat)) await this.restart(chat);
        else this.store.setChat(chat_id, applyChanges(this.view(chat_id), chat, changes));
        this.reportChanges([chat], changes, from);
        await this.fillQuotes(chat_id);
        return;
      }
    } catch (error) {
      if (toPayamError(error).reason !== 'chat_not_found') throw error;
      this.store.setChat(chat_id, undefined);
    }
  }

  /** Ids rise across epochs, so they still tell which messages are news. */
  private async reload(chat_id: number): Promise<void> {
    const before = this.view(chat_id)?.chat;
    if (!before) return;
    try {
      const chat = await this.api.chats.get.query({ chat_id });
      const news = await this.loader.since(chat, before.last_message?.id ?? 0, this.maxCatchUp);
      await this.restart(chat);
      this.reportChanges([], news, chat.joined_seq);
    } catch (error) {
      if (toPayamError(error).reason !== 'chat_not_found') throw error;
      this.store.setChat(chat_id, undefined);
    }
  }

  private async restart(chat: Chat): Promise<void> {
    const history = this.view(chat.id)?.history ? await this.loader.first(chat.id) : null;
    this.announced.delete(chat.id);
    this.store.setChat(chat.id, { chat, history, stale: false });
    this.hooks.onSeen([chat], []);
  }

  private setHistory(chat_id: number, history: History): void {
    const view = this.view(chat_id);
    if (view) this.store.setChat(chat_id, { ...view, history });
  }

  private async fillQuotes(chat_id: number): Promise<void> {
    const history = this.view(chat_id)?.history;
    if (history && lacksQuotes(history)) this.setHistory(chat_id, await this.loader.finish(chat_id, history));
  }

  private reportChanges(chats: Chat[], changes: Message[], cursor: number): void {
    this.hooks.onSeen(chats, changes);
    const latest = new Map(changes.map((message) => [message.seq, message]));
    for (const message of [...latest.values()].sort((a, b) => a.seq - b.seq)) {
      if (message.seq <= Math.max(cursor, this.announced.get(message.chat_id) ?? 0)) continue;
      this.announced.set(message.chat_id, message.seq);
      if (!message.deleted) this.hooks.onNew(message);
    }
  }
}

function chatIdOf(event: ChatEvent): number {
  if (event.type === 'message') return event.message.chat_id;
  return event.type === 'chat' ? event.chat.id : event.chat_id;
}

function lacksQuotes(history: History | null): boolean {
  return history !== null && missingQuotes(history).length > 0;
}
