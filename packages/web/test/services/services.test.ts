import type { ServerResponse } from 'node:http';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { chunk, eventText, streaming } from '../../../server/test/services/upstream.ts';
import { useBrowser } from '../support/browser.ts';
import { ask, KEY, openShop, setStage } from '../support/services-steps.ts';
import { agree, button, choose, expectFieldError, field, fill, rows, words } from '../support/steps.ts';

const app = useBrowser();

const turns = (page: Page) => rows(page, 'Conversation');
const dialog = (page: Page) => page.getByRole('dialog');
const mainMenu = (page: Page) => page.locator('button:has(.lucide-menu)');
const act = (page: Page, list: string, item: string) =>
  choose(page, rows(page, list).first().getByRole('button'), item);

async function submit(page: Page, action = 'Save') {
  await button(dialog(page), action).click();
  await dialog(page).waitFor({ state: 'detached' });
}

async function add(page: Page, section: string, action: string, values: Record<string, string>) {
  await page.getByRole('link', { name: section, exact: true }).click();
  await button(page, action).click();
  for (const [name, value] of Object.entries(values))
    await dialog(page).getByLabel(name, { exact: true }).fill(value);
}

slowTest('with no gateway, users see nothing of it', async () => {
  const page = await app.open(await app.world.user('alice'), '/services');
  await page.getByText('There is no such page').waitFor();
  const listed = page.waitForResponse(/services\.list/);
  await page.goto('/');
  await (await listed).finished();
  await mainMenu(page).click();
  await page.getByRole('menuitem', { name: 'Settings' }).waitFor();
  expect(await page.getByRole('menuitem', { name: 'Assistants' }).count()).toBe(0);
});

test('from an admin’s set-up to a streamed answer that is kept', { timeout: 240_000 }, async () => {
  const { upstream, admin, user } = await setStage(app.world);
  const desk = await app.open(admin, '/admin');
  await add(desk, 'Gateways', 'Add a gateway', {
    Name: 'Main',
    Address: upstream.url,
    Models: 'small، large',
  });
  await submit(desk);
  await act(desk, 'Gateways', 'Check connection');
  await dialog(desk).getByText('it refuses the API key').waitFor();
  await button(dialog(desk), 'Close').click();
  await act(desk, 'Gateways', 'Edit');
  await fill(desk, { 'API key': KEY });
  await submit(desk);
  await desk.getByText('Has a key').waitFor();
  await act(desk, 'Gateways', 'Edit');
  await desk.getByText('Changing the address drops the stored key').waitFor();
  await submit(desk);
  await act(desk, 'Gateways', 'Check connection');
  await dialog(desk).getByText(words('not listed there: large')).waitFor();
  await button(dialog(desk), 'Close').click();

  await add(desk, 'Model services', 'Add a service', {
    Name: 'Helper',
    'Model name': 'small',
    Abstract: 'Knows things.',
  });
  await submit(desk);
  await add(desk, 'Plans', 'Add a plan', { Name: 'Basic', Requests: '۱٬۲۰۰', Spaces: '1.5' });
  await button(dialog(desk), 'Save').click();
  await expectFieldError(desk, 'Spaces', 'Enter a whole number from 0 to 1,000,000,000,000.');
  await fill(desk, { Spaces: '1' });
  await submit(desk);

  const page = await app.open(user);
  await choose(page, mainMenu(page), 'Assistants');
  await page.getByText('You have no subscription').last().waitFor();

  await add(desk, 'Subscriptions', 'Grant a subscription', { User: user.username });
  await desk.getByRole('radio').check();
  await submit(desk);

  await page.reload();
  await button(page.getByRole('navigation'), 'New space').click();
  await fill(page, { Name: 'Work' });
  await submit(page, 'Create');
  await page.getByText('Knows things.').waitFor();
  await ask(page, `**bold** <b>plain</b> ${'long '.repeat(100)}end`);
  await turns(page).nth(1).locator('time').waitFor();

  await page.reload();
  const answer = turns(page).nth(1);
  expect(await answer.textContent()).toContain(`Model heard: bold <b>plain</b> ${'long '.repeat(100)}end`);
  expect(await answer.locator('strong, b').allTextContents()).toEqual(['bold']);
  await page.getByRole('link', { name: 'Dashboard' }).click();
  await page.getByText('1,199 of 1,200 left').waitFor();
  expect(await page.getByRole('slider').getAttribute('aria-valuetext')).toMatch(words('1 at Today'));

  await act(desk, 'Subscriptions', 'Suspend');
  await desk.getByText('Suspended').waitFor();
  await page.reload();
  await page.getByText('Your subscription is suspended').waitFor();
  await act(desk, 'Subscriptions', 'Resume');
  await desk.getByText('Active', { exact: true }).waitFor();
  await act(desk, 'Subscriptions', 'Renew');
  await submit(desk, 'Renew');
  await desk.getByText('Requests used: 0 of 1,200').waitFor();
});

