import { refuseTooSoon } from '../posting.ts';
import { unlessExpired } from '../tombstones.ts';
import type { Pool } from 'pg';
import { refuse, Refusal } from '../../api/errors.ts';
import { isLockTaken } from '../../api/locks.ts';
import { createPool, type Db } from '../../db/connect.ts';
import { brokenForeignKey, brokenUniqueIndex, isDatabaseAway } from '../../db/errors.ts';
import type { EventBus } from '../../events/bus.ts';
import type { Message } from '../../shared/models.ts';
import type { Metrics } from '../../telemetry/metrics.ts';
import { REFUSALS } from '../access.ts';
import { messageNotice } from '../changes.ts';
import { MESSAGE } from '../columns.ts';
import { indexedWords } from '../search/words.ts';
import { SEND_STATEMENTS, type Outcome } from './send-statement.ts';

export const MAX_BATCH = 500;

export type Draft = Pick<
  Message,
  'chat_id' | 'sender' | 'content' | 'formatted' | 'client_id' | 'reply_to' | 'forwarded_from' | 'attachments'
>;

export interface Sent {
  message: Message;
  /** The `client_id` had been used, and this is the message that it first made. */
  repeated: boolean;
}

export interface Send {
  draft: Draft;
  resolve(sent: Sent | Promise<Sent>): void;
  reject(error: unknown): void;
}

export interface SendParts {
  db: Db;
  bus: EventBus;
  metrics: Metrics;
  /** Run on every new connection, to notice a database that has gone back in time. */
  inspect: (db: Db) => Promise<unknown>;
}

/** Stores batches of sends over one connection, and answers them. */
export class SendStore {
  private readonly pool: Pool;

  constructor(
    databaseUrl: string,
    private readonly deps: SendParts,
    lockWaitMs: number,
  ) {
    // A connection of its own, so that sends never queue behind reads. Its plans are made once, perhaps while
    // the tables are tiny, and must still use the indexes when they have grown.
    this.pool = createPool(databaseUrl, 1, {
      settings: [
        'plan_cache_mode = force_generic_plan',
        'enable_seqscan = off',
        `lock_timeout = ${lockWaitMs}`,
      ],
      inspect: deps.inspect,
    });
  }

  /** Returns the sends that are to be tried again, in order. Throws only if the database is away. */
  async store(batch: Send[], { wait = false, paced = false } = {}): Promise<Send[]> {
    const now = new Date();
    const name = statementFor(batch, wait, paced);
    let outcomes: Outcome[];
    try {
      const values = [JSON.stringify(batch.map(({ draft }, n) => toRow(draft, n))), now];
      outcomes = (await this.pool.query<Outcome>({ name, text: SEND_STATEMENTS[name], values })).rows;
    } catch (error) {
      return this.recover(batch, error, wait);
    }
    // After the next batch is on its way, so that Postgres works while this one is answered and delivered.
    setImmediate(() => outcomes.forEach((outcome) => this.settle(batch[outcome.n] as Send, outcome, now)));
    if (outcomes.length === batch.length && !outcomes.some(needsTurn)) return [];
    const answered = new Set(outcomes.map(({ n }) => n));
    const handedBack = new Set(outcomes.filter(needsTurn).map(({ n }) => n));
    const slow = batch.filter((_send, n) => handedBack.has(n));
    const slowLeft = new Set(slow.length > 0 ? await this.store(slow, { wait, paced: true }) : []);
    return batch.filter((send, n) => !answered.has(n) || slowLeft.has(send));
  }

  stop(): Promise<void> {
    return this.pool.end();
  }

  private settle(send: Send, outcome: Outcome, created_at: Date): void {
    const { refusal, earlier_id } = outcome;
    if (refusal === 'needs_turn') return;
    if (refusal === 'slow_mode')
      send.resolve(refuseTooSoon(this.deps.db, send.draft.sender, send.draft.chat_id));
    else if (refusal) send.reject(new Refusal(refusal, REFUSALS[refusal]));
    else if (earlier_id) send.resolve(this.loadEarlier(earlier_id));
    else {
      const message = toMessage(send.draft, outcome, created_at);
      this.deps.metrics.messages.inc();
      this.deps.bus.publish(messageNotice(message, outcome.revision));
      send.resolve({ message, repeated: false });
    }
  }

  private async loadEarlier(id: number): Promise<Sent> {
    const message = await this.deps.db
      .selectFrom('messages')
      .select(MESSAGE)
      .where('id', '=', id)
      .executeTakeFirst();
    return message
      ? { message: unlessExpired(message), repeated: true }
      : refuse('chat_not_found', REFUSALS.chat_not_found);
  }

  private async recover(batch: Send[], error: unknown, wait: boolean): Promise<Send[]> {
    if (isDatabaseAway(error)) throw error;
    // A unique violation means that another node stored one of these meanwhile. The next statement will see it.
    if (isLockTaken(error) || brokenUniqueIndex(error) === 'messages_client_id') return batch;
    if (batch.length === 1) {
      batch[0]?.reject(
        brokenForeignKey(error) ? new Refusal('file_not_found', 'An attachment was just removed.') : error,
      );
      return [];
    }
    // One at a time, to find the one at fault. None may pass an earlier send to its chat.
    const left: Send[] = [];
    for (const send of batch) {
      if (left.some(({ draft }) => draft.chat_id === send.draft.chat_id)) left.push(send);
      else left.push(...(await this.store([send], { wait })));
    }
    return left;
  }
}

function needsTurn({ refusal }: Outcome): boolean {
  return refusal === 'needs_turn';
}

function statementFor(batch: Send[], wait: boolean, paced: boolean): keyof typeof SEND_STATEMENTS {
  if (paced) return wait ? 'send_paced_waiting' : 'send_paced';
  if (wait) return 'send_waiting';
  const hasFiles = batch.some(({ draft }) => draft.attachments.length > 0);
  return hasFiles ? 'send_files' : 'send';
}

/** Takes a batch off the front. It stops before a repeated `client_id`, which the next statement will find stored. */
export function takeBatch(sends: Send[]): Send[] {
  const seen = new Set<string>();
  const end = sends.findIndex(({ draft }, index) => {
    if (index === MAX_BATCH) return true;
    if (draft.client_id === null) return false;
    const key = `${draft.sender} ${draft.chat_id} ${draft.client_id}`;
    if (seen.has(key)) return true;
    seen.add(key);
    return false;
  });
  return sends.splice(0, end === -1 ? MAX_BATCH : end);
}

// These two name each field, because Node 20 spreads an object into a literal many times slower.

function toRow(
  { chat_id, sender, content, formatted, client_id, reply_to, forwarded_from, attachments }: Draft,
  n: number,
): object {
  const words = indexedWords(chat_id, { content, formatted, attachments });
  return { n, chat_id, sender, content, formatted, client_id, reply_to, forwarded_from, attachments, words };
}

function toMessage(draft: Draft, { id, seq, receiver, expires_at }: Outcome, created_at: Date): Message {
  return {
    id,
    chat_id: draft.chat_id,
    seq,
    version: seq,
    sender: draft.sender,
    receiver,
    content: draft.content,
    formatted: draft.formatted,
    created_at,
    edited_at: null,
    expires_at,
    client_id: draft.client_id,
    reply_to: draft.reply_to,
    forwarded_from: draft.forwarded_from,
    attachments: draft.attachments,
    preview: null,
    reactions: [],
    pinned_at: null,
    system: false,
    action: null,
    deleted: false,
  };
}
