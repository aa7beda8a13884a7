import type { Logger } from 'pino';
import { messageOf, StartupError } from '../config/startup-error.ts';
import type { Notice } from './bus.ts';
import { BrokerTransport, type Transport, type Broker } from './transport.ts';

/** How often a node without Redis says so. */
const REMIND_MS = 1000;
/** The nodes go back to Redis when none has said so for this long. */
const HOLD_MS = 5000;

/**
 * Redis, with Postgres behind it. Every node always listens to both, and sends each notice on one, so none arrives
 * twice. While any node lacks Redis all send through Postgres, since that node would hear nothing else.
 */
export class FallbackTransport implements Transport {
  private readonly redis: BrokerTransport;
  private readonly postgres: BrokerTransport;
  private receive: (notices: Notice[]) => void = () => undefined;
  private lastFallbackRequest = -Infinity;
  private timer: NodeJS.Timeout | undefined;
  fallback = false;

  constructor(
    brokers: { redis: Broker; postgres: Broker },
    private readonly log: Logger,
  ) {
    this.redis = new BrokerTransport(brokers.redis, log.child({ broker: 'Redis' }), () => this.onRedisLost());
    this.postgres = new BrokerTransport(brokers.postgres, log.child({ broker: 'Postgres' }));
  }

  get up(): boolean {
    return this.redis.up;
  }

  async start(receive: (notices: Notice[]) => void): Promise<void> {
    this.receive = receive;
    await this.postgres.start((notices) => {
      if (notices.some(({ topic }) => topic === 'redis_lost')) this.fallBack();
      receive(notices);
    });
    await this.redis.start(receive).catch((error: unknown) => {
      if (/^(WRONGPASS|NOAUTH)/.test(messageOf(error))) {
        throw new StartupError(`Redis refused the sign-in (check REDIS_URL): ${messageOf(error)}`);
      }
      this.log.warn({ err: error }, 'cannot reach Redis (check REDIS_URL)');
      this.redis.retry();
      this.onRedisLost();
    });
    this.timer = setInterval(() => this.checkRedis(), REMIND_MS);
  }

  send(notices: Notice[]): void {
    (this.fallback ? this.postgres : this.redis).send(notices);
  }

  follow(chat_id: number, on: boolean): Promise<unknown> | undefined {
    return this.redis.follow(chat_id, on);
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    await this.redis.stop();
    await this.postgres.stop();
  }

  private onRedisLost(): void {
    this.postgres.send([{ topic: 'redis_lost' }, ...this.redis.takeUnsent()]);
    this.fallBack();
    this.receive([{ topic: 'resync' }]);
  }

  private fallBack(): void {
    this.lastFallbackRequest = performance.now();
    if (this.fallback) return;
    this.fallback = true;
    this.log.warn('a node lacks Redis, so the bus now runs through Postgres');
    // What this node last gave to Redis may not have reached everyone.
    this.postgres.send([{ topic: 'resync' }]);
  }

  private checkRedis(): void {
    if (!this.redis.up) {
      if (this.postgres.up) this.postgres.send([{ topic: 'redis_lost' }]);
      this.fallBack();
    } else if (this.fallback && performance.now() - this.lastFallbackRequest > HOLD_MS) {
      this.fallback = false;
      this.log.info('the bus runs through Redis again');
    }
  }
}
