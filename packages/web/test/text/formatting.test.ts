import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { formattedOf } from '../../../server/src/shared/formatting/visible.ts';
import { CASES, show } from '../../../server/test/shared/formatting/cases.ts';
import { expectAccessible, useBrowser } from '../support/browser.ts';
import { act, list, pair, row } from '../support/conversation-steps.ts';
import { agree, button, chatRow, composer, field, storedText } from '../support/steps.ts';

const app = useBrowser();

async function openChat() {
  const both = await pair(app.world);
  const page = await app.open(both.alice, both.path);
  const messages = async () =>
    (await both.bob.api.messages.list.query({ chat_id: both.chat_id })).items.reverse();
  const read = async () => (await messages()).map((message) => show(formattedOf(message)));
  async function expectSent(reading: string) {
    await composer(page).press('Enter');
    await expect.poll(async () => (await read()).at(-1)).toBe(reading);
  }
  return { ...both, page, messages, read, expectSent };
}

const select = (page: Page, part: string) =>
  composer(page).evaluate((box: HTMLTextAreaElement, wanted) => {
    box.setSelectionRange(box.value.indexOf(wanted), box.value.indexOf(wanted) + wanted.length);
  }, part);

const paste = (page: Page, html: string) =>
  composer(page).evaluate((box, data) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/html', data);
    box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, html);

const TAGS = {
  bold: 'strong',
  italic: 'em',
  underline: 'u',
  strikethrough: 's',
  blockquote: 'blockquote',
  pre: 'pre',
};

test('a bubble draws each of the shared cases', async () => {
  const { alice, path, bobSays } = await pair(app.world);
  const page = await app.open(alice, path, { viewport: { width: 1280, height: 6000 } });
  await composer(page).waitFor();
  for (const [content] of CASES) await bobSays(content);
  const texts = list(page).locator('[data-large]');
  await expect.poll(() => texts.count()).toBe(CASES.length);

  const drawn = await texts.evaluateAll(
    (all, selector) =>
      all.map((text) => [text, ...text.querySelectorAll(selector)].map((part) => part.textContent)),
    [...Object.values(TAGS), 'a', ':not(pre) > code', '[role=link]', '[data-spoiler]'].join(),
  );
  const expected = CASES.map(([content]) => {
    const { text, entities } = formattedOf({ content });
    const elements = entities.filter(({ type }) => type !== 'bot_command');
    return [text, ...elements.map(({ offset, length }) => text.slice(offset, offset + length))];
  });
  const inOneLine = (parts: string[]) => parts.map((part) => part.replaceAll('\n', ''));
  expect(drawn.map(inOneLine)).toEqual(expected.map(inOneLine));
});

slowTest(
  'spoilers stay covered until asked for, a named link shows its address, and code is coloured and copied',
  async () => {
    const { page, bobSays } = await openChat();
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await bobSays(`\`\`\`js\nconst a = 1;\n\`\`\`\n[my bank](${app.world.url}/healthz)`);
    await bobSays('**soon** ||he dies||');
    await chatRow(page, 'Bob').getByText('soon ▒▒▒▒').waitFor();
    await act(page, 'soon', 'Reply');
    await page.locator('form').getByText('soon ▒▒▒▒').waitFor();
    await list(page).locator('.hljs-keyword').waitFor();
    await expectAccessible(page);

    expect(await list(page).getByText('he dies').isVisible()).toBe(false);
    await button(page, 'Show the spoiler').click();
    await list(page).getByText('he dies').waitFor();
    await button(page, 'Copy the code').click();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('const a = 1;');

    await page.getByRole('link', { name: 'my bank' }).click();
    await page.getByRole('alertdialog').getByText(`${app.world.url}/healthz`).waitFor();
    const [opened] = await Promise.all([page.context().waitForEvent('page'), agree(page, 'Open')]);
    await opened.waitForURL('**/healthz');
  },
);

test('a shortcut gives its style to whatever is selected', async () => {
  const { page, expectSent, messages } = await openChat();
  for (const [typed, part, keys, reading] of [
    ['already', 'ready', ['i'], 'alitalic⟨ready⟩'],
    ['one\ntwo ', 'one\ntwo ', ['i', 'b'], 'bold⟨italic⟨one\ntwo⟩⟩'],
    ['می\u200cروم', 'روم', ['i'], 'می\u200citalic⟨روم⟩'],
    ['__init__ 2*3', '__init__', ['u'], 'underline⟨__init__⟩ 2*3'],
    ['**all of it**', 'of', ['b'], 'bold⟨all⟩ of bold⟨it⟩'],
    ['a\n  b', 'a\n  b', ['e'], 'pre⟨a\n  b⟩'],
    ['x y', 'y', ['Shift+S', 'Shift+X', 'Shift+Period'], 'blockquote⟨x spoiler⟨strikethrough⟨y⟩⟩⟩'],
  ] as const) {
    await composer(page).fill(typed);
    await select(page, part);
    for (const key of keys) await page.keyboard.press(`Control+${key}`);
    await expectSent(reading);
  }
  for (const text of ['un', 'do', 'ne']) {
    await page.keyboard.type(text);
    if (text !== 'ne') await page.keyboard.press('Control+i');
  }
  await expectSent('unitalic⟨do⟩ne');
  expect((await messages()).at(-1)?.content).toBe('undone');

  await composer(page).press('ArrowUp');
  await page.keyboard.type('!');
  await expectSent('unitalic⟨do⟩ne!');
});

