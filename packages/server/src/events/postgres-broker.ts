import { randomBytes } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { Connection } from '../db/connection.ts';
import type { Notice } from './bus.ts';
import type { Broker } from './transport.ts';

/** A NOTIFY payload must stay under 8,000 bytes, header included. */
const PART_LENGTH = 7900;
const QUERY_TIMEOUT_MS = 5000;
/** Longer than any node goes without sending a heartbeat or reconnecting. */
const ALONE_AFTER_MS = 60_000;
/** A node that missed notices on these topics has nothing to catch up on. */
const NO_RESYNC_NEEDED = ['presence', 'load', 'uses', 'redis_lost'];

/**
 * LISTEN/NOTIFY: every node hears everything. A node that has heard no other for a minute sends only its
 * heartbeats, which spares a lone server most of the work. If it then hears one, it tells that node to resync.
 */
export function postgresBroker(url: string): Broker {
  const node = randomBytes(6).toString('base64url');
  let lastHeard = -Infinity;
  let withheld = false;

  return async ({ receive, onLost }) => {
    const client = new Connection(url, {
      application_name: 'payam-bus',
      query_timeout: QUERY_TIMEOUT_MS,
    });
    await client.connect();
    const close = (): void => void client.connection.stream.destroy();

    function publish(notices: Notice[]): Promise<unknown> {
      // The probe also finds an old primary, which on a quiet node no write would.
      if (notices.length === 0) return client.requirePrimary();
      const alone = performance.now() - lastHeard > ALONE_AFTER_MS;
      const outgoing = alone ? notices.filter(isHeartbeat) : notices;
      if (alone && notices.some(({ topic }) => !NO_RESYNC_NEEDED.includes(topic))) withheld = true;
      if (outgoing.length === 0) return Promise.resolve();
      // The parts go out in one transaction, so they arrive together and in order.
      // Raw, like LISTEN below: this connection is the driver's own, because Kysely cannot hear notifications.
      return client.query(`select pg_notify('payam', unnest($1::text[]))`, [split(node, outgoing)]);
    }

    let parts: string[] = [];
    client.on('error', onLost).on('notification', ({ payload = '' }) => {
      if (payload.startsWith(node)) return;
      lastHeard = performance.now();
      if (withheld) publish([{ topic: 'resync' }]).catch(onLost);
      withheld = false;
      const [, index, count, part = ''] = payload.split(' ');
      if (index === '0') parts = [];
      parts.push(part);
      if (parts.length !== Number(count)) return;
      try {
        receive(deserialize(Buffer.from(parts.join(''), 'base64')) as Notice[]);
      } catch (error) {
        onLost(error);
      }
    });
    try {
      await client.requirePrimary();
      await client.query('listen payam');
    } catch (error) {
      close();
      throw error;
    }
    return { publish, close };
  };
}

function isHeartbeat(notice: Notice): boolean {
  return notice.topic === 'redis_lost' || (notice.topic === 'presence' && notice.whole);
}

function split(node: string, notices: Notice[]): string[] {
  const text = serialize(notices).toString('base64');
  const count = Math.ceil(text.length / PART_LENGTH);
  return Array.from(
    { length: count },
    (_, n) => `${node} ${n} ${count} ${text.slice(n * PART_LENGTH, (n + 1) * PART_LENGTH)}`,
  );
}
