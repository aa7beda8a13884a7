import { WebSocket } from 'ws';
import { freePort } from '../../packages/server/src/db/embedded/postmaster.ts';
import { newDatabase, type Database } from '../support/payam.ts';
import { launch, type Child } from '../support/processes.ts';
import type { Member, System } from './system.ts';

export async function startPlainServer(database: Database): Promise<Child & { url: string }> {
  const PORT = String(await freePort());
  const url = `http://127.0.0.1:${PORT}`;
  const env = { PORT, DATABASE_URL: database.url, NODE_ENV: 'production' };
  return {
    url,
    ...(await launch([process.execPath, '--import=tsx', 'bench/peers/plain-server.ts'], env, url)),
  };
}

export const socketIo: System = {
  name: 'Socket.IO',
  async start() {
    const database = await newDatabase();
    await database.rows(`
      create table messages (id bigserial primary key, chat_id bigint not null, sender bigint not null,
        content text not null, created_at timestamptz not null default now());
      create index on messages (chat_id, id)`);
    const server = await startPlainServer(database);
    return {
      connect: (user, chat, onText) => connect(server.url, { user, chat }, onText),
      stored: () => database.count('messages'),
      stop: () => server.stop(),
    };
  },
};

/** Speaks Socket.IO's packets directly: its own client would cost the load generator more than the others do. */
function connect(url: string, auth: object, onText: (text: string) => void): Promise<Member> {
  const ws = new WebSocket(`${url.replace('http', 'ws')}/socket.io/?EIO=4&transport=websocket`, {
    perMessageDeflate: false,
  });
  const waiting = new Map<number, (reply: unknown) => void>();
  let lastId = 0;
  const member: Member = {
    send: (text) =>
      new Promise((resolve) => {
        waiting.set(++lastId, resolve);
        ws.send(`42${lastId}${JSON.stringify(['send', text])}`);
      }),
    close: () => ws.terminate(),
  };
  return new Promise((resolve, reject) => {
    ws.on('error', reject).on('message', (data: Buffer) => {
      const packet = data.toString();
      if (packet.startsWith('42'))
        onText((JSON.parse(packet.slice(2)) as [string, { content: string }])[1].content);
      else if (packet.startsWith('43')) {
        const id = parseInt(packet.slice(2));
        waiting.get(id)?.(JSON.parse(packet.slice(packet.indexOf('['))));
        waiting.delete(id);
      } else if (packet.startsWith('40')) resolve(member);
      else if (packet.startsWith('0')) ws.send(`40${JSON.stringify(auth)}`);
      else if (packet === '2') ws.send('3');
    });
  });
}
