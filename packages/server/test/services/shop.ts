import OpenAI from 'openai';
import { onTestFinished } from 'vitest';
import { adminOf, stage } from '../api/stage.ts';
import { startUpstream } from './upstream.ts';

export const KEY = 'sk-operators-key';
export const [DASHBOARD, CREATE_SPACE] = [1, 2];

/** A server with a default gateway, one model service, and Alice subscribed with one space. */
export async function shop(quotas = {}, settings = {}) {
  const [world, upstream] = [await stage(settings), await startUpstream('Default', KEY)];
  onTestFinished(upstream.stop);
  const [admin, alice] = [await adminOf(world), await world.user('alice')];
  const make = async (thing: string, fields: object) =>
    (await admin.rest('POST', `/api/admin/${thing}`, fields)).body;
  const gateway = await make('gateways', {
    name: 'Main',
    url: `${upstream.url}/`,
    api_key: KEY,
    models: ['small', 'large'],
  });
  const service = await make('services', { name: 'Helper', model: 'small', abstract: 'Answers questions.' });
  const plan = await make('plans', {
    name: 'Basic',
    max_requests: 10,
    max_spaces: 2,
    max_sessions: 3,
    session_minutes: 30,
    ...quotas,
  });
  const subscribe = ({ id }: { id: number }, seconds = 86_400) =>
    make('subscriptions', { user_id: id, plan_id: plan.id, ends_at: new Date(Date.now() + seconds * 1000) });
  const subscription = await subscribe(alice);
  const space = await alice.client.services.createSpace('Work');
  const open = (fields = {}, who = alice) =>
    who.rest('POST', '/api/service-sessions', { service_id: service.id, space_id: space.id, ...fields });

  return {
    world,
    upstream,
    admin,
    alice,
    gateway,
    service,
    plan,
    subscription,
    space,
    make,
    subscribe,
    open,
    used: async () => (await alice.client.services.dashboard()).requests_used,
    /** The official client, with a new external session's link and token. */
    async openai(fields = {}) {
      const { body } = await open({ audience: 'external', ...fields });
      return Object.assign(new OpenAI({ baseURL: body.gateway_url, apiKey: body.token, maxRetries: 0 }), {
        session: body,
      });
    },
  };
}

export const asking = (content: string, model = 'small') => ({
  model,
  messages: [{ role: 'user' as const, content }],
});
