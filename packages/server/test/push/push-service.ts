import { createECDH, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { createServer, globalAgent } from 'node:https';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import ece from 'http_ece';
import { generate } from 'selfsigned';

/** A push service on loopback that also plays the browsers: it holds their keys, and decrypts what they are sent. */
export async function startPushService() {
  const extensions = [{ name: 'subjectAltName' as const, altNames: [{ type: 7 as const, ip: '127.0.0.1' }] }];
  const pem = await generate([{ name: 'commonName', value: 'push' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions,
  });
  globalAgent.options.ca = pem.cert;
  const browsers = new Map<string, ReturnType<typeof browser>>();
  const server = createServer({ key: pem.private, cert: pem.cert }, async (request, response) => {
    const { keyPair, auth, received, state } = browsers.get(request.url);
    const plain = ece.decrypt(await buffer(request), {
      version: 'aes128gcm',
      privateKey: keyPair,
      authSecret: auth,
    });
    state.requests++;
    state.authorization = request.headers.authorization;
    const fault = state.faults.shift();
    if (fault) return fault(response);
    if (state.status < 300) received.push(JSON.parse(plain));
    response.writeHead(state.status).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  function browser(path: string) {
    const keyPair = createECDH('prime256v1');
    const auth = randomBytes(16).toString('base64url');
    const subscription = {
      endpoint: `https://${host}${path}`,
      keys: { p256dh: keyPair.generateKeys('base64url'), auth },
    };
    /** Each answers one request, before `status` does. */
    const faults: ((response: ServerResponse) => unknown)[] = [];
    const state = { status: 201, authorization: '', requests: 0, faults };
    return { keyPair, auth, subscription, received: [], state };
  }

  return {
    host,
    newBrowser() {
      const path = `/${browsers.size}`;
      return browsers.set(path, browser(path)).get(path);
    },
    stop: () => server.close().closeAllConnections(),
  };
}
