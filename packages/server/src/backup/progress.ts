/** What long work reports to, and is stopped by. */
export interface Progress {
  signal?: AbortSignal;
  onStep?: (step: string) => void;
}

const EVERY_MS = 2000;

export function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

/** Passes bytes through, and says how far the work is whenever it has been silent for a while. */
export function meter({
  signal,
  onStep,
}: Progress): (what: string, bytes: AsyncIterable<Buffer>) => AsyncGenerator<Buffer> {
  let [total, told] = [0, performance.now()];
  return async function* (what, bytes) {
    for await (const chunk of bytes) {
      signal?.throwIfAborted();
      total += chunk.length;
      if (performance.now() - told > EVERY_MS) {
        told = performance.now();
        onStep?.(`${what}… ${megabytes(total)} so far`);
      }
      yield chunk;
    }
  };
}