test('an answer is drawn as Markdown while it streams, and its HTML and pictures stay text', async () => {
  const { upstream, user, path } = await openShop(app.world);
  const called = new Promise<ServerResponse>((resolve) => upstream.script(resolve));
  const page = await app.open(user, path);
  await ask(page, 'Tea?');
  const response = (await called).setHeader('content-type', 'text/event-stream');
  const shown = (selector: string) => turns(page).locator(selector).allTextContents();

  response.write(
    eventText(chunk({ content: '## Teas\n\n1. *Green* &amp; <b>hot</b>\n   - Sencha\n\n```py\nif x:' })),
  );
  await expect
    .poll(() => shown('h4, ol em, ol ul li, pre .hljs-keyword'))
    .toEqual(['Teas', 'Green', 'Sencha', 'if']);
  const rest = '\n```\n\n| Tea | °C |\n|---|--:|\n| Green | 80 |\n\n![cup](https://example.org/cup.png)';
  response.end(eventText(chunk({ content: rest }), chunk({}, 'stop'), '[DONE]'));
  await expect.poll(() => shown('th, td, a')).toEqual(['Tea', '°C', 'Green', '80', 'cup']);
  expect(await shown('ol > li')).toEqual(['Green & <b>hot</b>Sencha']);
  expect(await shown('img, b')).toEqual([]);
});

slowTest('an answer can be stopped or break off, and a question with no answer comes back', async () => {
  const { upstream, user, path } = await openShop(app.world, 3);
  const page = await app.open(user, path);
  await ask(page, 'hold');
  await page.getByText('Model heard: hold').waitFor();
  expect(upstream.calls[0].open).toBe(true);
  await button(page, 'Stop').click();
  await turns(page).nth(1).getByText('Stopped').waitFor();
  await expect.poll(() => upstream.calls[0].open).toBe(false);

  await ask(page, 'break');
  await turns(page).nth(3).getByText('The answer broke off').waitFor();
  await ask(page, 'status 429');
  await page.getByText('The model is busy.').waitFor();
  expect(await field(page, 'Question').inputValue()).toBe('status 429');
  expect(await turns(page).count()).toBe(4);

  await ask(page, 'x'.repeat(8001));
  await page.getByText('This one has 8,001.').waitFor();
  await ask(page, 'سلام دوست من');
  await turns(page).nth(5).locator('time').waitFor();
  expect(await turns(page).nth(4).locator('[dir]').getAttribute('dir')).toBe('rtl');
  await ask(page, 'one too many');
  await page.getByText('requests are used up').waitFor();

  await page.reload();
  await turns(page).nth(1).getByText('Stopped').waitFor();
  await turns(page).nth(3).getByText('The answer broke off').waitFor();
  expect(await field(page, 'Question').inputValue()).toBe('one too many');
  expect(upstream.calls).toHaveLength(4);
});

