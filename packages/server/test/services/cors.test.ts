import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../../test/support/chromium.ts';
import { shop } from './shop.ts';

/** A site on another origin, whose page holds the `openai` package. */
async function openOtherSite() {
  const stdin = {
    contents: "import OpenAI from 'openai'; window.OpenAI = OpenAI;",
    resolveDir: import.meta.dirname,
  };
  const { outputFiles } = await build({ stdin, bundle: true, write: false });
  const site = createServer((_request, response) => response.end('Another site')).listen(0, '127.0.0.1');
  await once(site, 'listening');
  const browser = await launchChromium();
  onTestFinished(async () => {
    await browser.close();
    site.close();
  });
  const page = await browser.newPage();
  await page.goto(`http://localhost:${(site.address() as AddressInfo).port}`);
  await page.evaluate(outputFiles[0].text);
  return page;
}

const IN_THE_PAGE = `async ({ gateway_url, token }) => {
  const client = new OpenAI({ baseURL: gateway_url, apiKey: token, dangerouslyAllowBrowser: true });
  const asking = (content) => ({ model: 'small', messages: [{ role: 'user', content }] });
  const stream = await client.chat.completions.create({ ...asking('Hi'), stream: true }, { maxRetries: 0 }).catch((error) => error);
  if (stream instanceof OpenAI.APIConnectionError) return ['blocked'];
  let answer = '';
  for await (const chunk of stream) answer += chunk.choices[0].delta.content ?? '';
  const refusal = await client.chat.completions.create(asking('status 409')).catch((error) => error.status);
  const stranger = await client.withOptions({ apiKey: 'wrong' }).models.list().catch((error) => error.code);
  return [answer, refusal, stranger];
}`;

test('a page on another origin can use an external token, and no internal one', async () => {
  const [{ upstream, open }, page] = [await shop(), await openOtherSite()];
  const use = async (audience: string) =>
    page.evaluate(`(${IN_THE_PAGE})(${JSON.stringify((await open({ audience })).body)})`);
  expect(await use('external')).toEqual(['Default heard: Hi', 409, 'invalid_token']);
  expect(await use('internal')).toEqual(['blocked']);
  expect(upstream.calls).toHaveLength(2);
});
