import { existsSync } from 'node:fs';
import { mkdir, open, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Cron } from 'croner';
import type { Logger } from 'pino';
import { Counter, type Registry } from 'prom-client';
import type { Config } from '../config/config.ts';
import { messageOf, StartupError } from '../config/startup-error.ts';
import type { Db } from '../db/connect.ts';
import type { EventBus } from '../events/bus.ts';
import { transact, type Tx } from '../events/transact.ts';
import type { Jobs } from '../queue/jobs.ts';
import type { Queue } from '../queue/queue.ts';
import { backUp, backupName } from './backup.ts';

/** Each kind has one job at most, under this key. */
const KEY = 'next';
const BACKUP_KIND = 'backup';
const TURN_KIND = 'backup_schedule';
const WHOLE = 'payam-scheduled';
/** Those that lack files are kept apart, so that a fault in storage cannot displace the whole ones. */
const INCOMPLETE = 'payam-incomplete';

interface Parts {
  /** With the database's address, also when it is the embedded one. */
  config: Config;
  db: Db;
  bus: EventBus;
  log: Logger;
  queue: Queue;
  registry: Registry;
}

/** A turn of the schedule is one job and its backup is another, so that a failing backup cannot end the schedule. */
export async function scheduleBackups(parts: Parts): Promise<void> {
  const { config, db, queue, registry } = parts;
  const outcomes = new Counter({
    name: 'payam_backups_total',
    help: 'Attempts at a scheduled backup, by whether it was whole, lacked files, or failed',
    labelNames: ['outcome'],
    registers: [registry],
  });
  for (const outcome of ['whole', 'incomplete', 'failed']) outcomes.inc({ outcome }, 0);

  const schedule = config.BACKUP_SCHEDULE;
  if (!schedule) return;
  const folder = config.BACKUP_DIR ?? join(config.DATA_DIR, 'backups');
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw new StartupError(`BACKUP_DIR is not a folder that this user can write to (${messageOf(error)}).`);
  });

  const alone = { concurrency: 1, limit: 1 };
  const backups = queue.define<{ at: number }>({
    name: BACKUP_KIND,
    ...alone,
    attempts: 4,
    backoffMs: 60_000,
    async run({ at }, signal) {
      try {
        outcomes.inc({ outcome: await writeAndPrune(parts, folder, new Date(at), signal) });
      } catch (error) {
        outcomes.inc({ outcome: 'failed' });
        throw error;
      }
    },
  });
  const turns: Jobs<{ schedule: string }> = queue.define({
    name: TURN_KIND,
    ...alone,
    attempts: Infinity,
    backoffMs: 1000,
    run: () =>
      transact(parts, async (tx) => {
        await backups.add(tx, [{ key: KEY, payload: { at: Date.now() } }]);
        await addNextTurn(tx);
      }),
  });
  const addNextTurn = async (tx: Tx): Promise<void> => {
    const run_at = new Cron(schedule, { timezone: 'UTC' }).nextRun();
    if (run_at) await turns.add(tx, [{ key: KEY, payload: { schedule }, run_at }]);
  };

  // A stored turn of the same schedule stands, so one that was missed while every node was down runs now.
  const stored = await turns.payloadOf(db, KEY);
  if (stored?.schedule !== schedule) await transact(parts, addNextTurn);
}

/**
 * For a restored database, whose stored turn is long overdue. It would be made up at the first start, and the old
 * data would displace a real backup.
 */
export async function forgetTurns(db: Db): Promise<void> {
  await db.deleteFrom('jobs').where('kind', 'in', [BACKUP_KIND, TURN_KIND]).execute();
}

async function writeAndPrune(
  { config, log }: Parts,
  folder: string,
  at: Date,
  signal: AbortSignal,
): Promise<'whole' | 'incomplete'> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  // One scheduled backup runs at a time, so these were left by a node that was killed.
  for (const name of await readdir(folder))
    if (name.startsWith(`${WHOLE}-`) && name.endsWith('.partial'))
      await rm(join(folder, name), { force: true });

  const file = join(folder, backupName(config, WHOLE, at));
  // It exists if an earlier attempt failed only after writing it.
  if (!existsSync(file)) {
    const { bytes, missing } = await backUp(config, file, { signal });
    if (missing.length > 0) {
      const incomplete = join(folder, backupName(config, INCOMPLETE, at));
      await rename(file, incomplete);
      log.error(
        { file: incomplete, missing: missing.length },
        'a backup lacks files that were not in storage',
      );
      await prune(folder, INCOMPLETE, config.BACKUP_KEEP);
      return 'incomplete';
    }
    log.info({ file, bytes }, 'wrote a backup');
  }
  await prune(folder, WHOLE, config.BACKUP_KEEP);
  return 'whole';
}

async function prune(folder: string, prefix: string, keep: number): Promise<void> {
  // The new backup's name must be on disk before an old one goes. Not every system can sync a folder.
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();

  const ours = new RegExp(`^${prefix}-[\\d-]{10}T\\d{6}Z\\.zip(\\.age)?$`);
  const oldestFirst = (await readdir(folder)).filter((name) => ours.test(name)).sort();
  for (const name of oldestFirst.slice(0, -keep)) await rm(join(folder, name), { force: true });
}
