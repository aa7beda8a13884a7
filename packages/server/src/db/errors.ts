import pg from 'pg';

const NETWORK_CODES = /^(ECONN\w+|ETIMEDOUT|EPIPE|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH)$/;
/** Connection faults, exhausted resources, and a server that is shutting down or starting. */
const AWAY_STATES = /^(08|53|57)/;
/** `pg` gives these errors no code. */
const AWAY_MESSAGES =
  /^(Connection terminated|timeout exceeded when trying to connect|timeout expired|Query read timeout|Cannot use a pool after|Client (has encountered a connection error|was closed)|driver has already been destroyed)/;

export function isDatabaseAway(error: unknown): boolean {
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
