/** A kind of job. A job runs at least once, so a handler must bear a repeat. */
export interface Kind<Payload> {
  name: string;
  /** How many run at once on a node. */
  concurrency: number;
  /** How often one is tried before it is dropped. */
  attempts: number;
  /** How many may be stored, by all nodes together. */
  limit: number;
  /** The wait after a first failure. It doubles with each, up to an hour. */
  backoffMs: number;
  /** Throws to be tried again. The signal says that the node is stopping, or that another has taken the job. */
  run(payload: Payload, signal: AbortSignal): Promise<void>;
}

export interface NewJob<Payload> {
  /** JSON. It rests in the database and in backups, so it holds ids, and never what people wrote. */
  payload: Payload;
  /** Takes the place of the stored job with this key. If that one is running or backing off, it waits for that. */
  key?: string;
  run_at?: Date;
}

/** A handler throws this when it has been told how long to wait. */
export class RetryLater extends Error {
  override name = 'RetryLater';

  constructor(
    message: string,
    readonly afterMs = 0,
  ) {
    super(message);
  }
}

/** A handler throws this when trying again cannot help. */
export class GiveUp extends Error {
  override name = 'GiveUp';
}
