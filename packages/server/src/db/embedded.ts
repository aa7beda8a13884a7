import { statfs } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { hasCode, messageOf, StartupError } from '../config/startup-error.ts';
import { noteFullDisk } from './connection.ts';
import { prepareCluster, type Cluster } from './embedded/cluster.ts';
import { ensureRunning, shutDown } from './embedded/postmaster.ts';

// The SQL in this file is raw because it is about one connection of the driver, which Kysely does not hold.

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

type Role = 'server' | 'command';
/** Hears why a Postgres that crashed does not come back. */
type OnFault = (fault: string) => void;

// Advisory locks say who uses the database, since they end with their holder, however it dies.
// One server holds the first. Every user shares the second, and the last to leave stops Postgres.
const SERVER_LOCK = "hashtext('payam embedded'), 1";
const USERS_LOCK = "hashtext('payam embedded'), 2";
const LOCK_NOT_AVAILABLE = '55P03';
/** Postgres cannot start without room for a segment of its log. */
const SEGMENT_BYTES = 2 ** 24;

/** Runs Postgres under `dataDir` for a server, taking over one that a killed server left running. */
export function openEmbeddedPostgres(dataDir: string, onFault?: OnFault): Promise<EmbeddedPostgres> {
  return open(path.resolve(dataDir), 'server', onFault);
}

/** The same database for a short command, whether or not a server is running on it. */
export function attachEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres> {
  return open(path.resolve(dataDir), 'command');
}

async function open(dataDir: string, role: Role, onFault?: OnFault): Promise<EmbeddedPostgres> {
  try {
    const cluster = await prepareCluster(dataDir);
    const port = await ensureRunning(cluster);
    return supervise(cluster, port, role, await takeLocks(cluster, port, role), onFault);
  } catch (error) {
    if (error instanceof StartupError) throw error;
    throw new StartupError(await explain(error, dataDir), { cause: error });
  }
}

async function explain(error: unknown, dataDir: string): Promise<string> {
  if (hasCode(error, LOCK_NOT_AVAILABLE)) {
    return `Another Payam server is using DATA_DIR ${dataDir}. Stop it, or choose another DATA_DIR.`;
  }
  if (hasCode(error, 'EACCES', 'EPERM', 'EROFS', 'ENOTDIR', 'EEXIST')) {
    return `DATA_DIR ${dataDir} is not a folder that this user can write to (${messageOf(error)}).`;
  }
  if (await isOutOfRoom(error, dataDir)) {
    return `The disk that holds DATA_DIR ${dataDir} is full. Free some space and start again.`;
  }
  return `The embedded Postgres in ${dataDir} did not start: ${messageOf(error)}`;
}

/** On a full disk Postgres cannot even log the cause, so the disk is asked too. */
async function isOutOfRoom(error: unknown, folder: string): Promise<boolean> {
  if (/no space left|quota exceeded/i.test(messageOf(error))) return true;
  const disk = await statfs(folder).catch(() => undefined);
  return disk !== undefined && disk.bavail * disk.bsize < SEGMENT_BYTES;
}

function urlOf({ password }: Cluster, port: number): string {
  return `postgres://payam:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

async function takeLocks(cluster: Cluster, port: number, role: Role): Promise<pg.Client> {
  // The wait covers the moment Postgres needs to notice that the last holder was killed.
  const holder = new pg.Client({ connectionString: urlOf(cluster, port), lock_timeout: 1000 });
  holder.on('error', () => undefined);
  try {
    await holder.connect();
    await holder.query(`select pg_advisory_lock_shared(${USERS_LOCK})`);
    if (role === 'server') await holder.query(`select pg_advisory_lock(${SERVER_LOCK})`);
    return holder;
  } catch (error) {
    await holder.end();
    throw error;
  }
}

/** Brings a crashed Postgres back on the same port, so that the URL stays good until `stop`. */
function supervise(
  cluster: Cluster,
  port: number,
  role: Role,
  holder: pg.Client,
  onFault?: OnFault,
): EmbeddedPostgres {
  let stopping: Promise<void> | undefined;
  let recovering: Promise<void> | undefined;

  function watch(): void {
    holder.once('end', () => {
      recovering = recover();
    });
  }

  async function recover(): Promise<void> {
    let told: string | undefined;
    while (!stopping) {
      try {
        holder = await takeLocks(cluster, await ensureRunning(cluster, port), role);
        watch();
        return;
      } catch (error) {
        const full = await isOutOfRoom(error, cluster.folder);
        if (full) noteFullDisk(urlOf(cluster, port));
        const fault = full ? 'the disk that holds DATA_DIR is full' : messageOf(error);
        if (fault !== told) onFault?.(fault);
        told = fault;
        await sleep(500);
      }
    }
  }

  async function stop(): Promise<void> {
    await recovering;
    if (await isLastUser(holder)) await shutDown(cluster);
    await holder.end();
  }

  watch();
  return { url: urlOf(cluster, port), stop: () => (stopping ??= stop()) };
}

async function isLastUser(holder: pg.Client): Promise<boolean> {
  try {
    await holder.query('select pg_advisory_unlock_all()');
    const { rows } = await holder.query<{ alone: boolean }>(
      `select pg_try_advisory_lock(${USERS_LOCK}) as alone`,
    );
    return rows[0]?.alone === true;
  } catch {
    // Postgres went down under everyone.
    return true;
  }
}
