import pg from 'pg';
import { hasCode, messageOf } from '../config/startup-error.ts';
import { DatabaseAway, DISK_FULL, isDiskFull, READ_ONLY } from './errors.ts';
import { planTls, type TlsPlan } from './tls.ts';

// The SQL in this file is raw because it is about one connection of the driver, which Kysely does not hold.

const CONNECT_TIMEOUT_MS = 5000;
const INT8_ARRAY = 1016;

/** Ids and counters are `bigint` columns that stay far below 2^53, so they are read as numbers. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(INT8_ARRAY, (text: string) => JSON.parse(`[${text.slice(1, -1)}]`) as number[]);

/** This process's open connections that need a primary, with their URLs. */
const writers = new Map<Connection, string>();
/** The URLs whose server ran out of disk and has taken no connection since. A server that is down cannot say why. */
const outOfDisk = new Set<string>();

export function noteFullDisk(url: string): void {
  outOfDisk.add(url);
}

type Connected = (error: Error | null) => void;

/** A `pg` client that negotiates TLS as libpq does, and whose every failure to connect is a `DatabaseAway`. */
export class Connection extends pg.Client {
  private readonly options: pg.ClientConfig;
  private readonly plan: TlsPlan & { fault?: Error };

  constructor(
    private readonly url: string,
    more: pg.ClientConfig = {},
  ) {
    const plan = planOrFault(url);
    const options = {
      connectionString: plan.connectionString,
      application_name: 'payam',
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
      types,
      sslnegotiation: plan.direct ? 'direct' : 'postgres',
      ...more,
    } as const;
    super({ ...options, ssl: plan.first });
    this.options = options;
    this.plan = plan;
  }

  /** Add listeners only after this. */
  override connect(): Promise<this>;
  override connect(callback: Connected): void;
  override connect(callback?: Connected): Promise<this> | undefined {
    const opened = this.open();
    if (!callback) return opened;
    opened.then(() => callback(null), callback);
    return undefined;
  }

  /**
   * Fails unless the server takes writes. An old primary keeps its connections and answers reads from stale data,
   * so when one connection finds it read-only all are dropped, and new ones look the host up again.
   */
  async requirePrimary(): Promise<void> {
    const { rows } = await this.query<{ transaction_read_only: string }>('show transaction_read_only');
    if (rows[0]?.transaction_read_only === 'on') throw this.dropWriters();
    writers.set(this, this.url);
  }

  private dropWriters(): DatabaseAway {
    const error = new DatabaseAway('the server is read-only', READ_ONLY);
    // A new connection that reached the wrong server says nothing about those that are open.
    if (!writers.has(this)) return error;
    for (const [writer, url] of writers) {
      if (url !== this.url) continue;
      writers.delete(writer);
      writer.connection.stream.destroy(error);
      // The socket tells of it only on the next tick, by when a pool could have handed the connection out.
      writer.connection.emit('error', error);
    }
    return error;
  }

  private async open(): Promise<this> {
    try {
      await this.negotiate();
    } catch (error) {
      this.connection.stream.destroy();
      throw this.explain(error);
    }
    outOfDisk.delete(this.url);
    // A lost connection fails its query; without a listener it would also end the process.
    this.on('error', () => undefined).on('end', () => writers.delete(this));
    this.connection.on('errorMessage', (error: pg.DatabaseError) => {
      if (error.code === READ_ONLY) this.dropWriters();
      if (error.severity === 'PANIC' && isDiskFull(error)) noteFullDisk(this.url);
    });
    return this;
  }

  private async negotiate(): Promise<void> {
    if (this.plan.fault) throw this.plan.fault;
    const onUnixSocket = this.host.startsWith('/');
    if (onUnixSocket) this.startOver(false);
    try {
      await super.connect();
    } catch (first) {
      if (onUnixSocket || this.plan.second === undefined || !mayBeAboutTls(first)) throw first;
      this.startOver(this.plan.second);
      await super.connect().catch((second: unknown) => {
        // The second try may only have been refused for its encryption, which would hide a wrong password.
        throw hasCode(first, '28P01') ? first : second;
      });
    }
  }

  /** A `pg` client connects only once, and its pool holds on to this object, so it takes over a new client's state. */
  private startOver(ssl: TlsPlan['first']): void {
    this.connection.removeAllListeners().on('error', () => undefined);
    this.connection.stream.destroy();
    Object.assign(this, new pg.Client({ ...this.options, ssl, sslnegotiation: 'postgres' }));
  }

  private explain(error: unknown): DatabaseAway {
    const { code } = error as NodeJS.ErrnoException;
    const message = [messageOf(error) || code, this.plan.hint].filter(Boolean).join('; ');
    const diskFull = outOfDisk.has(this.url) || isDiskFull(error);
    return new DatabaseAway(message, diskFull ? DISK_FULL : code);
  }
}

/** A pool makes its clients where nothing would catch an error, so a certificate that is gone fails `connect`. */
function planOrFault(url: string): TlsPlan & { fault?: Error } {
  try {
    return planTls(url);
  } catch (error) {
    return { connectionString: '', first: false, direct: false, fault: error as Error };
  }
}

/** A failed handshake or a refused sign-in (PgBouncer's is 08P01), as against a server that is busy or not there. */
function mayBeAboutTls(error: unknown): boolean {
  if (error instanceof pg.DatabaseError) return /^(28|08P01)/.test(error.code ?? '');
  const unreachable = ['ECONNREFUSED', 'ETIMEDOUT', 'ENOTFOUND', 'EAI_AGAIN', 'EHOSTUNREACH', 'ENETUNREACH'];
  return !hasCode(error, ...unreachable) && messageOf(error) !== 'timeout expired';
}
