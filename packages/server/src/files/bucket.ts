import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import type { Config } from '../config.ts';
import { refuse } from '../errors.ts';
import { messageOf, StartupError } from '../startup-error.ts';

export interface Bucket {
  upload(key: string, path: string): Promise<void>;
  /** The whole object, or the bytes from `start` to `end`, both included. Undefined if there is none. */
  read(key: string, range?: { start: number; end: number }): Promise<Readable | undefined>;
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
    // Many compatible stores do not know the SDK's newer checksums.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    // A download holds its connection for as long as its reader takes, so the SDK's cap of 50 is lifted.
    requestHandler: {
      connectionTimeout: 5000,
      httpAgent: { maxSockets: Infinity },
      httpsAgent: { maxSockets: Infinity },
    },
  });
  await s3.headBucket({ Bucket }).catch((error: unknown) => {
    throw new StartupError(
      `Cannot open the bucket (check S3_BUCKET and the other S3_ settings): ${statusOf(error) ?? messageOf(error)}.`,
    );
  });

  return {
    async upload(Key, path) {
      const { size } = await stat(path);
      await s3.putObject({ Bucket, Key, Body: createReadStream(path), ContentLength: size }).catch(away);
    },
    async read(Key, range) {
      const object = await s3
        .getObject({ Bucket, Key, Range: range && `bytes=${range.start}-${range.end}` })
        .catch(missingOrAway);
      return object?.Body as Readable | undefined;
    },
    size: async (Key) => (await s3.headObject({ Bucket, Key }).catch(missingOrAway))?.ContentLength,
    remove: (Key) => s3.deleteObject({ Bucket, Key }).then(() => undefined, missingOrAway),
  };
}

function statusOf(error: unknown): number | undefined {
  return (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode;
}

function away(error: unknown): never {
  return refuse(
    'overloaded',
    `The file store failed (${statusOf(error) ?? 'no answer'}). Try again shortly.`,
  );
}

function missingOrAway(error: unknown): undefined {
  return statusOf(error) === 404 ? undefined : away(error);
}
