// Installs Payam as its users would, in empty folders: from `npm pack`, from git, and the client alone.
import assert from 'node:assert/strict';
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import manifest from '../package.json' with { type: 'json' };
import { createClient } from '../packages/client/src/index.ts';
import { settings } from '../packages/server/src/config/config.ts';
import { ROOT } from './support.js';

const PASSWORD = 'a long password';
const TYPED = `
import { createClient, type Message } from '@payam/client';
const { api } = createClient({ url: '' });
const sent: Message = await api.messages.send.mutate({ chat_id: 1, content: 'Hi' });
export const when: Date = sent.created_at;
// @ts-expect-error there is no such input field
await api.messages.send.mutate({ chat_id: 1, contents: 'Hi' });
// @ts-expect-error there is no such output field
void (await api.chats.list.query()).items[0]?.last_message?.text;
// @ts-expect-error it is a query
void api.users.me.mutate;
// @ts-expect-error there is no such event
api.events.stream.subscribe(undefined, { onData: (events) => events[0]?.type === 'typo' });
`;

const scratch = fs.mkdtempSync(join(tmpdir(), 'payam-packages-'));
// As in a user's shell: none of Payam's settings, and nothing that `npm run` adds about this project.
const inherited = Object.entries(process.env).filter(
  ([name]) => !(name in settings.shape) && !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
);
const env = { ...Object.fromEntries(inherited), PORT: '0', LOG_LEVEL: 'warn', LINK_PREVIEWS: 'off' };

try {
  const client = clientProject();
  await checkServer('npm pack', pack(ROOT), (url) => checkBot(client, url));
  await checkServer('git', `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`);
} finally {
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}

function run(cwd: string, file: string, ...args: string[]): string {
  return execFileSync(file, args, {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  }).trim();
}

function pack(folder: string): string {
  return join(
    scratch,
    run(folder, 'npm', 'pack', '--loglevel=error', `--pack-destination=${scratch}`).split('\n').at(-1) ?? '',
  );
}

function projectWith(...packages: string[]): string {
  const folder = fs.mkdtempSync(join(scratch, 'project-'));
  // Postgres may have to run as another user.
  for (const path of [scratch, folder]) fs.chmodSync(path, 0o755);
  fs.writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', ...packages);
  return folder;
}

/** Runs `work` with the first line that a program prints, and then stops it as Ctrl-C does. */
async function whileRunning(
  cwd: string,
  [file = '', ...args]: string[],
  work: (line: string) => Promise<void>,
): Promise<void> {
  const child: ChildProcess = spawn(file, args, {
    cwd,
    env: { ...env, BOT_USERNAME: 'echo', BOT_PASSWORD: PASSWORD },
    stdio: ['ignore', 'pipe', 'inherit'],
    detached: true,
  });
  assert(child.stdout && child.pid);
  const closed = once(child, 'close');
  try {
    await work(String(await Promise.race([once(createInterface(child.stdout), 'line'), closed])));
  } finally {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGINT');
    await closed;
  }
}

async function checkServer(
  source: string,
  spec: string,
  more?: (url: string) => Promise<void>,
): Promise<void> {
  console.error(`Installing Payam from ${source}…`);
  const folder = projectWith(spec);
  assert.equal(run(folder, 'npx', '--no', '--', 'payam', '--version'), manifest.version);
  await whileRunning(folder, ['npx', '--no', 'payam'], async (line) => {
    const url = /^Payam is running at (\S+)$/.exec(line)?.[1] ?? assert.fail(`payam printed: ${line}`);
    const script = /\/assets\/[^"]+\.js/.exec(await (await fetch(`${url}/login`)).text())?.[0];
    for (const path of [script, '/sw.js', '/api/docs/swagger-ui.css', '/api/openapi.json']) {
      assert.equal((await fetch(`${url}${path}`)).status, 200, path);
    }
    const image = `data:image/png;base64,${fs.readFileSync(join(ROOT, 'docs/images/phone.png'), 'base64')}`;
    const { user } = await createClient({ url }).register({
      firstname: 'Echo',
      username: 'echo',
      phone: '+12025550101',
      password: PASSWORD,
      image,
    });
    assert.equal((await fetch(`${url}${user.image}`)).status, 200);
    assert.match(run(folder, 'npx', '--no', 'payam', 'backup'), / and 1 file in /);
    await more?.(url);
  });
  console.log(`Payam installs from ${source}, and runs.`);
}

function clientProject(): string {
  console.error('Installing @payam/client…');
  const folder = projectWith(
    pack(join(ROOT, 'packages/client')),
    `typescript@${manifest.devDependencies.typescript}`,
  );
  for (const name of ['kysely', 'zod', 'pg', '@payam/server'])
    assert(!fs.existsSync(join(folder, 'node_modules', name)), name);
  fs.writeFileSync(join(folder, 'typed.ts'), TYPED);
  for (const module of ['nodenext', 'preserve']) {
    const flags = ['--strict', '--noEmit', '--target', 'esnext', '--module', module];
    execFileSync('npx', ['--no', '--', 'tsc', ...flags, 'typed.ts'], { cwd: folder, env, stdio: 'inherit' });
  }
  console.log('@payam/client type-checks alone, and refuses wrong fields.');
  return folder;
}

async function checkBot(folder: string, url: string): Promise<void> {
  const code = /```js\n(.*?)```/s.exec(fs.readFileSync(join(ROOT, 'docs/client.md'), 'utf8'))?.[1] ?? '';
  fs.writeFileSync(join(folder, 'bot.mjs'), code.replace('http://localhost:3000', url));
  await whileRunning(folder, [process.execPath, 'bot.mjs'], async (line) => {
    assert.equal(line, 'Listening.');
    const sara = createClient({ url });
    await sara.register({ firstname: 'Sara', username: 'sara', phone: '+12025550102', password: PASSWORD });
    const live = sara.live();
    await live.ready;
    const answer = new Promise((resolve) => {
      live.onMessage(({ content }) => resolve(content));
      setTimeout(resolve, 30_000, 'no answer').unref();
    });
    const chat = await sara.api.chats.create.mutate({ username: 'echo' });
    await sara.api.messages.send.mutate({ chat_id: chat.id, content: '/echo سلام' });
    assert.equal(await answer.finally(() => sara.close()), 'سلام');
  });
  console.log("@payam/client runs the docs' bot.");
}
