import { compare, type Figure } from '../support/figures.ts';
import { addChats, addUsers, get, newDatabase, signIn, startPayam, type Payam } from '../support/payam.ts';
import { range } from '../support/processes.ts';

const CHATS = 50;

interface Site {
  server: Payam;
  token: string | undefined;
  size: number;
}

/** One user's reads on two servers, where all the messages are in that user's 50 chats, and all unread. */
export async function history(): Promise<Figure[]> {
  const sites = await Promise.all([build(100_000), build(1_000_000)]);
  const reads: [string, (site: Site) => string, number][] = [
    ['Search for a common word', (): string => '/search?q=common', 50],
    ['Search for a rare word', (): string => '/search?q=saffron', 20],
    ['Search for a word in one message of 1,000', (): string => '/search?q=w123x', 50],
    ['The chat list', (): string => '/chats', CHATS],
    [
      'A page from the middle of a history',
      ({ size }): string => `/chats/1/messages?around_seq=${size / CHATS / 2}`,
      50,
    ],
  ];
  const figures: Figure[] = [];
  for (const [name, path, expected] of reads) {
    const read = (site: Site) => async (): Promise<void> => {
      const { items } = await get<{ items: unknown[] }>(`${site.server.url}/api${path(site)}`, site.token);
      if (items.length !== expected) throw new Error(`${name} gave ${items.length} items`);
    };
    figures.push(
      await compare(`${name}, 1,000,000 messages against 100,000`, 2, 30, [read(sites[0]), read(sites[1])]),
    );
  }
  await Promise.all(sites.map(({ server }) => server.stop()));
  return figures;
}

async function build(size: number): Promise<Site> {
  const database = await newDatabase();
  const server = await startPayam(database);
  await addUsers(database, CHATS + 1);
  await addChats(
    database,
    range(CHATS, 2).map((other) => [1, other]),
  );
  // Only for the bulk load, the indexes are built afterwards.
  const indexes = await database.rows<{ indexname: string; indexdef: string }>(
    `select indexname, indexdef from pg_indexes where tablename = 'messages' and indexname <> 'messages_pkey'`,
  );
  await database.rows(`
    set maintenance_work_mem = '512MB';
    ${indexes.map(({ indexname }) => `drop index ${indexname};`).join('')}
    insert into messages (chat_id, seq, version, sender, receiver, content, words, created_at)
    select chat, seq, seq, chat + 1, 1, content, replace(' ' || content, ' ', ' ' || chat || '.')::tsvector, now()
    from (
      select n % ${CHATS} + 1 as chat, n / ${CHATS} + 1 as seq,
        'a common line w' || n % 1009 || 'x' || case when n % ${size / 20 + 1} = 0 then ' saffron' else '' end as content
      from generate_series(0, ${size - 1}) n) made;
    ${indexes.map(({ indexdef }) => `${indexdef};`).join('')}
    update chats set seq = ${size / CHATS}; analyze`);
  return { server, size, token: (await signIn(database, 1))[1] };
}
