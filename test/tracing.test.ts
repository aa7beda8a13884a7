import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../packages/client/src/index.ts';
import { loadConfig } from '../packages/server/src/config/config.ts';
import { startTracing } from '../packages/server/src/telemetry/tracing.ts';
import { newDatabase } from '../packages/server/test/support/databases.ts';
import { payam, scratchFolder } from './support/processes.ts';
import { slowTest } from './support/slow.ts';

const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736';

/** Uses a server whose `.env` points at a collector, stops it, and gives what the collector got. */
async function collect(settings: string) {
  const posts: { path?: string; type?: string; body: string }[] = [];
  const collector = createServer(async (request, response) => {
    posts.push({
      path: request.url,
      type: request.headers['content-type'],
      body: String(await buffer(request)),
    });
    response.end();
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void collector.close());
  await once(collector, 'listening');
  const folder = scratchFolder();
  const endpoint = `http://127.0.0.1:${(collector.address() as AddressInfo).port}`;
  writeFileSync(path.join(folder, '.env'), `OTEL_EXPORTER_OTLP_ENDPOINT=${endpoint}\n${settings}`);

  const database = await newDatabase(process.env.TEST_TEMPLATE);
  onTestFinished(database.drop);
  const server = payam(folder, ['start'], { PORT: '0', DATABASE_URL: database.url });
  const url = await server.url();
  const alice = createClient({ url });
  const { token } = await alice.register({
    firstname: 'Alice',
    username: 'alice',
    phone: '+12025550101',
    password: 'a secret password',
  });
  const { id } = await alice.api.chats.create.mutate({ username: 'alice' });
  await alice.api.messages.send.mutate({ chat_id: id, content: 'secret words' });
  await fetch(`${url}/api/search?q=secret`, {
    headers: { authorization: `Bearer ${token}`, traceparent: `00-${TRACE}-00f067aa0ba902b7-01` },
  });
  expect(await server.pressCtrlC()).toMatchObject({ code: 0, stderr: '' });
  return posts;
}

test("a request, its procedure and its queries join the caller's trace, with nobody's text", async () => {
  const posts = await collect('OTEL_EXPORTER_OTLP_PROTOCOL=http/json\nOTEL_SERVICE_NAME=chat');
  const batches = posts.flatMap(({ body }) => JSON.parse(body).resourceSpans);
  expect(batches[0].resource.attributes).toContainEqual({
    key: 'service.name',
    value: { stringValue: 'chat' },
  });
  const spans = batches
    .flatMap(({ scopeSpans }) => scopeSpans[0].spans)
    .filter(({ traceId }) => traceId === TRACE);
  const parentOf = ({ parentSpanId }) =>
    spans.find(({ spanId }) => spanId === parentSpanId)?.name ?? 'caller';
  expect(new Set(spans.map((span) => `${parentOf(span)} > ${span.name}`))).toEqual(
    new Set(['caller > GET /api/search', 'GET /api/search > search.messages', 'search.messages > postgres']),
  );
  expect(JSON.stringify(posts)).not.toMatch(/secret\b|alice|127\.0\.0\.1/i);
});

slowTest('the default protocol is protobuf', async () => {
  const posts = await collect('');
  expect(posts[0]).toMatchObject({ path: '/v1/traces', type: 'application/x-protobuf' });
  expect(posts.map(({ body }) => body).join()).toContain('messages.send');
});

test('tracing is off unless asked for, and what it cannot do is named', async () => {
  const endpoint = { OTEL_EXPORTER_OTLP_ENDPOINT: 'http://127.0.0.1:1' };
  for (const settings of [
    {},
    { ...endpoint, OTEL_SDK_DISABLED: 'TRUE' },
    { ...endpoint, OTEL_TRACES_EXPORTER: 'none' },
  ]) {
    expect(await startTracing(loadConfig(settings))).toBeUndefined();
  }
  await expect(
    startTracing(loadConfig({ ...endpoint, OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc' })),
  ).rejects.toThrow('OTEL_EXPORTER_OTLP_PROTOCOL must be');
});
