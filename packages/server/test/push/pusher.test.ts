import { afterAll, expect, test } from 'vitest';
import { isPushEndpoint } from '../../src/push/endpoints.ts';
import { groupChat, say, sharedWorld } from '../support/steps.ts';
import { startPushService } from './push-service.ts';

const service = await startPushService();
afterAll(service.stop);
const world = await sharedWorld({ PUSH_HOSTS: service.host });

const metrics = async () => (await world.rest('GET', '/metrics')).body;
const jobs = () => world.parts.db.selectFrom('jobs').selectAll().execute();

test("Chrome's other push host is accepted, and no other of its domain", () => {
  const hosts = ['jmt17.google.com', 'sites.google.com', 'jmt17.google.com.example.org'];
  expect(hosts.filter((host) => isPushEndpoint(`https://${host}/fcm/send/x`, []))).toEqual([hosts[0]]);
});

test('a passing fault is retried and a refusal is not, all under one signature', async () => {
  const [alice, ...others] = await world.users('alice', 'busy', 'broken', 'cut', 'refusing');
  const browsers = others.map(() => service.newBrowser());
  for (const [n, person] of others.entries())
    await person.api.push.subscribe.mutate(browsers[n].subscription);
  const [busy, broken, cut, refusing] = browsers;
  busy.state.faults.push((response) => response.writeHead(429).end());
  broken.state.faults.push((response) => response.writeHead(503, { 'retry-after': 'soon' }).end());
  cut.state.faults.push((response) => response.destroy());
  refusing.state.status = 403;

  await say(alice, await groupChat(alice, ...others), 'Hello');
  await expect.poll(() => browsers.map(({ received }) => received.length)).toEqual([1, 1, 1, 0]);
  await expect.poll(jobs).toEqual([]);
  expect(browsers.map(({ state }) => state.requests)).toEqual([2, 2, 2, 1]);
  expect(new Set(browsers.map(({ state }) => state.authorization)).size).toBe(1);
  expect(await metrics()).toContain('payam_jobs_dropped_total{kind="push",reason="refused"} 1');
  expect(await metrics()).toContain('payam_pushes_total{outcome="sent"} 3');
});
