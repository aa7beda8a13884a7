import { doctor } from './doctor.ts';
import { resolve } from 'node:path';
import { setAdmin } from '../admin/grant.ts';
import { resetTotp } from '../admin/reset-totp.ts';
import { backUp, backupName } from '../backup/backup.ts';
import { megabytes, type Progress } from '../backup/progress.ts';
import { restore } from '../backup/restore.ts';
import type { Config } from '../config/config.ts';
import { messageOf, StartupError } from '../config/startup-error.ts';
import { migrate } from '../db/migrate.ts';
import { withDatabase } from '../db/open.ts';
import { recoverFromRewind } from '../epoch/renew.ts';
import { stopSignal } from './stop-signal.ts';

export interface Command {
  usage: string;
  summary: string;
  accepts(args: string[]): boolean;
  run(config: Config, args: string[]): Promise<void>;
}

/** Those that do their work and end. */
export const commands: Record<string, Command> = {
  migrate: {
    usage: 'migrate',
    summary: 'Bring the database up to date, as start does',
    accepts: (args) => args.length === 0,
    async run(config) {
      await withDatabase(config, (db) =>
        migrate(db, { onStart: (name) => console.error(`Applying ${name}…`) }),
      );
      console.log('The database is up to date.');
    },
  },

  admin: {
    usage: 'admin grant|revoke USERNAME',
    summary: 'Make a user an admin, or take that back',
    accepts: ([action, ...rest]) => (action === 'grant' || action === 'revoke') && rest.length === 1,
    async run(config, [action, username = '']) {
      await withDatabase(config, async (db) => {
        await migrate(db);
        console.log(await setAdmin(db, username, action === 'grant'));
      });
    },
  },

  'reset-totp': {
    usage: 'reset-totp USERNAME',
    summary: 'Turn off two-step sign-in for someone who has lost their codes',
    accepts: (args) => args.length === 1,
    async run(config, [username = '']) {
      await withDatabase(config, async (db) => {
        await migrate(db);
        console.log(await resetTotp(db, username));
      });
    },
  },

  doctor: {
    usage: 'doctor',
    summary: 'Check HTTPS, the public address, push, storage and the last backup',
    accepts: (args) => args.length === 0,
    run: doctor,
  },

  'new-epoch': {
    usage: 'new-epoch',
    summary: 'Sign everyone out and skip used ids, after a restore by other means',
    accepts: (args) => args.length === 0,
    async run(config) {
      await withDatabase(config, async (db) => {
        await migrate(db);
        await db.transaction().execute(recoverFromRewind);
      });
      console.log('A new epoch has begun. Everyone is signed out.');
    },
  },

  backup: {
    usage: 'backup [FILE]',
    summary: 'Write database, keys and files to one zip, while the server runs',
    accepts: (args) => args.length <= 1,
    async run(config, [name = backupName(config)]) {
      const file = resolve(name);
      const { rows, files, bytes, missing } = await longWork('backup', (progress) =>
        backUp(config, file, progress),
      );
      const encrypted = config.BACKUP_PASSPHRASE ? ', encrypted' : '';
      console.log(`Wrote ${file}: ${contents(rows, files)} in ${megabytes(bytes)}${encrypted}.`);
      if (missing.length === 0) return;
      throw new StartupError(
        `The backup lacks ${missing.length} files that were not in storage, such as ${missing[0]}. Check DATA_DIR and S3_BUCKET.`,
      );
    },
  },

  restore: {
    usage: 'restore FILE',
    summary: 'Load a backup into an empty database',
    accepts: (args) => args.length === 1,
    async run(config, [name = '']) {
      const { created_at, rows, files } = await longWork('restore', (progress) =>
        restore(config, resolve(name), progress),
      );
      console.log(`Restored the backup of ${created_at}: ${contents(rows, files)}.`);
    },
  },
};

/** Shows progress, lets the work undo itself on Ctrl-C, and tells a full disk or a lost connection in one line. */
async function longWork<T>(what: string, work: (progress: Progress) => Promise<T>): Promise<T> {
  const stopped = new AbortController();
  void stopSignal().then(() => stopped.abort());
  try {
    return await work({ signal: stopped.signal, onStep: (step) => console.error(step) });
  } catch (error) {
    if (error instanceof StartupError) throw error;
    const fault = stopped.signal.aborted ? 'was stopped' : `failed (${messageOf(error)})`;
    throw new StartupError(`The ${what} ${fault}, and left nothing behind.`);
  }
}

function contents(rows: number, files: number): string {
  return `${rows} rows and ${files} ${files === 1 ? 'file' : 'files'}`;
}
