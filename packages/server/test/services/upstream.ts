import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

type Script = (response: ServerResponse) => unknown;

export const replying =
  (body: unknown, status = 200, headers = {}): Script =>
  (response) =>
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(typeof body === 'string' ? body : JSON.stringify(body));

export const eventText = (...events: unknown[]) =>
  events.map((data) => `data: ${typeof data === 'string' ? data : JSON.stringify(data)}\n\n`).join('');

export const streaming =
  (...events: unknown[]): Script =>
  (response) =>
    response.setHeader('content-type', 'text/event-stream').end(eventText(...events));

export const chunk = (delta: object, finish_reason: string | null = null, index = 0) => ({
  id: 'chatcmpl-1',
  object: 'chat.completion.chunk',
  choices: [{ index, delta, finish_reason }],
});

export const ROLE = chunk({ role: 'assistant', content: '', refusal: null });

/**
 * A stand-in for a model, in OpenAI's published wire format. It answers "<name> heard: <question>", a word
 * at a time. A question can script a fault: "status 429", "silence", "break", "cut", "garbage" or "hold".
 * After `script`, every call is answered by that script.
 */
export async function startUpstream(name = 'Model', key?: string) {
  const calls: { path?: string; body: any; open: boolean }[] = [];
  let scripted: Script | undefined;
  const server = createServer(async (request, response) => {
    const fail = (status: number, message: string) =>
      response
        .writeHead(status, { 'content-type': 'application/json', 'retry-after': '7', location: '/v1/models' })
        .end(JSON.stringify({ error: { message } }));
    if (key && request.headers.authorization !== `Bearer ${key}`) return fail(401, 'Incorrect API key');
    if (request.url === '/v1/models')
      return response.end(JSON.stringify({ object: 'list', data: [{ id: 'small', object: 'model' }] }));
    if (!scripted && request.url !== '/v1/chat/completions') return fail(404, 'Unknown path');

    const call = { path: request.url, body: (await json(request)) as any, open: true };
    calls.push(call);
    response.on('close', () => (call.open = false));
    if (scripted) return scripted(response);
    const { model, messages, stream } = call.body;
    const question: string = messages.at(-1).content;
    if (question.startsWith('status ')) return fail(Number(question.slice(7)), `Scripted, with ${key}`);
    if (question === 'silence') return;
    if (question === 'garbage') return response.end('<html>');

    const content = `${name} heard: ${question}`;
    const head = { id: 'chatcmpl-1', created: 1, model };
    if (!stream) {
      const choices = [{ index: 0, message: { role: 'assistant', content }, finish_reason: 'stop' }];
      return response
        .setHeader('content-type', 'application/json')
        .end(JSON.stringify({ ...head, object: 'chat.completion', choices }));
    }
    const event = (delta: object, finish_reason = null) =>
      `data: ${JSON.stringify({ ...head, object: 'chat.completion.chunk', choices: [{ index: 0, delta, finish_reason }] })}\r\n\r\n`;
    response.setHeader('content-type', 'text/event-stream');
    const words = Buffer.from(
      `: a comment\r\n\r\n${content
        .split(/(?= )/)
        .map((word) => event({ content: word }))
        .join('')}`,
    );
    // In pieces that split lines and characters, as a network does.
    for (let at = 0; at < words.length; at += 37)
      await new Promise((sent) => response.write(words.subarray(at, at + 37), sent));
    if (question === 'break') response.end();
    else if (question === 'cut') response.socket.end();
    else if (question !== 'hold') response.end(`${event({}, 'stop')}data: [DONE]\r\n\r\n`);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`,
    calls,
    script: (script: Script) => void (scripted = script),
    stop: () => server.close().closeAllConnections(),
  };
}
