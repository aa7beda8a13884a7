import { WebSocket } from 'ws';
import type { Event } from '../../packages/server/src/shared/models.ts';

export interface Wire {
  call<Result>(method: 'query' | 'mutation', path: string, input?: object): Promise<Result>;
  closed: Promise<unknown>;
  close(): void;
}

interface Frame {
  id: number;
  result?: { data?: { json: unknown } };
  error?: { json: { message: string } };
}

/** A bare client of Payam's socket, as light as those of the peers. Resolves at `ready`. */
export function openWire(
  url: string,
  token: string | undefined,
  onEvent: (event: Event) => void,
): Promise<Wire> {
  const ws = new WebSocket(`${url.replace('http', 'ws')}/trpc?connectionParams=1`, {
    perMessageDeflate: false,
  });
  const waiting = new Map<number, (frame: Frame) => void>();
  let lastId = 1;
  const wire: Wire = {
    call: (method, path, json) =>
      new Promise((resolve, reject) => {
        waiting.set(++lastId, ({ result, error }) =>
          error ? reject(new Error(error.json.message)) : resolve(result?.data?.json as never),
        );
        ws.send(JSON.stringify({ id: lastId, method, params: { path, input: { json } } }));
      }),
    closed: new Promise((resolve) => ws.on('close', resolve)),
    close: () => ws.terminate(),
  };
  return new Promise((resolve, reject) => {
    ws.on('error', reject).on('open', () => {
      ws.send(JSON.stringify({ method: 'connectionParams', data: { token } }));
      ws.send('{"id":1,"method":"subscription","params":{"path":"events.stream"}}');
    });
    ws.on('close', (code) => reject(new Error(`The socket closed with ${code}`)));
    ws.on('message', (data: Buffer) => {
      const frame = JSON.parse(data.toString()) as Frame;
      if (frame.id !== 1) {
        waiting.get(frame.id)?.(frame);
        waiting.delete(frame.id);
      } else if (frame.error) reject(new Error(frame.error.json.message));
      else
        for (const event of (frame.result?.data?.json ?? []) as Event[]) {
          if (event.type === 'ready') resolve(wire);
          else onEvent(event);
        }
    });
  });
}
