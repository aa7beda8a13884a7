import { Readable } from 'node:stream';
import { refuse } from '../api/errors.ts';
import type { Config } from '../config/config.ts';
import { messageOf, StartupError } from '../config/startup-error.ts';
import { uploadFile } from './bucket-upload.ts';

const ATTEMPTS = 4;

interface Range {
  start: number;
  end: number;
}

export interface Bucket {
  upload(key: string, path: string): Promise<void>;
  /** The whole object, or the bytes from `start` to `end`, both included. Undefined if there is none. */
  read(key: string, range?: Range): Promise<Readable | undefined>;
  size(key: string): Promise<number | undefined>;
  remove(key: string): Promise<void>;
}

/** An S3-compatible store. The SDK is large, so it is loaded only when a bucket is set. */
export async function openBucket(config: Config, Bucket: string): Promise<Bucket> {
  const { S3 } = await import('@aws-sdk/client-s3');
  const {
    S3_ENDPOINT: endpoint,
    S3_ACCESS_KEY_ID: accessKeyId,
    S3_SECRET_ACCESS_KEY: secretAccessKey = '',
  } = config;
  const s3 = new S3({
    region: config.S3_REGION,
    ...(endpoint && { endpoint, forcePathStyle: true }),
    ...(accessKeyId && { credentials: { accessKeyId, secretAccessKey } }),
    maxAttempts: ATTEMPTS,
    // Many compatible stores do not know the SDK's newer checksums.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    // With it, each part opens a new connection, and waits for an answer that some proxies never pass on.
    expectContinueHeader: false,
    requestHandler: {
      connectionTimeout: Math.min(5000, config.S3_TIMEOUT * 1000),
      // A limit on silence. `requestTimeout` would end a large transfer that is going well.
      socketTimeout: config.S3_TIMEOUT * 1000,
      // A download holds its connection for as long as its reader takes, so the SDK's cap of 50 is lifted.
      httpAgent: { maxSockets: Infinity },
      httpsAgent: { maxSockets: Infinity },
    },
  });
  await s3.headBucket({ Bucket }).catch((error: unknown) => {
    throw new StartupError(
      `Cannot open the bucket (check S3_BUCKET and the other S3_ settings): ${statusOf(error) ?? messageOf(error)}.`,
    );
  });

  async function get(Key: string, range?: Range): Promise<{ body: Readable; length: number } | undefined> {
    const object = await s3
      .getObject({ Bucket, Key, Range: range && `bytes=${range.start}-${range.end}` })
      .catch(missingOrAway);
    // It may fail before its reader starts, who then hears of it.
    const body = (object?.Body as Readable | undefined)?.on('error', () => undefined);
    return body && { body, length: object?.ContentLength ?? 0 };
  }

  return {
    upload: (Key, path) => uploadFile(s3, { Bucket, Key }, path).catch(away),
    async read(Key, range) {
      const first = await get(Key, range);
      if (!first) return undefined;
      let { body } = first;
      const start = range?.start ?? 0;
      const end = start + first.length - 1;
      // The SDK retries nothing once an answer has begun. A paused download also looks like a silent store to it.
      async function* resuming(): AsyncGenerator<Buffer> {
        for (let at = start, failures = 0; ;) {
          try {
            for await (const chunk of body as AsyncIterable<Buffer>) {
              [at, failures] = [at + chunk.length, 0];
              yield chunk;
            }
            return;
          } catch (error) {
            if (bytes.destroyed || at > end) return;
            if (++failures === ATTEMPTS) away(error);
            body = (await get(Key, { start: at, end }))?.body ?? away(error);
          }
        }
      }
      const bytes = Readable.from(resuming(), { objectMode: false });
      return bytes.on('close', () => body.destroy());
    },
    size: async (Key) => (await s3.headObject({ Bucket, Key }).catch(missingOrAway))?.ContentLength,
    remove: (Key) => s3.deleteObject({ Bucket, Key }).then(() => undefined, missingOrAway),
  };
}

function statusOf(error: unknown): number | undefined {
  return (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode;
}

function away(error: unknown): never {
  const status = statusOf(error);
  const cause = status ? `${status} ${(error as Error).name}` : 'no answer';
  return refuse('overloaded', `The file store failed (${cause}). Try again shortly.`);
}

function missingOrAway(error: unknown): undefined {
  return statusOf(error) === 404 ? undefined : away(error);
}
