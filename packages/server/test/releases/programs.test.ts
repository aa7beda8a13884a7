// The promise to programs. After an addition, `npm test -- programs -u` records it; a break is never recorded.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as client from '../../../client/src/index.ts';
import { allCommands } from '../../src/cli/start.ts';
import { settings } from '../../src/config/config.ts';
import { openApiDocument } from '../../src/http/rest/openapi.ts';
import { appRouter } from '../../src/router.ts';
import { startServer } from '../../src/server.ts';
import { reasons } from '../../src/shared/reasons.ts';
import { breaks } from './breaks.ts';

const OPENAPI = join(import.meta.dirname, '../../../../docs/openapi.json');
const NAMES = join(import.meta.dirname, 'names.txt');
const released = () => JSON.parse(readFileSync(OPENAPI, 'utf8'));

test('the REST API breaks nothing in the committed OpenAPI document, which is up to date', async () => {
  const text = `${JSON.stringify(openApiDocument(appRouter), null, 2)}\n`;
  expect(breaks(released(), JSON.parse(text))).toEqual([]);
  await expect(text).toMatchFileSnapshot(OPENAPI);
});

test('no procedure, reason, client export, setting or command is gone', async () => {
  const exported = readFileSync(new URL('../../../client/src/index.ts', import.meta.url), 'utf8').replace(
    /from '.*'/g,
    '',
  );
  const names = Object.entries({
    procedure: Object.entries<any>(appRouter._def.procedures).map(
      ([path, { _def }]) => `${path} ${_def.type}`,
    ),
    reason: Object.entries(reasons).map(([reason, code]) => `${reason} ${code}`),
    export: exported.match(/\b(?!export\b|type\b)\w+/g)!,
    method: Object.getOwnPropertyNames(client.Client.prototype).filter((name) => name !== 'signedIn'),
    setting: Object.keys(settings.shape),
    command: Object.keys(allCommands(startServer)),
  }).flatMap(([kind, list]) => list.map((name) => `${kind} ${name}`).sort());

  expect(
    readFileSync(NAMES, 'utf8')
      .split('\n')
      .filter((name) => name && !names.includes(name)),
  ).toEqual([]);
  await expect(`${names.join('\n')}\n`).toMatchFileSnapshot(NAMES);
});

const send = (api: any) => api.paths['/chats/{chat_id}/messages'].post;
const body = (api: any) => send(api).requestBody.content['application/json'].schema;
const message = (api: any) => api.components.schemas.Message;

test.each<[string | undefined, (api: any) => unknown]>([
  ['/me is gone', (api) => delete api.paths['/me']],
  ['201 is gone', (api) => delete send(api).responses[201]],
  ['body.reply_to is gone', (api) => delete body(api).properties.reply_to],
  ['content became required', (api) => (body(api).required = ['content'])],
  ['lower maxItems', (api) => body(api).properties.attachment_ids.maxItems--],
  [
    'post.since became required',
    (api) => send(api).parameters.push({ name: 'since', required: true, schema: {} }),
  ],
  ['seq changed its type', (api) => (message(api).properties.seq = { type: 'string' })],
  ['content changed its type', (api) => (message(api).properties.content = { type: ['string', 'null'] })],
  ['id may be missing', (api) => message(api).required.shift()],
  ['lost a value', (api) => api.components.schemas.Chat.properties.type.enum.pop()],
  ['needs a session', (api) => delete api.paths['/login'].post.security],
  [undefined, (api) => (api.paths['/new'] = api.paths['/me'])],
  [undefined, (api) => (body(api).properties.silent = { type: 'boolean' })],
  [undefined, (api) => body(api).properties.attachment_ids.maxItems++],
  [undefined, (api) => message(api).required.push('views')],
])('the check finds: %s', (fault, change) => {
  const changed = released();
  change(changed);
  expect(breaks(released(), changed).join('\n')).toEqual(fault ? expect.stringContaining(fault) : '');
});
