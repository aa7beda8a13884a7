import { randomBytes } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { Redis } from 'ioredis';
import { REDIS_TIMEOUTS } from '../db/redis.ts';
import type { Notice } from './bus.ts';
import type { Dial } from './link.ts';

/** Redis pub/sub, with a channel for each chat, so that a node hears only of the chats that it has listeners for. */
export function redisLine(url: string, prefix: string): Dial {
  const node = randomBytes(8);
  const everyone = `${prefix}:nodes`;
  const channelOf = (chat_id: number): string => `${prefix}:chat:${chat_id}`;

  return async ({ receive, lose }) => {
    const options = {
      ...REDIS_TIMEOUTS,
      connectionName: 'payam-bus',
      lazyConnect: true,
      retryStrategy: (): null => null,
    };
    const [speaker, hearer] = [new Redis(url, options), new Redis(url, options)];
    const both = [speaker, hearer];
    const close = (): void => both.forEach((connection) => connection.disconnect());
    for (const connection of both)
      connection.on('error', lose).on('end', () => lose(new Error('Redis closed the connection')));
    hearer.on('messageBuffer', (_channel: Buffer, bytes: Buffer) => {
      try {
        if (!node.equals(bytes.subarray(0, node.length)))
          receive(deserialize(bytes.subarray(node.length)) as Notice[]);
      } catch (error) {
        lose(error);
      }
    });
    try {
      await Promise.all(both.map((connection) => connection.connect()));
      await hearer.subscribe(everyone);
    } catch (error) {
      close();
      throw error;
    }

    function transmit(notices: Notice[]): Promise<unknown> {
      // Neighbours for the same channel share a message, which keeps the order across channels too.
      const runs: [string, Notice[]][] = [];
      for (const notice of notices) {
        const channel =
          notice.topic === 'room' || notice.topic === 'typing' ? channelOf(notice.chat_id) : everyone;
        const last = runs.at(-1);
        if (last?.[0] === channel) last[1].push(notice);
        else runs.push([channel, [notice]]);
      }
      return Promise.all([
        hearer.ping(),
        ...runs.map(([channel, run]) => speaker.publish(channel, Buffer.concat([node, serialize(run)]))),
      ]);
    }

    return {
      transmit,
      follow: (chat_ids, on) => hearer.call(on ? 'subscribe' : 'unsubscribe', chat_ids.map(channelOf)),
      close,
    };
  };
}
