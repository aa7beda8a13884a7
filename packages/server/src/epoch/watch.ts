import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { Config } from '../config/config.ts';
import type { Db } from '../db/connect.ts';
import type { EventBus } from '../events/bus.ts';
import { checkEpoch, type Finding, type Memory } from './check.ts';
import { addMark } from './marks.ts';
import { MarkRecord } from './record.ts';
import { recoverFromRewind } from './renew.ts';

const MARK_EVERY_MS = 5000;
/** A database that is away must not hold up a node that is stopping. */
const LAST_MARK_MS = 1000;

const NEWS: Partial<Record<Finding, string>> = {
  moved: 'the database has moved with nothing lost: a new epoch begins, and sessions go on',
  moved_unseen:
    'the database has moved and may have lost commits: a new epoch begins, and everyone is signed out',
  rewound: 'the database has gone back in time: a new epoch begins, and everyone is signed out',
};

/** Notices a database that was restored, replaced or failed over: at the start, on each new connection, and on a timer. */
export class EpochWatch {
  private epoch = 0;
  private readonly listeners: (() => void)[] = [];
  private db: Db | undefined;
  private timer: NodeJS.Timeout | undefined;
  private marking: Promise<void> | undefined;
  private saving = Promise.resolve();
  private saveIsDue = false;
  private saveFailed = false;

  private constructor(
    private readonly record: MarkRecord,
    private memory: Memory,
    private readonly log: Logger,
  ) {}

  /** `db` is one connection. Nothing may be served before this resolves. */
  static async open(db: Db, installation: string, config: Config, log: Logger): Promise<EpochWatch> {
    const record = new MarkRecord(config.DATA_DIR, installation);
    const memory = await record.read();
    // The embedded Postgres is in the same folder, so it is a copy too, and agrees with its marks however old it is.
    if (memory.copied && !config.DATABASE_URL) {
      await db.transaction().execute(recoverFromRewind);
      log.warn('DATA_DIR is a copy: a new epoch begins, and everyone is signed out');
    }
    const watch = new EpochWatch(record, memory, log);
    await watch.check(db);
    return watch;
  }

  async start(db: Db, bus: EventBus): Promise<void> {
    this.db = db;
    bus.on('mark', ({ id }) => this.remember([...this.memory.marks, id]));
    await this.mark();
    this.timer = setInterval(() => void this.mark(), MARK_EVERY_MS);
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    await Promise.race([this.mark(), sleep(LAST_MARK_MS, undefined, { ref: false })]);
    this.db = undefined;
    await this.saving;
  }

  /** Hears of each new epoch, whichever node or command began it. */
  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** `db` is one connection. Returns false for a standby, which cannot be checked. */
  async check(db: Db): Promise<boolean> {
    const checked = await checkEpoch(db, this.memory);
    if (!checked) return false;
    const news = NEWS[checked.finding];
    if (news) this.log.warn({ epoch: checked.epoch }, news);
    if (checked.epoch > this.epoch) {
      this.epoch = checked.epoch;
      for (const listener of this.listeners) listener();
    }
    return true;
  }

  /** Trades the marks that have been found for a new one. If the database is away they are kept, for when it is back. */
  private mark(): Promise<void> {
    const trade = async (connection: Db): Promise<void> => {
      const checked = new Set(this.memory.marks);
      if (!(await this.check(connection))) return;
      const id = await addMark(connection);
      this.remember([...this.memory.marks.filter((mark) => !checked.has(mark)), id]);
    };
    return (this.marking ??= Promise.resolve(this.db?.connection().execute(trade))
      .catch((error: unknown) => this.log.debug({ err: error }, 'no mark was made'))
      .finally(() => (this.marking = undefined)));
  }

  /** Marks that come while the file is being written share the next write. */
  private remember(marks: number[]): void {
    this.memory = { marks, copied: false };
    if (this.saveIsDue || !this.db) return;
    this.saveIsDue = true;
    this.saving = this.saving.then(() => this.save());
  }

  private async save(): Promise<void> {
    this.saveIsDue = false;
    try {
      await this.record.write(this.memory.marks);
      this.saveFailed = false;
    } catch (error) {
      if (!this.saveFailed) this.log.warn({ err: error }, 'marks could not be saved in DATA_DIR');
      this.saveFailed = true;
    }
  }
}
