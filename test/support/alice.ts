import { createClient } from '../../packages/client/src/index.ts';

const alice = { firstname: 'Alice', username: 'alice', phone: '+12025550101', password: 'a long password' };

export const register = (url: string) => createClient({ url }).register(alice);
export const whoIs = async (url: string, token: string) =>
  (await fetch(`${url}/api/me`, { headers: { authorization: `Bearer ${token}` } })).json();
