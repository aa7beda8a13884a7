export interface Deferred {
  promise: Promise<void>;
  resolve(): void;
  reject(error: Error): void;
}

/** A promise that is settled from outside. Nobody has to wait for it, so its rejection is never unhandled. */
export function deferred(): Deferred {
  const controls = {} as Deferred;
  controls.promise = new Promise((resolve, reject) => Object.assign(controls, { resolve, reject }));
  controls.promise.catch(() => undefined);
  return controls;
}