slowTest('the toolbar shows for a selection, and makes links', async () => {
  const { page, expectSent } = await openChat();
  await composer(page).fill('read this');
  await select(page, 'this');
  await button(page, 'Bold').click();
  await page.getByRole('button', { name: 'Bold', pressed: true }).waitFor();
  await expectAccessible(page);
  await button(page, 'Link').click();
  await field(page, 'Address').fill('javascript:alert(1)');
  await page.keyboard.press('Enter');
  await page.getByText('Enter a web address').waitFor();
  await field(page, 'Address').fill('example.org/a');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await expectSent('read bold⟨text_link:https://example.org/a⟨this⟩⟩');
});

test("the composer's invisible marks stay out of the clipboard, and a cut keeps its style when pasted", async () => {
  const { page, expectSent, messages } = await openChat();
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await composer(page).fill('already');
  await select(page, 'ready');
  for (const key of ['i', 'a', 'x']) await page.keyboard.press(`Control+${key}`);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('already');
  expect(await composer(page).inputValue()).toBe('');
  await page.keyboard.press('Control+v');
  await expectSent('alitalic⟨ready⟩');
  expect((await messages()).at(-1)?.content).toBe('already');
});

slowTest('undo takes back one step, whoever made it', async () => {
  const { page } = await openChat();
  const after = async (key: string) => {
    await page.keyboard.press(key);
    return composer(page).inputValue();
  };
  await composer(page).pressSequentially('tea');
  await button(page, 'Emoji').click();
  await page.getByRole('dialog').getByText('😀').first().click();
  expect(await after('Control+z')).toBe('tea');
  expect(await after('Control+Shift+z')).toBe('tea😀');
  await select(page, 'tea');
  expect(await after('Control+b')).toBe('**tea**😀');
  expect(await after('Control+z')).toBe('tea😀');
  expect(await after('Control+z')).toBe('tea');
  expect(await after('Control+z')).toBe('');
});

slowTest('pasted rich text keeps its formatting', async () => {
  const { page, expectSent } = await openChat();
  for (const [html, reading] of [
    [
      '<style>p{color:red}</style><p>A <b>bold\n word</b>, <a href="https://example.org/a">a link</a></p><ol><li>al<i>ready</i></li><li><p>**no**</p></li></ol>',
      'A bold⟨bold word⟩, text_link:https://example.org/a⟨a link⟩\n\n1. alitalic⟨ready⟩\n2. **no**',
    ],
    [
      '<b style="font-weight:normal"><span style="font-weight:700">Docs</span> <a href="javascript:x()">plain</a><img src="https://example.org/x"></b>',
      'bold⟨Docs⟩ plain',
    ],
    [
      '<blockquote>said<br>twice</blockquote><pre><code class="language-py">  <b>if</b> x:\n    y()</code></pre>',
      'blockquote⟨said\ntwice⟩\npre:py⟨  if x:\n    y()⟩',
    ],
  ]) {
    await paste(page, html);
    await expectSent(reading);
  }
});

slowTest('code keeps its indent, and every part of a long block is a block', async () => {
  const { page, expectSent, read } = await openChat();
  await composer(page).fill('\n    if x:\n        y()\n');
  await expectSent('    if x:\n        y()');
  await composer(page).fill(`\`\`\`py\n${'    y = 1\n'.repeat(70)}\`\`\``);
  await composer(page).press('Enter');
  await agree(page, 'Send as 3 messages');
  const block = expect.stringMatching(/^pre:py⟨( {4}y = 1\n?)+⟩$/);
  await expect.poll(async () => (await read()).slice(1)).toEqual([block, block, block]);
});

slowTest('a draft is still a reply after a reload', async () => {
  const { page, bobSays, messages, expectSent } = await openChat();
  const { id } = await bobSays('Coming?');
  await act(page, 'Coming?', 'Reply');
  await composer(page).fill('Yes');
  await page.reload();
  await page.locator('form').getByText('Coming?').waitFor();
  await expectSent('Yes');
  expect((await messages()).at(-1)?.reply_to).toBe(id);
  await page.reload();
  await row(page, 'Yes').waitFor();
  expect(await page.locator('form').getByText('Coming?').count()).toBe(0);
});

slowTest('messages and drafts that an earlier release stored still open', async () => {
  const { page, alice, chat_id, path, bobSays } = await openChat();
  await bobSays('**new**');
  await expect.poll(() => storedText(page)).toContain('**new**');
  await page.goto('/healthz');
  await page.evaluate(
    async ([user_id, id]) => {
      const done = (request: IDBRequest) =>
        new Promise<any>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const store = (await done(indexedDB.open('payam')))
        .transaction('snapshot', 'readwrite')
        .objectStore('snapshot');
      const snapshot = await done(store.get(user_id));
      for (const message of snapshot.chats.get(id).history.messages) {
        message.content = '**cached**';
        delete message.formatted;
      }
      await done(store.put(snapshot, user_id));
      localStorage.setItem(`draft:${user_id}:${id}`, '{"half": "written');
    },
    [alice.id, chat_id],
  );
  await page.goto(path);
  await list(page).locator('strong').getByText('cached').waitFor();
  expect(await composer(page).inputValue()).toBe('{"half": "written');
});
