import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { requireGlibc } from '../../src/db/embedded/tools.ts';

function binariesWith(loader: string) {
  const bin = mkdtempSync(join(tmpdir(), 'payam-musl-'));
  onTestFinished(() => rmSync(bin, { recursive: true }));
  writeFileSync(join(bin, 'pg_ctl'), `#!${loader}\n`, { mode: 0o755 });
  return bin;
}

test('on musl, one line says that the embedded Postgres needs glibc, and what to do', async () => {
  // There the binaries are present, but their loader is not.
  await expect(requireGlibc(binariesWith('/no/such/loader'), 'musl')).rejects.toThrow(
    /^The embedded Postgres needs glibc.*DATABASE_URL.*$/,
  );
});

test('a musl system that has glibc too is let through', async () => {
  await expect(requireGlibc(binariesWith('/bin/sh'), 'musl')).resolves.toBeUndefined();
});
