import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { hasCode, messageOf, StartupError } from '../config/startup-error.ts';
import { scripts } from '../db/migrate.ts';
import { openEncrypted, type EncryptedFile } from './decryption.ts';
import { FILE_ENTRY, fingerprint, FORMAT, Manifest, MANIFEST, tableEntry } from './manifest.ts';
import { meter, type Progress } from './progress.ts';

const MAX_MANIFEST_BYTES = 2 ** 20;

export interface Archive {
  manifest: Manifest;
  keys: string[];
  read(entry: string): AsyncIterable<Buffer>;
  close(): void;
}

/** Opens a backup, having read every byte of it and found it whole. */
export async function openArchive(
  file: string,
  passphrase: string | undefined,
  progress: Progress,
): Promise<Archive> {
  let zip: ZipFile | undefined;
  try {
    zip = await openZip(file, passphrase, progress);
    return await verify(zip, progress);
  } catch (error) {
    zip?.close();
    if (error instanceof StartupError || progress.signal?.aborted) throw error;
    throw new StartupError(
      hasCode(error, 'ENOENT', 'EACCES', 'EISDIR')
        ? `Cannot read ${file}: ${messageOf(error)}.`
        : `${file} is damaged, or is not a Payam backup (${messageOf(error).split(/\. |\n/)[0]}). Nothing was changed.`,
    );
  }
}

async function openZip(file: string, passphrase: string | undefined, progress: Progress): Promise<ZipFile> {
  const options = { autoClose: false };
  const encrypted = await openEncrypted(file, passphrase);
  if (!encrypted) return yauzl.openPromise(file, options);
  try {
    const chunks = meter(progress)('Checking the encryption', encrypted.read(0, encrypted.size));
    while (!(await chunks.next()).done);
    return await yauzl.fromRandomAccessReaderPromise(
      new DecryptingReader(encrypted),
      encrypted.size,
      options,
    );
  } catch (error) {
    await encrypted.close();
    throw error;
  }
}

class DecryptingReader extends yauzl.RandomAccessReader {
  constructor(private readonly file: EncryptedFile) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.file.read(start, end), { objectMode: false });
  }

  override close(done: (error: Error | null) => void): void {
    this.file.close().then(() => done(null), done);
  }
}

async function verify(zip: ZipFile, progress: Progress): Promise<Archive> {
  const entries = new Map<string, Entry>();
  for await (const entry of zip.eachEntry()) entries.set(entry.fileName, entry);
  const find = (name: string): Entry => {
    const entry = entries.get(name);
    if (!entry) throw new Error(`it has no ${name}`);
    return entry;
  };
  async function* read(name: string): AsyncGenerator<Buffer> {
    let checksum = 0;
    for await (const chunk of (await zip.openReadStreamPromise(find(name))) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== find(name).crc32) throw new Error(`${name} fails its checksum`);
  }

  if (find(MANIFEST).uncompressedSize > MAX_MANIFEST_BYTES) throw new Error(`${MANIFEST} is too large`);
  const manifest = readManifest(await text(read(MANIFEST)));
  const names = [...entries.keys()].filter((name) => name !== MANIFEST);
  if (fingerprint(names) !== manifest.entries_sha256)
    throw new Error('its entries are not those that were written');
  for (const { name } of manifest.tables) find(tableEntry(name));

  const metered = meter(progress);
  for (const name of names) {
    const chunks = metered('Checking the archive', read(name));
    while (!(await chunks.next()).done);
  }
  const keys = names.flatMap((name) => FILE_ENTRY.exec(name)?.[1] ?? []);
  return { manifest, keys, read, close: () => zip.close() };
}

function readManifest(json: string): Manifest {
  const raw = JSON.parse(json) as { format?: unknown } | null;
  const { data } = Manifest.safeParse(raw);
  if (Number(raw?.format) > FORMAT || (data && !Object.hasOwn(scripts, data.migration))) {
    throw new StartupError('The backup was made by a newer Payam. Upgrade Payam to restore it.');
  }
  if (!data) throw new Error(`${MANIFEST} is malformed`);
  return data;
}
