import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { WebSocket } from 'ws';
import { freePort } from '../../packages/server/src/db/embedded/postmaster.ts';
import { newDatabase, scratchFolder } from '../support/payam.ts';
import { launch } from '../support/processes.ts';
import type { Member, System } from './system.ts';

const SCHEMA = '/usr/share/ejabberd/sql/pg.sql';
/** Without spinning, idle schedulers leave the cores to Postgres and the load generator. */
const ERLANG_FLAGS = '-noinput +sbwt none +sbwtdcpu none +sbwtdio none';

export const hasEjabberd = existsSync(SCHEMA);

/** Debian's ejabberd, with registered users, no shapers, and every message archived to Postgres. */
export const ejabberd: System = {
  name: 'ejabberd',
  async start(chats) {
    const database = await newDatabase();
    await database.rows(readFileSync(SCHEMA, 'utf8'));
    await database.rows(
      `insert into users (username, password) select 'user' || n, 'secret' from generate_series(1, $1::int) n`,
      [chats.flat().length],
    );
    const [folder, port] = [scratchFolder(), await freePort()];
    // JSON is YAML.
    writeFileSync(
      `${folder}/ejabberd.yml`,
      JSON.stringify(configuration(new URL(database.url), port), null, 1),
    );
    const libraries = readdirSync('/usr/lib')
      .filter((name) => name.endsWith('-linux-gnu'))
      .map((name) => `/usr/lib/${name}`);
    const server = await launch(
      ['erl', ...ERLANG_FLAGS.split(' '), '-mnesia', 'dir', `"${folder}/spool"`, '-s', 'ejabberd'],
      {
        HOME: folder,
        ERL_LIBS: libraries.join(':'),
        ERL_CRASH_DUMP_SECONDS: '0',
        EJABBERD_CONFIG_PATH: `${folder}/ejabberd.yml`,
        EJABBERD_LOG_PATH: `${folder}/ejabberd.log`,
      },
      `http://127.0.0.1:${port}/ws`,
    );
    const direct = chats[0]?.length === 2;
    return {
      connect: (user, chat, onText) =>
        connect(port, user, direct ? chats[chat - 1]?.find((other) => other !== user) : undefined, onText),
      // A direct message is archived once for each of its two people.
      stored: async () => (await database.count("archive where txt <> ''")) / (direct ? 2 : 1),
      stop: () => server.stop('SIGKILL'),
    };
  },
};

function configuration(database: URL, port: number): object {
  const room = { mam: true, max_users: 1000, presence_broadcast: [] };
  return {
    hosts: ['localhost'],
    loglevel: 'warning',
    acme: { auto: false },
    listen: [
      {
        ip: '127.0.0.1',
        port,
        backlog: 1024,
        module: 'ejabberd_http',
        request_handlers: { '/ws': 'ejabberd_http_ws' },
      },
    ],
    auth_method: 'sql',
    s2s_access: 'none',
    sql_type: 'pgsql',
    sql_server: database.hostname,
    sql_port: Number(database.port),
    sql_database: database.pathname.slice(1),
    sql_username: database.username,
    sql_password: database.password,
    sql_pool_size: 10,
    modules: {
      mod_mam: { db_type: 'sql', default: 'always' },
      mod_muc: { max_users: 1000, history_size: 0, default_room_options: room },
      mod_stream_mgmt: { max_ack_queue: 'infinity', ack_timeout: 'infinity' },
    },
  };
}

/** A direct message is acknowledged by stream management (XEP-0198), and one to the room by its reflection. */
async function connect(
  port: number,
  user: number,
  peer: number | undefined,
  onText: (text: string) => void,
): Promise<Member> {
  const ws = new WebSocket(`ws://127.0.0.1:${port}/ws`, 'xmpp', { perMessageDeflate: false });
  const ask = (stanza: string, answer: RegExp): Promise<void> =>
    new Promise((resolve, reject) => {
      const hear = (data: Buffer): void => {
        if (/<error|<stream:error|<failure/.test(data.toString())) reject(new Error(data.toString()));
        else if (answer.test(data.toString())) resolve(void ws.off('message', hear));
      };
      ws.on('message', hear).send(stanza);
    });
  const open = '<open xmlns="urn:ietf:params:xml:ns:xmpp-framing" to="localhost" version="1.0"/>';
  const [client, sm, room] = ['xmlns="jabber:client"', 'xmlns="urn:xmpp:sm:3"', 'all@conference.localhost'];
  await once(ws, 'open');
  await ask(open, /features/);
  await ask(
    `<auth xmlns="urn:ietf:params:xml:ns:xmpp-sasl" mechanism="PLAIN">${btoa(`\0user${user}\0secret`)}</auth>`,
    /success/,
  );
  await ask(open, /features/);
  await ask(
    `<iq ${client} type="set" id="b"><bind xmlns="urn:ietf:params:xml:ns:xmpp-bind"/></iq>`,
    /result/,
  );
  await ask(`<presence ${client}/>`, /presence/);
  if (peer) await ask(`<enable ${sm}/>`, /enabled/);
  else
    await ask(
      `<presence ${client} to="${room}/user${user}"><x xmlns="http://jabber.org/protocol/muc"/></presence>`,
      /<subject/,
    );

  const waiting: (() => void)[] = [];
  let received = 0;
  ws.on('message', (data: Buffer) => {
    const stanza = data.toString();
    const text = /<body>(.*)<\/body>/.exec(stanza)?.[1];
    if (text) {
      received++;
      onText(text);
    }
    if (peer ? stanza.startsWith('<a ') : text?.startsWith(`${user} `)) waiting.shift()?.();
    else if (stanza.startsWith('<r ')) ws.send(`<a ${sm} h="${received}"/>`);
  });
  const address = peer ? `type="chat" to="user${peer}@localhost"` : `type="groupchat" to="${room}"`;
  return {
    send: (text) =>
      new Promise<void>((resolve) => {
        waiting.push(resolve);
        ws.send(`<message ${client} ${address}><body>${text}</body></message>`);
        if (peer) ws.send(`<r ${sm}/>`);
      }),
    close: () => ws.terminate(),
  };
}
