import { readFile } from 'node:fs/promises';
import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { clip, phonePhoto } from '../../../server/test/files/samples.ts';
import { writeBacklog } from '../support/backlog.ts';
import { expectAccessible, useBrowser } from '../support/browser.ts';
import { fromBottom, list, painted, pair, row } from '../support/conversation-steps.ts';
import { file, film, photo, pick, sendFiles, tone, tray } from '../support/files-steps.ts';
import { agree, button, chatRow, composer } from '../support/steps.ts';

const app = useBrowser({ FILE_MAX_BYTES: String(2 * 1024 * 1024) });

const attached = (page: Page, name: string) => button(tray(page), new RegExp(`^Remove .${name}`));
const picture = (page: Page, name: string) => button(page, new RegExp(`^Photo: .${name}`));

async function download(page: Page, link: Locator) {
  const [saved] = await Promise.all([page.waitForEvent('download'), link.click()]);
  return { name: saved.suggestedFilename(), text: await readFile(await saved.path(), 'utf8') };
}

test('picked, dropped and pasted files wait in their chat, and go as one message', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  await alice.api.chats.create.mutate({ user_id: alice.id });
  const page = await app.open(alice, path);
  const holding = (name: string) =>
    page.evaluateHandle((name) => {
      const data = new DataTransfer();
      data.items.add(new File(['text'], name));
      return data;
    }, name);

  await pick(page, await photo('picked.png'));
  const dataTransfer = await holding('dropped.txt');
  await list(page).dispatchEvent('dragenter', { dataTransfer });
  await page.getByText('Drop files to attach them').waitFor();
  await list(page).dispatchEvent('drop', { dataTransfer });
  await page.getByText('Drop files to attach them').waitFor({ state: 'detached' });
  await composer(page).evaluate(
    (field, clipboardData) =>
      field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true })),
    await holding('pasted.txt'),
  );

  await chatRow(page, 'Saved').click();
  await tray(page).waitFor({ state: 'detached' });
  await chatRow(page, 'Bob').click();
  for (const name of ['picked', 'dropped', 'pasted']) await attached(page, name).waitFor();
  await composer(page).press('Enter');
  await picture(page, 'picked.png').waitFor();
  await expect
    .poll(async () =>
      (await bob.api.messages.list.query({ chat_id })).items[0]?.attachments.map(({ name }) => name),
    )
    .toEqual(['picked.png', 'dropped.txt', 'pasted.txt']);
  expect(await tray(page).count()).toBe(0);
});

slowTest('an upload shows progress, and can be cancelled, refused, retried and removed', async () => {
  const { alice, path } = await pair(app.world);
  const used = async () => (await alice.api.files.usage.query()).used_bytes;
  const page = await app.open(alice, path);
  await composer(page).waitFor();
  const devtools = await page.context().newCDPSession(page);
  const throttle = (uploadThroughput: number) =>
    devtools.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    });
  await devtools.send('Network.enable');
  await throttle(20_000);

  await pick(page, file('slow.bin', Buffer.alloc(2_000_000)), file('huge.bin', Buffer.alloc(3_000_000)));
  await tray(page)
    .getByText(/Too large. The limit is .2 MB/)
    .waitFor();
  await expect
    .poll(async () => Number(await tray(page).getByRole('progressbar').getAttribute('value')))
    .toBeGreaterThan(0);
  await expectAccessible(page);
  await Promise.all([page.waitForEvent('requestfailed'), button(page, /^Cancel .slow/).click()]);
  await attached(page, 'huge').click();
  await throttle(-1);

  await page.route('**/api/files', (route) => route.abort(), { times: 1 });
  await pick(page, file('note.txt', 'hello'));
  await tray(page).getByText('Cannot reach the server').waitFor();
  await button(tray(page), 'Try again').click();
  await expect.poll(used).toBe(5);
  await attached(page, 'note').click();
  await expect.poll(used).toBe(0);
});

slowTest('a message holds ten files, and signing out drops them', async () => {
  const { alice, path } = await pair(app.world);
  const page = await app.open(alice, path);
  await pick(page, ...Array.from({ length: 11 }, (_, n) => file(`${n}.txt`, 'text')));
  await page.getByText('A message holds up to 10 files.').waitFor();
  await expect.poll(() => button(tray(page), /^Remove/).count()).toBe(10);

  const other = await page.context().newPage();
  await other.goto('/settings');
  await button(other, 'Sign out').click();
  await agree(other, 'Sign out');
  await button(other, 'Sign in').waitFor();
  await other.close();
  await page.locator('input[autocomplete^=username]').fill(alice.username);
  await page.locator('input[type=password]').fill(alice.password);
  await button(page, 'Sign in').click();
  await chatRow(page, 'Bob').click();
  await composer(page).waitFor();
  expect(await tray(page).count()).toBe(0);
});

