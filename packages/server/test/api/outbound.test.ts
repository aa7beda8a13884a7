import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { isPublicAddress } from '../../src/api/outbound/addresses.ts';
import { decodeText } from '../../src/api/outbound/charset.ts';
import { guardedFetch } from '../../src/api/outbound/fetch.ts';
import { loadConfig } from '../../src/config/config.ts';
import { startSite } from '../previews/site.ts';

const fetcher =
  (ALLOW_PRIVATE_HOSTS: string) =>
  (url: string, options = {}) =>
    guardedFetch({ config: loadConfig({ ALLOW_PRIVATE_HOSTS }), limits: { spend: async () => {} } }, url, {
      maxBytes: 1000,
      timeoutMs: 20_000,
      ...options,
    }).catch((error) => error.fault);

test('only addresses of the Internet are public', () => {
  const inner = `0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 169.254.1.1 172.31.0.1 192.168.1.1 198.18.0.1 224.0.0.1
    255.255.255.255 :: ::1 ::7f00:1 ::ffff:10.0.0.1 64:ff9b::a00:1 2002:a00:1:: fc00::1 fe80::1 fec0::1 ff02::1 name`;
  expect(inner.split(/\s+/).filter(isPublicAddress)).toEqual([]);
  expect(['8.8.8.8', '172.32.0.1', '::ffff:8.8.8.8', '2606:4700::1'].every(isPublicAddress)).toBe(true);
});

test('a private host is refused in any spelling, after DNS and after a redirect, unless it is listed', async () => {
  const inner = await startSite();
  const to = (location: string) => (_, response) => response.writeHead(302, { location }).end();
  const listed = await startSite({
    '/in': to(inner.url),
    '/loop': to('/loop'),
    '/data': to('data:,x'),
    '/on': to('/a'),
  });
  const get = fetcher(` Wiki.LAN, ::1, ${listed.host}`);
  for (const host of ['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])
    expect(await get(`http://${host}:${inner.port}/`), host).toBe('private_address');
  expect(await get(`${listed.url}/in`)).toBe('private_address');
  expect(inner.asked).toEqual([]);
  expect(await get(`${listed.url}/loop`)).toBe('too_many_redirects');
  expect(await get(`${listed.url}/data`)).toBe('bad_url');
  expect((await get(`${listed.url}/on`)).url.pathname).toBe('/a');
  expect((await get(`${listed.url}/on`, { method: 'POST' })).status).toBe(302);
  expect(() => loadConfig({ ALLOW_PRIVATE_HOSTS: '10.0.0.0/8' })).toThrow('must list hosts');
});

test('size and time are bounded, for compressed answers too, and a POST carries its body', async () => {
  const zeros = Buffer.alloc(20_000_000);
  const packed = (encoding: string, bytes: Buffer) => (_, response) =>
    response.setHeader('content-encoding', encoding).end(bytes);
  const site = await startSite({
    '/gzip': packed('gzip', gzipSync(zeros, { level: 1 })),
    '/br': packed('br', brotliCompressSync(zeros, { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } })),
    '/small': packed('gzip', gzipSync('tea')),
    '/broken': packed('gzip', Buffer.from('not gzip')),
    '/slow': (_, response) => response.write('a'),
    '/echo': (request, response) => request.pipe(response),
  });
  const get = (path: string, options = {}) => fetcher(site.host)(site.url + path, options);
  expect([await get('/gzip'), await get('/br'), await get('/broken')]).toEqual([
    'too_large',
    'too_large',
    'unreachable',
  ]);
  expect(await get('/gzip', { truncate: true })).toMatchObject({ body: Buffer.alloc(1000), truncated: true });
  expect(await get('/slow', { timeoutMs: 100 })).toBe('timeout');
  expect(String((await get('/small')).body)).toBe('tea');
  expect(String((await get('/echo', { method: 'POST', body: 'چای' })).body)).toBe('چای');
});

test.each([
  ['', 'text/html; charset="Windows-1256"'],
  ['<!-- <meta charset=utf-8> --><meta charset=windows-1256>', 'text/html; charset=unknown'],
  ['<meta http-equiv="Content-Type" content="text/html; charset=cp1256">', ''],
  ['<html lang="fa">', ''],
  ['<meta http-equiv="Content-Language" content="ar-sa">', ''],
  ['<meta name=description content="Set charset=utf-8"><meta charset=windows-1256>', ''],
])('the charset is found from %j and %j', (head, type) => {
  expect(decodeText(Buffer.from(`${head}\xd3\xe1\xc7\xe3.`, 'latin1'), type)).toBe(`${head}سلام.`);
  expect(decodeText(Buffer.from(`\ufeff${head}سلام`, 'utf16le'), type)).toBe(`${head}سلام`);
});
