export interface Figure {
  name: string;
  value: number;
  /** The target is missed above `most`, or below `least`. With neither, the figure is only reported. */
  most?: number;
  least?: number;
  detail: string;
  /** Each system's own figure, for the chart. */
  bars?: [system: string, value: number][];
}

export function report({ name, value, most, least, detail }: Figure): void {
  const met = value <= (most ?? Infinity) && value >= (least ?? -Infinity);
  if (!met) process.exitCode = 1;
  const target = most !== undefined ? `, at most ${most}` : least !== undefined ? `, at least ${least}` : '';
  console.log(
    `${!met ? 'MISSED' : target ? 'met   ' : '      '} ${name}: ${value.toFixed(2)}${target} (${detail})`,
  );
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? NaN;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** The median, with the lowest and highest. */
export function spread(values: readonly number[]): string {
  const show = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });
  return `${show(median(values))} [${show(Math.min(...values))}–${show(Math.max(...values))}]`;
}

/** Times two pieces of work in alternation, and compares their medians: the second against the first. */
export async function compare(
  name: string,
  most: number,
  rounds: number,
  works: [() => Promise<unknown>, () => Promise<unknown>],
): Promise<Figure> {
  const times: [number[], number[]] = [[], []];
  for (let round = -Math.ceil(rounds / 5); round < rounds; round++) {
    for (const side of round % 2 ? ([0, 1] as const) : ([1, 0] as const)) {
      const started = performance.now();
      await works[side]();
      if (round >= 0) times[side].push(performance.now() - started);
    }
  }
  const [small, large] = [median(times[0]), median(times[1])];
  return {
    name,
    most,
    value: large / small,
    detail: `${large.toFixed(2)} ms against ${small.toFixed(2)} ms`,
  };
}
