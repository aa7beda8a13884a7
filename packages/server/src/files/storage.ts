import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { access, constants, mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { sql } from 'kysely';
import type { Logger } from 'pino';
import type { Config } from '../config.ts';
import type { Db } from '../db/connect.ts';
import { hasCode, messageOf, StartupError } from '../startup-error.ts';
import { openBucket, type Bucket } from './bucket.ts';

/** A backup holds this advisory lock. Meanwhile no bytes are removed, since its snapshot may name them. */
export const BACKUP_LOCK = sql`hashtext('payam backup')`;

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

  /** Writes to the folder, where the file can be inspected. A failed write leaves nothing behind. */
  async stage(bytes: Buffer | AsyncIterable<Buffer>, extension: string): Promise<string> {
    const key = `${randomBytes(16).toString('hex')}.${extension}`;
    await this.write(this.path(key), bytes);
    return key;
  }

  /** Stores bytes under the key that they had elsewhere, unless it is here already. Returns whether it stored them. */
  async adopt(key: string, bytes: () => AsyncIterable<Buffer>): Promise<boolean> {
    const path = this.path(key);
    if (existsSync(path) || (await this.bucket?.size(key)) !== undefined) return false;
    await this.write(`${path}.partial`, bytes());
    await rename(`${path}.partial`, path);
    await this.commit(key);
    return true;
  }

  /** Moves a staged file to the bucket, if there is one. */
  async commit(key: string | null): Promise<void> {
    if (!key || !this.bucket) return;
    try {
      await this.bucket.upload(key, this.path(key));
    } finally {
      await rm(this.path(key), { force: true });
    }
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
    const spared = await sql`
      insert into spared_files select ${key} where not pg_try_advisory_xact_lock_shared(${BACKUP_LOCK})
      on conflict (key) do update set key = excluded.key returning key`
      .execute(this.db)
      .catch(() => undefined);
    if (!spared?.rows.length) await this.erase(key);
  }

  async removeSpared(): Promise<void> {
    const spared = await this.db.deleteFrom('spared_files').returning('key').execute();
    for (const { key } of spared) await this.remove(key);
  }

  /** Removes at once, whatever a backup needs. */
  async erase(key: string): Promise<void> {
    await Promise.all([rm(this.path(key), { force: true }), this.bucket?.remove(key)]).catch(
      (error: unknown) => this.log.warn({ err: error, key }, 'a file could not be removed'),
    );
  }

  path(key: string): string {
    return join(this.folder, key.slice(0, 2), key);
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
