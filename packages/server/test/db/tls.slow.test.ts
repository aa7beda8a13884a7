import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { openEmbeddedPostgres } from '../../src/db/embedded.ts';
import { findTools } from '../../src/db/embedded/tools.ts';
import { withConnection } from '../../src/db/open.ts';
import { stage } from '../api/stage.ts';
import { makeCertificates } from '../support/certificates.ts';
import { record } from '../support/recorder.ts';
import { directChat, say } from '../support/steps.ts';

const { authority, stranger, server, client } = makeCertificates();
const folder = mkdtempSync(join(tmpdir(), 'payam-tls-db-'));
const postgres = await openEmbeddedPostgres(folder);
afterAll(() => postgres.stop().then(() => rmSync(folder, { recursive: true })));
afterEach(() => void vi.unstubAllEnvs());

const tlsFolder = join(folder, 'postgres/tls');
mkdirSync(tlsFolder);
for (const [name, file] of Object.entries({ ...server, authority }))
  copyFileSync(file, join(tlsFolder, name));
await (await findTools(folder)).handOver(tlsFolder);
writeFileSync(
  join(folder, 'postgres/pg_hba.conf'),
  `hostssl only_tls all 127.0.0.1/32 scram-sha-256
   hostnossl only_plain all 127.0.0.1/32 scram-sha-256
   hostssl by_certificate all 127.0.0.1/32 cert
   host postgres all 127.0.0.1/32 scram-sha-256`,
);
await withConnection(postgres.url, async (_db, admin) => {
  for (const name of ['only_tls', 'only_plain', 'by_certificate'])
    await admin.query(`create database ${name}`);
  const settings = {
    ssl_cert_file: 'tls/cert',
    ssl_key_file: 'tls/key',
    ssl_ca_file: 'tls/authority',
    ssl: 'on',
  };
  for (const [name, value] of Object.entries(settings))
    await admin.query(`alter system set ${name} = '${value}'`);
  await admin.query('select pg_reload_conf()');
});

const { password, port } = new URL(postgres.url);
/** The certificate is for `localhost`, so `127.0.0.1` is the wrong name. */
const urlOf = (target: string) =>
  `postgres://payam:${password}@${target.replace('/', `:${port}/`)}`
    .replace('OURS', authority)
    .replace('THEIRS', stranger);

function connect(url: string) {
  return withConnection(url, async (_db, connection) => {
    const { rows } = await connection.query('select ssl from pg_stat_ssl where pid = pg_backend_pid()');
    return rows[0].ssl ? 'encrypted' : 'plain';
  }).catch((error: Error) => error.message);
}

test('the server has taken up TLS', () =>
  expect.poll(() => connect(urlOf('localhost/postgres?sslmode=no-verify'))).toBe('encrypted'));

test.each([
  ['localhost/postgres?sslmode=disable', /^plain/],
  ['localhost/only_tls?sslmode=disable', /no pg_hba.conf entry/],
  ['localhost/postgres?sslmode=allow', /^plain/],
  ['localhost/only_tls?sslmode=allow', /^encrypted/],
  ['localhost/postgres?sslmode=prefer', /^encrypted/],
  ['localhost/only_plain?sslmode=prefer', /^plain/],
  ['localhost/postgres?sslmode=prefer&sslrootcert=THEIRS', /^plain/],
  ['localhost/postgres', /^encrypted/],
  ['localhost/only_plain', /^plain/],
  ['127.0.0.1/postgres?sslmode=require', /^encrypted/],
  ['127.0.0.1/postgres?sslmode=REQUIRE', /^encrypted/],
  ['localhost/only_plain?sslmode=require', /no pg_hba.conf entry/],
  ['127.0.0.1/postgres?sslmode=require&sslrootcert=OURS', /^encrypted/],
  ['localhost/postgres?sslmode=require&sslrootcert=THEIRS', /certificate/],
  ['localhost/postgres?sslmode=require&sslnegotiation=direct', /^encrypted/],
  ['127.0.0.1/postgres?sslmode=verify-ca&sslrootcert=OURS', /^encrypted/],
  ['localhost/postgres?sslmode=verify-ca&sslrootcert=THEIRS', /certificate/],
  ['localhost/postgres?sslmode=verify-ca', /certificate/],
  ['localhost/postgres?sslmode=verify-full&sslrootcert=OURS', /^encrypted/],
  ['127.0.0.1/postgres?sslmode=verify-full&sslrootcert=OURS', /does not match/],
  ['localhost/postgres?sslmode=verify-full', /certificate/],
  ['localhost/postgres?sslrootcert=system', /certificate/],
  ['localhost/postgres?sslmode=require&sslrootcert=system', /needs sslmode=verify-full/],
  ['localhost/postgres?sslmode=verify-full&sslrootcert=/missing.crt', /sslrootcert cannot be read/],
  ['localhost/postgres?sslmode=requir', /sslmode must be one of/],
  [`localhost/by_certificate?sslmode=require&sslcert=${client.cert}&sslkey=${client.key}`, /^encrypted/],
  // The forms that only node-postgres knows keep their meaning.
  ['localhost/postgres?ssl=true', /certificate/],
  ['localhost/postgres?ssl=0', /^plain/],
  ['localhost/postgres?ssl=no-verify', /^encrypted/],
  ['localhost/postgres?sslmode=no-verify&sslrootcert=THEIRS', /^encrypted/],
  ['localhost/postgres?sslmode=required&sslrootcert=OURS', /^encrypted/],
  ['localhost/postgres?sslmode=require&uselibpqcompat=true', /^encrypted/],
  ['127.0.0.1/postgres?sslrootcert=OURS', /does not match/],
])('%s gives %s', async (target, expected) => {
  expect(await connect(urlOf(target))).toMatch(expected);
});

test('PGSSLMODE and PGSSLROOTCERT fill in what the URL leaves out', async () => {
  vi.stubEnv('PGSSLMODE', 'require');
  expect(await connect(urlOf('localhost/postgres'))).toBe('encrypted');
  expect(await connect(urlOf('localhost/postgres?sslmode=disable'))).toBe('plain');
  vi.stubEnv('PGSSLMODE', 'verify-full');
  expect(await connect(urlOf('localhost/postgres'))).toMatch('certificate');
  vi.stubEnv('PGSSLROOTCERT', authority);
  expect(await connect(urlOf('localhost/postgres'))).toBe('encrypted');
});

test('a server without TLS suits prefer, and not require', async () => {
  const plain = (sslmode: string) =>
    connect(Object.assign(new URL(process.env.TEST_DATABASE_URL!), { search: `sslmode=${sslmode}` }).href);
  expect([await plain('prefer'), await plain('require')]).toEqual([
    'plain',
    expect.stringContaining('does not support SSL'),
  ]);
});

test('requests, sends and the bus all connect on the second try', async () => {
  const world = await stage({ DATABASE_URL: urlOf('localhost/only_tls?sslmode=allow'), REDIS_URL: '' });
  const far = await world.addNode();
  onTestFinished(() => far.stop());
  const [alice, bob] = await world.users('alice', 'bob');
  const chat = await directChat(alice, bob);
  const his = await record(far.url, bob.token);
  await say(alice, chat, 'Hello');
  await his.hears({ message: { content: 'Hello' } });
});