slowTest('an answer that was cut off says so, and a suspension closes its space', async () => {
  const { upstream, user, path, manage, subscription_id } = await openShop(app.world);
  upstream.script(streaming(chunk({ content: 'Once upon a' }, 'length')));
  const page = await app.open(user, path);
  await ask(page, 'Tell me a story');
  await turns(page).nth(1).getByText('Cut off at the length limit').waitFor();
  await page.reload();
  await turns(page).nth(1).getByText('Cut off at the length limit').waitFor();

  await manage.subscriptions.update.mutate({ subscription_id, suspended: true });
  await page.reload();
  await page.getByText('This space is closed').waitFor();
  await page.getByRole('link', { name: 'Dashboard' }).click();
  await rows(page, 'Spaces').waitFor();
  expect(await rows(page, 'Spaces').getByRole('button').count()).toBe(0);
});

slowTest('each assistant has its own history, which outlives the subscription', async () => {
  const { user, path, asked, manage, subscription_id } = await openShop(app.world);
  for (let number = 1; number <= 26; number++) await asked(`Question ${number}.`);
  await manage.subscriptions.update.mutate({ subscription_id, ends_at: new Date(Date.now() - 1000) });
  const page = await app.open(user, path);
  await page.getByText('Your subscription ended on').waitFor();
  await button(page, 'Show earlier messages').click();
  await expect.poll(() => turns(page).count()).toBe(52);
  expect(await turns(page).first().textContent()).toContain('You: Question 1.');
  await field(page, 'Assistant').selectOption('Editor');
  await page.getByText('Mends prose.').waitFor();
});

slowTest(
  'an external token works at its link, takes another service, and stops with its session',
  async () => {
    const { user } = await openShop(app.world);
    const page = await app.open(user, '/services');
    await button(page, 'New token').click();
    await button(dialog(page), 'Create').click();
    const shown = (name: string) => page.getByRole('group', { name }).locator('code').innerText();
    const [token, link, model] = [
      await shown('Token'),
      await shown('Gateway link'),
      await shown('Model name'),
    ];
    await submit(page, 'Done');
    const call = (model: string) =>
      fetch(`${link}/chat/completions`, {
        method: 'POST',
        headers: { authorization: `Bearer ${token}` },
        body: JSON.stringify({ model, messages: [{ role: 'user', content: 'hello' }] }),
      });
    expect(await (await call(model)).text()).toContain('Model heard: hello');
    expect(await page.content()).not.toContain(token);

    expect((await call('large')).status).toBe(403);
    await act(page, 'Sessions', 'Add a service');
    await submit(page, 'Add');
    expect((await call('large')).status).toBe(200);

    await act(page, 'Sessions', 'End session');
    await agree(page, 'End session');
    await page.getByText('None is open.').waitFor();
    expect((await call(model)).status).toBe(401);

    await act(page, 'Spaces', 'Rename');
    await fill(page, { Name: 'Home' });
    await submit(page);
    await rows(page, 'Spaces').getByText('Home').waitFor();
    await act(page, 'Spaces', 'Delete');
    await agree(page, 'Delete');
    await page.getByText('2 of 2 left').waitFor();
  },
);

slowTest('an organization’s gateway is offered to its members alone', async () => {
  const { admin, user } = await openShop(app.world);
  const isOffered = async () =>
    (await user.api.services.list.query()).items.some(({ available }) => available);
  const desk = await app.open(admin, '/admin');
  await add(desk, 'Organizations', 'Add an organization', { Name: 'Lab' });
  await submit(desk);
  await desk.getByRole('link', { name: 'Gateways' }).click();
  await act(desk, 'Gateways', 'Edit');
  await field(desk, 'Serves').selectOption('Lab');
  await submit(desk);
  expect(await isOffered()).toBe(false);

  await desk.getByRole('link', { name: 'Organizations' }).click();
  await act(desk, 'Organizations', 'Members');
  await fill(desk, { User: user.username });
  await desk.getByRole('radio').check();
  await button(dialog(desk), 'Add').click();
  await rows(desk, 'Members').waitFor();
  expect(await isOffered()).toBe(true);
  await rows(desk, 'Members').getByRole('button').click();
  await desk.getByText('No members yet.').waitFor();
  expect(await isOffered()).toBe(false);
});
