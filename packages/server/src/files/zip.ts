import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import ZipStream from 'zip-stream';

export interface ZipEntry {
  name: string;
  bytes: string | AsyncIterable<Buffer | string>;
  /** Not worth compressing, as most uploads are not. */
  store?: boolean;
}

/** Takes each entry only when the last is written, so memory holds one buffer however large the archive. */
export async function writeZip(
  entries: AsyncIterable<ZipEntry>,
  to: Writable,
  signal?: AbortSignal,
): Promise<void> {
  const zip = new ZipStream({ level: 3 });
  const written = pipeline(zip as unknown as Readable, to, { signal });
  let interrupt: ((error: unknown) => void) | undefined;
  written.catch((error: unknown) => interrupt?.(error));
  try {
    for await (const { name, bytes, store = false } of entries) {
      const source = bytes instanceof Readable ? bytes : Readable.from(bytes, { objectMode: false });
      await new Promise<void>((resolve, reject) => {
        source.on('error', (interrupt = reject));
        if (zip.destroyed) written.catch(reject);
        else zip.entry(source, { name, store }, (error) => (error ? reject(error) : resolve()));
      }).finally(() => source.destroy());
    }
    zip.finalize();
  } catch (error) {
    zip.destroy(error as Error);
  }
  await written;
}
