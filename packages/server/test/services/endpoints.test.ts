import OpenAI from 'openai';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { asking, KEY, shop } from './shop.ts';
import { chunk, replying, ROLE, streaming } from './upstream.ts';

const ROOMY = { max_requests: 100 };
const USAGE = { id: 'chatcmpl-1', choices: [], usage: { prompt_tokens: 3, completion_tokens: 2 } };
const CALL = { id: 'call_1', type: 'function', function: { name: 'weather', arguments: '{}' } };

async function all(stream: PromiseLike<AsyncIterable<unknown>>) {
  const events: unknown[] = [];
  for await (const event of await stream) events.push(event);
  return events;
}

test('a chat stream arrives unchanged, and is charged only if it holds output', async () => {
  const { upstream, openai, used } = await shop(ROOMY);
  const client = await openai();
  const stream = () => all(client.chat.completions.create({ ...asking('Hi'), stream: true }));
  const outputs = [
    { content: 'Hello' },
    { content: [{ type: 'text', text: 'Hello' }] },
    { refusal: 'No.' },
    { reasoning_content: 'Let me see.' },
    { tool_calls: [{ index: 0, ...CALL }] },
  ];
  for (const delta of outputs) {
    const events = [ROLE, chunk(delta), chunk({}, 'length'), USAGE];
    upstream.script(streaming(...events, '[DONE]'));
    expect(await stream()).toEqual(events);
  }
  expect(await used()).toBe(outputs.length);

  const overloaded = { error: { message: `Overloaded, says ${KEY}` } };
  const silent = [
    [ROLE],
    [ROLE, '[DONE]'],
    [ROLE, USAGE, '[DONE]'],
    [ROLE, overloaded],
    [ROLE, chunk({}, 'error')],
  ];
  for (const events of silent) {
    upstream.script(streaming(...events));
    await expect(stream()).rejects.toMatchObject({ code: 'upstream_failed' });
  }
  const empty = [ROLE, chunk({ content: [], tool_calls: [] }, 'content_filter')];
  upstream.script(streaming(...empty, '[DONE]'));
  expect(await stream()).toEqual(empty);
  expect(await used()).toBe(outputs.length);

  upstream.script(streaming(chunk({ content: 'Hel' }), overloaded));
  await expect(stream()).rejects.toThrow('The model failed: Overloaded, says …');
  upstream.script(streaming(chunk({ content: 'One' }, 'stop'), chunk({ content: 'Tw' }, null, 1)));
  await expect(stream()).rejects.toThrow('broke off');
  expect(await used()).toBe(outputs.length + 2);
});

test('a whole completion is charged only if it holds output, and is streamed if that was asked', async () => {
  const { upstream, openai, used } = await shop(ROOMY);
  const client = await openai();
  const message = { role: 'assistant', content: null, tool_calls: [CALL] };
  const completion = { id: 'c', choices: [{ index: 0, message, finish_reason: 'tool_calls' }] };
  upstream.script(replying(completion));
  expect(await client.chat.completions.create(asking('Hi'))).toEqual(completion);
  expect(await client.chat.completions.stream(asking('Hi')).finalMessage()).toMatchObject(message);

  for (const script of [
    replying({}),
    replying({ choices: [] }),
    streaming(chunk({ content: 'A' }, 'stop')),
  ]) {
    upstream.script(script);
    await expect(client.chat.completions.create(asking('Hi'))).rejects.toMatchObject({ status: 502 });
  }
  upstream.script(
    replying({ choices: [{ message: { role: 'assistant', content: '' }, finish_reason: 'length' }] }),
  );
  expect((await client.chat.completions.create(asking('Hi'))).choices[0].finish_reason).toBe('length');
  expect(await used()).toBe(2);
});

test('embeddings arrive as the same numbers, whether or not the upstream knows base64', async () => {
  const { upstream, openai, used } = await shop(ROOMY);
  const client = await openai();
  const vector = [0.5, -1.25, 3];
  const base64 = Buffer.from(new Float32Array(vector).buffer).toString('base64');
  const embed = async (embedding: unknown, more = {}) => {
    upstream.script(replying({ object: 'list', data: [{ object: 'embedding', index: 0, embedding }] }));
    return (await client.embeddings.create({ model: 'small', input: ['سلام'], ...more })).data[0].embedding;
  };
  expect([
    await embed(base64),
    await embed(vector),
    await embed(vector, { encoding_format: 'float' }),
  ]).toEqual([vector, vector, vector]);
  expect(upstream.calls[0]).toMatchObject({ path: '/v1/embeddings', body: { input: ['سلام'] } });
  await expect(embed(vector, { model: 'large' })).rejects.toMatchObject({ code: 'service_not_in_session' });
  await expect(embed(vector, { input: undefined })).rejects.toMatchObject({ status: 400, param: 'input' });
  await expect(embed(null)).rejects.toMatchObject({ status: 502 });
  expect(await used()).toBe(3);
});

