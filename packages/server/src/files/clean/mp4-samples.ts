import { children, content, Fields, find, type Box } from './boxes.ts';
import { unreadable, type Source } from './source.ts';
import type { UsedBytes } from './used-bytes.ts';

const [BASE_OFFSET, DESCRIPTION, DEFAULT_DURATION, DEFAULT_SIZE, BASE_IS_FRAGMENT] = [1, 2, 8, 0x10, 0x20000];
const [DATA_OFFSET, FIRST_FLAGS, DURATIONS, SIZES, FLAGS, TIME_OFFSETS] = [1, 4, 0x100, 0x200, 0x400, 0x800];

/** Marks where a track's samples are. They lie in chunks, whose offsets, counts and sizes are in three tables. */
export async function markChunks(
  source: Source,
  tables: Box,
  isSound: boolean,
  used: UsedBytes,
): Promise<void> {
  const boxes = await children(source, tables);
  const table = (type: string): Box | undefined => boxes.find((box) => box.type === type);
  const offsetsBox = table('stco') ?? table('co64');
  if (!offsetsBox) return;
  const offsets = await fieldsOf(source, offsetsBox);
  const chunkCount = offsets.next(4);
  if (chunkCount === 0) return;
  const runs = await fieldsOf(source, table('stsc'));
  const sizes = await fieldsOf(source, table('stsz'));
  let [runsLeft, fixedSize, samplesLeft] = [runs.next(4), sizes.next(4), sizes.next(4)];
  if (isSound && fixedSize === 1) fixedSize = await quickTimeSampleBytes(source, table('stsd'));

  const nextRunStart = (): number => (runsLeft-- > 0 ? runs.next(4) : Infinity);
  let [runStart, samplesPerChunk] = [nextRunStart(), 0];
  for (let chunk = 1; chunk <= chunkCount; chunk++) {
    for (; runStart <= chunk; runStart = nextRunStart()) {
      samplesPerChunk = runs.next(4);
      runs.next(4);
    }
    const samples = Math.min(samplesPerChunk, samplesLeft);
    samplesLeft -= samples;
    let length = Math.ceil(fixedSize * samples);
    for (let sample = 0; fixedSize === 0 && sample < samples; sample++) length += sizes.next(4);
    used.add(offsets.next(offsetsBox.type === 'co64' ? 8 : 4), length);
  }
}

/** QuickTime gives raw sound a sample size of 1, and the true one in its description. */
async function quickTimeSampleBytes(source: Source, descriptions: Box | undefined): Promise<number> {
  const [first = unreadable('no description')] = descriptions ? await children(source, descriptions, 8) : [];
  const fields = await content(source, first);
  const version = fields.readUInt16BE(8);
  if (version === 0)
    return (fields.readUInt16BE(16) * fields.readUInt16BE(18)) / 8 || unreadable('no sample size');
  const [bytesAt, samplesAt] = version === 1 ? [36, 28] : [56, 60];
  return fields.readUInt32BE(bytesAt) / (fields.readUInt32BE(samplesAt) || 1) || unreadable('no sample size');
}

/**
 * Marks the samples that one fragment adds to these tracks, which are given with their default sample sizes.
 * Returns its parts for the other tracks.
 */
export async function markFragment(
  source: Source,
  fragment: Box,
  tracks: Map<number, number>,
  used: UsedBytes,
): Promise<Box[]> {
  const others: Box[] = [];
  let at = fragment.at;
  for (const part of await children(source, fragment)) {
    if (part.type !== 'traf') continue;
    const header = new Fields(
      await content(source, (await find(source, part, 'tfhd')) ?? unreadable('no header')),
    );
    const [flags, track] = [header.next(4), header.next(4)];
    const trackSize = tracks.get(track);
    if (trackSize === undefined) {
      others.push(part);
      continue;
    }
    if (flags & BASE_OFFSET) at = header.next(8);
    else if (flags & BASE_IS_FRAGMENT) at = fragment.at;
    else if (others.length > 0) unreadable('samples that are found by way of a removed track');
    for (const skipped of [DESCRIPTION, DEFAULT_DURATION]) if (flags & skipped) header.next(4);
    const defaultSize = flags & DEFAULT_SIZE ? header.next(4) : trackSize;

    const base = at;
    for (const box of await children(source, part)) {
      if (box.type !== 'trun') continue;
      const { offset, length } = readRun(new Fields(await content(source, box)), defaultSize);
      if (offset !== undefined) at = base + offset;
      used.add(at, length);
      at += length;
    }
  }
  return others;
}

function readRun(run: Fields, defaultSize: number): { offset: number | undefined; length: number } {
  const [flags, count] = [run.next(4), run.next(4)];
  const optional = (flag: number): number => (flags & flag ? run.next(4) : 0);
  const offset = flags & DATA_OFFSET ? run.nextSigned() : undefined;
  optional(FIRST_FLAGS);
  if (!(flags & SIZES)) return { offset, length: count * defaultSize };
  let length = 0;
  for (let sample = 0; sample < count; sample++) {
    optional(DURATIONS);
    length += run.next(4);
    optional(FLAGS);
    optional(TIME_OFFSETS);
  }
  return { offset, length };
}

/** A table's fields, after its version and flags. */
async function fieldsOf(source: Source, table: Box | undefined): Promise<Fields> {
  return new Fields((await content(source, table ?? unreadable('a missing table'))).subarray(4));
}
