import { request, type World } from '../support/harness.ts';

let phones = 0;

export function register(world: Pick<World, 'url'>, username: string, invitation?: string) {
  const phone = `+98935${String(++phones).padStart(7, '0')}`;
  const account = { username, firstname: username, phone, password: 'correct horse 7!', invitation };
  return request(world.url, 'POST', '/api/register', account);
}
