import { destination, pino, type DestinationStream, type Logger } from 'pino';
import type { Config } from '../config/config.ts';

const MAX_UNWRITTEN_BYTES = 2 ** 24;

export function createLog(config: Config, stream: DestinationStream = standardOutput()): Logger {
  return pino({ level: config.LOG_LEVEL, serializers: { err: describeError } }, stream);
}

/** It may be a file on a disk that is full. Lines then wait for room, up to a limit, and the server goes on. */
function standardOutput(): DestinationStream {
  return destination({ fd: 1, sync: true, maxLength: MAX_UNWRITTEN_BYTES }).on('error', () => undefined);
}

/** Only these fields: a Postgres error's others quote the row, and with it message text. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const { code } = error as { code?: unknown };
  return { type: error.name, code, message: error.message, stack: error.stack };
}
