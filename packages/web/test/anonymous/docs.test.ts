import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { sharedWorld } from '../../../server/test/support/steps.ts';

const world = await sharedWorld();
const root = join(import.meta.dirname, '../../../..');
const page = await readFile(join(root, 'docs/anonymous-chats.md'), 'utf8');

/** Runs the page's example in that language against this test's server, and gives the lines it prints. */
async function run(language: string, command: string, ...flags: string[]) {
  const code = page
    .split(`\`\`\`${language}\n`)[1]!
    .split('```')[0]!
    .replaceAll('http://localhost:3000', world.url);
  const { stdout } = await promisify(execFile)(command, [...flags, code], {
    cwd: join(root, 'packages/client'),
    env: { PATH: process.env.PATH },
  });
  return stdout.trim().split('\n');
}

test('the curl walk-through works when pasted', async () => {
  const accepted = { code: 200, msg: 'Ok' };
  expect((await run('sh', 'sh', '-ec')).map((line) => JSON.parse(line).results)).toMatchObject([
    accepted,
    { status: 'ready', messages: [{ notice: 'joined' }, { msg: 'سلام', system: false }] },
    accepted,
    accepted,
    { status: 'closed', messages: [{ notice: 'joined' }, { notice: 'closed' }] },
  ]);
});

test('the typed client’s example hears the whole chat, and ends', async () => {
  const flags = ['--conditions=payam-source', '--import=tsx', '--input-type=module', '-e'];
  expect(await run('js', process.execPath, ...flags)).toEqual(['joined', 'Hello', 'closed']);
});
