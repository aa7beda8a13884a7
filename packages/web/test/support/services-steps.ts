import type { Page } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { setAdmin } from '../../../server/src/admin/grant.ts';
import { startUpstream } from '../../../server/test/services/upstream.ts';
import type { World } from '../../../server/test/support/harness.ts';

export const KEY = 'sk-operators-key';

export async function setStage(world: World) {
  const upstream = await startUpstream('Model', KEY);
  const [admin, user] = await world.users('root', 'sara');
  await setAdmin(world.parts.db, admin.username, true);
  onTestFinished(async () => {
    upstream.stop();
    await world.parts.db.deleteFrom('gateways').execute();
    await world.parts.db.deleteFrom('services').where('kind', '=', 'model').execute();
  });
  return { upstream, admin, user };
}

/** A gateway, two assistants, and a subscriber with one space. */
export async function openShop(world: World, max_requests = 100) {
  const { upstream, admin, user } = await setStage(world);
  const manage = admin.api.services.admin;
  await manage.gateways.create.mutate({
    name: 'Main',
    url: upstream.url,
    api_key: KEY,
    models: ['small', 'large'],
  });
  const helper = await manage.catalog.create.mutate({
    name: 'Helper',
    model: 'small',
    abstract: 'Answers questions.',
  });
  await manage.catalog.create.mutate({ name: 'Editor', model: 'large', abstract: 'Mends prose.' });
  const plan = await manage.plans.create.mutate({
    name: 'Team',
    max_requests,
    max_spaces: 2,
    max_sessions: 3,
    session_minutes: 30,
  });
  const { id: subscription_id } = await manage.subscriptions.grant.mutate({
    user_id: user.id,
    plan_id: plan.id,
    ends_at: new Date(Date.now() + 86_400_000),
  });
  const space = await user.client.services.createSpace('Work');
  return {
    upstream,
    admin,
    user,
    manage,
    subscription_id,
    path: `/services/spaces/${space.id}`,
    async asked(content: string) {
      let answer = '';
      for await (const part of user.client.services.ask({
        space_id: space.id,
        service_id: helper.id,
        content,
      }))
        answer += part;
      return answer;
    },
  };
}

export async function ask(page: Page, question: string) {
  await page.locator('section[tabindex] :is(li, svg.lucide-sparkles)').first().waitFor();
  await page.locator('textarea').fill(question);
  await page.locator('textarea').press('Control+Enter');
}
