import { onTestFinished, vi } from 'vitest';
import { setAdmin } from '../../src/admin/grant.ts';
import { startWorld, type Person, type World } from '../support/harness.ts';

/** A world for one test, behind a trusted proxy so that a request can name its address. */
export async function stage(settings = {}) {
  const world = await startWorld({ TRUST_PROXY: 'on', ...settings });
  onTestFinished(() => world.stop());
  return world;
}

/** Stops the calendar on a whole second, and returns what moves it. Timers keep running. */
export function stopClock() {
  vi.useFakeTimers({ toFake: ['Date'], now: Math.ceil(Date.now() / 1000) * 1000 });
  onTestFinished(() => void vi.useRealTimers());
  return (seconds: number) => void vi.setSystemTime(Date.now() + seconds * 1000);
}

export const from = (ip: string) => ({ 'x-forwarded-for': ip });
export const bearer = (token: string) => ({ authorization: `Bearer ${token}` });

export const cookiesOf = (reply: { headers: Headers }) => ({
  cookie: reply.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; '),
});

export function login(
  world: World,
  { username, password }: Pick<Person, 'username' | 'password'>,
  headers = {},
) {
  return world.rest('POST', '/api/login', { username, password }, headers);
}

export async function adminOf(world: World) {
  const admin = await world.user('root');
  await setAdmin(world.parts.db, 'root', true);
  return admin;
}

export async function online(client: Person['client']) {
  const live = client.live();
  await live.ready;
  return live;
}

/** The status and reason of a reply, as one string to compare. */
export async function outcome(reply: ReturnType<World['rest']>) {
  const { status, body } = await reply;
  return `${status} ${body.reason ?? 'ok'}`;
}
