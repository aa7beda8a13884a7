import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import type { Config } from './config.ts';
import { refuse } from './errors.ts';

const PER_MINUTE = {
  calls: 'CALLS_PER_MINUTE',
  sends: 'SENDS_PER_MINUTE',
  searches: 'SEARCHES_PER_MINUTE',
  registrations: 'REGISTRATIONS_PER_MINUTE',
} as const satisfies Record<string, keyof Config>;

export type LimitName = keyof typeof PER_MINUTE;

export class Limits {
  private readonly limiters = new Map<LimitName, RateLimiterMemory>();

  constructor(private readonly config: Config) {}

  async spend(name: LimitName, key: string | number): Promise<void> {
    if (!this.config.RATE_LIMITS) return;
    const limit = this.config[PER_MINUTE[name]];
    const limiter = this.limiters.get(name) ?? new RateLimiterMemory({ points: limit, duration: 60 });
    this.limiters.set(name, limiter);
    try {
      await limiter.consume(key);
    } catch (error) {
      if (!(error instanceof RateLimiterRes)) throw error;
      const retry_after = Math.max(1, Math.ceil(error.msBeforeNext / 1000));
      refuse('rate_limited', `More than ${limit} ${name} a minute. Try again in ${retry_after} s.`, {
        limit,
        retry_after,
      });
    }
  }
}
