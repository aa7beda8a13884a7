import { randomBytes } from 'node:crypto';
import type { Locator, Page } from 'playwright-core';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { apng } from '../../../server/test/files/pictures.ts';
import { clip, picture } from '../../../server/test/files/samples.ts';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.ts';
import { list, pair } from '../support/conversation-steps.ts';
import { file, photo, pick, sendFiles, tone, tray } from '../support/files-steps.ts';
import { button, chatRow, composer } from '../support/steps.ts';

const app = useBrowser();

const tile = (page: Page, name: string) => button(page, new RegExp(`^(Photo|Video): .${name}`));
const viewer = (page: Page) => page.getByRole('dialog');
const widthOf = async (image: Locator) => Math.round((await image.boundingBox())?.width ?? 0);

async function lightness(element: Locator) {
  const { channels } = await sharp(await element.screenshot()).stats();
  return channels[1]!.mean;
}

type Point = [x: number, y: number];

/** Each finger moves from its first point to its second. */
async function touch(page: Page, ...fingers: [Point, Point][]) {
  const devtools = await page.context().newCDPSession(page);
  for (let step = 0; step <= 8; step++) {
    const touchPoints = fingers.map(([[x, y], [toX, toY]], id) => ({
      id,
      x: x + ((toX - x) * step) / 8,
      y: y + ((toY - y) * step) / 8,
    }));
    await devtools.send('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints });
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

test('a tall screenshot keeps its size, and is zoomed by a double click or the wheel, and dragged', async () => {
  const { alice, path } = await pair(app.world);
  const page = await app.open(alice, path);
  await pick(page, await photo('tall.png', 1080, 9000));
  await composer(page).press('Enter');
  await tile(page, 'tall').click();
  const image = viewer(page).getByAltText('tall.png');
  await image.dblclick();
  await expect.poll(() => widthOf(image)).toBe(1080);
  const { y } = (await image.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(640, 100, { steps: 5 });
  await page.mouse.up();
  await expect.poll(async () => (await image.boundingBox())!.y).toBeLessThan(y - 100);
  await page.mouse.wheel(0, -200);
  await expect.poll(() => widthOf(image)).toBeGreaterThan(1080);
  await button(viewer(page), 'Zoom out').click();
  await expect.poll(() => widthOf(image)).toBeLessThan(100);
});

slowTest('fingers swipe through an album, pinch, and swipe down to close', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  const album = [
    file('clip.webm', clip('upright.webm')),
    await photo('a.png'),
    await photo('b.png', 900, 600),
  ];
  await sendFiles(bob, chat_id, album);
  const page = await app.open(alice, path, PHONE);
  const [a, b] = [(await tile(page, 'a.png').boundingBox())!, (await tile(page, 'b.png').boundingBox())!];
  expect([b.y, Math.round(b.x - a.x - a.width)]).toEqual([a.y, 2]);

  await tile(page, 'clip').tap();
  await button(viewer(page), /^Play .clip/).waitFor();
  await expectAccessible(page);
  await touch(page, [
    [370, 400],
    [20, 400],
  ]);
  await viewer(page).getByText('2 of 3').waitFor();
  const image = viewer(page).getByAltText('a.png');
  await expect.poll(async () => (await image.boundingBox())?.x).toBe(0);
  await touch(
    page,
    [
      [170, 420],
      [100, 420],
    ],
    [
      [220, 420],
      [290, 420],
    ],
  );
  await expect.poll(() => widthOf(image)).toBeGreaterThan(600);
  await button(viewer(page), 'Zoom out').tap();
  await expect.poll(() => widthOf(image)).toBe(390);
  await touch(page, [
    [200, 400],
    [200, 770],
  ]);
  await viewer(page).waitFor({ state: 'detached' });
});

slowTest('a double tap zooms in, and another zooms out', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  await sendFiles(bob, chat_id, [await photo('a.png')]);
  const page = await app.open(alice, path, PHONE);
  await tile(page, 'a.png').tap();
  const image = viewer(page).getByAltText('a.png');
  await expect.poll(() => widthOf(image)).toBe(390);
  // In one task, so that a busy machine cannot make two single taps of it.
  const doubleTap = () =>
    image.evaluate((element) => {
      const finger = { bubbles: true, pointerType: 'touch', clientX: 195, clientY: 420 };
      for (const type of ['pointerdown', 'pointerup', 'pointerdown', 'pointerup'])
        element.dispatchEvent(new PointerEvent(type, finger));
    });
  await doubleTap();
  await expect.poll(() => widthOf(image)).toBeGreaterThan(900);
  await doubleTap();
  await expect.poll(() => widthOf(image)).toBe(390);
});

slowTest('a video from version 0.1 shows its length, and has its true shape in the viewer', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  const { id } = await bob.client.upload(new File([clip('upright.webm')], 'old.webm'));
  const unstated = { width: null, height: null, duration: null, codec: null };
  await app.world.parts.db.updateTable('files').set(unstated).where('id', '=', id).execute();
  await bob.api.messages.send.mutate({ chat_id, attachment_ids: [id] });
  const page = await app.open(alice, `${path}?panel=info`);
  await button(list(page), /^Play .old/)
    .getByText('0:03')
    .waitFor();
  await button(page.getByRole('tabpanel'), 'old.webm').click();
  await expect.poll(() => widthOf(viewer(page).locator('video'))).toBe(Math.round((740 * 64) / 96));
});

slowTest('a transparent picture lies on white in the dark theme too, and an animated one moves', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  const ink = sharp({ create: { width: 300, height: 10, channels: 4, background: 'black' } });
  const text = await ink.extend({ top: 100, bottom: 100, background: '#0000' }).png().toBuffer();
  await sendFiles(bob, chat_id, [file('text.png', text)], 'a drawing');
  await sendFiles(bob, chat_id, [file('blink.png', apng())], 'a blink');
  const page = await app.open(alice, path, { colorScheme: 'dark' });
  await expect.poll(() => lightness(tile(page, 'blink'))).toBeGreaterThan(200);
  await expect.poll(() => lightness(tile(page, 'blink'))).toBeLessThan(10);
  await expect.poll(() => lightness(tile(page, 'text'))).toBeGreaterThan(200);
  await tile(page, 'text').click();
  await expect.poll(() => lightness(viewer(page).getByAltText('text.png'))).toBeGreaterThan(200);
});

