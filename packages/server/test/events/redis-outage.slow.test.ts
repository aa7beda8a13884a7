import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { createSecureContext, createServer } from 'node:tls';
import { Redis } from 'ioredis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { outcome, stage } from '../api/stage.ts';
import { makeCertificates } from '../support/certificates.ts';
import { request } from '../support/harness.ts';
import { record } from '../support/recorder.ts';
import { buses, startRedis } from '../support/redis.ts';
import { directChat, say } from '../support/steps.ts';

const certificates = makeCertificates();

async function busOf(url: string) {
  const { body } = await request(url, 'GET', '/metrics');
  const [up, fallback] = ['up', 'fallback'].map((name) => body.includes(`\npayam_bus_${name} 1`));
  return `Redis ${up ? 'up' : 'down'}, using ${fallback ? 'Postgres' : 'Redis'}`;
}

/** Two nodes, each with a network of its own between it and Redis. */
async function cluster() {
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const world = await stage({ RATE_LIMITS: 'on', REDIS_URL: redis.url });
  const [near, far] = [await world.proxy(redis.url), await world.proxy(redis.url)];
  await world.restart(undefined, { REDIS_URL: near.url });
  const [alice, bob] = await world.users('alice', 'bob');
  const chat = await directChat(alice, bob);
  const addFar = async () => (await world.addNode({ REDIS_URL: far.url })).url;
  return { world, redis, near, far, addFar, alice, bob, chat };
}

describe.runIf(buses.length > 1)('with Redis', () => {
  test('when one node loses Redis, and then all, they stay ready and deliver each message once', async () => {
    const { world, near, far, addFar, alice, bob, chat } = await cluster();
    const urls = [world.url, await addFar()];
    const sockets = [await record(urls[0], alice.token), await record(urls[1], bob.token)];
    const said: string[] = [];
    async function talkWith(...states: string[]) {
      await expect.poll(() => Promise.all(urls.map(busOf))).toEqual(states);
      for (const [n, url] of urls.entries()) {
        expect((await request(url, 'GET', '/readyz')).status).toBe(200);
        const content = `message ${said.length}`;
        said.push(content);
        await sockets[n].call('mutation', 'messages.send', { chat_id: chat, content });
        await sockets[1 - n].hears({ message: { content } });
      }
    }

    await talkWith('Redis up, using Redis', 'Redis up, using Redis');
    far.down();
    await talkWith('Redis up, using Postgres', 'Redis down, using Postgres');
    for (const socket of sockets) await socket.hears({ type: 'resync' });
    near.down();
    await talkWith('Redis down, using Postgres', 'Redis down, using Postgres');
    near.up();
    far.up();
    await talkWith('Redis up, using Redis', 'Redis up, using Redis');

    for (const { events } of sockets)
      expect(events('message').map(({ message }) => message.content)).toEqual(said);
  });

  test('a node starts while Redis is down, hears the others, and takes Redis up later', async () => {
    const { world, far, addFar, alice, bob, chat } = await cluster();
    far.down();
    const url = await addFar();
    const his = await record(url, bob.token);
    await expect.poll(() => busOf(world.url)).toBe('Redis up, using Postgres');
    await say(alice, chat, 'Hello');
    await his.hears({ message: { content: 'Hello' } });
    await bob.client.logout();
    expect(await his.closed).toMatchObject({ reason: 'session_ended' });

    far.up();
    await expect.poll(() => busOf(url)).toMatch('Redis up');
  });

  test('an outage gives a guesser no new tries', async () => {
    const { world, near, far, addFar, alice } = await cluster();
    const urls = [world.url, await addFar()];
    const guess = (n: number) =>
      outcome(request(urls[n % 2], 'POST', '/api/login', { username: alice.username, password: 'wrong' }));
    for (let n = 0; n < 6; n++) {
      if (n === 2) far.down();
      if (n === 4) near.down();
      expect(await guess(n)).toBe('401 wrong_password');
    }
    expect([await guess(0), await guess(1)]).toEqual(['429 too_many_attempts', '429 too_many_attempts']);
  });

  test('a wrong password is no outage, and stops the start', async () => {
    const { world, redis } = await cluster();
    const admin = new Redis(redis.url);
    await admin.config('SET', 'requirepass', 'right').finally(() => admin.disconnect());
    await expect(world.addNode({ REDIS_URL: redis.url.replace('//', '//:wrong@') })).rejects.toThrow(
      /REDIS_URL.*WRONGPASS/,
    );
  });
});

test('rediss: names its host in the handshake, and refuses a certificate that it does not trust', async () => {
  const { key, cert } = certificates.server;
  const context = createSecureContext({ key: readFileSync(key), cert: readFileSync(cert) });
  const names: string[] = [];
  const server = createServer({
    SNICallback(name, done) {
      names.push(name);
      done(null, context);
    },
  }).listen(0, 'localhost');
  await once(server, 'listening');
  onTestFinished(() => void server.close());

  const world = await stage({ REDIS_URL: `rediss://localhost:${(server.address() as AddressInfo).port}` });

  expect(names[0]).toBe('localhost');
  expect(world.logs.join()).toContain('unable to verify');
});
