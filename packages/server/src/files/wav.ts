import { buffer } from 'node:stream/consumers';
import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import { refuse } from '../api/errors.ts';
import type { Attachment } from '../shared/models.ts';
import { opusToWav } from './decode/opus.ts';
import type { FilesDeps } from './deps.ts';
import { noSuchFile } from './files.ts';

const MAX_MINUTES = 20;
const MAX_SOURCE_BYTES = 32 * 2 ** 20;
const MAX_WAITING = 20;

const turn = pLimit(1);

/**
 * A player asks for several ranges of one file. The copies stay in memory only: a stored one would be many times
 * the size that the uploader's quota paid for. Every node decodes to the same bytes.
 */
const recent = new LRUCache<string, Buffer, () => Promise<Buffer>>({
  maxSize: 64 * 2 ** 20,
  sizeCalculation: (wav) => wav.length,
  ttl: 10 * 60_000,
  ttlAutopurge: true,
  ignoreFetchAbort: true,
  fetchMethod: (_key, _stale, { context: make }) => make(),
});

/** A recording in Opus, for the browsers that cannot play that. The caller has checked that the user may have it. */
export function asWav(
  { storage, limits }: Pick<FilesDeps, 'storage' | 'limits'>,
  user_id: number,
  { key, kind, size }: Attachment & { key: string },
): Promise<Buffer> {
  if ((kind !== 'voice' && kind !== 'audio') || size > MAX_SOURCE_BYTES) unfit();
  async function make(): Promise<Buffer> {
    await limits.spend('uploads', user_id);
    if (turn.pendingCount >= MAX_WAITING)
      refuse('overloaded', 'Too many recordings are being converted. Try again.', { retry_after: 5 });
    return turn(async () => {
      const source = await buffer((await storage.read(key)) ?? noSuchFile());
      return (await opusToWav(source, MAX_MINUTES * 60)) ?? unfit();
    });
  }
  return recent.forceFetch(key, { context: make });
}

function unfit(): never {
  return refuse(
    'invalid_input',
    `Only Opus sound of up to ${MAX_MINUTES} minutes and 32 MiB is given as WAV.`,
  );
}
