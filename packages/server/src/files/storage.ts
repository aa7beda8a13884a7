import { randomBytes } from 'node:crypto';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Bytes on disk, under random keys. The database says what they are and who may see them. */
export class Storage {
  constructor(private readonly folder: string) {}

  /** Resolves once the bytes are on disk. A failed write leaves nothing behind. */
  async put(bytes: Buffer | AsyncIterable<Buffer>, extension: string): Promise<string> {
    const key = `${randomBytes(16).toString('hex')}.${extension}`;
    await mkdir(dirname(this.path(key)), { recursive: true, mode: 0o700 });
    try {
      await writeFile(this.path(key), bytes, { flush: true, mode: 0o600 });
    } catch (error) {
      await this.remove(key);
      throw error;
    }
    return key;
  }

  async remove(key: string | null | undefined): Promise<void> {
    if (key) await rm(this.path(key), { force: true });
  }

  path(key: string): string {
    return join(this.folder, key.slice(0, 2), key);
  }
}
