import pg from 'pg';

const NETWORK_CODES = /^(ECONN\w+|ETIMEDOUT|EPIPE|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH)$/;
/** Connection faults, exhausted resources, a server that is shutting down or starting, a failing disk, an old primary. */
const AWAY_STATES = /^(08|53|57|58030|25006)/;
/** `pg` gives these errors no code. */
const AWAY_MESSAGES =
  /^(Connection terminated|timeout exceeded when trying to connect|timeout expired|Query read timeout|Cannot use a pool after|Client (has encountered a connection error|was closed)|driver has already been destroyed)/;

export const READ_ONLY = '25006';
export const DISK_FULL = '53100';

/** No connection could be had, or an open one was given up. */
export class DatabaseAway extends Error {
  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

export function isDiskFull(error: unknown): boolean {
  return (error instanceof pg.DatabaseError || error instanceof DatabaseAway) && error.code === DISK_FULL;
}

/** What a caller is told of an error that `isDatabaseAway`. */
export function whyAway(error: unknown): string {
  if (isDiskFull(error)) return "The database's disk is full. Try again when space has been freed.";
  const readOnly = (error as { code?: string }).code === READ_ONLY;
  return `The database ${readOnly ? 'is read-only, as in a failover' : 'cannot be reached'}. Try again shortly.`;
}

export function isDatabaseAway(error: unknown): boolean {
  if (error instanceof DatabaseAway) return true;
  if (error instanceof pg.DatabaseError) return AWAY_STATES.test(error.code ?? '');
  if (!(error instanceof Error)) return false;
  return NETWORK_CODES.test((error as NodeJS.ErrnoException).code ?? '') || AWAY_MESSAGES.test(error.message);
}

/** The name of the unique index that the error broke, if it is such an error. */
export function brokenUniqueIndex(error: unknown): string | undefined {
  return error instanceof pg.DatabaseError && error.code === '23505' ? error.constraint : undefined;
}

export function brokenForeignKey(error: unknown): boolean {
  return error instanceof pg.DatabaseError && error.code === '23503';
}
