import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import { picture } from '../files/samples.ts';

/** A web site on loopback that lasts for one test. */
export async function startSite(pages: Record<string, RequestListener> = {}) {
  const asked: string[] = [];
  const png = await picture().png().toBuffer();
  const article: RequestListener = (request, response) =>
    response.setHeader('content-type', 'text/html').end(`<!doctype html><title>Plain</title>
      <meta property="og:title" content="Tea &amp; ${request.url}"><meta name=description content="How to\n brew">
      <meta property="og:image" content="cup.png">`);
  const all = {
    '/cup.png': (_, response) => response.setHeader('content-type', 'image/png').end(png),
    ...pages,
  };
  const server = createServer((request, response) => {
    asked.push(request.url!);
    (all[request.url!] ?? article)(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  return { port, host: `127.0.0.1:${port}`, url: `http://127.0.0.1:${port}`, asked, article };
}
