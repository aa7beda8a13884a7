import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { payam, scratchFolder } from '../../../../test/support/processes.ts';
import { useBrowser } from '../support/browser.ts';
import { buildWeb } from '../support/build.ts';
import { act } from '../support/conversation-steps.ts';
import { agree, bubble, button, chatRow, choose, say, signIn, signUp } from '../support/steps.ts';

const app = useBrowser();

const person = (firstname: string, n: number) => ({
  firstname,
  username: firstname.toLowerCase(),
  phone: `0935000000${n}`,
  password: 'correct horse 7!',
});
const [sara, reza, mina, troll] = [
  person('Sara', 1),
  person('Reza', 2),
  person('Mina', 3),
  person('Troll', 4),
];

async function talk(page: Page, text: string) {
  await chatRow(page, 'General').click();
  await say(page, text);
}

test('from an empty folder to three people talking on a closed server, and a fourth banned for good', async () => {
  const server = payam(scratchFolder(), ['start'], { PORT: '0', WEB_DIR: await buildWeb() });
  const baseURL = await server.url();
  async function arrive(link: string, who: typeof sara) {
    const page = await app.open(null, link, { baseURL });
    await signUp(page, who);
    await button(page, 'Continue').click();
    return page;
  }

  const saras = await arrive(await server.printed(/(\S+\/setup#\w+)\n/), sara);
  await button(saras, 'Next').click();
  await saras.getByRole('switch', { name: 'Allow new accounts' }).uncheck();
  await saras.getByText('Only people with an invitation').waitFor();
  await button(saras, 'Next').click();
  const invitation = await saras.locator('code').innerText();
  await button(saras, 'Go to the chats').click();

  const rezas = await arrive(invitation, reza);
  const minas = await arrive(invitation, mina);
  await talk(saras, 'Welcome, both of you');
  await talk(rezas, 'Glad to be here');
  await talk(minas, 'So am I');
  for (const page of [saras, rezas, minas])
    for (const text of ['Welcome, both of you', 'Glad to be here', 'So am I'])
      await bubble(page, text).waitFor();

  const trolls = await arrive(invitation, troll);
  await talk(trolls, 'Buy pills');
  await act(rezas, 'Buy pills', 'Report');
  await button(rezas, 'Send report').click();
  await rezas.getByText('Your report was sent').first().waitFor();

  await choose(saras, button(saras, 'Menu'), 'Admin');
  await saras.getByRole('link', { name: 'Reports' }).click();
  await button(saras.getByRole('article'), 'Ban').click();
  await saras.getByText('link that they registered with').waitFor();
  await agree(saras, 'Ban');
  await bubble(minas, 'Buy pills').waitFor({ state: 'detached' });

  await trolls.waitForURL('**/login*');
  await signIn(trolls, troll);
  await trolls.getByText('This account is banned.').waitFor();
  await trolls.goto(invitation);
  await trolls.getByText('This invitation no longer works').waitFor();
  await trolls.goto('/register');
  await trolls.getByRole('heading', { name: 'Registration is closed' }).waitFor();
  expect(await button(trolls, 'Create account').count()).toBe(0);
});
