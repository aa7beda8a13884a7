import { once } from 'node:events';
import type { Response } from 'express';
import type { Refusal } from '../../api/errors.ts';
import { departure } from '../requests/caller.ts';

/** How one protocol writes its server-sent events. Each text lacks the blank line that ends an event. */
export interface EventFormat<Value> {
  event: (value: Value) => string;
  failure: (refusal: Refusal) => string;
  /** Something that the protocol's clients pass over. */
  heartbeat: string;
  /** The last event of a stream that is whole. */
  end?: string;
}

interface Options {
  heartbeatSeconds: number;
  /** Counts and logs an error, and gives what the caller may be told. */
  report: (error: unknown) => Refusal;
}

/**
 * Streams values, with a heartbeat whenever there has been none for a while, since proxies cut a silent line.
 * A failure before the first event or heartbeat is an HTTP error. A later one is the last event.
 */
export async function sendEvents<Value>(
  response: Response,
  values: AsyncIterable<Value>,
  format: EventFormat<Value>,
  { heartbeatSeconds, report }: Options,
): Promise<void> {
  const signal = departure(response);
  const write = (event: string): boolean => {
    if (!response.headersSent) response.type('text/event-stream').set('X-Accel-Buffering', 'no');
    return response.write(`${event}\n\n`);
  };
  const heartbeat = setInterval(() => write(format.heartbeat), heartbeatSeconds * 1000);
  try {
    for await (const value of values) {
      heartbeat.refresh();
      if (!write(format.event(value))) await once(response, 'drain', { signal }).catch(() => undefined);
    }
    if (format.end) write(format.end);
  } catch (error) {
    const refusal = report(error);
    if (!response.headersSent) throw refusal;
    write(format.failure(refusal));
  } finally {
    clearInterval(heartbeat);
  }
  response.end();
}
