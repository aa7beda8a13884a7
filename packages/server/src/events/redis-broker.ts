import { randomBytes } from 'node:crypto';
import { isIP } from 'node:net';
import { deserialize, serialize } from 'node:v8';
import { Redis, type RedisOptions } from 'ioredis';
import type { Notice } from './bus.ts';
import type { Broker } from './transport.ts';

/** While Redis is away a command fails at once, and is never queued. */
const OPTIONS = {
  connectTimeout: 5000,
  commandTimeout: 5000,
  enableOfflineQueue: false,
  maxRetriesPerRequest: 0,
  enableAutoPipelining: true,
  connectionName: 'payam-bus',
  lazyConnect: true,
  retryStrategy: (): null => null,
};

/** Hosted Redis routes by the name in the TLS handshake, which Node sends only when told to. An address is no name. */
function serverName(url: string): Pick<RedisOptions, 'tls'> {
  if (!url.startsWith('rediss:')) return {};
  const host = new URL(url).hostname.replace(/^\[|\]$/g, '');
  return isIP(host) ? {} : { tls: { servername: host } };
}

/** Redis pub/sub, with a channel for each chat, so that a node hears only of the chats that it has listeners for. */
export function redisBroker(url: string, prefix: string): Broker {
  const node = randomBytes(8);
  const everyone = `${prefix}:nodes`;
  const channelOf = (chat_id: number): string => `${prefix}:chat:${chat_id}`;

  return async ({ receive, onLost }) => {
    const options = { ...OPTIONS, ...serverName(url) };
    const publisher = new Redis(url, options);
    const subscriber = new Redis(url, options);
    const both = [publisher, subscriber];
    const close = (): void => both.forEach((connection) => connection.disconnect());
    // A failed `connect` says only that the connection is closed. The cause comes as an event.
    let cause: unknown;
    for (const connection of both) connection.once('error', (error) => (cause ??= error));
    for (const connection of both)
      connection.on('error', onLost).on('end', () => onLost(new Error('Redis closed the connection')));
    subscriber.on('messageBuffer', (_channel: Buffer, bytes: Buffer) => {
      try {
        if (!node.equals(bytes.subarray(0, node.length)))
          receive(deserialize(bytes.subarray(node.length)) as Notice[]);
      } catch (error) {
        onLost(error);
      }
    });
    try {
      await Promise.all(both.map((connection) => connection.connect()));
      await subscriber.subscribe(everyone);
      // A Redis that lets this node subscribe but not publish is of no use, so find that out now.
      await publisher.publish(everyone, Buffer.concat([node, serialize([])]));
    } catch (error) {
      close();
      throw cause ?? error;
    }

    function publish(notices: Notice[]): Promise<unknown> {
      // Neighbours for the same channel share a message, which keeps the order across channels too.
      const runs: { channel: string; notices: Notice[] }[] = [];
      for (const notice of notices) {
        const channel =
          notice.topic === 'room' || notice.topic === 'typing' ? channelOf(notice.chat_id) : everyone;
        const last = runs.at(-1);
        if (last?.channel === channel) last.notices.push(notice);
        else runs.push({ channel, notices: [notice] });
      }
      return Promise.all([
        subscriber.ping(),
        ...runs.map((run) => publisher.publish(run.channel, Buffer.concat([node, serialize(run.notices)]))),
      ]);
    }

    return {
      publish,
      follow: (chat_ids, on) => subscriber.call(on ? 'subscribe' : 'unsubscribe', chat_ids.map(channelOf)),
      close,
    };
  };
}
