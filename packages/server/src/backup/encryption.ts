import { createCipheriv, randomBytes, scrypt } from 'node:crypto';
import { PassThrough, Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Encrypter, Stanza } from 'age-encryption';

// The format is age's (https://age-encryption.org/v1), with a passphrase as the one recipient.

export const CIPHER = 'chacha20-poly1305';
export const TAG_BYTES = 16;
/** The age tool's own choice. It takes 256 MiB for about a second. */
const WORK_FACTOR = 18;

/** The library's scrypt would hold a serving node's event loop for seconds. Node's runs beside it. */
export function wrappingKey(passphrase: string, salt: Buffer, workFactor: number): Promise<Buffer> {
  const labelled = Buffer.concat([Buffer.from('age-encryption.org/v1/scrypt'), salt]);
  const cost = { N: 2 ** workFactor, r: 8, p: 1, maxmem: 2 ** 31 };
  return new Promise((resolve, reject) =>
    scrypt(passphrase, labelled, 32, cost, (error, key) => (error ? reject(error) : resolve(key))),
  );
}

/** Encrypts what `write` writes, on its way to `to`. */
export async function writeEncrypted(
  passphrase: string,
  to: Writable,
  write: (plain: Writable) => Promise<void>,
): Promise<void> {
  const salt = randomBytes(16);
  const key = await wrappingKey(passphrase, salt, WORK_FACTOR);
  const encrypter = new Encrypter();
  encrypter.addRecipient({
    wrapFileKey(fileKey) {
      const cipher = createCipheriv(CIPHER, key, Buffer.alloc(12), { authTagLength: TAG_BYTES });
      const wrapped = Buffer.concat([cipher.update(fileKey), cipher.final(), cipher.getAuthTag()]);
      return [new Stanza(['scrypt', salt.toString('base64').replaceAll('=', ''), `${WORK_FACTOR}`], wrapped)];
    },
  });

  const plain = new PassThrough();
  // By default the web stream would hold as many chunks as the Node stream holds bytes.
  const source = Readable.toWeb(plain, { strategy: { highWaterMark: 1 } });
  const encrypted = await encrypter.encrypt(source as ReadableStream<Uint8Array>);
  // A failure at one end breaks the other, and the first is the cause.
  const failures: unknown[] = [];
  const fail = (error: unknown): void => {
    failures.push(error);
    plain.destroy(error as Error);
  };
  to.once('error', fail);
  await Promise.all([write(plain).catch(fail), pipeline(encrypted, to).catch(fail)]);
  if (failures.length > 0) throw failures[0];
}
