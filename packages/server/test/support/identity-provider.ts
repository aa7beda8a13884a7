import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';

const CLIENT = { client_id: 'payam', client_secret: 'a secret, with: odd/characters+' };
const LOGIN_PAGE =
  '<!doctype html><title>Provider</title><link rel="icon" href="data:,"><form method="post">' +
  '<label>Who <input name="who"></label><button>Allow</button><button name="deny">Deny</button></form>';

/**
 * A real OpenID provider on loopback, which believes whoever says who they are. Payam needs its address to start,
 * and it needs Payam's, so call `serve` once that is known.
 */
export async function startProvider() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  /** Claims by subject. */
  const people: Record<string, object> = {};

  function serve(payamUrl: string) {
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    const provider = new Provider(url, {
      clients: [{ ...CLIENT, redirect_uris: [`${payamUrl}/login/oidc`] }],
      jwks: { keys: [privateKey.export({ format: 'jwk' })] },
      cookies: { keys: ['for tests'] },
      pkce: { required: () => true },
      claims: { profile: ['name', 'given_name', 'family_name', 'preferred_username', 'groups', 'realm'] },
      features: { devInteractions: { enabled: false } },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...people[sub] }) }),
    });
    const endpoints = provider.callback();
    server.on('request', async (request, response) => {
      if (!request.url!.startsWith('/interaction/')) return endpoints(request, response);
      if (request.method === 'GET') return response.setHeader('content-type', 'text/html').end(LOGIN_PAGE);
      const form = new URLSearchParams(await text(request));
      if (form.has('deny'))
        return provider.interactionFinished(request, response, { error: 'access_denied' });
      const accountId = form.get('who');
      const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
      grant.addOIDCScope('openid profile');
      const result = { login: { accountId }, consent: { grantId: await grant.save() } };
      return provider.interactionFinished(request, response, result);
    });
  }

  /** Does at the provider what a new browser would, and gives what Payam's page would send on. */
  async function visit(begun: { url: string; flow: string }, who: string) {
    const cookies = new Map<string, string>();
    let at = new URL(begun.url);
    while (at.origin === url) {
      const asks = at.pathname.startsWith('/interaction/');
      const response = await fetch(at, {
        redirect: 'manual',
        headers: { cookie: [...cookies.values()].join('; ') },
        ...(asks && { method: 'POST', body: new URLSearchParams({ who }) }),
      });
      for (const cookie of response.headers.getSetCookie())
        cookies.set(cookie.split('=')[0]!, cookie.split(';')[0]!);
      const location = response.headers.get('location');
      if (!location) throw new Error(`The provider answered: ${await response.text()}`);
      at = new URL(location, at);
    }
    return { flow: begun.flow, answer: at.search };
  }

  return {
    url,
    people,
    settings: {
      OIDC_ISSUER: url,
      OIDC_CLIENT_ID: CLIENT.client_id,
      OIDC_CLIENT_SECRET: CLIENT.client_secret,
    },
    serve,
    visit,
    stop: () => void server.close().closeAllConnections(),
  };
}
