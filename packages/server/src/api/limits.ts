import ipaddr from 'ipaddr.js';
import type { Pool } from 'pg';
import { RateLimiterMemory, RateLimiterPostgres, type RateLimiterAbstract } from 'rate-limiter-flexible';
import type { Config } from '../config/config.ts';
import type { EventBus } from '../events/bus.ts';
import type { Reason } from '../shared/reasons.ts';
import { refuse } from './errors.ts';

const MINUTE = 60;
const HOUR = 3600;

interface Rule {
  limit: number;
  seconds: number;
  /** Completes "Too many …". */
  what: string;
  /** Counted in Postgres, exactly. The rest are too frequent: each node counts them and tells the others. */
  stored?: boolean;
  reason?: Reason;
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the names of the limits are read from it
function rules(config: Config) {
  const guessing = { stored: true, what: 'wrong passwords', reason: 'too_many_attempts' } as const;
  return {
    calls: { limit: config.CALLS_PER_MINUTE, seconds: MINUTE, what: 'calls' },
    sends: { limit: config.SENDS_PER_MINUTE, seconds: MINUTE, what: 'messages' },
    searches: { limit: config.SEARCHES_PER_MINUTE, seconds: MINUTE, what: 'searches' },
    previews: { limit: config.PREVIEWS_PER_MINUTE, seconds: MINUTE, what: 'link previews' },
    preview_fetches: {
      limit: config.PREVIEW_FETCHES_PER_MINUTE,
      seconds: MINUTE,
      what: 'fetches from one host',
    },
    phone_lookups: {
      limit: config.PHONE_LOOKUPS_PER_HOUR,
      seconds: HOUR,
      what: 'phone numbers looked up',
      stored: true,
    },
    uploads: { limit: config.UPLOADS_PER_MINUTE, seconds: MINUTE, what: 'uploads', stored: true },
    registrations: {
      limit: config.REGISTRATIONS_PER_MINUTE,
      seconds: MINUTE,
      what: 'registrations',
      stored: true,
    },
    // Never stored: anonymous chats keep no address.
    anonymous_entries: {
      limit: config.ANONYMOUS_ENTRIES_PER_MINUTE,
      seconds: MINUTE,
      what: 'new chats and codes',
    },
    challenges: {
      limit: config.CHALLENGES_PER_MINUTE,
      seconds: MINUTE,
      what: 'passkey or single sign-on requests',
      stored: true,
    },
    address_failures: {
      limit: config.FAILURES_PER_MINUTE,
      seconds: MINUTE,
      what: 'failed attempts',
      stored: true,
    },
    pair_failures: { ...guessing, limit: config.LOGIN_ATTEMPTS, seconds: config.LOGIN_BLOCK },
    code_failures: {
      ...guessing,
      limit: config.LOGIN_ATTEMPTS,
      seconds: config.LOGIN_BLOCK,
      what: 'wrong codes',
    },
    account_failures: { ...guessing, limit: config.ACCOUNT_FAILURES_PER_HOUR, seconds: HOUR },
    recoveries: { ...guessing, limit: config.RECOVERIES_PER_HOUR, seconds: HOUR, what: 'recovery attempts' },
    reports: { limit: config.REPORTS_PER_HOUR, seconds: HOUR, what: 'reports', stored: true },
    exports: { limit: config.EXPORTS_PER_HOUR, seconds: HOUR, what: 'exports', stored: true },
  } satisfies Record<string, Rule>;
}

export type LimitName = keyof ReturnType<typeof rules>;
type Key = string | number;
type Use = { name: LimitName; key: Key; count: number };

interface Stores {
  pool: Pool;
  bus: EventBus;
}

declare module '../events/bus.ts' {
  interface Topics {
    uses: { uses: Use[] };
  }
}

/** Every rate limit. Each counts in fixed windows, from a key's first use. */
export class Limits {
  private readonly limiters = new Map<string, Rule & { counter: RateLimiterAbstract }>();
  /** Uses counted in memory here, which the other nodes have yet to hear of. */
  private readonly unpublished = new Map<string, Use>();

