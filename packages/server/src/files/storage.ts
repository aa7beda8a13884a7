import { randomBytes } from 'node:crypto';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Logger } from 'pino';
import type { Bucket } from './bucket.ts';

/** Bytes under random keys, in a folder or a bucket. The database says what they are and who may see them. */
export class Storage {
  constructor(
    private readonly folder: string,
    readonly bucket: Bucket | undefined,
    private readonly log: Logger,
  ) {}

  async put(bytes: Buffer, extension: string): Promise<string> {
    const key = await this.stage(bytes, extension);
    await this.commit(key);
    return key;
  }

  /** Writes to the folder, where the file can be inspected. A failed write leaves nothing behind. */
  async stage(bytes: Buffer | AsyncIterable<Buffer>, extension: string): Promise<string> {
    const key = `${randomBytes(16).toString('hex')}.${extension}`;
    await mkdir(dirname(this.path(key)), { recursive: true, mode: 0o700 });
    try {
      await writeFile(this.path(key), bytes, { flush: true, mode: 0o600 });
    } catch (error) {
      await rm(this.path(key), { force: true });
      throw error;
    }
    return key;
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

  /** Never fails: by now the database has let go of the file, and the caller's change stands. */
  async remove(key: string | null | undefined): Promise<void> {
    if (!key) return;
    await Promise.all([rm(this.path(key), { force: true }), this.bucket?.remove(key)]).catch(
      (error: unknown) => this.log.warn({ err: error, key }, 'a file could not be removed'),
    );
  }

  path(key: string): string {
    return join(this.folder, key.slice(0, 2), key);
  }
}
