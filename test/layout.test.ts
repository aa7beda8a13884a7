import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { layoutFaults } from '../scripts/layout.ts';

function faultsOf(files: Record<string, string>) {
  const root = mkdtempSync(path.join(tmpdir(), 'payam-layout-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), text);
  }
  return layoutFaults(root).join('\n');
}

const emptyFiles = (folder: string, length: number) =>
  Object.fromEntries(Array.from({ length }, (_, n) => [`${folder}${n}.ts`, '']));

test('five loose files and twenty in a folder pass, and one more does not', () => {
  expect(faultsOf({ ...emptyFiles('', 5), ...emptyFiles('a/', 20) })).toBe('');
  expect(faultsOf(emptyFiles('', 6))).toContain('holds 6 files');
  expect(faultsOf(emptyFiles('a/b/', 21))).toContain('a/b/ holds 21 files');
});

test('folders may not import each other, even types, and even a folder and its parent', () => {
  const oneWay = { 'a/one.ts': "import { b } from '../b/one.ts';", 'a/c/one.ts': "import '../one.ts';" };
  expect(faultsOf(oneWay)).toBe('');
  expect(faultsOf({ ...oneWay, 'b/two.ts': "import type { A } from '../a/two.ts';" })).toContain('a cycle');
  expect(faultsOf({ ...oneWay, 'a/two.ts': "await import('./c/two.ts');" })).toContain('a cycle');
});
