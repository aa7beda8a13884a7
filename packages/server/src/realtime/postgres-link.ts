import { randomBytes } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import pg from 'pg';
import type { Logger } from 'pino';
import { connectionOptions } from '../db/connect.ts';
import type { Link, Notice } from './bus.ts';

const CHANNEL = 'payam';
/** A NOTIFY payload must stay under 8,000 bytes, header included. */
const PART_LENGTH = 7900;
/** A listening connection can die with no error event, so it is probed. */
const PROBE_MS = 3000;
const QUERY_TIMEOUT_MS = 5000;
const RETRY_MS = 500;
const MAX_UNSENT = 50_000;

/** Links nodes through LISTEN/NOTIFY. Notices that gather while one NOTIFY is in flight share the next. */
export class PostgresLink implements Link {
  private readonly node = randomBytes(6).toString('base64url');
  private client: pg.Client | undefined;
  private receive: (notices: Notice[]) => void = () => undefined;
  private unsent: Notice[] = [];
  private sending: Promise<void> | undefined;
  private parts: string[] = [];
  private timer: NodeJS.Timeout | undefined;
  private stopped = false;

  constructor(
    private readonly url: string,
    private readonly log: Logger,
  ) {}

  get up(): boolean {
    return this.client !== undefined;
  }

  start(receive: (notices: Notice[]) => void): Promise<void> {
    this.receive = receive;
    return this.connect();
  }

  send(notices: Notice[]): void {
    // What is dropped here is found by clients when they next compare heads.
    if (this.unsent.length < MAX_UNSENT) this.unsent.push(...notices);
    this.flush();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    clearTimeout(this.timer);
    while (this.sending) await this.sending;
    const { client } = this;
    this.client = undefined;
    await client?.end();
  }

  private async connect(): Promise<void> {
    const client = new pg.Client({
      ...connectionOptions(this.url),
      application_name: 'payam-bus',
      query_timeout: QUERY_TIMEOUT_MS,
    });
    client.on('error', (error) => this.lose(client, error));
    client.on('notification', ({ payload = '' }) => this.hear(payload));
    try {
      await client.connect();
      await client.query(`listen ${CHANNEL}`);
    } catch (error) {
      void client.end();
      throw error;
    }
    if (this.stopped) return client.end();
    this.client = client;
    this.timer = setInterval(() => this.flush(true), PROBE_MS);
  }

  private lose(client: pg.Client, error: unknown): void {
    if (this.client !== client) return;
    this.log.warn({ err: error }, 'lost the bus');
    this.client = undefined;
    clearInterval(this.timer);
    client.connection.stream.destroy();
    this.retry();
  }

  private retry(): void {
    if (this.stopped) return;
    this.timer = setTimeout(() => {
      this.connect().then(
        () => {
          this.log.info('the bus is back');
          this.receive([{ topic: 'resync' }]);
          this.flush();
        },
        () => this.retry(),
      );
    }, RETRY_MS);
  }

  private flush(probe = false): void {
    const { client } = this;
    if (!client || this.sending || (this.unsent.length === 0 && !probe)) return;
    this.sending = new Promise(setImmediate)
      .then(() => client.query(`select pg_notify('${CHANNEL}', unnest($1::text[]))`, [this.takeParts()]))
      .catch((error: unknown) => this.lose(client, error))
      .then(() => {
        this.sending = undefined;
        this.flush();
      });
  }

  /** The parts go out in one transaction, so they arrive together and in order. */
  private takeParts(): string[] {
    if (this.unsent.length === 0) return [];
    const text = serialize(this.unsent.splice(0)).toString('base64');
    const count = Math.ceil(text.length / PART_LENGTH);
    return Array.from(
      { length: count },
      (_, n) => `${this.node} ${n} ${count} ${text.slice(n * PART_LENGTH, (n + 1) * PART_LENGTH)}`,
    );
  }

  private hear(payload: string): void {
    if (payload.startsWith(this.node)) return;
    const [, n, count, part = ''] = payload.split(' ');
    if (n === '0') this.parts = [];
    if (this.parts.push(part) !== Number(count)) return;
    try {
      this.receive(deserialize(Buffer.from(this.parts.join(''), 'base64')) as Notice[]);
    } catch (error) {
      this.log.error({ err: error }, 'unreadable notice on the bus');
    }
  }
}
