import { Refusal, type Details } from '../api/errors.ts';
import type { Reason } from '../shared/reasons.ts';
import { isObject, objectIn, objectsIn, parseJson, stringIn, type Json } from './json.ts';

const MAX_MESSAGE = 500;
/** A word that shares this many characters in a row with the key is taken for a piece of it. */
const KEY_RUN = 8;
/** A word this long, in a complaint about the key, is taken for its hash. */
const HASH_LENGTH = 32;

/** What the operator alone may know of a gateway. */
export interface Secrets {
  key: string | undefined;
  url: string;
}

/** What an OpenAI client is told in place of the status and names that go with Payam's reason. */
interface Verdict {
  status: number;
  /** Whether the same request can succeed later. */
  passing: boolean;
  names: { type?: string; code?: string; param?: string };
}

/** An upstream's 4xx. Payam's own API answers by its reason, since a 401 there would sign the user out. */
export class UpstreamRefusal extends Refusal {
  constructor(
    reason: Reason,
    message: string,
    readonly verdict: Verdict,
    details?: Details,
  ) {
    super(reason, message, details);
  }
}

/** For a reply whose status is not a success. */
export function statusFailure({ status, headers }: Response, text: string, secrets: Secrets): Refusal {
  if (status < 400)
    return new Refusal(
      'upstream_failed',
      `The model's gateway answered ${status}, a redirect, which is not followed.`,
    );
  if (status >= 500) return new Refusal('upstream_failed', `The model's gateway answered ${status}.`);
  const body = parseJson(text);
  const isPlainText = body === undefined && !text.trimStart().startsWith('<');
  const report = isPlainText ? { message: text } : (objectsIn(body)[0] ?? objectIn(body));
  return clientError(status, errorIn(report) ?? report, secrets, headers.get('retry-after'));
}

/** For an error inside a successful reply or a stream. Some servers give its status as `code`. */
export function reportedFailure(json: Json, secrets: Secrets): Refusal | undefined {
  const error = errorIn(json);
  if (!error) return undefined;
  const status = Number(error.code);
  if (Number.isInteger(status) && status >= 400 && status < 500) return clientError(status, error, secrets);
  return new Refusal('upstream_failed', `The model failed: ${hide(messageOf(error), secrets)}`);
}

function errorIn(json: Json): Json | undefined {
  const failedChoice = objectsIn(json.choices).find(
    (choice) => Boolean(choice.error) || choice.finish_reason === 'error',
  );
  const error = json.error ?? objectIn(json.response).error ?? failedChoice?.error;
  if (error) return isObject(error) ? error : { message: error };
  const failed = json.type === 'error' || json.type === 'response.failed' || json.object === 'error';
  return failed ? json : failedChoice;
}

function messageOf({ message, detail }: Json): string {
  const given = stringIn(message) || stringIn(detail) || stringIn(objectsIn(detail)[0]?.msg);
  return given.trim() || 'it gave no reason.';
}

function clientError(status: number, error: Json, secrets: Secrets, retryAfter?: string | null): Refusal {
  const aboutKey = status === 401 || status === 403;
  const cause = hide(messageOf(error), secrets, aboutKey);
  if (aboutKey) {
    // Its own code is left out: "invalid_api_key" would send the caller to look at their token.
    const message = `The model's gateway answered ${status}: it refuses the API key that an admin gave it. It said: ${cause}`;
    return new UpstreamRefusal('upstream_failed', message, { status, passing: false, names: {} });
  }
  const names: Verdict['names'] = {};
  for (const name of ['type', 'code', 'param'] as const)
    if (stringIn(error[name])) names[name] = hide(stringIn(error[name]), secrets);
  if (status !== 429) {
    const message = `The model refused the request: ${cause}`;
    return new UpstreamRefusal('upstream_refused', message, { status, passing: false, names });
  }
  const verdict = { status, passing: names.code !== 'insufficient_quota', names };
  const message = `The model's gateway takes no more requests for now: ${cause}`;
  return new UpstreamRefusal('upstream_busy', message, verdict, { retry_after: secondsIn(retryAfter ?? '') });
}

/** `Retry-After` holds seconds or a date. */
function secondsIn(header: string): number {
  const seconds = /^[\d.]*$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return seconds > 0 && seconds < 1e6 ? Math.ceil(seconds) : 1;
}

/** Takes out the gateway's address and its key, which servers quote whole, cut short, masked or hashed. */
function hide(text: string, { key, url }: Secrets, aboutKey = false): string {
  const { hostname } = new URL(url);
  const isSecret = (word: string): boolean => {
    if (word.includes(hostname)) return true;
    if (!key) return false;
    const mayBeMasked = aboutKey || /\*|\.\.\.|…/.test(word);
    if (mayBeMasked && [key.slice(0, 3), key.slice(-4)].some((end) => word.includes(end))) return true;
    return (aboutKey && word.length >= HASH_LENGTH) || sharesRun(word, key);
  };
  const withoutKey = key ? text.replaceAll(key, '…') : text;
  return withoutKey
    .slice(0, MAX_MESSAGE)
    .toWellFormed()
    .replace(/[^\s"'`,;()]+/g, (word) => (isSecret(word) ? '…' : word));
}

function sharesRun(word: string, key: string): boolean {
  for (let at = 0; at + KEY_RUN <= word.length; at++)
    if (key.includes(word.slice(at, at + KEY_RUN))) return true;
  return false;
}