test('pictures stand upright, and open in a viewer that the keyboard works', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  await sendFiles(bob, chat_id, [file('phone.jpg', await phonePhoto())]);
  await sendFiles(bob, chat_id, [await photo('one.png'), await photo('two.png', 900, 600)]);
  const page = await app.open(alice, path);
  const { width, height } = (await picture(page, 'phone.jpg').boundingBox())!;
  expect(height / width).toBeCloseTo(2, 1);

  await picture(page, 'one.png').press('Enter');
  const viewer = page.getByRole('dialog', { name: 'Photo viewer' });
  await viewer.getByText('1 of 2').waitFor();
  await page.keyboard.press('ArrowRight');
  await expect
    .poll(() => viewer.getByAltText('two.png').evaluate((img: HTMLImageElement) => img.naturalWidth))
    .toBe(900);
  await expectAccessible(page);
  expect((await download(page, viewer.getByRole('link'))).name).toBe('two.png');
  await page.keyboard.press('Escape');
  await viewer.waitFor({ state: 'detached' });
  await picture(page, 'one.png').and(page.locator(':focus')).waitFor();
});

test('a file downloads under its own name, and HTML and SVG never run', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  const script = '<script>localStorage.ran = 1</script>';
  const files = [
    file('گزارش ۱۴۰۳.pdf', '%PDF-1.4 گزارش'),
    file('page.html', `<!doctype html>${script}`),
    file('a.png', `<svg xmlns="http://www.w3.org/2000/svg">${script}</svg>`),
    file('<img src=x onerror=alert(1)>.txt', 'text'),
  ];
  const stored = await sendFiles(bob, chat_id, files);
  const page = await app.open(alice, path);
  for (const [index, { name, buffer }] of files.slice(0, 3).entries()) {
    const link = list(page).getByRole('link').filter({ hasText: name });
    expect(await download(page, link)).toEqual({ name, text: buffer.toString() });
    await expect((await page.context().newPage()).goto(stored[index]!.url)).rejects.toThrow(
      'Download is starting',
    );
    await page.bringToFront();
  }
  await list(page).getByText('<img src=x onerror=alert(1)>').waitFor();
  expect(await page.evaluate(() => localStorage.getItem('ran'))).toBeNull();
});

slowTest(
  'audio, and a video with a poster, load only when played, seek, and play one at a time',
  async () => {
    const { alice, bob, chat_id, path } = await pair(app.world);
    const page = await app.open(alice, path);
    const fetched: string[] = [];
    page.on('request', (request) => /files\/\d+$/.test(request.url()) && fetched.push(request.url()));
    await sendFiles(bob, chat_id, [file('song.wav', tone(200))]);
    await pick(page, file('clip.webm', clip('upright.webm')));
    await attached(page, 'clip').waitFor();
    await composer(page).press('Enter');
    await list(page).getByText('0:03').waitFor();
    await expect.poll(() => list(page).locator('[data-state=pending]').count()).toBe(0);
    const video = page.locator('video[poster]');
    const before = (await video.boundingBox())!;
    expect(before.height / before.width).toBeCloseTo(1.5, 1);
    await expectAccessible(page);
    expect(fetched).toEqual([]);

    await button(page, /^Play .song/).click();
    const slider = list(page).getByRole('slider', { name: 'Position' });
    await slider.click();
    await list(page)
      .getByText(/^1:4\d \/ 3:20$/)
      .waitFor();

    await button(page, /^Play .clip/).click();
    await button(page, /^Play .song/).waitFor();
    const reached = await video.evaluate(async (element: HTMLVideoElement) => {
      await element.play();
      element.pause();
      element.currentTime = 1;
      await new Promise((resolve) => (element.onseeked = resolve));
      return element.currentTime;
    });
    expect(reached).toBe(1);
    expect(await video.boundingBox()).toEqual(before);
  },
);

slowTest('a video that could not be fetched says so, and plays at the next try', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  const page = await app.open(alice, path);
  await page.route('**/api/files/*', (route) => route.fulfill({ status: 503 }));
  await sendFiles(bob, chat_id, [await film(page)]);
  await button(page, /^Play .clip/).click();
  await page.getByText('That could not be played.').waitFor();
  await page.unroute('**/api/files/*');
  await button(page, /^Play .clip/).click();
  await expect
    .poll(() => page.locator('video').evaluate(({ currentTime }: HTMLVideoElement) => currentTime))
    .toBeGreaterThan(0);
});

slowTest('pictures that load late move nothing, at the bottom or in history', async () => {
  const { alice, bob, chat_id } = await pair(app.world);
  await writeBacklog(app.world, chat_id, bob.id, 30);
  for (const n of [1, 2, 3, 4])
    await sendFiles(alice, chat_id, [await photo(`${n}.png`, 300 * n, 700)], `caption ${n}`);
  const page = await app.open(alice, '/');
  const held = new Map<string, () => Promise<void>>();
  await page.route('**/thumbnail', (route) => void held.set(route.request().url(), () => route.continue()));
  async function load(name: string) {
    const image = picture(page, name).locator('img');
    const url = await image.evaluate((img: HTMLImageElement) => img.src);
    await expect.poll(() => held.has(url)).toBe(true);
    await held.get(url)!();
    await image.evaluate((img: HTMLImageElement) => img.decode());
    await painted(page);
  }
  await chatRow(page, 'Bob').click();
  await picture(page, '4.png').waitFor();
  await expect.poll(() => fromBottom(page)).toBe(0);
  await load('4.png');
  expect(await fromBottom(page)).toBe(0);

  await list(page).hover();
  await page.mouse.wheel(0, -500);
  await expect.poll(() => fromBottom(page)).toBe(500);
  await painted(page);
  const reading = await row(page, 'caption 3').boundingBox();
  await load('2.png');
  await load('3.png');
  expect(await row(page, 'caption 3').boundingBox()).toEqual(reading);
});
