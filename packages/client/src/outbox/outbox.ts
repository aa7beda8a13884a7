import type { Message } from '@payam/server';
import { Backoff } from '../async/backoff.ts';
import { KeyedQueue } from '../async/keyed-queue.ts';
import {
  isTransient,
  needsNewToken,
  networkError,
  toPayamError,
  type PayamError,
} from '../connection/errors.ts';
import type { Api } from '../connection/transport.ts';
import type { Outgoing } from '../state/state.ts';
import type { Store } from '../state/store.ts';

/** A fault of the server may pass, as in a failover, or come from this very message, which must not block its chat. */
const SERVER_ERROR_TRIES = 5;

/** Where unsent messages outlive the process or page. Tabs may share one: the server drops repeats. */
export interface OutboxStore {
  load(): Promise<Outgoing[]>;
  put(entry: Outgoing): Promise<void>;
  delete(client_id: string): Promise<void>;
}

export interface OutboxHooks {
  /** Resolves once the account is known to be the one that these messages were written from. */
  confirmed: Promise<void>;
  /** Resolves once the stored message is in its chat's view. */
  onStored(message: Message): Promise<void>;
}

/** Sends each chat's messages in order, and retries with the same `client_id` until the server answers. */
export class Outbox {
  private readonly queue = new KeyedQueue();
  /** The entries being tried. Removing one gives it up. */
  private readonly trying = new Map<string, Backoff>();
  private readonly finished = new Set<string>();
  /** What an earlier page left in the store is older than anything added here, so it queues first. */
  private readonly restored: Promise<void>;
  private lastTime = 0;
  private closed = false;

  constructor(
    private readonly api: Api,
    private readonly store: Store,
    private readonly saved: OutboxStore | undefined,
    private readonly hooks: OutboxHooks,
  ) {
    this.restored = this.restore();
  }

  add(draft: Omit<Outgoing, 'created_at' | 'failure'>): Promise<Message> {
    // Strictly rising, because a store gives entries back in no order and they are sorted by this.
    this.lastTime = Math.max(Date.now(), this.lastTime + 1);
    const entry = {
      ...draft,
      sender: this.store.state.me?.id,
      created_at: new Date(this.lastTime),
      failure: null,
    };
    this.store.set({ outbox: [...this.store.state.outbox, entry] });
    return this.enqueue(entry, this.save(entry), this.restored);
  }

  /** Takes up what an earlier page, or another tab, left in the store. */
  async restore(): Promise<void> {
    const saved = (await this.saved?.load().catch(() => undefined)) ?? [];
    const isNew = ({ client_id }: Outgoing): boolean =>
      !this.find(client_id) && !this.trying.has(client_id) && !this.finished.has(client_id);
    const entries = saved.filter((entry) => isNew(entry) && !this.isFromOtherAccount(entry)).sort(byTime);
    if (entries.length > 0) this.store.set({ outbox: [...this.store.state.outbox, ...entries].sort(byTime) });
    for (const entry of entries) if (!entry.failure) void this.enqueue(entry);
  }

  /** Call once the account is known. What another person left in the store stays there, for their return. */
  dropOthers(): void {
    for (const { client_id } of this.store.state.outbox.filter((entry) => this.isFromOtherAccount(entry))) {
      this.trying.delete(client_id);
      this.hide(client_id);
    }
  }

  retry(client_id: string): void {
    const entry = this.find(client_id);
    if (entry?.failure) void this.enqueue(entry, this.replace({ ...entry, failure: null }));
  }

  discard(client_id: string): void {
    this.trying.get(client_id)?.skip();
    this.trying.delete(client_id);
    this.hide(client_id);
    this.forget(client_id);
  }

  /** Call with messages that entered a view: the event often arrives before the acknowledgement. */
  settle(messages: Message[]): void {
    if (this.store.state.outbox.length === 0) return;
    for (const { sender, client_id } of messages)
      if (client_id && sender === this.store.myId) this.hide(client_id);
  }

  /** Retries now whatever is waiting to. */
  retryNow(): void {
    for (const backoff of this.trying.values()) backoff.skip();
  }

  close(): void {
    this.closed = true;
    this.retryNow();
  }

  private enqueue(entry: Outgoing, saving?: Promise<void>, after = Promise.resolve()): Promise<Message> {
    this.trying.set(entry.client_id, new Backoff());
    const send = async (): Promise<Message> => {
      await Promise.all([saving, this.hooks.confirmed]);
      return this.deliver(entry).finally(() => this.trying.delete(entry.client_id));
    };
    const sent = after.then(() => this.queue.run(entry.chat_id, send));
    // A refusal is also in the state, so a caller need not catch it.
    sent.catch(() => undefined);
    return sent;
  }

  private async deliver(entry: Outgoing): Promise<Message> {
    const { chat_id, content, entities, link_preview, client_id } = entry;
    let { reply_to } = entry;
    const attachment_ids = entry.attachments?.map((file) => file.id);
    let faults = 0;
    while (!this.closed) {
      const backoff = this.trying.get(client_id);
      if (!backoff) break;
      try {
        const message = await this.api.messages.send.mutate({
          chat_id,
          content,
          entities,
          link_preview,
          client_id,
          reply_to,
          attachment_ids,
        });
        this.forget(client_id);
        void this.hooks.onStored(message).then(() => this.hide(client_id));
        return message;
      } catch (caught) {
        const error = toPayamError(caught);
        // Ids below the epoch were given out before it, so the quoted message may have been lost in a restore.
        if (error.reason === 'message_not_found' && reply_to && reply_to < this.store.epoch) {
          reply_to = undefined;
          continue;
        }
        const mayRecover =
          error.reason === 'internal_error'
            ? ++faults < SERVER_ERROR_TRIES
            : error.code === 'SERVICE_UNAVAILABLE';
        if (!mayRecover && !isTransient(error) && !needsNewToken(error)) return this.refuse(entry, error);
        // Waiting for one's turn is no failure, so the wait does not grow.
        if (error.reason === 'slow_mode') backoff.failures = 0;
        if (!(this.closed as boolean)) await backoff.wait(error.retry_after);
      }
    }
    throw networkError('The message was given up before the server confirmed it.');
  }

  private refuse(entry: Outgoing, error: PayamError): never {
    const { reason, message, field, limit } = error;
    if (this.find(entry.client_id))
      void this.replace({ ...entry, failure: { reason, message, field, limit } });
    throw error;
  }

  private isFromOtherAccount({ sender }: Outgoing): boolean {
    const { me } = this.store.state;
    return me !== null && sender !== undefined && sender !== me.id;
  }

  private find(client_id: string): Outgoing | undefined {
    return this.store.state.outbox.find((entry) => entry.client_id === client_id);
  }

  private replace(entry: Outgoing): Promise<void> {
    this.store.set({
      outbox: this.store.state.outbox.map((old) => (old.client_id === entry.client_id ? entry : old)),
    });
    return this.save(entry);
  }

  private hide(client_id: string): void {
    const found = this.find(client_id);
    if (found) this.store.set({ outbox: this.store.state.outbox.filter((entry) => entry !== found) });
  }

  /** A store that fails, as a full or forbidden one does, must not stop the message from going. */
  private async save(entry: Outgoing): Promise<void> {
    await this.saved?.put(entry).catch(() => undefined);
  }

  private forget(client_id: string): void {
    if (!this.saved) return;
    this.finished.add(client_id);
    this.saved.delete(client_id).catch(() => undefined);
  }
}

function byTime(a: Outgoing, b: Outgoing): number {
  return a.created_at.getTime() - b.created_at.getTime();
}
