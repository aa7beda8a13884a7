import { createDecipheriv, hkdfSync } from 'node:crypto';
import { open, type FileHandle } from 'node:fs/promises';
import { Decrypter, type Stanza } from 'age-encryption';
import { StartupError } from '../config/startup-error.ts';
import { CIPHER, TAG_BYTES, wrappingKey } from './encryption.ts';

const CHUNK_BYTES = 65_536;
const SEALED_BYTES = CHUNK_BYTES + TAG_BYTES;
const NONCE_BYTES = 16;
const MAX_HEADER_BYTES = 65_536;
/** It takes 1 GiB. */
const MAX_WORK_FACTOR = 20;

/**
 * An age file, read at any position. A zip is read from its end, and the library decrypts only from the start,
 * which would need a copy in the clear on disk.
 */
export class EncryptedFile {
  readonly size: number;
  private readonly chunks: number;
  /** A zip's directory is read in many small pieces. */
  private last: { index: number; bytes: Buffer } | undefined;

  constructor(
    private readonly handle: FileHandle,
    private readonly payload: { key: Buffer; start: number; size: number },
  ) {
    this.chunks = Math.ceil(payload.size / SEALED_BYTES);
    this.size = payload.size - this.chunks * TAG_BYTES;
    if (this.size <= 0) throw new Error('it is cut short');
  }

  async *read(start: number, end: number): AsyncGenerator<Buffer> {
    for (let at = start; at < Math.min(end, this.size);) {
      const offset = at % CHUNK_BYTES;
      const chunk = await this.chunk(Math.floor(at / CHUNK_BYTES));
      const part = chunk.subarray(offset, offset + end - at);
      at += part.length;
      yield part;
    }
  }

  /** Only a file's true last chunk opens as the last, so this fails for one that was cut or lengthened. */
  async checkEnd(): Promise<void> {
    await this.chunk(this.chunks - 1);
  }

  close(): Promise<void> {
    return this.handle.close();
  }

  private async chunk(index: number): Promise<Buffer> {
    if (this.last?.index === index) return this.last.bytes;
    const sealed = await readAt(this.handle, this.payload.start + index * SEALED_BYTES, SEALED_BYTES);
    // Eleven bytes of counter, and one that marks the last chunk.
    const nonce = Buffer.alloc(12);
    nonce.writeUIntBE(index, 5, 6);
    nonce[11] = Number(index === this.chunks - 1);
    const bytes = unseal(this.payload.key, nonce, sealed);
    if (!bytes?.length) throw new Error('its encrypted data is changed or cut short');
    this.last = { index, bytes };
    return bytes;
  }
}

/** Returns nothing for a file that is not encrypted. */
export async function openEncrypted(
  file: string,
  passphrase: string | undefined,
): Promise<EncryptedFile | undefined> {
  const handle = await open(file);
  let opened: EncryptedFile | undefined;
  try {
    const head = await readAt(handle, 0, MAX_HEADER_BYTES);
    const text = head.toString('latin1');
    if (text.startsWith('-----BEGIN AGE ')) throw forTheTool(file, 'is in the text form of age');
    if (!text.startsWith('age-encryption.org/')) return undefined;
    const headerBytes = /^[^]*?\n--- .*\n/.exec(text)?.[0].length ?? Infinity;
    const start = headerBytes + NONCE_BYTES;
    if (start > head.length) throw new Error('its header is changed or cut short');

    const decrypter = new Decrypter();
    decrypter.addIdentity({ unwrapFileKey: (stanzas: Stanza[]) => unwrap(stanzas, file, passphrase) });
    const fileKey = await decrypter.decryptHeader(head.subarray(0, headerBytes));
    const key = Buffer.from(hkdfSync('sha256', fileKey, head.subarray(headerBytes, start), 'payload', 32));
    const encrypted = new EncryptedFile(handle, { key, start, size: (await handle.stat()).size - start });
    await encrypted.checkEnd();
    return (opened = encrypted);
  } finally {
    if (!opened) await handle.close();
  }
}

async function unwrap(stanzas: Stanza[], file: string, passphrase: string | undefined): Promise<Buffer> {
  const [stanza] = stanzas;
  if (stanza?.args[0] !== 'scrypt' || stanzas.length > 1) throw forTheTool(file, 'is encrypted to a key');
  const [, salt = '', workFactor = ''] = stanza.args;
  if (!/^[1-9]\d*$/.test(workFactor)) throw new Error('its header is malformed');
  if (Number(workFactor) > MAX_WORK_FACTOR) throw forTheTool(file, 'needs over 1 GiB of memory to open');
  if (!passphrase) throw new StartupError(`${file} is encrypted. Set BACKUP_PASSPHRASE to restore it.`);

  const key = await wrappingKey(passphrase, Buffer.from(salt, 'base64'), Number(workFactor));
  const fileKey = unseal(key, Buffer.alloc(12), stanza.body);
  if (fileKey) return fileKey;
  throw new StartupError(
    `BACKUP_PASSPHRASE does not open ${file}: the passphrase is wrong, or the file is damaged. Nothing was changed.`,
  );
}

function forTheTool(file: string, why: string): StartupError {
  return new StartupError(`${file} ${why}. Open it with "age --decrypt", and restore the result.`);
}

function unseal(key: Buffer, nonce: Buffer, sealed: Uint8Array): Buffer | undefined {
  try {
    const decipher = createDecipheriv(CIPHER, key, nonce, { authTagLength: TAG_BYTES });
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(sealed.subarray(0, -TAG_BYTES)), decipher.final()]);
  } catch {
    return undefined;
  }
}

async function readAt(handle: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}
