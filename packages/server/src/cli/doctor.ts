import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Tokens } from '../accounts/tokens.ts';
import type { Config } from '../config/config.ts';
import { StartupError } from '../config/startup-error.ts';
import { appliedMigrations, scripts } from '../db/migrate.ts';
import { withDatabase } from '../db/open.ts';
import { Storage } from '../files/storage.ts';
import { checkHealth } from '../health/checks.ts';
import { SUBJECTS } from '../health/findings.ts';
import { createLog } from '../telemetry/log.ts';

/** Prints the checks, and fails if one found a problem. It neither makes a database nor migrates one. */
export async function doctor(config: Config): Promise<void> {
  if (!config.DATABASE_URL && !existsSync(join(config.DATA_DIR, 'postgres')))
    throw new StartupError(`There is no database in DATA_DIR ${config.DATA_DIR}. Start Payam first.`);
  const checks = await withDatabase(config, async (db) => {
    if ((await appliedMigrations(db)).length < Object.keys(scripts).length)
      throw new StartupError('The database is not up to date. Start Payam, or run payam migrate.');
    const storage = await Storage.open(config, db, createLog(config));
    return checkHealth({ config, db, storage, tokens: await Tokens.load(db) });
  });

  for (const { status, subject, message } of checks)
    console.log(`${status.padEnd(9)}${SUBJECTS[subject].padEnd(16)}${message}`);
  const failed = checks.filter(({ status }) => status === 'problem').map(({ subject }) => SUBJECTS[subject]);
  if (failed.length > 0) throw new StartupError(`To be mended: ${failed.join(', ')}.`);
}
