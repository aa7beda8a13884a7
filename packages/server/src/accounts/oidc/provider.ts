import { createHmac } from 'node:crypto';
import * as openid from 'openid-client';
import { refuse } from '../../api/errors.ts';
import type { Config } from '../../config/config.ts';
import { messageOf } from '../../config/startup-error.ts';
import type { AccountsDeps } from '../deps.ts';

/** A page of the web app, which hands the provider's answer to a procedure. */
const RETURN_PATH = '/login/oidc';
const TIMEOUT_SECONDS = 10;
const FRESH_SECONDS = 60;
const DISCOVERY_KEPT_MS = 10 * 60_000;

type Deps = Pick<AccountsDeps, 'config' | 'url' | 'log'>;

/** Whom the provider has vouched for. */
export interface Identity {
  issuer: string;
  subject: string;
  /** Those of the ID token, over those of the UserInfo endpoint. */
  claims: Record<string, unknown>;
}

const discovered = new WeakMap<Config, { provider: openid.Configuration; until: number }>();

export function requireIssuer(config: Config): string {
  return config.OIDC_ISSUER ?? refuse('oidc_not_configured', 'This server has no single sign-on.');
}

/** On first use, not at start, so that Payam starts while the provider is down. */
async function discover(deps: Deps): Promise<openid.Configuration> {
  const { config } = deps;
  const issuer = new URL(requireIssuer(config));
  const known = discovered.get(config);
  if (known && known.until > Date.now()) return known.provider;

  const execute = [openid.enableNonRepudiationChecks];
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- the settings allow http on loopback only
  if (issuer.protocol === 'http:') execute.push(openid.allowInsecureRequests);
  const provider = await openid
    .discovery(issuer, config.OIDC_CLIENT_ID ?? '', undefined, clientAuthentication(config), {
      execute,
      timeout: TIMEOUT_SECONDS,
    })
    .catch((error: unknown) => unavailable(deps, error));
  discovered.set(config, { provider, until: Date.now() + DISCOVERY_KEPT_MS });
  return provider;
}

function clientAuthentication({ OIDC_CLIENT_SECRET: secret, OIDC_AUTH_METHOD }: Config): openid.ClientAuth {
  if (!secret) return openid.None();
  return OIDC_AUTH_METHOD === 'client_secret_basic'
    ? openid.ClientSecretBasic(secret)
    : openid.ClientSecretPost(secret);
}

/** All three follow from the flow's secret, so any node can finish what another began. None gives the secret away. */
function checksOf(flow: string): Record<'state' | 'nonce' | 'verifier', string> {
  const derive = (name: string): string => createHmac('sha256', flow).update(name).digest('base64url');
  return { state: derive('state'), nonce: derive('nonce'), verifier: derive('verifier') };
}

/** Where to send the browser. With `afresh`, the provider is asked not to rely on a session that it has. */
export async function authorizationUrl(deps: Deps, flow: string, afresh: boolean): Promise<string> {
  const provider = await discover(deps);
  const { state, nonce, verifier } = checksOf(flow);
  const parameters = {
    redirect_uri: deps.url + RETURN_PATH,
    scope: deps.config.OIDC_SCOPES,
    state,
    nonce,
    code_challenge: await openid.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    // Only `max_age` obliges the provider to say when the person signed in.
    ...(afresh && { prompt: 'login', max_age: String(FRESH_SECONDS) }),
  };
  try {
    return openid.buildAuthorizationUrl(provider, parameters).href;
  } catch (error) {
    return unavailable(deps, error);
  }
}

/** Trades the code in the provider's answer, which is the query string that the browser came back with. */
export async function redeemAnswer(deps: Deps, flow: string, answer: string): Promise<Identity> {
  const provider = await discover(deps);
  const { state, nonce, verifier } = checksOf(flow);
  const returnedTo = new URL(RETURN_PATH, deps.url);
  returnedTo.search = answer;
  try {
    const tokens = await openid.authorizationCodeGrant(provider, returnedTo, {
      expectedState: state,
      expectedNonce: nonce,
      pkceCodeVerifier: verifier,
    });
    const idToken = tokens.claims();
    if (!idToken) throw new Error('there is no ID token');
    // Many providers put names and groups only there.
    const userInfo = provider.serverMetadata().userinfo_endpoint
      ? await openid.fetchUserInfo(provider, tokens.access_token, idToken.sub)
      : {};
    return { issuer: idToken.iss, subject: idToken.sub, claims: { ...userInfo, ...idToken } };
  } catch (error) {
    if (isOutage(error)) unavailable(deps, error);
    deps.log.warn({ fault: describe(error) }, 'a single sign-on was refused');
    return flowFailed();
  }
}

export function flowFailed(): never {
  return refuse(
    'oidc_failed',
    'The sign-in at the provider was declined, wrong, used or too late. Start again.',
  );
}

/** A failed fetch is a TypeError. */
function isOutage(error: unknown): boolean {
  if (!(error instanceof openid.ClientError)) return error instanceof TypeError;
  return error.code === 'OAUTH_TIMEOUT' || (error.cause instanceof Response && error.cause.status >= 500);
}

function unavailable({ log }: Deps, error: unknown): never {
  log.warn({ fault: describe(error) }, 'the provider at OIDC_ISSUER cannot be used');
  return refuse(
    'oidc_unavailable',
    "The sign-in provider cannot be reached, or is set up wrongly. See the server's log.",
  );
}

/** Never the error itself, whose cause holds tokens and claims. */
function describe(error: unknown): string {
  if (error instanceof openid.ResponseBodyError || error instanceof openid.AuthorizationResponseError)
    return `${error.message}: ${error.error.slice(0, 64)}`;
  const cause = error instanceof Error && error.cause instanceof Error ? `: ${error.cause.message}` : '';
  return messageOf(error) + cause;
}
