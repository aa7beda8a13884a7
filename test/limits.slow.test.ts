import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { join, longGif, PLACE } from '../packages/server/test/files/pictures.ts';
import { picture, upload } from '../packages/server/test/files/samples.ts';
import { mp4 } from '../packages/server/test/files/videos.ts';
import { newDatabase, request } from '../packages/server/test/support/harness.ts';
import { openSocket } from '../packages/server/test/support/recorder.ts';
import { refusal } from '../packages/server/test/support/steps.ts';
import { unzip } from '../packages/server/test/support/unzip.ts';
import { launch, ROOT, scratchFolder } from './support/processes.ts';

const MIB = 1024 * 1024;
/** Pictures and buffers lie outside the heap, so the whole process has a bound of its own. */
const [HEAP_MIB, RESIDENT_MIB] = [128, 768];

const isLinux = process.platform === 'linux';
const canMount = isLinux && spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'disk', ROOT]).status === 0;
if (!isLinux) console.warn('Skipping the test of limits: it reads memory use from /proc.');
if (!canMount) console.warn('Skipping the test of a full disk: unshare cannot mount a tmpfs here.');

beforeAll(() => void execFileSync(process.execPath, ['--import=tsx', 'scripts/build.ts'], { cwd: ROOT }));

/** The built server with a capped heap, and a user who has a chat. */
async function startCapped(wrapper: string[] = []) {
  const [folder, database] = [scratchFolder(), await newDatabase()];
  onTestFinished(database.drop);
  const command = [
    process.execPath,
    `--max-old-space-size=${HEAP_MIB}`,
    path.join(ROOT, 'packages/server/dist/cli.js'),
  ];
  const settings = { PORT: '0', DATA_DIR: folder, DATABASE_URL: database.url, RATE_LIMITS: 'off' };
  const server = launch([...wrapper, ...command], folder, settings);
  const url = await server.url();
  const account = {
    username: 'alice',
    firstname: 'Alice',
    phone: '+989120000001',
    password: 'correct horse 7!',
  };
  const { token, user } = (await request(url, 'POST', '/api/register', account)).body;
  const rest = (method: string, route: string, body?: unknown, headers = {}) =>
    request(url, method, route, body, { authorization: `Bearer ${token}`, ...headers });
  const chat = (await rest('POST', '/api/chats', { user_id: user.id })).body.id;
  const proc = `/proc/${server.child.pid}`;
  return {
    url,
    token,
    rest,
    id: user.id,
    /** DATA_DIR as the server sees it, through its own mounts. */
    dataDir: `${proc}/root${folder}`,
    send: (body: object) => rest('POST', `/api/chats/${chat}/messages`, body),
    peakMib: () => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`${proc}/status`, 'utf8'))![1]) / 1024,
  };
}

const times = <T>(count: number, make: () => T) => Promise.all(Array.from({ length: count }, make));

test.skipIf(!isLinux)(
  'requests and frames pass at their limit and are refused past it, in bounded memory',
  async () => {
    const alice = await startCapped();
    await alice.send({ content: 'before' });
    const patch = (body: unknown, headers = {}) =>
      alice.rest('PATCH', `/api/users/${alice.id}`, body, headers);
    const json = { 'content-type': 'application/json' };
    for (const reply of await times(20, () => patch('{"bio":"hi"}'.padEnd(2 * MIB), json)))
      expect(reply.status).toBe(200);
    const tooLarge = [
      await patch('{"bio":"hi"}'.padEnd(2 * MIB + 1), json),
      await patch(gzipSync(Buffer.alloc(200 * MIB), { level: 1 }), { 'content-encoding': 'gzip' }),
      await patch('a=1&'.repeat(2000) + 'bio=hi'),
    ];
    for (const reply of tooLarge) expect(reply).toMatchObject(refusal(413, 'body_too_large'));
    expect((await patch('a=1&'.repeat(1999) + 'bio=hi')).status).toBe(200);
    // The two shapes that cost the most memory for their length.
    const nested = `{"bio":${'['.repeat(MIB - 5)}${']'.repeat(MIB - 5)}}`;
    const wide = `{"bio":[${'{},'.repeat(690_000)}{}]}`;
    for (const body of [nested, wide]) {
      for (const reply of await times(8, () => patch(body, json)))
        expect(reply).toMatchObject(refusal(413, 'body_too_large'));
    }
    const holding = (containers: number) => `{"bio":"\\"[{","more":[${Array(containers - 2).fill('{}')}]}`;
    for (const reply of await times(8, () => patch(holding(50_000), json))) expect(reply.status).toBe(200);
    expect(await patch(holding(50_001), json)).toMatchObject(refusal(413, 'body_too_large'));
    const numbers = `{"bio":[${'0,'.repeat(MIB - 6)}0]}`;
    for (const reply of await times(8, () => patch(numbers, json))) expect(reply.status).toBe(400);

    const trpc = (calls: number, body = '{}') =>
      fetch(`${alice.url}/trpc/${Array(calls).fill('users.me').join()}?batch=1`, {
        method: 'POST',
        headers: { ...json, authorization: `Bearer ${alice.token}` },
        body,
      }).then(async (reply) => (await reply.text(), reply.status));
    expect([await trpc(100), await trpc(101)]).toEqual([200, 400]);
    expect([await trpc(1, '{}'.padEnd(2 * MIB)), await trpc(1, '{}'.padEnd(2 * MIB + 1))]).toEqual([
      200, 413,
    ]);
    for (const body of [nested, wide])
      expect(await times(8, () => trpc(1, body))).toEqual(Array(8).fill(413));

    const call = (id: number) => ({ id, method: 'query', params: { path: 'users.me' } });
    const calls = (count: number) => Array.from({ length: count }, (_, id) => call(id));
    await times(20, async () => {
      const socket = await openSocket(alice.url, alice.token);
      socket.send(JSON.stringify(calls(100)).padEnd(MIB));
      expect((await socket.answer(99)).data.id).toBe(alice.id);
      socket.send(calls(101));
      await expect.poll(() => socket.frames.find(({ error }) => error)?.error.reason).toBe('body_too_large');
      socket.send(`[${'{},'.repeat(340_000)}{}]`);
      await expect.poll(() => socket.frames.at(-1).error?.message).toContain('objects and lists');
      socket.send(JSON.stringify(call(0)).padEnd(MIB + 1));
      expect((await socket.closed).code).toBe(1009);
    });

    expect((await alice.send({ content: 'after' })).body.seq).toBe(2);
    expect(alice.peakMib()).toBeLessThan(RESIDENT_MIB);
  },
);

