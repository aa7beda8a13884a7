import type { Logger } from 'pino';
import { Counter, type Registry } from 'prom-client';
import { generateVAPIDKeys, type VapidKeys } from 'web-push';
import type { Config } from '../config/config.ts';
import type { Db } from '../db/connect.ts';
import { loadOrCreateKey } from '../db/keys.ts';
import type { EventBus } from '../events/bus.ts';
import { transact } from '../events/transact.ts';
import type { Jobs } from '../queue/jobs.ts';
import { GiveUp } from '../queue/kind.ts';
import type { Queue } from '../queue/queue.ts';
import { MessageBatcher, type MessageBatch } from './batcher.ts';
import { isPushEndpoint } from './endpoints.ts';
import { chatsWithSubscribers, notificationsFor, payloadOf } from './notifications.ts';
import { PushServices } from './services.ts';

/** Whoever has the chat on screen marks a message read by then, and gets no push. */
const GRACE_MS = 1500;
const CHATS_PER_FAN_OUT = 500;
/** Sixteen attempts span about four hours. */
const RETRIES = { attempts: 16, backoffMs: 1000 };

interface Parts {
  config: Config;
  db: Db;
  bus: EventBus;
  log: Logger;
  queue: Queue;
  registry: Registry;
}

interface FanOut {
  message_ids: number[];
}

interface Push {
  session_id: number;
  message_id: number;
}

/** Web Push for new messages. A batch of them is one job, which becomes a job for each device that is to be told. */
export class Pusher {
  readonly publicKey: string;
  private readonly services: PushServices;
  private readonly fanOuts: Jobs<FanOut>;
  private readonly pushes: Jobs<Push>;
  private readonly batcher: MessageBatcher;
  private readonly outcomes: Counter<'outcome'>;

  private constructor(
    private readonly parts: Parts,
    keys: VapidKeys,
  ) {
    const { config, bus, log, queue, registry } = parts;
    this.publicKey = keys.publicKey;
    this.services = new PushServices(keys, contactOf(config));
    this.outcomes = new Counter({
      name: 'payam_pushes_total',
      help: 'Attempts to push, by whether they were sent, failed, or found the subscription gone',
      labelNames: ['outcome'],
      registers: [registry],
    });
    for (const outcome of ['sent', 'failed', 'gone']) this.outcomes.inc({ outcome }, 0);

    this.fanOuts = queue.define<FanOut>({
      name: 'push_fan_out',
      concurrency: 1,
      limit: 10_000,
      ...RETRIES,
      run: (batch) => this.fanOut(batch),
    });
    this.pushes = queue.define<Push>({
      name: 'push',
      concurrency: 32,
      limit: config.PUSH_QUEUE_LIMIT,
      ...RETRIES,
      run: (push, signal) => this.push(push, signal),
    });
    this.batcher = new MessageBatcher({
      store: (pending) => this.store(pending),
      onFailure: (error) => log.warn({ err: error }, 'pushes could not be queued'),
      onOverflow: () => this.fanOuts.countOverflow(1),
    });
    bus.onPublished('room', ({ event }) => {
      if (event.type !== 'message') return;
      const { message } = event;
      const isNew = message.version === message.seq;
      if (isNew && !message.system) this.batcher.add(message);
    });
  }

  static async start(parts: Parts): Promise<Pusher> {
    const keys = await loadOrCreateKey(parts.db, 'push', () => JSON.stringify(generateVAPIDKeys()));
    return new Pusher(parts, JSON.parse(keys) as VapidKeys);
  }

  stop(): Promise<void> {
    return this.batcher.stop();
  }

  private async store(pending: MessageBatch): Promise<void> {
    const chat_ids = await chatsWithSubscribers(this.parts.db, [...pending.keys()]);
    if (chat_ids.length === 0) return;
    const run_at = new Date(Date.now() + GRACE_MS);
    const jobs: { payload: FanOut; run_at: Date }[] = [];
    while (chat_ids.length > 0) {
      const message_ids = chat_ids.splice(0, CHATS_PER_FAN_OUT).flatMap((id) => pending.get(id) ?? []);
      jobs.push({ payload: { message_ids }, run_at });
    }
    await transact(this.parts, (tx) => this.fanOuts.add(tx, jobs));
  }

  private async fanOut({ message_ids }: FanOut): Promise<void> {
    const notifications = await notificationsFor(this.parts.db, message_ids);
    if (notifications.length === 0) return;
    // A device shows one notification for a chat, so a newer push takes the place of one that still waits.
    const jobs = notifications.map(({ to: { session_id, chat_id }, message }) => ({
      key: `${session_id} ${chat_id}`,
      payload: { session_id, message_id: message.id },
    }));
    await transact(this.parts, (tx) => this.pushes.add(tx, jobs));
  }

  private async push({ session_id, message_id }: Push, signal: AbortSignal): Promise<void> {
    const { config, db } = this.parts;
    // Asked again: while the push waited, its message may have been read, edited or deleted, or its user removed.
    const [notification] = await notificationsFor(db, [message_id], session_id);
    if (!notification) return;
    const { to, message } = notification;
    if (!isPushEndpoint(to.endpoint, config.PUSH_HOSTS))
      throw new GiveUp(`${new URL(to.endpoint).host} is no longer in PUSH_HOSTS`);

    const outcome = await this.services.send(to, payloadOf(message), signal).catch((error: unknown) => {
      this.outcomes.inc({ outcome: 'failed' });
      throw error;
    });
    this.outcomes.inc({ outcome });
    if (outcome === 'gone')
      await db.deleteFrom('push_subscriptions').where('endpoint', '=', to.endpoint).execute();
  }
}

function contactOf({ PUSH_CONTACT, PUBLIC_URL }: Config): string {
  return PUSH_CONTACT ?? (PUBLIC_URL?.startsWith('https:') ? PUBLIC_URL : 'mailto:payam@example.org');
}
