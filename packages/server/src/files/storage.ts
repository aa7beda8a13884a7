import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { access, constants, mkdir, open, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { sql } from 'kysely';
import type { Logger } from 'pino';
import { refuse, Refusal } from '../api/errors.ts';
import type { Config } from '../config/config.ts';
import { hasCode, messageOf, StartupError } from '../config/startup-error.ts';
import type { Db } from '../db/connect.ts';
import { openBucket, type Bucket } from './bucket.ts';

/** A backup holds this advisory lock. Meanwhile no bytes are removed, since its snapshot may name them. */
export const BACKUP_LOCK = sql`hashtext('payam backup')`;

const STAGING = 'staged';
/** Well above the time that any one upload may take. */
const ABANDONED_MS = 6 * 3600_000;

/** Bytes under random keys, in a folder or a bucket. The database says what they are and who may see them. */
export class Storage {
  private constructor(
    private readonly folder: string,
    readonly bucket: Bucket | undefined,
    private readonly db: Db,
    private readonly log: Logger,
  ) {}

  static async open(config: Config, db: Db, log: Logger): Promise<Storage> {
    const bucket = config.S3_BUCKET ? await openBucket(config, config.S3_BUCKET) : undefined;
    return new Storage(join(config.DATA_DIR, 'files'), bucket, db, log);
  }

  async requireWritable(): Promise<void> {
    try {
      await mkdir(this.folder, { recursive: true, mode: 0o700 });
      await access(this.folder, constants.W_OK);
    } catch (error) {
      throw new StartupError(`DATA_DIR is not a folder that this user can write to (${messageOf(error)}).`);
    }
  }

  async put(bytes: Buffer, extension: string): Promise<string> {
    const key = await this.stage(bytes, extension);
    await this.commit(key);
    return key;
  }

  /** Writes to a folder of its own, where the file can be inspected. A failed write leaves nothing behind. */
  async stage(bytes: Buffer | AsyncIterable<Buffer>, extension: string): Promise<string> {
    const key = `${randomBytes(16).toString('hex')}.${extension}`;
    await this.write(this.stagedPath(key), bytes).catch((error: unknown) => this.explainFailure(error));
    return key;
  }

  /** Stores bytes under the key that they had elsewhere, unless it is here already. Returns whether it stored them. */
  async adopt(key: string, bytes: () => AsyncIterable<Buffer>): Promise<boolean> {
    if (existsSync(this.path(key)) || (await this.bucket?.size(key)) !== undefined) return false;
    await this.write(this.stagedPath(key), bytes());
    await this.move(key);
    return true;
  }

  /** Moves a staged file to its place, in the bucket if there is one. Nothing stays staged, even if that fails. */
  async commit(key: string | null): Promise<void> {
    if (!key) return;
    try {
      await this.move(key);
    } catch (error) {
      // The object may have arrived although the answer did not.
      if (this.bucket) await this.removeLater(key);
      this.explainFailure(error);
    }
  }

  /** Gives up a file that no row names, staged or committed. It does not wait for a bucket, which may be silent. */
  async discard(key: string | null): Promise<void> {
    if (!key) return;
    const staged = this.stagedPath(key);
    if (existsSync(staged)) await rm(staged, { force: true });
    else if (this.bucket) void this.remove(key);
    else await this.remove(key);
  }

  /** Removes what a crash left staged. Nodes may share the folder, so only age tells that a file is abandoned. */
  async removeAbandoned(): Promise<void> {
    const folder = join(this.folder, STAGING);
    for (const name of existsSync(folder) ? await readdir(folder) : []) {
      const written = await stat(join(folder, name)).catch(() => undefined);
      if (written && written.mtimeMs <= Date.now() - ABANDONED_MS)
        await rm(join(folder, name), { force: true });
    }
  }

  /** Tells the caller and the operator of a full disk or a failing bucket. Any other error is thrown as it is. */
  explainFailure(error: unknown): never {
    if (error instanceof Refusal && error.reason === 'overloaded') this.log.warn(error.message);
    if (!hasCode(error, 'ENOSPC', 'EDQUOT')) throw error;
    this.log.error('the disk of DATA_DIR is full, so files are refused');
    return refuse('disk_full', 'The server has no disk space left for files. Try again later.');
  }

  async read(key: string): Promise<Readable | undefined> {
    try {
      return (await open(this.path(key))).createReadStream();
    } catch (error) {
      if (hasCode(error, 'ENOENT')) return this.bucket?.read(key);
      throw error;
    }
  }

  /** Never fails: by now the database has let go of the file, and the caller's change stands. */
  async remove(key: string | null | undefined): Promise<void> {
    if (!key) return;
    const keyIfBackupRuns = this.db
      .selectNoFrom((eb) => eb.val(key).as('key'))
      .where((eb) => eb.not(eb.fn<boolean>('pg_try_advisory_xact_lock_shared', [BACKUP_LOCK])));
    // The update changes nothing, but makes the statement return a row that was already there.
    const spared = await this.db
      .insertInto('spared_files')
      .columns(['key'])
      .expression(keyIfBackupRuns)
      .onConflict((conflict) => conflict.column('key').doUpdateSet({ key }))
      .returning('key')
      .executeTakeFirst()
      .catch(() => undefined);
    if (spared) return;
    const erased = await this.erase(key);
    if (!erased) await this.removeLater(key);
  }

  async removeSpared(): Promise<void> {
    const spared = await this.db.deleteFrom('spared_files').returning('key').execute();
    for (const { key } of spared) await this.remove(key);
  }

  /** Removes at once, whatever a backup needs. Returns whether it could. */
  async erase(key: string): Promise<boolean> {
    try {
      await Promise.all([rm(this.path(key), { force: true }), this.bucket?.remove(key)]);
      return true;
    } catch (error) {
      this.log.warn({ err: error, key }, 'a file could not be removed');
      return false;
    }
  }

  path(key: string): string {
    return join(this.folder, key.slice(0, 2), key);
  }

  stagedPath(key: string): string {
    return join(this.folder, STAGING, key);
  }

  /** Leaves it to the next sweep. */
  private async removeLater(key: string): Promise<void> {
    await this.db
      .insertInto('spared_files')
      .values({ key })
      .onConflict((conflict) => conflict.doNothing())
      .execute()
      .catch(() => undefined);
  }

  private async move(key: string): Promise<void> {
    const [staged, path] = [this.stagedPath(key), this.path(key)];
    try {
      if (this.bucket) {
        await this.bucket.upload(key, staged);
        return;
      }
      await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      await rename(staged, path);
      await syncFolder(dirname(path));
    } finally {
      await rm(staged, { force: true });
    }
  }

  private async write(path: string, bytes: Buffer | AsyncIterable<Buffer>): Promise<void> {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    try {
      await writeFile(path, bytes, { flush: true, mode: 0o600 });
    } catch (error) {
      await rm(path, { force: true });
      throw error;
    }
  }
}

/** Makes a rename outlast a power cut. Windows and some network disks cannot, which is no reason to refuse a file. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}
