// Each limit is met by many calls at once, spread over two nodes.
import { createHash } from 'node:crypto';
import { isoCBOR } from '@simplewebauthn/server/helpers';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { countingFailures } from '../../src/accounts/guessing.ts';
import type { Context } from '../../src/api/context.ts';
import { refuse } from '../../src/api/errors.ts';
import { bearer, from, outcome } from '../api/stage.ts';
import { request, type Person } from '../support/harness.ts';
import { sharedWorld } from '../support/steps.ts';

const world = await sharedWorld({
  RATE_LIMITS: 'on',
  TRUST_PROXY: 'on',
  FAILURES_PER_MINUTE: 8,
  LOGIN_ATTEMPTS: 3,
  ACCOUNT_FAILURES_PER_HOUR: 5,
  UPLOADS_PER_MINUTE: 10,
  FILE_QUOTA_BYTES: 35,
});
const nodes = [world, await world.addNode()];
const { db } = world.parts;

/** How many of the calls ended in each way. */
async function burst(
  length: number,
  path: string,
  body: (n: number) => unknown,
  headers: (n: number) => object,
) {
  const call = (n: number) => outcome(request(nodes[n % 2]!.url, 'POST', path, body(n), headers(n)));
  const tally: Record<string, number> = {};
  for (const ending of await Promise.all(Array.from({ length }, (_, n) => call(n))))
    tally[ending] = (tally[ending] ?? 0) + 1;
  return tally;
}
const as = (person: Person) => () => bearer(person.token);

test('no more attempts from an address are even tried than may fail', async () => {
  let tried = 0;
  const guess = (n: number) =>
    countingFailures({ deps: nodes[n % 2]!.parts, caller: { ip: '203.0.113.200' } } as Context, async () => {
      tried++;
      await sql`select`.execute(db);
      refuse('wrong_password', 'Wrong.');
    });
  await Promise.allSettled(Array.from({ length: 40 }, (_, n) => guess(n)));
  expect(tried).toBe(8);
});

test('guesses at an account stop at its limits, from one address or from many', async () => {
  const [alice, bob] = await world.users('alice', 'bob');
  const at =
    ({ username }: Person) =>
    () => ({ username, password: 'not the password' });
  expect(await burst(8, '/api/login', at(alice), () => from('203.0.113.100'))).toEqual({
    '401 wrong_password': 3,
    '429 too_many_attempts': 5,
  });
  expect(await burst(12, '/api/login', at(bob), (n) => from(`203.0.113.${n}`))).toEqual({
    '401 wrong_password': 5,
    '429 too_many_attempts': 7,
  });
});

test('right passwords all pass, however many come at once', async () => {
  const [{ username, password }] = await world.users('alice');
  const body = () => ({ username, password });
  expect(await burst(20, '/api/login', body, () => from('203.0.113.101'))).toEqual({ '200 ok': 20 });
});

test('uploads stop at the quota and at their rate', async () => {
  const [alice] = await world.users('alice');
  const form = () => {
    const body = new FormData();
    body.set('file', new Blob(['ten bytes!']), 'a.txt');
    return body;
  };
  expect(await burst(16, '/api/files', form, as(alice))).toEqual({
    '201 ok': 3,
    '413 storage_quota_spent': 7,
    '429 rate_limited': 6,
  });
});

test('the last place among the contacts goes to one', async () => {
  const [alice] = await world.users('alice');
  const { rows } = await sql<{ id: number }>`
    insert into users (firstname, search_key, created_at)
    select 'Someone', '', now() from generate_series(1, 5011) returning id`.execute(db);
  const ids = rows.map(({ id }) => id);
  await sql`insert into contacts select ${alice.id}, unnest(${ids.slice(12)}::bigint[]), 'Someone'`.execute(
    db,
  );
  expect(
    await burst(12, `/api/users/${alice.id}/contacts`, (n) => ({ contact_id: ids[n] }), as(alice)),
  ).toEqual({
    '201 ok': 1,
    '403 too_many_contacts': 11,
  });
});

test('no more than 20 dashboard sessions stay open', async () => {
  const [alice] = await world.users('alice');
  await burst(40, '/api/service-sessions', () => ({ service_id: 1 }), as(alice));
  const open = db.selectFrom('service_sessions').select('id').where('user_id', '=', alice.id);
  expect(await open.where('expires_at', '>', new Date()).execute()).toHaveLength(20);
});

/** What an authenticator answers when it attests to nothing. */
function newPasskey(challenge: string, n: number) {
  const id = Buffer.from(`passkey-${n}`);
  const point = new Uint8Array(32);
  const key = new Map<number, number | Uint8Array>([
    [1, 2],
    [3, -7],
    [-1, 1],
    [-2, point],
    [-3, point],
  ]);
  const flags = 0b0100_0101;
  const authData = Buffer.concat([
    createHash('sha256').update('localhost').digest(),
    Buffer.of(flags, ...new Uint8Array(20), 0, id.length),
    id,
    isoCBOR.encode(key),
  ]);
  const attestation = new Map(
    Object.entries({ fmt: 'none', attStmt: new Map(), authData: new Uint8Array(authData) }),
  );
  const encoded = (bytes: string | Uint8Array) => Buffer.from(bytes).toString('base64url');
  const response = {
    clientDataJSON: encoded(JSON.stringify({ type: 'webauthn.create', challenge, origin: world.url })),
    attestationObject: encoded(isoCBOR.encode(attestation)),
  };
  return { id: encoded(id), rawId: encoded(id), type: 'public-key', response, clientExtensionResults: {} };
}

test('challenges gathered beforehand add no more than 20 passkeys', async () => {
  const [alice] = await world.users('alice');
  const add = async (n: number) => {
    const { challenge } = await alice.api.passkeys.addOptions.mutate({ current_password: alice.password });
    return () =>
      outcome(alice.rest('POST', '/api/passkeys', { name: 'Key', credential: newPasskey(challenge, n) }));
  };
  const held = {
    user_id: alice.id,
    name: 'Key',
    public_key: Buffer.of(0),
    counter: 0,
    created_at: new Date(),
  };
  const earlier = Array.from({ length: 19 }, (_, n) => ({ ...held, credential_id: `earlier-${n}` }));
  await db.insertInto('passkeys').values(earlier).execute();
  const finishes = await Promise.all([0, 1, 2].map(add));
  expect((await Promise.all(finishes.map((finish) => finish()))).sort()).toEqual([
    '201 ok',
    '403 too_many_passkeys',
    '403 too_many_passkeys',
  ]);
});
