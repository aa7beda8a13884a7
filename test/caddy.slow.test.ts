import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { request } from 'node:https';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { freePort } from '../packages/server/src/db/embedded/postmaster.ts';
import { pair } from '../packages/server/test/anonymous/steps.ts';
import { stage } from '../packages/server/test/api/stage.ts';
import { directChat, say } from '../packages/server/test/support/steps.ts';
import { launch, ROOT, scratchFolder } from './support/processes.ts';
import { findProgram } from './support/tools.ts';

const hasCaddy = findProgram(['caddy'], 'version');

test.runIf(hasCaddy)(
  'the Caddyfile carries TLS, cookies, sockets and long polls to two nodes, and outlives one',
  async () => {
    const PUBLIC_URL = `https://localhost:${await freePort()}`;
    const world = await stage({ PUBLIC_URL });
    const second = await world.addNode();
    const folder = scratchFolder();
    // Loopback only, and Caddy's own authority stays out of the system's trust store.
    const options = [
      'admin off',
      'skip_install_trust',
      'auto_https disable_redirects',
      'default_bind 127.0.0.1',
    ];
    writeFileSync(
      path.join(folder, 'Caddyfile'),
      `{\n${options.join('\n')}\n}\n${readFileSync(path.join(ROOT, 'deploy/Caddyfile'))}`,
    );
    const PAYAM_NODES = `127.0.0.1:${new URL(world.url).port} 127.0.0.1:${second.port}`;
    launch(['caddy', 'run'], folder, {
      PUBLIC_URL,
      PAYAM_NODES,
      XDG_DATA_HOME: folder,
      XDG_CONFIG_HOME: folder,
    });

    const trust = () => ({
      ca: readFileSync(path.join(folder, 'caddy/pki/authorities/local/root.crt')),
      family: 4,
    });
    async function call(target: string, headers = {}, body?: object) {
      const sent = request(PUBLIC_URL + target, { ...trust(), method: body ? 'POST' : 'GET', headers });
      const [reply] = (await once(sent.end(body && JSON.stringify(body)), 'response')) as [IncomingMessage];
      return { cookies: reply.headers['set-cookie'] ?? [], body: (await json(reply)) as any };
    }
    await expect.poll(() => call('/readyz')).toMatchObject({ body: { ok: true } });
    expect((await call('/metrics')).body.reason).toBe('foreign_origin');

    const [alice, bob] = await world.users('alice', 'bob');
    const { cookies } = await call(
      '/api/login',
      { 'x-forwarded-for': '203.0.113.9' },
      { username: bob.username, password: bob.password },
    );
    expect(cookies[0]).toContain('Secure');
    const headers = { cookie: cookies.map((cookie) => cookie.split(';')[0]).join('; '), origin: PUBLIC_URL };
    expect((await call('/api/sessions', headers)).body.items.map(({ ip }) => ip)).toEqual([
      '127.0.0.1',
      '127.0.0.1',
    ]);

    // The proxy takes the nodes in turn, so two of each reach both.
    const heard = ['', ''];
    for (const n of [0, 1]) {
      const ws = new WebSocket(`${PUBLIC_URL.replace('http', 'ws')}/trpc`, { ...trust(), headers });
      onTestFinished(() => ws.terminate());
      await once(
        ws.on('message', (data) => (heard[n] += String(data))),
        'open',
      );
      ws.send('{"id":1,"method":"subscription","params":{"path":"events.stream"}}');
      await expect.poll(() => heard[n]).toContain('ready');
    }
    expect((await second.parts.metrics.sockets.get()).values[0]!.value).toBe(1);
    await say(alice, await directChat(alice, bob), 'Through the proxy');
    await expect.poll(() => heard.map((text) => text.includes('Through the proxy'))).toEqual([true, true]);

    const [host, guest] = await pair(world.url);
    const tokens = { 'X-SFC-chatToken': host!.chat_token, 'X-SFC-userToken': host!.user_token };
    // The newer poll ends the older, and is then known to be waiting.
    const polls = [1, 2].map(async () => (await call('/api/v1/messages.json', tokens)).body.results.messages);
    expect(await Promise.race(polls)).toEqual([]);
    await guest!.send('Awaited');
    expect((await Promise.all(polls)).flat()).toMatchObject([{ msg: 'Awaited' }]);

    await second.stop();
    for (const n of [1, 2, 3, 4])
      expect((await call('/api/me', headers)).body, `call ${n}`).toMatchObject({ id: bob.id });
  },
);
