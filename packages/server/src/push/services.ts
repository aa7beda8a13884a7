import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { request } from 'node:https';
import { generateRequestDetails, getVapidHeaders, type VapidKeys } from 'web-push';
import { messageOf } from '../config/startup-error.ts';
import { GiveUp, RetryLater } from '../queue/kind.ts';
import type { PushPayload } from '../shared/models.ts';
import { PUSH_TTL_SECONDS, type Target } from './notifications.ts';

const TIMEOUT_MS = 10_000;
/** A signature holds for 12 hours. Apple asks that it be renewed no more than hourly. */
const SIGN_EVERY_MS = 6 * 3_600_000;
/** The pushes in flight to a service whose last one timed out. More would keep the other services waiting. */
const PROBES = 4;
/** Users choose endpoints, and some services have a host for each region. */
const MAX_SERVICES = 1000;

interface Service {
  authorization: string;
  signed_at: number;
  inFlight: number;
  silent: boolean;
}

/** Speaks Web Push. Its errors name only a service's host, because the rest of an endpoint is a secret. */
export class PushServices {
  private readonly services = new Map<string, Service>();

  constructor(
    private readonly keys: VapidKeys,
    private readonly contact: string,
  ) {}

  async send(to: Target, payload: PushPayload, signal: AbortSignal): Promise<'sent' | 'gone'> {
    const { statusCode = 0, headers } = await this.post(to, payload, signal);
    if (statusCode >= 200 && statusCode < 300) return 'sent';
    if (statusCode === 404 || statusCode === 410) return 'gone';
    const answer = `${new URL(to.endpoint).host} answered ${statusCode}`;
    // Microsoft's service throttles with 406.
    const passing = [406, 408, 429].includes(statusCode) || statusCode >= 500;
    throw passing ? new RetryLater(answer, waitAsked(headers['retry-after'])) : new GiveUp(answer);
  }

  /** The library's own request cannot be cancelled, and never ends if the answer is cut short. */
  private async post(to: Target, payload: PushPayload, signal: AbortSignal): Promise<IncomingMessage> {
    const { origin, host } = new URL(to.endpoint);
    const service = this.serviceAt(origin);
    if (service.silent && service.inFlight >= PROBES) throw new RetryLater(`${host} does not answer`);
    const { method, headers, body } = generateRequestDetails(
      { endpoint: to.endpoint, keys: { p256dh: to.p256dh, auth: to.auth } },
      JSON.stringify(payload),
      { TTL: PUSH_TTL_SECONDS, urgency: 'high', headers: { Authorization: service.authorization } },
    );

    const posting = request(to.endpoint, { method, headers, signal }).end(body);
    const deadline = setTimeout(() => {
      service.silent = true;
      posting.destroy(new Error('timed out'));
    }, TIMEOUT_MS);
    // The status is the whole answer, so a fault after it is of no account.
    posting.on('error', () => undefined).on('close', () => clearTimeout(deadline));
    service.inFlight++;
    try {
      const [response] = (await once(posting, 'response')) as [IncomingMessage];
      service.silent = false;
      return response.resume();
    } catch (error) {
      throw new RetryLater(`${host} could not be reached: ${messageOf(error)}`);
    } finally {
      service.inFlight--;
    }
  }

  private serviceAt(origin: string): Service {
    const known = this.services.get(origin);
    if (known && Date.now() - known.signed_at < SIGN_EVERY_MS) return known;
    if (this.services.size >= MAX_SERVICES) this.services.clear();
    const { publicKey, privateKey } = this.keys;
    const { Authorization } = getVapidHeaders(origin, this.contact, publicKey, privateKey, 'aes128gcm');
    const service = { authorization: Authorization, signed_at: Date.now(), inFlight: 0, silent: false };
    this.services.set(origin, service);
    return service;
  }
}

/** `Retry-After` is a number of seconds or a date. */
function waitAsked(header = ''): number {
  const wait = /^\d+(\.\d+)?$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(wait) ? 0 : wait;
}
