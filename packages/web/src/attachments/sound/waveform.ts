/** Fits loudness values to `count` bars, from 0 to 255, with the loudest at full height. */
export function fitWaveform(levels: readonly number[], count: number): number[] {
  const step = levels.length / count;
  const peaks = Array.from({ length: count }, (_, bar) => {
    const start = Math.floor(bar * step);
    return Math.max(0, ...levels.slice(start, Math.max(start + 1, Math.floor((bar + 1) * step))));
  });
  const loudest = Math.max(...peaks) || 1;
  return peaks.map((peak) => Math.round((peak / loudest) * 255));
}
