import { batch, createEffect, createSignal, onCleanup } from 'solid-js';

export interface Query<Data> {
  /** The latest answer. It stays while the next one loads. */
  data: () => Data | undefined;
  error: () => unknown;
  loading: () => boolean;
  reload: () => void;
}

/**
 * Fetches again whenever a signal that `load` reads before its first await changes.
 * Unlike a resource it neither suspends nor throws, so the screen around it stays in place.
 */
export function createQuery<Data>(load: (signal: AbortSignal) => Promise<Data>): Query<Data> {
  const [data, setData] = createSignal<Data>();
  const [error, setError] = createSignal<unknown>();
  const [loading, setLoading] = createSignal(true);
  const [track, reload] = createSignal(undefined, { equals: false });

  createEffect(() => {
    track();
    const run = new AbortController();
    onCleanup(() => run.abort());
    const settle = (record: () => unknown): void => {
      if (run.signal.aborted) return;
      batch(() => {
        record();
        setLoading(false);
      });
    };
    setLoading(true);
    setError(undefined);
    load(run.signal).then(
      (value) => settle(() => setData(() => value)),
      (thrown: unknown) => settle(() => setError(() => thrown)),
    );
  });
  return { data, error, loading, reload: () => reload() };
}
