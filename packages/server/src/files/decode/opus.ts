import { createRequire } from 'node:module';
import type * as Mediabunny from 'mediabunny';
import type * as Opus from 'opus-decoder';
import { inWorker } from './worker.ts';

const require = createRequire(import.meta.url);

/** Enough for speech. */
const RATE = 16_000;
const SAMPLE_BYTES = 2;

/** Opus in WebM, Ogg or MP4 as a mono WAV. Undefined for any other file, and for one that is too long. */
export async function opusToWav(file: Uint8Array, maxSeconds: number): Promise<Buffer | undefined> {
  const paths = [require.resolve('mediabunny'), require.resolve('opus-decoder')];
  const sound = await inWorker(decode, { file, maxSamples: maxSeconds * RATE, rate: RATE } as const, paths);
  if (!sound) return undefined;
  const samples = Buffer.from(sound.bytes.buffer, 0, sound.bytes.byteLength);
  return Buffer.concat([wavHeader(samples.length), samples]);
}

async function decode(
  { file, maxSamples, rate }: { file: Uint8Array; maxSamples: number; rate: typeof RATE },
  { Input, BufferSource, EncodedPacketSink, WEBM, OGG, MP4 }: typeof Mediabunny,
  { OpusDecoder }: typeof Opus,
): Promise<{ bytes: Int16Array } | undefined> {
  const input = new Input({ source: new BufferSource(file), formats: [WEBM, OGG, MP4] });
  const track = await input.getPrimaryAudioTrack();
  if (!track || (await track.getCodec()) !== 'opus') return undefined;
  // Asked for one channel, Opus mixes a stereo stream down.
  const decoder = new OpusDecoder({ sampleRate: rate, channels: 1, coupledStreamCount: 0 });
  await decoder.ready;
  const samples = new Int16Array(maxSamples);
  let count = 0;
  for await (const packet of new EncodedPacketSink(track).packets()) {
    const [levels = []] = decoder.decodeFrame(packet.data).channelData;
    if (count + levels.length > maxSamples) return undefined;
    for (const level of levels) samples[count++] = Math.max(-1, Math.min(1, level)) * 0x7fff;
  }
  return count > 0 ? { bytes: samples.subarray(0, count) } : undefined;
}

function wavHeader(dataBytes: number): Buffer {
  const [PCM, CHANNELS, FORMAT_BYTES] = [1, 1, 16];
  const header = Buffer.alloc(44);
  header.write('RIFF');
  header.writeUInt32LE(header.length - 8 + dataBytes, 4);
  header.write('WAVEfmt ', 8);
  header.writeUInt32LE(FORMAT_BYTES, 16);
  header.writeUInt16LE(PCM, 20);
  header.writeUInt16LE(CHANNELS, 22);
  header.writeUInt32LE(RATE, 24);
  header.writeUInt32LE(RATE * SAMPLE_BYTES, 28);
  header.writeUInt16LE(SAMPLE_BYTES, 32);
  header.writeUInt16LE(8 * SAMPLE_BYTES, 34);
  header.write('data', 36);
  header.writeUInt32LE(dataBytes, 40);
  return header;
}
