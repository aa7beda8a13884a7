import { once } from 'node:events';
import superjson from 'superjson';
import { expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';

/** A bare socket that keeps all that it hears. It is closed when the test ends. */
export async function openSocket(url: string, token?: string, headers: Record<string, string> = {}) {
  const ws = new WebSocket(`${url.replace('http', 'ws')}/trpc${token ? '?connectionParams=1' : ''}`, {
    headers,
  });
  const frames: any[] = [];
  let lastId = 1000;
  onTestFinished(() => ws.terminate());
  ws.on('message', (data) => {
    if (String(data) === 'PONG') return void frames.push('PONG');
    const { id, result, error } = JSON.parse(String(data));
    const value = result?.data && superjson.deserialize(result.data);
    frames.push({
      id,
      type: result?.type,
      data: value,
      error: error && superjson.deserialize<any>(error).data,
    });
  });
  const closed = new Promise<{ code: number; reason: string }>((resolve) =>
    ws.on('close', (code, reason) => resolve({ code, reason: String(reason) })),
  );
  await once(ws, 'open');
  ws.on('error', () => undefined);

  const send = (frame: unknown) => ws.send(typeof frame === 'string' ? frame : JSON.stringify(frame));
  if (token) send({ method: 'connectionParams', data: { token } });

  async function answer(id: unknown) {
    const find = () => frames.find((frame) => frame.id === id && frame.type !== 'started');
    await expect.poll(find, { interval: 5 }).toBeDefined();
    return find();
  }

  /** Resolves to the first answer: `{ data }` or `{ error }`. */
  function call(method: string, path: string, input?: unknown) {
    const id = ++lastId;
    send({ id, method, params: { path, input: superjson.serialize(input) } });
    return answer(id);
  }

  return { ws, frames, closed, send, answer, call };
}

/** Subscribes to `events.stream` on a bare socket, and resolves once it is ready. */
export async function record(url: string, token: string) {
  const socket = await openSocket(url, token);
  const { id, data, error } = await socket.call('subscription', 'events.stream');
  expect(error ?? data[0]).toEqual({ type: 'ready' });

  const events = (type?: string): any[] =>
    socket.frames
      .flatMap((frame) => (frame.id === id && frame.data) || [])
      .filter((event) => !type || event.type === type);

  return {
    ...socket,
    events,
    /** Waits for an event that holds these fields, however deep. */
    hears: (fields: object) => expect.poll(() => events(), { interval: 5 }).toContainEqual(like(fields)),
  };
}

function like(value: any): unknown {
  if (value?.constructor !== Object) return value;
  return expect.objectContaining(
    Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, like(inner)])),
  );
}
