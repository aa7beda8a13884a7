import { open } from 'node:fs/promises';
import type { CompletedPart, S3 } from '@aws-sdk/client-s3';
import pLimit from 'p-limit';

const PART_BYTES = 8 * 1024 * 1024;
/** S3's own limit. */
const MAX_PARTS = 10_000;

/**
 * Parts are sent from memory, because the SDK never retries a stream. This bounds them for all uploads together,
 * which the SDK's own multipart helper cannot do.
 */
const turn = pLimit(6);

interface Target {
  Bucket: string;
  Key: string;
}

type SendPart = <T>(start: number, length: number, send: (Body: Buffer) => Promise<T>) => Promise<T>;

/** Stores a file in one request or, if it is large, in parts that are each retried on their own. */
export async function uploadFile(s3: S3, target: Target, path: string): Promise<void> {
  const file = await open(path);
  const sendPart: SendPart = (start, length, send) =>
    turn(async () => {
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, start);
      return send(buffer.subarray(0, bytesRead));
    });
  try {
    const { size } = await file.stat();
    if (size > PART_BYTES) await uploadParts(s3, target, size, sendPart);
    else await sendPart(0, size, (Body) => s3.putObject({ ...target, Body }));
  } finally {
    await file.close();
  }
}

async function uploadParts(s3: S3, target: Target, size: number, sendPart: SendPart): Promise<void> {
  const partBytes = Math.max(PART_BYTES, Math.ceil(size / MAX_PARTS));
  const upload = { ...target, UploadId: (await s3.createMultipartUpload(target)).UploadId };
  const Parts: CompletedPart[] = [];
  try {
    for (let start = 0; start < size; start += partBytes) {
      const PartNumber = Parts.length + 1;
      const { ETag } = await sendPart(start, partBytes, (Body) =>
        s3.uploadPart({ ...upload, PartNumber, Body }),
      );
      Parts.push({ PartNumber, ETag });
    }
    await s3
      .completeMultipartUpload({ ...upload, MultipartUpload: { Parts } })
      .catch(async (error: unknown) => {
        // If only the answer was lost, the retry finds no such upload, although the object is whole.
        const stored = await s3.headObject(target).catch(() => undefined);
        if (stored?.ContentLength !== size) throw error;
      });
  } catch (error) {
    // A store charges for abandoned parts. The caller need not wait for one that is silent.
    s3.abortMultipartUpload(upload).catch(() => undefined);
    throw error;
  }
}
