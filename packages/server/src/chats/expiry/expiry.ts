import { transact } from '../../events/transact.ts';
import { collectFiles } from '../../files/files.ts';
import type { Jobs } from '../../queue/jobs.ts';
import type { Queue } from '../../queue/queue.ts';
import type { ChatsDeps } from '../deps.ts';
import { deleteMessages } from '../messages/deletion.ts';

/** Each is an event for every listening member, and the chat is locked meanwhile. */
const MESSAGES_AT_ONCE = 500;
/** Messages that expire within the same second share a job. */
const STEP_MS = 1000;

export type ExpiryParts = Omit<ChatsDeps, 'url'> & { queue: Queue };

/**
 * Deletes messages whose `expires_at` has come. There is no job for each: one stands for the earliest, and each run
 * adds the next. Readers do not wait for it, since they hide such messages themselves.
 */
export class Expiry {
  private readonly jobs: Jobs<null>;
  /** When a job that this node has stored is due. */
  private plannedAt = 0;

  constructor(private readonly parts: ExpiryParts) {
    this.jobs = parts.queue.define<null>({
      name: 'expire_messages',
      concurrency: 1,
      attempts: 10,
      limit: 10_000,
      backoffMs: 1000,
      run: (_none, signal) => this.deleteDue(signal),
    });
    parts.bus.onPublished('room', ({ event }) => {
      if (event.type === 'message' && event.message.expires_at) this.expect(event.message.expires_at);
    });
  }

  /** Makes sure of a job for the earliest message. Each start and sweep calls it, for what a crash left without one. */
  async plan(): Promise<void> {
    const { earliest } = await this.parts.db
      .selectFrom('messages')
      .select(({ fn }) => fn.min<Date | null>('expires_at').as('earliest'))
      .where('expires_at', 'is not', null)
      .executeTakeFirstOrThrow();
    if (earliest) await this.addJob(stepAfter(earliest));
  }

  /** A job that is still to come, and no later than the message's end, will find the message. */
  private expect(expires_at: Date): void {
    const at = stepAfter(expires_at);
    if (this.plannedAt > Date.now() && this.plannedAt <= at) return;
    this.plannedAt = at;
    this.addJob(at).catch((error: unknown) => {
      this.plannedAt = 0;
      this.parts.log.warn({ err: error }, 'an expiry was left to the next sweep');
    });
  }

  /** Keyed by its time, so that a later job never takes the place of an earlier one. */
  private async addJob(at: number): Promise<void> {
    const job = { key: String(at), payload: null, run_at: new Date(at) };
    await transact(this.parts, (tx) => this.jobs.add(tx, [job]));
  }

  private async deleteDue(signal: AbortSignal): Promise<void> {
    const { db, locks } = this.parts;
    const due = db
      .selectFrom('messages')
      .select(['id', 'chat_id'])
      .where('expires_at', '<=', new Date())
      .orderBy('expires_at')
      .limit(MESSAGES_AT_ONCE);
    const chats = await db
      .selectFrom(due.as('due'))
      .select(({ fn }) => ['chat_id', fn.agg<number[]>('array_agg', ['id']).as('ids')])
      .groupBy('chat_id')
      .execute();
    for (const { chat_id, ids } of chats) {
      signal.throwIfAborted();
      const files = await locks.onChat(chat_id, (tx) => deleteMessages(tx, chat_id, ids));
      await collectFiles(this.parts, files);
    }
    await this.plan();
  }
}

function stepAfter(time: Date): number {
  return Math.ceil(time.getTime() / STEP_MS) * STEP_MS;
}
