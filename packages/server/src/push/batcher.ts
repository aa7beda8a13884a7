import { AsyncResource } from 'node:async_hooks';
import type { Message } from '../shared/models.ts';

const BATCH_MS = 1000;
/** A device is told only of a chat's latest message, or in a muted chat of its latest mention. */
const MESSAGES_PER_CHAT = 200;
/** Reached only if messages are stored while their pushes cannot be. */
const MAX_CHATS = 50_000;

/** The ids of new messages, by chat. */
export type MessageBatch = Map<number, number[]>;

interface Hooks {
  store(pending: MessageBatch): Promise<void>;
  onFailure(error: unknown): void;
  onOverflow(): void;
}

/** Notes new messages in memory and stores a second's worth at a time, so that a send writes nothing for push. */
export class MessageBatcher {
  private pending: MessageBatch = new Map();
  private timer: NodeJS.Timeout | undefined;
  private storing: Promise<void> | undefined;
  private stopped = false;
  /** Bound here, so that the work does not join the trace of the send that set the timer. */
  private readonly onTimer = AsyncResource.bind(() => void (this.storing = this.flush()));

  constructor(private readonly hooks: Hooks) {}

  add({ id, chat_id }: Pick<Message, 'id' | 'chat_id'>): void {
    const ids = this.pending.get(chat_id);
    if (ids) {
      ids.push(id);
      if (ids.length > MESSAGES_PER_CHAT) ids.shift();
    } else if (this.pending.size < MAX_CHATS) this.pending.set(chat_id, [id]);
    else this.hooks.onOverflow();
    this.schedule();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    clearTimeout(this.timer);
    await this.storing;
    if (this.pending.size > 0) await this.flush();
  }

  private schedule(): void {
    if (!this.stopped) this.timer ??= setTimeout(this.onTimer, BATCH_MS);
  }

  private async flush(): Promise<void> {
    const batch = this.pending;
    this.pending = new Map();
    try {
      await this.hooks.store(batch);
    } catch (error) {
      this.hooks.onFailure(error);
      const newer = this.pending;
      this.pending = batch;
      for (const [chat_id, ids] of newer) for (const id of ids) this.add({ id, chat_id });
    }
    this.timer = undefined;
    if (this.pending.size > 0) this.schedule();
  }
}
