import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { stage } from '../api/stage.ts';
import { startFaultyS3 } from './faulty-s3.ts';
import { startS3 } from './s3.ts';

export const someBytes = (length: number) => Buffer.concat([Buffer.alloc(64), randomBytes(length - 64)]);
export const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true })
    .map(String)
    .filter((name) => /\.(bin|webp)(\._S3rver_object)?$/.test(name));

export async function withFaultyStore(timeout = 1) {
  const { bucket, directory } = await startS3();
  const s3 = await startFaultyS3(bucket.S3_ENDPOINT);
  const world = await stage({ ...bucket, S3_ENDPOINT: s3.url, S3_TIMEOUT: timeout });
  return { s3, world, directory, alice: await world.user('alice') };
}
