import { createRequire } from 'node:module';
import type * as Mediabunny from 'mediabunny';
import pLimit from 'p-limit';
import { inWorker } from './worker.ts';

const require = createRequire(import.meta.url);
const turn = pLimit(2);

const MAX_SIDE = 65_535;

interface VideoFacts {
  width: number | null;
  height: number | null;
  duration: number | null;
  codec: string | null;
}

/** A video's shape as it is shown, its length and its codec. What the file does not state sensibly is null. */
export async function measureVideo(path: string): Promise<VideoFacts> {
  const stated = await turn(() => inWorker(readFacts, path, [require.resolve('mediabunny')]));
  const { width, height, duration, codec } = stated ?? {};
  const shape = isSide(width) && isSide(height) ? { width, height } : { width: null, height: null };
  return {
    ...shape,
    duration: duration && duration > 0 && Number.isFinite(duration) ? duration : null,
    codec: codec && /^[\w.]{1,64}$/.test(codec) ? codec : null,
  };
}

function isSide(length: number | null | undefined): length is number {
  return typeof length === 'number' && Number.isInteger(length) && length > 0 && length <= MAX_SIDE;
}

async function readFacts(path: string, library: typeof Mediabunny): Promise<VideoFacts | undefined> {
  const { Input, FilePathSource, MP4, QTFF, WEBM } = library;
  const input = new Input({ source: new FilePathSource(path), formats: [MP4, QTFF, WEBM] });
  const track = await input.getPrimaryVideoTrack();
  if (!track) return undefined;
  return {
    width: await track.getDisplayWidth(),
    height: await track.getDisplayHeight(),
    duration: await input.computeDuration().catch(() => null),
    codec: await track.getCodecParameterString().catch(() => null),
  };
}
