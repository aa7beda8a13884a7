import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { Tokens } from '../../packages/server/src/accounts/tokens.ts';
import { freePort } from '../../packages/server/src/db/embedded/postmaster.ts';
import { withConnection } from '../../packages/server/src/db/open.ts';
import { launch, range, type Child } from './processes.ts';

export interface Database {
  url: string;
  rows<Row extends object>(text: string, values?: unknown[]): Promise<Row[]>;
  count(from: string): Promise<number>;
}

async function query<Row extends object>(
  url: string | undefined,
  text: string,
  values?: unknown[],
): Promise<Row[]> {
  const client = new pg.Client({ connectionString: url });
  await client.on('error', () => undefined).connect();
  return (await client.query<Row>(text, values).finally(() => client.end())).rows;
}

/** An empty database in the run's Postgres. */
export async function newDatabase(server = process.env.TEST_DATABASE_URL ?? ''): Promise<Database> {
  const name = `bench_${randomBytes(6).toString('hex')}`;
  await query(server, `create database ${name}`);
  const url = Object.assign(new URL(server), { pathname: name }).href;
  return {
    url,
    rows: (text, values) => query(url, text, values),
    count: async (from) =>
      Number((await query<{ count: string }>(url, `select count(*) from ${from}`))[0]?.count),
  };
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'payam-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export type Payam = Child & { url: string };

/** The built server, as shipped except for rate limits. */
export async function startPayam(
  database: Pick<Database, 'url'>,
  settings: Record<string, string> = {},
  program = 'packages/server/dist/cli.js',
): Promise<Payam> {
  const { PORT = String(await freePort()), DATA_DIR = scratchFolder() } = settings;
  const url = `http://127.0.0.1:${PORT}`;
  const env = {
    DATABASE_URL: database.url,
    RATE_LIMITS: 'off',
    LINK_PREVIEWS: 'off',
    ...settings,
    PORT,
    DATA_DIR,
  };
  const profile = process.env.PROFILE_DIR ? ['--cpu-prof', `--cpu-prof-dir=${process.env.PROFILE_DIR}`] : [];
  return {
    url,
    ...(await launch([process.execPath, ...profile, program], env, `${url}/readyz`)),
  };
}

/** Writes users 1 to `count` directly, since hashing that many passwords is not what is measured. */
export async function addUsers(database: Database, count: number): Promise<void> {
  await database.rows(
    `insert into users (firstname, username, search_key, created_at)
     select 'User', 'user' || n, 'user user' || n, now() from generate_series(1, $1::int) n`,
    [count],
  );
}

/** Real sessions and tokens for users 1 to `count`. A user's token is at their id. */
export async function signIn(database: Database, count: number): Promise<string[]> {
  await database.rows(
    `insert into sessions (id, user_id, device, ip, first_ip, created_at, last_used_at, expires_at)
     select n, n, 'bench', '127.0.0.1', '127.0.0.1', now(), now(), now() + '1 day' from generate_series(1, $1::int) n`,
    [count],
  );
  const tokens = await withConnection(database.url, (db) => Tokens.load(db));
  const expires = new Date(Date.now() + 3600_000);
  return Promise.all(
    range(count + 1).map((id) =>
      tokens.sign('messenger', { sub: String(id), sid: id, role: 'user', ip: '127.0.0.1' }, expires),
    ),
  );
}

/** Chats 1, 2, … with these members. Two make a direct chat; otherwise the first owns it. */
export async function addChats(database: Database, chats: number[][], type = 'group'): Promise<void> {
  await database.rows(
    `with wanted as (select n, array(select json_array_elements_text(people)::bigint) as people
                     from json_array_elements($1) with ordinality as chat(people, n)),
     made as (
       insert into chats (id, type, low_user, high_user, member_count, created_at, active_at)
       select n, case when cardinality(people) = 2 then 'direct' else $2 end,
         case when cardinality(people) = 2 then people[1] end, case when cardinality(people) = 2 then people[2] end,
         cardinality(people), now(), now() from wanted)
     insert into members (chat_id, user_id, role, joined_at, joined_seq, read_seq)
     select n, person, case when place = 1 and total > 2 then 'owner' else 'member' end, now(), 0, 0
     from (select n, people, cardinality(people) as total from wanted) chat, unnest(people) with ordinality as member(person, place)`,
    [JSON.stringify(chats), type],
  );
  await database.rows(`select setval(pg_get_serial_sequence('chats', 'id'), $1)`, [chats.length]);
}

/** A GET that must succeed. */
export async function get<Body>(url: string, token: string | undefined): Promise<Body> {
  const reply = await fetch(url, { headers: { authorization: `Bearer ${token}` } });
  if (!reply.ok) throw new Error(`${url} answered ${reply.status}: ${await reply.text()}`);
  return (await reply.json()) as Body;
}