slowTest('a wide or small picture is shown whole in its bubble', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  const sizes = { wide: [600, 120], small: [60, 40], strip: [1200, 40] } as const;
  for (const [name, [width, height]] of Object.entries(sizes))
    await sendFiles(bob, chat_id, [await photo(`${name}.png`, width, height)]);
  const page = await app.open(alice, path);
  for (const name of ['wide', 'small'] as const) {
    const { width, height } = (await tile(page, name).boundingBox())!;
    expect(width / height).toBeCloseTo(sizes[name][0] / sizes[name][1], 1);
  }
  const strip = tile(page, 'strip').locator('img');
  expect(await strip.evaluate((image) => getComputedStyle(image).objectFit)).toBe('contain');
});

slowTest('a video that waits to be sent shows its poster', async () => {
  const { alice, path } = await pair(app.world);
  const page = await app.open(alice, path);
  await pick(page, file('clip.webm', clip('upright.webm')));
  const poster = tray(page).locator('img');
  await expect.poll(() => poster.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(64);
});

test('a picture shows its colours before it has loaded', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  const page = await app.open(alice, path);
  await page.route('**/thumbnail', () => undefined);
  await sendFiles(bob, chat_id, [await photo('teal.png')], 'slow');
  await expect.poll(async () => Math.abs((await lightness(tile(page, 'teal'))) - 128)).toBeLessThan(20);
});

