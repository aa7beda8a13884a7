import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { directChat, say, sharedWorld, texts } from './support/steps.ts';

const world = await sharedWorld();
const root = join(import.meta.dirname, '../../..');

/** A page, pointed at this test's server. */
async function read(page: string) {
  return (await readFile(join(root, page), 'utf8')).replaceAll('localhost:3000', new URL(world.url).host);
}

function example(page: string, holding: string) {
  return [...page.matchAll(/^```\w*\n(.*?)\n```$/gms)]
    .map(([, code]) => code!)
    .find((code) => code.includes(holding))!;
}

test("the README's walk-through works when pasted, and again", async () => {
  const script = example(await read('README.md'), 'curl');
  async function paste() {
    const { stdout } = await promisify(execFile)('sh', ['-ec', script], { env: { PATH: process.env.PATH } });
    return stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  }
  const [found, sent] = [{ items: [{ username: 'reza' }] }, { content: 'سلام رضا' }];
  const [registered, taken] = [{ token: expect.any(String) }, { code: 'CONFLICT' }];

  expect(await paste()).toMatchObject([registered, registered, found, sent, { items: [sent] }]);
  expect(await paste()).toMatchObject([taken, taken, found, sent, { items: [sent, sent] }]);
});

test('the bot answers, also after the server restarts', async () => {
  const [alice, echo] = await world.users('alice', 'echo');
  const code = example(await read('docs/client.md'), 'onMessage');
  const bot = spawn(
    process.execPath,
    ['--conditions=payam-source', '--import=tsx', '--input-type=module', '-e', code],
    {
      cwd: join(root, 'packages/client'),
      env: { ...process.env, BOT_USERNAME: echo.username, BOT_PASSWORD: echo.password },
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  onTestFinished(() => void bot.kill());
  expect(String(await Promise.race([once(bot.stdout, 'data'), once(bot, 'exit')]))).toBe('Listening.\n');

  const chat = await directChat(alice, echo);
  await say(alice, chat, '/echo one');
  await expect.poll(() => texts(alice, chat)).toEqual(['/echo one', 'one']);
  await world.restart();
  await say(alice, chat, '/echo two');
  await expect.poll(() => texts(alice, chat)).toEqual(['/echo one', 'one', '/echo two', 'two']);
});

test('the raw frames get the answers shown', async () => {
  const [alice] = await world.users('alice');
  const chat = await directChat(alice, alice);
  const page = await read('docs/realtime.md');
  const ws = new WebSocket(/`(ws:.+?)`/.exec(page)![1]!);
  const heard: string[] = [];
  onTestFinished(() => ws.terminate());
  await once(
    ws.on('message', (data) => heard.push(String(data))),
    'open',
  );

  const frames = example(page, 'TOKEN').replace('CHAT_ID', String(chat)).replace('TOKEN', alice.token);
  for (const frame of frames.split('\n')) ws.send(frame);

  await expect.poll(() => heard).toEqual(expect.arrayContaining(example(page, 'started').split('\n')));
  await expect.poll(() => texts(alice, chat)).toEqual(['Hello']);
});

test('every route in the API page exists', async () => {
  const { paths } = (await world.rest('GET', '/api/openapi.json')).body;
  const listed = [...(await read('docs/api.md')).matchAll(/^\| `([A-Z]+) (\/[^\s?]+)\S*`/gm)];
  expect(listed).not.toEqual([]);
  expect(
    listed.filter(([, method, path]) => !paths[path!]?.[method!.toLowerCase()]).map(([row]) => row),
  ).toEqual([]);
});

const manual = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...manual.map((name) => `docs/${name}`)];

/** A page without its code blocks. */
function prose(page: string) {
  return readFileSync(join(root, page), 'utf8').replace(/^```.*?^```$/gms, '');
}

/** Every file and folder under this one. A folder ends in a slash. */
function pathsIn(folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !['node_modules', 'dist'].includes(name))
    .flatMap((entry) => {
      const path = `${folder}${entry.name}`;
      return entry.isDirectory() ? [`${path}/`, ...pathsIn(`${path}/`)] : [path];
    });
}

test('every source path in the docs exists', () => {
  const inFolders = ['/packages/', '/scripts/', '/bench/', '/test/', '/deploy/'].flatMap(pathsIn);
  const paths = [...inFolders, ...readdirSync(root).map((name) => `/${name}`)];
  // A page may leave out the start of a path. The walk-through's notepad is for its reader to write.
  const isFound = (path: string) => /notepad/i.test(path) || paths.some((real) => real.endsWith(`/${path}`));
  const named = pages.flatMap((page) =>
    [...prose(page).matchAll(/`([a-z][\w./-]*\/|\w[\w./-]*\.(?:tsx?|css))`/g)].map(([, path]) => ({
      page,
      path: path!,
    })),
  );
  expect(named).not.toEqual([]);
  expect(named.filter(({ path }) => !isFound(path))).toEqual([]);
});

test('every link between the pages leads to a file, and to a heading in it', () => {
  const anchors = (page: string) =>
    [...prose(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
      heading!
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = pages.flatMap((page) =>
    [
      ...prose(page)
        .replace(/`.*?`/g, '')
        .matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g),
    ].map(([, file, anchor]) => ({
      page,
      target: file ? join(dirname(page), file) : page,
      anchor,
    })),
  );
  const broken = links.filter(
    ({ target, anchor }) => !existsSync(join(root, target)) || (anchor && !anchors(target).includes(anchor)),
  );
  expect(links).not.toEqual([]);
  expect(broken).toEqual([]);
});
