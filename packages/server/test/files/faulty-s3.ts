import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

type Fault = 'slow down' | 'denied' | 'reset' | 'silence' | 'lost answer' | 'cut body' | 'silent body';

/** A proxy in front of the test S3 that spoils chosen requests, each named like `PUT partNumber=2`. */
export async function startFaultyS3(endpoint: string) {
  const seen: string[] = [];
  let faults: { pattern: RegExp; fault: Fault; times: number }[] = [];

  const server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const name = `${request.method} ${/partNumber=\d+|uploads|uploadId/.exec(request.url!)?.[0] ?? 'object'}`;
    seen.push(name);
    const fault = faults.find((each) => each.pattern.test(name) && each.times-- > 0)?.fault;
    const refuse = (status: number, code: string) =>
      void response.writeHead(status).end(`<Error><Code>${code}</Code></Error>`);
    if (fault === 'slow down') return refuse(503, 'SlowDown');
    if (fault === 'denied') return refuse(403, 'AccessDenied');
    if (fault === 'reset') return void request.socket.resetAndDestroy();
    if (fault === 'silence') return;
    // As AWS answers when an upload is completed twice.
    if (name === 'POST uploadId' && seen.at(-2) === name) return refuse(404, 'NoSuchUpload');

    const { method, headers } = request;
    const [answer] = await once(forward(endpoint + request.url, { method, headers }).end(body), 'response');
    const bytes = await buffer(answer);
    if (fault === 'lost answer') return void request.socket.destroy();
    response.writeHead(answer.statusCode, answer.headers);
    if (!fault) return void response.end(bytes);
    response.write(
      bytes.subarray(0, bytes.length / 2),
      () => fault === 'cut body' && request.socket.destroy(),
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
  });

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    seen,
    spoil: (pattern: RegExp, fault: Fault, times = 1) => void faults.push({ pattern, fault, times }),
    mend: () => void (faults = []),
  };
}