slowTest('a photo is scaled down before it goes, unless it is sent as a file', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  const page = await app.open(alice, path);
  const onItsSide = await picture(4000, 3000)
    .withMetadata({ orientation: 6 })
    .jpeg({ quality: 100, optimiseCoding: false })
    .toBuffer();
  const latest = async () =>
    (await bob.api.messages.list.query({ chat_id })).items.flatMap((m) => m.attachments);
  await pick(page, file('big.jpg', onItsSide, 'image/jpeg'));
  await composer(page).press('Enter');
  await expect.poll(latest).toMatchObject([{ kind: 'image', width: 1920, height: 2560 }]);

  await pick(page, file('big.jpg', onItsSide, 'image/jpeg'));
  await page.getByLabel('Send as file').check();
  await composer(page).press('Enter');
  await expect.poll(latest).toHaveLength(2);
  const original = (await latest()).find(({ kind }) => kind === 'file')!;
  expect((await sharp((await bob.rest('GET', original.url)).bytes).metadata()).width).toBe(4000);
});

slowTest('an upload goes on from where its connection dropped', async () => {
  const { alice, path } = await pair(app.world);
  const page = await app.open(alice, path);
  const offsets: string[] = [];
  await page.route('**/api/uploads/*', (route) => {
    const offset = route.request().headers()['upload-offset'];
    return offset && offsets.push(offset) === 2 ? route.abort() : route.continue();
  });
  await pick(page, file('big.bin', randomBytes(5_000_000)));
  await button(tray(page), /^Remove .big/).waitFor();
  expect(offsets).toEqual(['0', '4194304', '4194304']);
  expect(await tray(page).getByRole('alert').count()).toBe(0);
});

slowTest('a video that this browser cannot play is a file, even if its codec is not stated', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  await sendFiles(bob, chat_id, [file('new.mp4', clip('hevc.mp4'))]);
  const old = await bob.client.upload(new File([clip('hevc.mp4')], 'old.mp4'));
  await app.world.parts.db.updateTable('files').set({ codec: null }).where('id', '=', old.id).execute();
  await bob.api.messages.send.mutate({ chat_id, attachment_ids: [old.id] });
  const page = await app.open(alice, path);
  for (const name of [/^new/, /^old/]) await list(page).getByRole('link', { name }).waitFor();
  expect(await page.locator('video').count()).toBe(0);
});

test('a voice note plays on in another chat, at the chosen speed', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  await alice.api.chats.create.mutate({ user_id: alice.id });
  await sendFiles(bob, chat_id, [{ ...file('a.wav', tone(200)), voice: { duration: 200, waveform: [9] } }]);
  const page = await app.open(alice, path);
  const played = await page.evaluateHandle(() => {
    const elements: HTMLMediaElement[] = [];
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = function () {
      elements.push(this);
      return play.call(this);
    };
    return elements;
  });
  const state = () => played.evaluate(([audio]) => [audio!.paused, audio!.playbackRate]);
  await button(page, /^Speed/).click();
  await button(page, /^Play .Voice/).click();
  await chatRow(page, 'Saved').click();
  const bar = page.getByRole('region', { name: 'Now playing' });
  const shown = await bar.getByText(/\d:\d\d/).textContent();
  await expect.poll(() => bar.getByText(/\d:\d\d/).textContent()).not.toBe(shown);
  expect(await state()).toEqual([false, 1.5]);
  await expectAccessible(page);
  await button(bar, /^Speed/).click();
  await button(bar, 'Stop playing').click();
  await bar.waitFor({ state: 'detached' });
  expect(await state()).toEqual([true, 2]);
});

slowTest.each(['disowns', 'fails on'])('a browser that %s Opus plays the WAV', async (way) => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  await sendFiles(bob, chat_id, [
    { ...file('a.webm', clip('tone.webm')), voice: { duration: 2, waveform: [9] } },
  ]);
  const page = await app.open(alice, path);
  if (way === 'fails on') await page.route('**/api/files/*', (route) => route.fulfill({ body: 'unknown' }));
  else await page.evaluate(() => void (HTMLMediaElement.prototype.canPlayType = () => ''));
  await Promise.all([page.waitForResponse('**/wav'), button(page, /^Play .Voice/).click()]);
  const position = async () => Number(await list(page).getByRole('slider').inputValue());
  await expect.poll(position).toBeGreaterThan(0);
});
