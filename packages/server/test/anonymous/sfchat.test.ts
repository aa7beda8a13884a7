import { expect, test } from 'vitest';
import { hashSecret } from '../../src/accounts/tokens.ts';
import { stage } from '../api/stage.ts';
import { sharedWorld } from '../support/steps.ts';
import { create, join, participant } from './steps.ts';

const world = await sharedWorld();
const { url } = world;
const TOKEN = expect.stringMatching(/^[a-z0-9]{24}$/);
const OK = { code: 200, msg: 'Ok' };

test("every success has the shape that SFChat's browser client reads", async () => {
  const entry = { ...OK, chat_token: TOKEN, user_token: TOKEN };
  const created = await participant(url, {}).call('POST', 'chat.json');
  expect(created).toEqual({ ...entry, http: 201, status: 'draft' });
  const joined = await join(url, created.chat_token);
  expect(joined).toEqual({ ...entry, http: 200, status: 'ready' });
  const [host, guest] = [participant(url, created), participant(url, joined)];
  await guest.take();

  expect(await host.send('Hello')).toMatchObject({ ...OK, http: 202 });
  // jQuery adds the parameter to get past caches.
  const mail = await guest.call('GET', 'messages.json?_=1420070400000');
  const time = expect.stringMatching(/^\d{4}-\d\d-\d\dT.*Z$/);
  expect(mail).toEqual({
    ...OK,
    http: 200,
    count: 1,
    status: 'ready',
    messages: [{ _id: TOKEN, msg: 'Hello', system: false, notice: null, created: time }],
  });
  const messages = [{ _id: mail.messages[0]._id }];
  expect(await guest.call('DELETE', 'messages.json', { messages })).toMatchObject({ ...OK, http: 202 });
  expect(await guest.call('DELETE', 'chat.json')).toMatchObject({ ...OK, http: 202 });
});

test('a code that was typed in capitals admits, and the reply spells it as it was issued', async () => {
  const { chat_token } = await create(url);
  expect(await join(url, chat_token.toUpperCase())).toMatchObject({ http: 200, chat_token });
});

test('tokens of mixed case, as the first release issued them, still work', async () => {
  const old = { chat_token: 'AbCdEfGhIjKlMnOpQrStUv01', user_token: 'ZyXwVuTsRqPoNmLkJiHgFe98' };
  const { chat_token, user_token } = await create(url);
  const { db } = world.parts;
  await db
    .updateTable('anonymous_chats')
    .set({ token: old.chat_token })
    .where('token', '=', chat_token)
    .execute();
  await db
    .updateTable('anonymous_people')
    .set({ token_hash: hashSecret(old.user_token) })
    .where('token_hash', '=', hashSecret(user_token))
    .execute();
  const guest = participant(url, await join(url, old.chat_token));
  await participant(url, old).send('Still here');
  expect(await guest.take()).toEqual(['joined', 'Still here']);
});

test('clients are told where the source is published', async () => {
  const own = await stage({ SOURCE_URL: 'https://example.org/payam' });
  expect((await own.rest('GET', '/api/info')).body.source_url).toBe('https://example.org/payam');
  expect((await world.rest('GET', '/api/info')).body.source_url).toBeNull();
});
