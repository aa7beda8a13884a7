import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openEmbeddedPostgres } from '../../src/db/embedded.ts';

// On musl the binaries are there but their loader is not, so starting one fails as if it were missing.
vi.mock('detect-libc', () => ({ MUSL: 'musl', family: async () => 'musl' }));
vi.mock('node:child_process', async (original) => {
  const real = await original<typeof import('node:child_process')>();
  return { ...real, spawn: (_file, args, options) => real.spawn('/no/such/loader', args, options) };
});

test('on musl, one line says that the embedded Postgres needs glibc, and what to do', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'payam-musl-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await expect(openEmbeddedPostgres(folder)).rejects.toThrow(
    /^The embedded Postgres needs glibc.*DATABASE_URL.*$/,
  );
});
