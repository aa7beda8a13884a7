import type { Logger } from 'pino';
import type { Config } from '../config/config.ts';
import type { Db } from '../db/connect.ts';
import type { EventBus } from '../events/bus.ts';
import type { Tx } from '../events/transact.ts';
import { DEFAULTS, settingNames, VARIABLES, type SettingName, type Settings } from './definitions.ts';

/** The bus delivers at most once, and a node can die between its commit and its notice. */
const REREAD_MS = 30_000;

declare module '../events/bus.ts' {
  interface Topics {
    /** An admin has changed a setting. */
    settings: object;
  }
}

/** This node's copy of the settings: the environment, over what admins chose, over the defaults. */
export class LiveSettings {
  /** Costs no query. A change made on another node shows here a moment later. */
  now: Settings;
  /** The storage key of the server's picture. */
  image: string | null = null;
  /** The settings that the environment gives, each with its variable. */
  readonly locked: Partial<Record<SettingName, string>> = {};
  private readonly given: Partial<Record<SettingName, unknown>> = {};
  private timer: NodeJS.Timeout | undefined;
  private readsBegun = 0;
  private newestRead = 0;

  constructor(
    private readonly db: Db,
    config: Config,
  ) {
    for (const name of settingNames) {
      const variable = VARIABLES[name];
      if (!variable || config[variable] === undefined) continue;
      this.locked[name] = variable;
      this.given[name] = config[variable];
    }
    this.now = { ...DEFAULTS, ...this.given } as Settings;
  }

  async follow(bus: EventBus, log: Logger): Promise<void> {
    const reread = (): void =>
      void this.fresh().catch((error: unknown) => log.debug({ err: error }, 'settings were not read'));
    bus.on('settings', reread);
    bus.on('resync', reread);
    await this.fresh();
    this.timer = setInterval(reread, REREAD_MS);
  }

  stop(): void {
    clearInterval(this.timer);
  }

  /** Asks the database, for a decision that must not lag, such as who may register. Not inside a transaction. */
  async fresh(): Promise<Settings> {
    const read = ++this.readsBegun;
    const { chosen, registration_open, image } = await this.db
      .selectFrom('server_settings')
      .select(['chosen', 'registration_open', 'image'])
      .executeTakeFirstOrThrow();
    // Answers can overtake each other.
    if (read > this.newestRead) {
      this.newestRead = read;
      this.image = image;
      this.now = { ...DEFAULTS, ...chosen, registration_open, ...this.given } as Settings;
    }
    return this.now;
  }
}

/** Stores some settings and leaves the rest, whoever changes those meanwhile. */
export async function storeSettings(tx: Tx, changes: Partial<Settings>): Promise<void> {
  // It has a column of its own, where a node that is not upgraded yet reads it.
  const { registration_open, ...chosen } = changes;
  await tx.db
    .updateTable('server_settings')
    .set((eb) => ({
      registration_open,
      chosen: eb.fn<string>('jsonb_concat', ['chosen', eb.val(JSON.stringify(chosen))]),
    }))
    .execute();
  tx.notices.push({ topic: 'settings' });
}
