import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { startProxy } from '../support/proxy.ts';
import { directChat, refusal, sharedWorld, texts } from '../support/steps.ts';

const world = await sharedWorld();
const database = new URL(world.databaseUrl).pathname.slice(1);

async function administer(statement: string) {
  const admin = new pg.Client({ connectionString: process.env.TEST_DATABASE_URL });
  await admin.connect();
  await admin.query(statement).finally(() => admin.end());
}

/** Only new connections feel it, so those made meanwhile stay read-only, like those to an old primary. */
const setReadOnly = (on: boolean) =>
  administer(`alter database ${database} set default_transaction_read_only = ${on}`);

test('while the primary is read-only, writes get 503 and the node is not ready; then the outbox delivers', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const chat = await directChat(alice, bob);
  const live = alice.client.live();
  await live.open(chat);
  onTestFinished(() => setReadOnly(false));

  await setReadOnly(true);
  await administer(
    `select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${database}'`,
  );
  const waiting = live.send(chat, 'waited');
  const unavailable = refusal(503, 'database_unavailable');
  await expect.poll(async () => (await world.rest('GET', '/readyz')).body.message).toMatch('read-only');
  expect(await world.rest('GET', '/readyz')).toMatchObject(unavailable);
  expect(await alice.rest('POST', `/api/chats/${chat}/messages`, { content: 'no' })).toMatchObject(
    unavailable,
  );
  expect(await alice.rest('POST', '/api/groups', { title: 'Hikers' })).toMatchObject(unavailable);
  await expect(world.addNode()).rejects.toThrow('The database is read-only');
  await setReadOnly(false);

  await waiting;
  expect((await world.rest('GET', '/readyz')).status).toBe(200);
  expect(await texts(bob, chat)).toEqual(['waited']);
});

test.each([
  ['a write', (parts) => parts.pool.query('delete from keys where false').catch(() => undefined)],
  ['the readiness check', (_parts, url) => fetch(`${url}/readyz`)],
])('when %s finds open connections turned read-only, all are replaced', async (_name, find) => {
  const network = await startProxy(world.databaseUrl);
  const { parts, url, stop } = await world.addNode({ DATABASE_URL: network.url, DATABASE_POOL_SIZE: 3 });
  onTestFinished(() => stop().then(network.stop));
  async function onEvery(statement: string) {
    const clients = await Promise.all([1, 2, 3].map(() => parts.pool.connect()));
    const answers = await Promise.all(clients.map((client) => client.query(statement)));
    // Only now, or a background job could write on one, and have the others dropped in mid-statement.
    for (const client of clients) client.release();
    return answers;
  }
  await onEvery('set default_transaction_read_only = on');

  await find(parts, url);

  const answers = await onEvery('show transaction_read_only');
  expect(answers.map(({ rows }) => rows[0].transaction_read_only)).toEqual(['off', 'off', 'off']);
});
