import pLimit from 'p-limit';
import type { Logger } from 'pino';
import { generateVAPIDKeys, sendNotification, type VapidKeys } from 'web-push';
import type { Config } from '../config.ts';
import type { Db } from '../db/connect.ts';
import { keptKey } from '../db/keys.ts';
import type { Message, PushPayload } from '../models.ts';
import { isPushEndpoint } from './endpoints.ts';
import { notificationsFor, type Target } from './notifications.ts';

/** A message waits one to two of these. Whoever has its chat on screen marks it read by then, and gets no push. */
const ROUND_MS = 1500;
const MESSAGES_PER_CHAT = 200;
const MAX_QUEUED = 100_000;
const SEND = { TTL: 86_400, timeout: 10_000, urgency: 'high' } as const;

interface Parts {
  config: Config;
  db: Db;
  log: Logger;
}

/** Sends Web Push notifications for the messages sent through this node. A send only hands its message over. */
export class Pusher {
  private fresh = new Map<number, Message[]>();
  private aged = new Map<number, Message[]>();
  private readonly queue = pLimit(32);
  private readonly timer = setInterval(() => void this.round(), ROUND_MS);

  private constructor(
    private readonly app: Parts,
    private readonly keys: VapidKeys,
  ) {}

  static async start(app: Parts): Promise<Pusher> {
    const keys = await keptKey(app.db, 'push', () => JSON.stringify(generateVAPIDKeys()));
    return new Pusher(app, JSON.parse(keys) as VapidKeys);
  }

  get publicKey(): string {
    return this.keys.publicKey;
  }

  add(message: Message): void {
    const messages = this.fresh.get(message.chat_id) ?? [];
    this.fresh.set(message.chat_id, messages);
    if (messages.push(message) > MESSAGES_PER_CHAT) messages.shift();
  }

  stop(): void {
    clearInterval(this.timer);
    this.queue.clearQueue();
  }

  private async round(): Promise<void> {
    const due = this.aged;
    this.aged = this.fresh;
    this.fresh = new Map();
    if (due.size === 0 || this.queue.pendingCount > MAX_QUEUED) return;
    try {
      const notifications = await notificationsFor(this.app.db, due);
      await Promise.all(notifications.map(([to, payload]) => this.queue(() => this.push(to, payload))));
    } catch (error) {
      this.app.log.warn({ err: error }, 'a round of pushes failed');
    }
  }

  private async push({ endpoint, p256dh, auth }: Target, payload: PushPayload): Promise<void> {
    const { config, db, log } = this.app;
    if (!isPushEndpoint(endpoint, config.PUSH_HOSTS)) return;
    const subject =
      config.PUSH_CONTACT ??
      (config.PUBLIC_URL?.startsWith('https:') ? config.PUBLIC_URL : 'mailto:payam@example.org');
    try {
      const options = { ...SEND, vapidDetails: { subject, ...this.keys } };
      await sendNotification({ endpoint, keys: { p256dh, auth } }, JSON.stringify(payload), options);
    } catch (error) {
      const { statusCode, code } = error as { statusCode?: number; code?: string };
      if (statusCode === 404 || statusCode === 410)
        await db.deleteFrom('push_subscriptions').where('endpoint', '=', endpoint).execute();
      // Only the host: the rest of an endpoint is a secret.
      else log.warn({ service: new URL(endpoint).host, status: statusCode, code }, 'a push failed');
    }
  }
}
