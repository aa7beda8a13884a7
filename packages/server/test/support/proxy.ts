import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

interface Pipe {
  client: Socket;
  server: Socket;
  /** The ends that hear nothing more, not even that the other has closed. */
  deaf: Set<Socket>;
  /** The first that the client said, which names its application. */
  greeting: string;
}

/** A bad network on loopback, in front of the port of an HTTP or Postgres URL. */
export async function startProxy(target: string) {
  const pipes = new Set<Pipe>();
  let mode: 'up' | 'down' | 'stalled' = 'up';
  const ends = () => [...pipes].flatMap(({ client, server }) => [client, server]);

  const listener = createServer({ noDelay: true }, (client) => {
    if (mode === 'down') return void client.destroy();
    const { hostname: host, port } = new URL(target);
    const server = connect({ host, port: Number(port), noDelay: true });
    const pipe: Pipe = { client, server, deaf: new Set(), greeting: '' };
    pipes.add(pipe);
    client.on(
      'data',
      (chunk) => pipe.greeting.length < 500 && (pipe.greeting += chunk.toString('latin1', 0, 500)),
    );
    for (const [from, to] of [
      [client, server],
      [server, client],
    ] as const) {
      from.on('data', (chunk) => pipe.deaf.has(to) || to.write(chunk));
      from.on('error', () => undefined);
      from.on('close', () => {
        if (!pipe.deaf.has(to)) to.end();
        if (to.destroyed) pipes.delete(pipe);
      });
      if (mode === 'stalled') from.pause();
    }
  }).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const host = `127.0.0.1:${(listener.address() as AddressInfo).port}`;

  function cut() {
    for (const end of ends()) end.destroy();
  }

  return {
    url: Object.assign(new URL(target), { host }).href.replace(/\/$/, ''),
    /** Breaks the open connections. New ones work. */
    cut,

    /** Breaks the open connections and every new one, until `up`. */
    down() {
      mode = 'down';
      cut();
    },

    /** Holds every byte, on new connections too, until `up`. */
    stall() {
      mode = 'stalled';
      for (const end of ends()) end.pause();
    },

    up() {
      mode = 'up';
      for (const end of ends()) end.resume();
    },

    /** The open connections lose every byte, or only the replies, and nobody is told. New ones work. */
    blackHole(what: 'all' | 'replies' = 'all', application = '') {
      for (const { client, server, deaf, greeting } of pipes) {
        if (!greeting.includes(application)) continue;
        deaf.add(client);
        if (what === 'all') deaf.add(server);
      }
    },

    async stop() {
      if (!listener.listening) return;
      mode = 'down';
      cut();
      await once(listener.close(), 'close');
    },
  };
}
