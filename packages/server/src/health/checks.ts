import { statfs } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import type { Config } from '../config/config.ts';
import { messageOf } from '../config/startup-error.ts';
import type { Db } from '../db/connect.ts';
import type { Storage } from '../files/storage.ts';
import { checkAddress } from './address.ts';
import { found, type Check } from './findings.ts';

const LOW_DISK_GB = 1;
/** A day over, so that a weekly schedule is not late while its backup is being written. */
const OLD_BACKUP_MS = 8 * 86_400_000;

export interface Checked {
  config: Config;
  db: Db;
  storage: Storage;
  tokens: { jwk: { kid: string } };
}

/** What both the admin area and `payam doctor` show. */
export async function checkHealth(parts: Checked): Promise<Check[]> {
  return [
    ...(await checkAddress(parts.config, parts.tokens.jwk.kid)),
    await checkPush(parts),
    await checkStorage(parts),
    await checkBackup(parts),
  ];
}

async function checkPush({ config, db }: Checked): Promise<Check> {
  const retried = await countRetried(db, 'push');
  if (retried > 0) return found('push.failing', { value: retried });
  if (!config.PUBLIC_URL?.startsWith('https:')) return found('push.needs_https');
  const { devices } = await db
    .selectFrom('push_subscriptions')
    .select((eb) => eb.fn.countAll<number>().as('devices'))
    .executeTakeFirstOrThrow();
  return found('push.ok', { value: devices });
}

async function checkStorage({ config, storage }: Checked): Promise<Check> {
  try {
    const key = await storage.put(Buffer.from('test'), 'txt');
    const readBack = await storage
      .read(key)
      .then((bytes) => bytes && text(bytes))
      .finally(() => storage.erase(key));
    if (readBack !== 'test') throw new Error('It was not there.');

    // With a bucket too: uploads pass through this disk.
    const { bavail, bsize } = await statfs(config.DATA_DIR);
    const freeGb = Math.floor((bavail * bsize) / 1e8) / 10;
    if (freeGb < LOW_DISK_GB) return found('storage.low', { value: freeGb });
    return config.S3_BUCKET
      ? found('storage.bucket', { value: config.S3_BUCKET })
      : found('storage.disk', { value: freeGb });
  } catch (error) {
    return found('storage.failing', { value: messageOf(error) });
  }
}

async function checkBackup({ config, db }: Checked): Promise<Check> {
  if ((await countRetried(db, 'backup')) > 0) return found('backup.failing');
  const last = await db.selectFrom('last_backup').selectAll().executeTakeFirst();
  if (!last) return found(config.BACKUP_SCHEDULE ? 'backup.awaited' : 'backup.never');
  const at = last.written_at;
  if (!last.whole) return found('backup.incomplete', { at });
  return found(Date.now() - at.getTime() > OLD_BACKUP_MS ? 'backup.old' : 'backup.recent', { at });
}

/** The jobs of a kind that have failed, and wait for another attempt. */
async function countRetried(db: Db, kind: string): Promise<number> {
  const { count } = await db
    .selectFrom('jobs')
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .where('kind', '=', kind)
    .where('attempts', '>', 0)
    .where('claim', 'is', null)
    .executeTakeFirstOrThrow();
  return count;
}