test.skipIf(!isLinux)(
  'files, pictures and an export pass at their limit, in bounded memory',
  { timeout: 300_000 },
  async () => {
    const alice = await startCapped();
    const video = mp4('isom', { vide: 'x'.repeat(49 * MIB), meta: PLACE });
    const largest = Buffer.concat([video], 50 * MIB);
    const videos = (await times(4, () => upload(alice, 'a.mp4', largest))).map(({ body }) => body);
    expect(videos.map(({ kind }) => kind)).toEqual(Array(4).fill('video'));
    expect(await upload(alice, 'a', join(largest, [0]))).toMatchObject(refusal(413, 'file_too_large'));
    await alice.send({ attachment_ids: videos.map(({ id }) => id) });
    const archive = await unzip((await alice.rest('GET', '/api/export')).bytes);
    const exported = Object.entries(archive).filter(([name]) => name.startsWith('files/'));
    expect(exported.map(([, bytes]) => bytes.length)).toEqual(videos.map(({ size }) => size));

    const baseline = (width: number, height: number) =>
      picture(width, height).jpeg({ optimiseCoding: false });
    const interlaced = (width: number, height: number) =>
      picture(width, height).png({ progressive: true, compressionLevel: 1 });
    const kinds = async (bytes: Buffer, count = 1) => {
      const replies = await times(count, () => upload(alice, 'picture', bytes));
      return [...new Set(replies.map(({ body }) => body.kind ?? body.reason))].join();
    };
    const jpeg = await picture(16, 16).jpeg().toBuffer();
    const frameHeader = jpeg.indexOf(Buffer.from([0xff, 0xc0]));
    jpeg.writeUInt32BE(16_001 * 65_536 + 16_000, frameHeader + 5);
    expect(await kinds(await baseline(16_000, 16_000).toBuffer(), 2)).toBe('image');
    expect(await kinds(jpeg)).toBe('file');
    expect(await kinds(await baseline(5000, 5000).withMetadata({ orientation: 6 }).toBuffer(), 2)).toBe(
      'image',
    );
    expect(await kinds(await interlaced(8000, 8000).toBuffer(), 3)).toBe('image');
    expect(await kinds(await picture(8001, 8000).png({ compressionLevel: 1 }).toBuffer())).toBe('file');
    expect(await kinds(await picture(65_535, 100).png().toBuffer())).toBe('image');
    expect(await kinds(await picture(65_536, 100).png().toBuffer())).toBe('file');
    expect([await kinds(longGif(10_000)), await kinds(longGif(3_000_000))]).toEqual(['image', 'file']);

    expect((await alice.send({ content: 'after' })).body.seq).toBe(2);
    expect(alice.peakMib()).toBeLessThan(RESIDENT_MIB);
  },
);

test.skipIf(!canMount)(
  'a full disk refuses uploads clearly, loses nothing, and needs no restart',
  async () => {
    const onSmallDisk = 'mount -t tmpfs -o size=2m disk "$DATA_DIR" && exec "$@"';
    const alice = await startCapped(['unshare', '-rm', 'sh', '-c', onSmallDisk, 'sh']);
    const stored = () =>
      readdirSync(path.join(alice.dataDir, 'files'), { recursive: true }).filter((name) =>
        String(name).includes('.'),
      );
    const notes = 'notes '.repeat(50_000);
    const { body: earlier } = await upload(alice, 'notes.txt', notes);
    await alice.send({ attachment_ids: [earlier.id] });

    // The first does not fit at all. The second does, but its cleaned copy does not.
    const pixel = await picture(1, 1).png().toBuffer();
    const padded = join(
      pixel.subarray(0, 33),
      [0, 16, 0, 0],
      'IDAT',
      randomBytes(MIB + 4),
      pixel.subarray(33),
    );
    for (const bytes of [randomBytes(3 * MIB), padded])
      expect(await upload(alice, 'a', bytes)).toMatchObject(refusal(503, 'disk_full'));
    const filler = path.join(alice.dataDir, 'filler');
    expect(() => writeFileSync(filler, Buffer.alloc(2 * MIB))).toThrow('ENOSPC');
    const setAvatar = () =>
      alice.rest('PATCH', `/api/users/${alice.id}`, { image: `data:;base64,${pixel.toString('base64')}` });
    expect(await setAvatar()).toMatchObject(refusal(503, 'disk_full'));
    expect(stored()).toHaveLength(1);

    expect((await alice.send({ content: 'still here' })).body.seq).toBe(2);
    expect((await alice.rest('GET', earlier.url)).body).toBe(notes);
    const archive = await unzip((await alice.rest('GET', '/api/export')).bytes);
    expect(String(archive[`files/${earlier.id}-notes.txt`])).toBe(notes);

    rmSync(filler);
    expect([(await upload(alice, 'a', notes)).status, (await setAvatar()).status]).toEqual([201, 200]);
  },
);
