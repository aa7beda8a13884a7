const FIRST_MS = 250;
const CAP_MS = 15_000;

/** Waits longer after each failure. The jitter keeps clients that failed together from returning together. */
export class Backoff {
  failures = 0;
  private interrupt: (() => void) | undefined;

  wait(atLeastSeconds = 0): Promise<void> {
    const ceiling = Math.min(CAP_MS, FIRST_MS * 2 ** this.failures++);
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, atLeastSeconds * 1000 + ceiling * (0.5 + Math.random() / 2));
      this.interrupt = (): void => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  /** Ends the current wait now. */
  skip(): void {
    this.interrupt?.();
  }
}
