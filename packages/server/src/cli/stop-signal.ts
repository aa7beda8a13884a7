/** Resolves on Ctrl-C, a service manager's stop, or a closed terminal. */
export function stopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    // The listeners stay: under npm one Ctrl-C arrives twice, and the second must not cut the shutdown short.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, resolve);
  });
}
