import { Redis } from 'ioredis';
import { messageOf, StartupError } from '../startup-error.ts';

/** While Redis is away a command fails at once, and is never queued. */
export const REDIS_TIMEOUTS = {
  connectTimeout: 5000,
  commandTimeout: 5000,
  enableOfflineQueue: false,
  maxRetriesPerRequest: 0,
  enableAutoPipelining: true,
};

/** A connection that mends itself. */
export async function connectRedis(url: string): Promise<Redis> {
  const redis = new Redis(url, { ...REDIS_TIMEOUTS, lazyConnect: true });
  let fault: unknown;
  redis.on('error', (error) => (fault = error));
  try {
    await redis.connect();
    return redis;
  } catch (error) {
    redis.disconnect();
    throw new StartupError(`Cannot reach Redis (check REDIS_URL): ${messageOf(fault ?? error)}.`);
  }
}
