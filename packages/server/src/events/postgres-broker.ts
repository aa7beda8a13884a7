import { randomBytes } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { Connection } from '../db/connection.ts';
import type { Notice } from './bus.ts';
import type { Dial } from './transport.ts';

/** A NOTIFY payload must stay under 8,000 bytes, header included. */
const PART_LENGTH = 7900;
const QUERY_TIMEOUT_MS = 5000;
/** Longer than any node goes without a roll call or a new line. */
const COMPANY_MS = 60_000;

/**
 * LISTEN/NOTIFY: every node hears everything. A node that has heard no other for a minute sends only its roll
 * calls, which spares a lone server most of the work. If it then hears one, it tells that node to resync.
 */
export function postgresLine(url: string): Dial {
  const node = randomBytes(6).toString('base64url');
  let lastHeard = -Infinity;
  let withheld = false;

  return async ({ receive, lose }) => {
    const client = new Connection(url, {
      application_name: 'payam-bus',
      query_timeout: QUERY_TIMEOUT_MS,
    });
    await client.connect();
    const close = (): void => void client.connection.stream.destroy();

    function transmit(notices: Notice[]): Promise<unknown> {
      // The probe also finds an old primary, which on a quiet node no write would.
      if (notices.length === 0) return client.requirePrimary();
      const alone = performance.now() - lastHeard > COMPANY_MS;
      const going = alone ? notices.filter(isRollCall) : notices;
      withheld ||=
        alone && notices.some(({ topic }) => !['presence', 'load', 'uses', 'redis_lost'].includes(topic));
      if (going.length === 0) return Promise.resolve();
      // The parts go out in one transaction, so they arrive together and in order.
      return client.query(`select pg_notify('payam', unnest($1::text[]))`, [split(node, going)]);
    }

    let parts: string[] = [];
    client.on('error', lose).on('notification', ({ payload = '' }) => {
      if (payload.startsWith(node)) return;
      lastHeard = performance.now();
      if (withheld) transmit([{ topic: 'resync' }]).catch(lose);
      withheld = false;
      const [, n, count, part = ''] = payload.split(' ');
      if (n === '0') parts = [];
      try {
        if (parts.push(part) === Number(count))
          receive(deserialize(Buffer.from(parts.join(''), 'base64')) as Notice[]);
      } catch (error) {
        lose(error);
      }
    });
    try {
      await client.requirePrimary();
      await client.query('listen payam');
    } catch (error) {
      close();
      throw error;
    }
    return { transmit, close };
  };
}

function isRollCall(notice: Notice): boolean {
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