test('responses work whole and streamed, and one that fails before any output is not charged', async () => {
  const { upstream, openai, used } = await shop(ROOMY);
  const client = await openai();
  const request = { model: 'small', input: 'Hi' };
  const part = { type: 'output_text', text: '', annotations: [] };
  const item = { type: 'message', id: 'msg_1', role: 'assistant', content: [] };
  const begun = { id: 'resp_1', object: 'response', status: 'in_progress', error: null, output: [] };
  const whole = {
    ...begun,
    status: 'completed',
    output: [{ ...item, content: [{ ...part, text: 'Hello' }] }],
  };
  const at = { output_index: 0, content_index: 0 };
  const opening = [
    { type: 'response.created', response: begun },
    { type: 'response.output_item.added', ...at, item },
    { type: 'response.content_part.added', ...at, part },
  ];
  const delta = { type: 'response.output_text.delta', ...at, delta: 'Hello' };
  const stream = () => all(client.responses.create({ ...request, stream: true }));

  upstream.script(replying(whole));
  expect((await client.responses.create(request)).output_text).toBe('Hello');
  upstream.script(streaming(...opening, delta, { type: 'response.completed', response: whole }));
  expect((await client.responses.stream(request).finalResponse()).output).toMatchObject(whole.output);
  const wire = await (await client.responses.create({ ...request, stream: true }).asResponse()).text();
  expect(wire).toMatch(/^event: response.created\ndata: .*event: response.completed\ndata: [^\n]+\n\n$/s);
  upstream.script(streaming(...opening, delta));
  await expect(stream()).rejects.toThrow('broke off');
  expect([await used(), upstream.calls[0].path]).toEqual([4, '/v1/responses']);

  const failed = {
    ...begun,
    status: 'failed',
    error: { code: 'server_error', message: `No luck with ${KEY}` },
  };
  for (const last of [
    { type: 'response.failed', response: failed },
    { type: 'error', ...failed.error },
  ]) {
    upstream.script(streaming(...opening, last));
    await expect(stream()).rejects.toThrow('No luck with …');
  }
  upstream.script(replying(failed));
  await expect(client.responses.create(request)).rejects.toMatchObject({ status: 502 });
  await expect(client.responses.create({ ...request, background: true })).rejects.toMatchObject({
    status: 400,
    param: 'background',
  });
  expect(await used()).toBe(4);
});

slowTest("an upstream's 4xx keeps its status and cause, hides the key, and is not tried again", async () => {
  const { upstream, openai, used } = await shop(ROOMY);
  const client = (await openai()).withOptions({ maxRetries: 2 });
  const refusal = async (status: number, body: unknown, stream = false) => {
    upstream.script(replying(body, status));
    const error = await client.chat.completions.create({ ...asking('Hi'), stream }).catch((error) => error);
    expect(upstream.calls.splice(0), `calls for a ${status}`).toHaveLength(1);
    return error;
  };
  const cause = { type: 'invalid_request_error', code: 'context_length_exceeded', param: 'messages' };
  for (const status of [400, 402, 404, 408, 409, 413, 415, 422])
    for (const stream of [false, true]) {
      const error = await refusal(status, { error: { ...cause, message: 'Too long.' } }, stream);
      expect(error).toMatchObject({ status, ...cause, message: expect.stringContaining('Too long.') });
    }
  for (const body of [
    { error: 'Why.' },
    { message: 'Why.' },
    { detail: 'Why.' },
    [{ error: { message: 'Why.' } }],
    'Why.',
  ])
    expect((await refusal(404, body)).message).toContain('Why.');
  expect(await refusal(200, { error: { code: 402, message: 'No credit.' } })).toMatchObject({ status: 402 });
  const spent = { code: 'insufficient_quota', message: 'Check your billing.' };
  expect(await refusal(429, { error: spent })).toMatchObject({ status: 429, code: spent.code });

  const masked = `${KEY.slice(0, 5)}***${KEY.slice(-4)}`;
  for (const status of [401, 403]) {
    const message = `Incorrect: ${masked}, "${KEY}", ${KEY.slice(0, 11)} at ${upstream.url}`;
    const error = await refusal(status, { error: { message, code: 'invalid_api_key', param: KEY } });
    expect(error).toMatchObject({ status, code: 'upstream_failed' });
    expect(error.message).toMatch(/refuses the API key.*Incorrect/);
    expect(JSON.stringify(error.error)).not.toMatch(/sk-|-key|127\.0/);
  }

  upstream.script(replying({ error: { message: 'Slow down.' } }, 429, { 'retry-after': '1' }));
  const busy = client.chat.completions.create(asking('Hi'), { maxRetries: 1 });
  await expect(busy).rejects.toBeInstanceOf(OpenAI.RateLimitError);
  await expect(busy).rejects.toThrow('Slow down.');
  expect([upstream.calls.length, await used()]).toEqual([2, 0]);
});
