import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.ts';
import { pair } from '../support/conversation-steps.ts';
import { bubble, composer, say, storedText } from '../support/steps.ts';

const app = useBrowser();

test('an old browser that closes its IndexedDB connection still keeps what is written offline', async () => {
  const { alice, path } = await pair(app.world);
  const page = await app.open(alice, '/healthz');
  await page.addInitScript(`
    delete Intl.Segmenter;
    delete URL.canParse;
    delete Response.json;
    window.connections = new Set();
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...given) {
      connections.add(this);
      return transaction.apply(this, given);
    };`);
  await page.goto(`/login?next=${path}`);
  await composer(page).waitFor();
  await say(page, 'before the tunnel');
  await bubble(page, 'before the tunnel').waitFor();

  await page.context().setOffline(true);
  expect(await page.evaluate('connections.forEach((db) => db.close()), connections.size')).toBe(1);
  await say(page, 'from the tunnel');
  await expect.poll(() => storedText(page)).toContain('"content":"from the tunnel"');
});
