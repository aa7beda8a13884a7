import type { ServerResponse } from 'node:http';
import { expect, test } from 'vitest';
import { bearer } from '../api/stage.ts';
import { asking, shop } from './shop.ts';
import { chunk, eventText, replying, ROLE, streaming } from './upstream.ts';

const THOUGHT = chunk({ reasoning_content: 'Let me see.' });

async function assistant(settings = {}) {
  const opened = await shop({}, settings);
  const { alice, space, service } = opened;
  return {
    ...opened,
    async ask() {
      const parts: string[] = [];
      const onCutOff = (reason: string) => parts.push(`(${reason})`);
      const question = { space_id: space.id, service_id: service.id, content: 'Hi', onCutOff };
      for await (const part of alice.client.services.ask(question)) parts.push(part);
      return parts;
    },
    kept: async () => (await alice.api.services.spaces.messages.query({ space_id: space.id })).items,
  };
}

test('text in parts and a refusal are answers, reasoning is left out, and a cut answer says so', async () => {
  const { upstream, ask, kept, used } = await assistant();
  const content = [
    { type: 'thinking', thinking: [{ type: 'text', text: 'Hm.' }] },
    { type: 'text', text: 'One, ' },
    { type: 'text', text: 'two' },
  ];
  upstream.script(streaming(ROLE, THOUGHT, chunk({ content }, 'stop')));
  expect(await ask()).toEqual(['One, two']);
  upstream.script(replying({ choices: [{ message: { content }, finish_reason: 'stop' }] }));
  expect(await ask()).toEqual(['One, two']);
  upstream.script(streaming(ROLE, chunk({ refusal: 'I cannot.' }), chunk({}, 'stop')));
  expect(await ask()).toEqual(['I cannot.']);
  expect((await kept())[0]).toMatchObject({ content: 'I cannot.', status: 'done', finish_reason: null });

  for (const finish_reason of ['length', 'content_filter']) {
    upstream.script(
      streaming(chunk({ content: 'Once upon' }), chunk({}, finish_reason), { choices: [] }, '[DONE]'),
    );
    expect(await ask()).toEqual(['Once upon', `(${finish_reason})`]);
    expect((await kept())[0]).toMatchObject({ content: 'Once upon', status: 'stopped', finish_reason });
  }
  expect(await used()).toBe(5);
});

test('a question that gets no text is refused with the cause, and is neither charged nor kept', async () => {
  const { upstream, ask, kept, used } = await assistant();
  const cases = [
    ['upstream_failed', streaming(ROLE)],
    ['upstream_failed', streaming(ROLE, chunk({ content: '\n\n' }, 'stop'), '[DONE]')],
    ['upstream_failed', streaming(ROLE, THOUGHT, { error: { message: 'Overloaded' } })],
    ['answer_cut_off', streaming(ROLE, THOUGHT, chunk({}, 'length'), '[DONE]')],
    ['upstream_refused', streaming(ROLE, chunk({}, 'content_filter'), '[DONE]')],
    ['upstream_refused', replying({ error: { message: 'No such model' } }, 404)],
    ['upstream_failed', replying({ error: { message: 'Bad key' } }, 401)],
  ] as const;
  for (const [reason, script] of cases) {
    upstream.script(script);
    await expect(ask()).rejects.toMatchObject({ reason });
  }
  expect([await used(), await kept()]).toEqual([0, []]);
});

test('a line stays alive while the model thinks, in a form that each client passes over', async () => {
  const { world, upstream, open, openai, ask } = await assistant({ GATEWAY_HEARTBEAT: 1 });
  const thinking: ServerResponse[] = [];
  upstream.script((response) => thinking.push(response.setHeader('content-type', 'text/event-stream')));
  const client = await openai();
  const headers = bearer((await open()).body.token);
  const asked = ask();
  await expect.poll(() => thinking.length).toBe(1);
  const streamed = () => client.chat.completions.create({ ...asking('Hi'), stream: true });

  // These resolve with the first bytes, though the model has sent none.
  const [stream, raw, own] = await Promise.all([
    streamed(),
    streamed().asResponse(),
    fetch(`${world.url}/api/assistant/messages`, { method: 'POST', headers, body: '{"content":"Hi"}' }),
  ]);
  await expect.poll(() => thinking.length).toBe(4);
  const answer = chunk({ content: 'Done' }, 'stop');
  for (const response of thinking) response.end(eventText(answer, '[DONE]'));

  const chunks: unknown[] = [];
  for await (const piece of stream) chunks.push(piece);
  expect([chunks, await asked]).toEqual([[answer], ['Done']]);
  expect(await raw.text()).toMatch(/^(: keep-alive\n\n)+data: /);
  // The first release's client takes every event for a `data:` line, so a comment would break it.
  expect(await own.text()).toMatch(
    /^(data: {"content":""}\n\n)+data: {"content":"Done"}\n\ndata: \[DONE\]\n\n$/,
  );
});
