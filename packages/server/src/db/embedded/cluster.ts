import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { chmod, mkdir, mkdtemp, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { findTools, type Tools } from './tools.ts';

/** The files of one embedded Postgres. */
export interface Cluster {
  folder: string;
  password: string;
  /** Names this folder in a list of processes, by whatever path it is reached. A copy has another mark. */
  mark: string;
  tools: Tools;
}

const DRAFT_PREFIX = 'postgres-draft-';
const PASSWORD_FILE = 'payam-password';
// pg_trgm asks the system's locale what a letter is, and plain C knows no Persian.
const CTYPES: Record<string, string> = { darwin: 'en_US.UTF-8', win32: 'en-US' };

export async function prepareCluster(dataDir: string): Promise<Cluster> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const tools = await findTools(dataDir);
  const folder = path.join(dataDir, 'postgres');
  if (!existsSync(folder)) await createCluster(folder, tools);
  await removeDrafts(dataDir);
  await tools.handOver(folder);
  // Postgres refuses a folder that others can read, as a copied one often is.
  await chmod(folder, 0o700);

  const password = await readFile(path.join(folder, PASSWORD_FILE), 'utf8');
  const { dev, ino } = await stat(folder, { bigint: true });
  return { folder, password, mark: `payam-${dev}-${ino}-db`, tools };
}

// Built aside and renamed, so that an interrupted first start leaves no half-made database.
async function createCluster(folder: string, tools: Tools): Promise<void> {
  const draft = await mkdtemp(path.join(path.dirname(folder), DRAFT_PREFIX));
  try {
    const password = randomBytes(24).toString('hex');
    await writeFile(path.join(draft, PASSWORD_FILE), password, { mode: 0o600, flush: true });
    await tools.handOver(draft);
    await tools.run(
      'initdb',
      [
        '--pgdata=data',
        '--username=payam',
        `--pwfile=${PASSWORD_FILE}`,
        '--auth=scram-sha-256',
        '--encoding=UTF8',
        // The built-in locale knows Unicode and sorts alike after any upgrade of the system.
        '--locale=C',
        '--locale-provider=builtin',
        '--builtin-locale=C.UTF-8',
        `--lc-ctype=${CTYPES[process.platform] ?? 'C.UTF-8'}`,
      ],
      draft,
    );
    await rename(path.join(draft, PASSWORD_FILE), path.join(draft, 'data', PASSWORD_FILE));
    await rename(path.join(draft, 'data'), folder);
  } catch (error) {
    const anotherStartWon = existsSync(folder);
    if (anotherStartWon) return;
    await rm(draft, { recursive: true, force: true });
    throw error;
  }
}

async function removeDrafts(dataDir: string): Promise<void> {
  for (const name of await readdir(dataDir)) {
    if (!name.startsWith(DRAFT_PREFIX)) continue;
    // A start that lost the race may still be writing there; it clears up after itself.
    await rm(path.join(dataDir, name), { recursive: true, force: true }).catch(() => undefined);
  }
}