  constructor(
    config: Config,
    private readonly stores: Stores,
  ) {
    if (!config.RATE_LIMITS) return;
    for (const [name, rule] of Object.entries<Rule>(rules(config))) {
      this.limiters.set(name, { ...rule, counter: counterFor(name, rule, stores) });
    }
    stores.bus.on('uses', ({ uses }) => {
      for (const { name, key, count } of uses) void this.limiters.get(name)?.counter.penalty(key, count);
    });
  }

  /** Counts one use, and refuses it if it is one too many. */
  async spend(name: LimitName, key: Key): Promise<void> {
    const limiter = this.limiters.get(name);
    if (limiter && !limiter.stored) this.tell(name, key);
    const used = await limiter?.counter.penalty(key);
    if (limiter && used && used.consumedPoints > limiter.limit) tooMany(limiter, used.msBeforeNext);
  }

  /** As `spend`, but a subject that this key has paid for is free for the length of a window. */
  async spendOnce(name: LimitName, key: Key, subject: string): Promise<void> {
    const limiter = this.limiters.get(name);
    const receipt = `${key} ${subject}`;
    if (!limiter || (await limiter.counter.get(receipt))) return;
    await this.spend(name, key);
    await limiter.counter.set(receipt, 1, limiter.seconds);
  }

  /** Says how many uses are left, and refuses if none is. To act on the answer, go through `Attempts`. */
  async check(name: LimitName, key: Key): Promise<number> {
    const limiter = this.limiters.get(name);
    const used = await limiter?.counter.get(key);
    if (limiter && used && used.consumedPoints >= limiter.limit) tooMany(limiter, used.msBeforeNext);
    return (limiter?.limit ?? Infinity) - (used?.consumedPoints ?? 0);
  }

  /** Counts one use. The one that reaches the limit starts a whole new window, in which the key is blocked. */
  async strike(name: LimitName, key: Key): Promise<void> {
    const limiter = this.limiters.get(name);
    const used = await limiter?.counter.penalty(key);
    if (limiter && used?.consumedPoints === limiter.limit) await limiter.counter.block(key, limiter.seconds);
  }

  async reset(name: LimitName, key: Key): Promise<void> {
    await this.limiters.get(name)?.counter.delete(key);
  }

  private tell(name: LimitName, key: Key): void {
    if (this.unpublished.size === 0) {
      setImmediate(() => {
        this.stores.bus.transport.send([{ topic: 'uses', uses: [...this.unpublished.values()] }]);
        this.unpublished.clear();
      });
    }
    const id = `${name} ${key}`;
    this.unpublished.set(id, { name, key, count: (this.unpublished.get(id)?.count ?? 0) + 1 });
  }
}

function counterFor(name: string, { limit, seconds, stored }: Rule, { pool }: Stores): RateLimiterAbstract {
  const options = { keyPrefix: name, points: limit, duration: seconds };
  if (!stored) return new RateLimiterMemory(options);
  // Never in Redis: its outage or restart would hand a guesser new tries.
  return new RateLimiterPostgres({
    ...options,
    storeClient: pool,
    storeType: 'pool',
    tableName: 'rate_limits',
    tableCreated: true,
    clearExpiredByTimeout: false,
  });
}

function tooMany({ limit, what, reason = 'rate_limited' }: Rule, waitMs: number): never {
  const retry_after = Math.max(1, Math.ceil(waitMs / 1000));
  return refuse(reason, `Too many ${what}: the limit is ${limit}. Try again in ${retry_after} s.`, {
    limit,
    retry_after,
  });
}

/** What counts as one address. An IPv6 subscriber holds a whole /64. */
export function addressKey(ip: string): string {
  return ipaddr.IPv6.isValid(ip)
    ? ipaddr.IPv6.networkAddressFromCIDR(`${ip.split('%')[0]}/64`).toString()
    : ip;
}
