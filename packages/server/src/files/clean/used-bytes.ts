import { unreadable, type Span } from './source.ts';

/** 16 MiB of numbers, and enough for hours of video with a part for each frame. */
const MAX_SPANS = 2 ** 20;

/** The parts of a file that hold its pictures and sound. */
export class UsedBytes {
  private starts: Float64Array = new Float64Array(1024);
  private ends: Float64Array = new Float64Array(1024);
  private count = 0;

  get isEmpty(): boolean {
    return this.count === 0;
  }

  add(start: number, length: number): void {
    if (length === 0) return;
    if (this.count === this.starts.length) {
      if (this.count === MAX_SPANS) unreadable('too many parts');
      [this.starts, this.ends] = [doubled(this.starts), doubled(this.ends)];
    }
    this.starts[this.count] = start;
    this.ends[this.count++] = start + length;
  }

  /** What is unused in these spans, which are in order. */
  *gapsIn(spans: Span[]): Generator<Span> {
    // Sorting the starts apart from the ends changes the parts, but not what they cover together.
    const starts = this.starts.subarray(0, this.count).sort();
    const ends = this.ends.subarray(0, this.count).sort();
    let next = 0;
    for (const span of spans) {
      for (let at = span.start; at < span.end;) {
        while ((ends[next] ?? Infinity) <= at) next++;
        const end = Math.min(starts[next] ?? Infinity, span.end);
        if (at < end) yield { start: at, end };
        at = ends[next] ?? Infinity;
      }
    }
  }
}

function doubled(numbers: Float64Array): Float64Array {
  const larger = new Float64Array(numbers.length * 2);
  larger.set(numbers);
  return larger;
}
