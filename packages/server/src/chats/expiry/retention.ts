import { sql } from 'kysely';
import type { Db } from '../../db/connect.ts';
import { transact } from '../../events/transact.ts';
import type { Jobs } from '../../queue/jobs.ts';
import type { Expiry, ExpiryParts } from './expiry.ts';

const MESSAGES_AT_ONCE = 2000;
const SHORTEST_PERIOD_MS = 500;
const LONGEST_PERIOD_MS = 10 * 60_000;

/**
 * Applies the server's retention. Shortly before a message is too old it gets an `expires_at`, and from there it goes
 * like any other that deletes itself. So a send pays nothing, and a changed retention rewrites no history.
 */
export class Retention {
  private readonly jobs: Jobs<null>;

  constructor(
    private readonly parts: ExpiryParts,
    private readonly expiry: Expiry,
  ) {
    this.jobs = parts.queue.define<null>({
      name: 'apply_retention',
      concurrency: 1,
      attempts: 10,
      limit: 10,
      backoffMs: 1000,
      run: (_none, signal) => this.apply(signal),
    });
    parts.bus.onPublished('settings', () => {
      this.plan().catch((error: unknown) =>
        parts.log.warn({ err: error }, 'retention was left to the next sweep'),
      );
    });
  }

  /** Starts a round now, if there is a retention. Each round adds the next. */
  async plan(): Promise<void> {
    const { retention } = await this.parts.settings.fresh();
    if (retention) await transact(this.parts, (tx) => this.jobs.add(tx, [{ key: 'now', payload: null }]));
  }

  private async apply(signal: AbortSignal): Promise<void> {
    const { db, locks, settings } = this.parts;
    const { retention } = await settings.fresh();
    if (!retention) return;
    const retentionMs = retention * 1000;
    const period = Math.min(Math.max(retentionMs / 10, SHORTEST_PERIOD_MS), LONGEST_PERIOD_MS);
    const next = { key: 'next', payload: null, run_at: new Date(Date.now() + period) };
    // Two periods ahead, so that a round which is late still marks each message in time.
    const sentBefore = new Date(Date.now() - retentionMs + 2 * period);

    for (const chat_id of await chatsWithOldMessages(db, sentBefore)) {
      // An admin who takes a retention back stops a long first round.
      for (let more = true; more && settings.now.retention === retention;) {
        signal.throwIfAborted();
        more = await locks.onChat(chat_id, (tx) => markSome(tx.db, chat_id, sentBefore, retention));
      }
    }
    await this.expiry.plan();
    await transact(this.parts, (tx) => this.jobs.add(tx, [next]));
  }
}

/** Messages have no index by time, which every send would pay for. Within a chat, `seq` is their order in time. */
async function chatsWithOldMessages(db: Db, sentBefore: Date): Promise<number[]> {
  const chats = await db
    .selectFrom('chats')
    .select('id')
    .whereRef('seq', '>', 'retained_seq')
    .where(
      (eb) =>
        eb
          .selectFrom('messages')
          .select('messages.created_at')
          .whereRef('chat_id', '=', 'chats.id')
          .whereRef('messages.seq', '>', 'retained_seq')
          .orderBy('messages.seq')
          .limit(1),
      '<=',
      sentBefore,
    )
    .execute();
  return chats.map(({ id }) => id);
}

/** Returns whether there may be more. */
async function markSome(db: Db, chat_id: number, sentBefore: Date, retention: number): Promise<boolean> {
  const chat = await db
    .selectFrom('chats')
    .select('retained_seq')
    .where('id', '=', chat_id)
    .forNoKeyUpdate()
    .executeTakeFirst();
  if (!chat) return false;
  const unmarked = await db
    .selectFrom('messages')
    .select(['seq', 'created_at'])
    .where('chat_id', '=', chat_id)
    .where('seq', '>', chat.retained_seq)
    .orderBy('seq')
    .limit(MESSAGES_AT_ONCE)
    .execute();
  const firstYoung = unmarked.findIndex(({ created_at }) => created_at > sentBefore);
  const old = firstYoung === -1 ? unmarked : unmarked.slice(0, firstYoung);
  const last = old.at(-1);
  if (!last) return false;

  await db
    .updateTable('messages')
    // Kysely has no intervals.
    .set({ expires_at: sql`least(expires_at, created_at + make_interval(secs => ${retention}))` })
    .where('chat_id', '=', chat_id)
    .where('seq', '>', chat.retained_seq)
    .where('seq', '<=', last.seq)
    .where('deleted', '=', false)
    .execute();
  await db.updateTable('chats').set({ retained_seq: last.seq }).where('id', '=', chat_id).execute();
  return old.length === MESSAGES_AT_ONCE;
}
