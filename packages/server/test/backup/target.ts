import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { loadConfig } from '../../src/config/config.ts';
import { startServer } from '../../src/server.ts';
import { newDatabase } from '../support/harness.ts';

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'payam-backup-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** An empty database and folder to restore into, and a way to start a server on them. */
export async function emptyTarget(settings: Record<string, string> = {}) {
  const database = await newDatabase();
  onTestFinished(database.drop);
  const config = loadConfig({
    LINK_PREVIEWS: 'off',
    PORT: '0',
    LOG_LEVEL: 'silent',
    DATABASE_URL: database.url,
    DATA_DIR: scratch(),
    ...settings,
  });
  async function start() {
    const server = await startServer(config);
    onTestFinished(() => server.stop());
    return server;
  }
  return { config, start };
}
