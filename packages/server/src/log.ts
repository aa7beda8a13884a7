import { pino, type DestinationStream, type Logger } from 'pino';
import type { Config } from './config.ts';

export function createLog(config: Config, destination?: DestinationStream): Logger {
  return pino({ level: config.LOG_LEVEL, serializers: { err: describeError } }, destination);
}

/** Only these fields: a Postgres error's others quote the row, and with it message text. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const { code } = error as { code?: unknown };
  return { type: error.name, code, message: error.message, stack: error.stack };
}
