import { createClient, type Client } from '@payam/client';

/** Tokens stay in HttpOnly cookies, out of any script's reach. */
export const payam: Client = createClient({ url: location.origin, cookies: true });
