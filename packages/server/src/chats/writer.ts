import type { Pool } from 'pg';
import { createPool, type Db } from '../db/connect.ts';
import { brokenForeignKey, brokenUniqueIndex, isDatabaseAway } from '../db/errors.ts';
import { refuse, Refusal } from '../errors.ts';
import type { Metrics } from '../metrics.ts';
import type { Message } from '../models.ts';
import type { Bus } from '../realtime/bus.ts';
import { messageNotice } from './changes.ts';
import { MESSAGE } from './columns.ts';
import { REFUSALS, SEND_STATEMENT, type Outcome } from './send-statement.ts';
import { indexedWords } from './words.ts';

const MAX_BATCH = 500;
const MAX_WAITING = 20_000;

export type Draft = Pick<
  Message,
  'chat_id' | 'sender' | 'content' | 'client_id' | 'reply_to' | 'forwarded_from' | 'attachments'
>;

export interface Sent {
  message: Message;
  /** The `client_id` had been used, and this is the message that it first made. */
  repeated: boolean;
}

interface Send {
  draft: Draft;
  resolve(sent: Sent | Promise<Sent>): void;
  reject(error: unknown): void;
}

/**
 * The one path by which people's messages are stored. Sends that arrive while a commit is in flight share
 * the next one. There is no timer, so a lone message waits for nothing.
 */
export class Writer {
  private waiting: Send[] = [];
  private running: Promise<void> | undefined;
  private readonly pool: Pool;

  constructor(
    databaseUrl: string,
    private readonly app: { db: Db; bus: Bus; metrics: Metrics; inspect: (db: Db) => Promise<unknown> },
  ) {
    // A connection of its own, so that sends never queue behind reads. Its one plan is made once, perhaps while
    // the tables are tiny, and must still use the indexes when they have grown.
    this.pool = createPool(databaseUrl, 1, {
      settings: ['plan_cache_mode = force_generic_plan', 'enable_seqscan = off'],
      inspect: app.inspect,
    });
  }

  /** Resolves only after the commit. */
  send(draft: Draft): Promise<Sent> {
    if (this.waiting.length >= MAX_WAITING) refuse('overloaded', 'Too many messages are waiting. Try again.');
    return new Promise((resolve, reject) => {
      this.waiting.push({ draft, resolve, reject });
      this.running ??= this.drain();
    });
  }

  async stop(): Promise<void> {
    await this.running;
    await this.pool.end();
  }

  private async drain(): Promise<void> {
    // Lets the other sends that were read in this turn of the event loop join in.
    await new Promise(setImmediate);
    while (this.waiting.length > 0) await this.store(this.takeBatch());
    this.running = undefined;
  }

  /** Stops before a repeated `client_id`, which the next statement will find stored. */
  private takeBatch(): Send[] {
    const seen = new Set<string>();
    const end = this.waiting.findIndex(({ draft }, index) => {
      if (index === MAX_BATCH) return true;
      if (draft.client_id === null) return false;
      return seen.size === seen.add(`${draft.sender} ${draft.chat_id} ${draft.client_id}`).size;
    });
    return this.waiting.splice(0, end === -1 ? MAX_BATCH : end);
  }

  private async store(batch: Send[]): Promise<void> {
    const now = new Date();
    let outcomes: Outcome[];
    try {
      const values = [JSON.stringify(batch.map(({ draft }, n) => toRow(draft, n))), now];
      outcomes = (await this.pool.query<Outcome>({ name: 'send', text: SEND_STATEMENT, values })).rows;
    } catch (error) {
      return this.recover(batch, error);
    }
    const settled = new Set(outcomes.map(({ n }) => n));
    this.waiting.unshift(...batch.filter((_send, n) => !settled.has(n)));
    // After the next batch is on its way, so that Postgres works while this one is answered and delivered.
    setImmediate(() => outcomes.forEach((outcome) => this.settle(batch[outcome.n] as Send, outcome, now)));
  }

  private settle(send: Send, outcome: Outcome, created_at: Date): void {
    const { refusal, earlier_id } = outcome;
    if (refusal) send.reject(new Refusal(refusal, REFUSALS[refusal]));
    else if (earlier_id) send.resolve(this.loadEarlier(earlier_id));
    else {
      const message = toMessage(send.draft, outcome, created_at);
      this.app.metrics.messages.inc();
      this.app.bus.publish(messageNotice(message, outcome.revision));
      send.resolve({ message, repeated: false });
    }
  }

  private async loadEarlier(id: number): Promise<Sent> {
    const message = await this.app.db
      .selectFrom('messages')
      .select(MESSAGE)
      .where('id', '=', id)
      .executeTakeFirst();
    return message ? { message, repeated: true } : refuse('chat_not_found', REFUSALS.chat_not_found);
  }

  private async recover(batch: Send[], error: unknown): Promise<void> {
    if (brokenUniqueIndex(error) === 'messages_client_id') {
      // Another node stored one of these meanwhile. The next statement will see it.
      this.waiting.unshift(...batch);
    } else if (isDatabaseAway(error)) {
      for (const send of [...batch, ...this.waiting.splice(0)]) send.reject(error);
    } else if (batch.length === 1) {
      batch[0]?.reject(
        brokenForeignKey(error) ? new Refusal('file_not_found', 'An attachment was just removed.') : error,
      );
    } else {
      for (const send of batch) await this.store([send]);
    }
  }
}

// These two name each field, because Node 20 spreads an object into a literal many times slower.

function toRow(
  { chat_id, sender, content, client_id, reply_to, forwarded_from, attachments }: Draft,
  n: number,
): object {
  const words = indexedWords(chat_id, { content, attachments });
  return { n, chat_id, sender, content, client_id, reply_to, forwarded_from, attachments, words };
}

function toMessage(draft: Draft, { id, seq, receiver }: Outcome, created_at: Date): Message {
  return {
    id,
    chat_id: draft.chat_id,
    seq,
    version: seq,
    sender: draft.sender,
    receiver,
    content: draft.content,
    created_at,
    edited_at: null,
    client_id: draft.client_id,
    reply_to: draft.reply_to,
    forwarded_from: draft.forwarded_from,
    attachments: draft.attachments,
    reactions: [],
    pinned_at: null,
    system: false,
    action: null,
    deleted: false,
  };
}
