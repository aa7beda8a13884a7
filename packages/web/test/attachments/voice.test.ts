import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { expectAccessible, useBrowser, wholeChromiumTest } from '../support/browser.ts';
import { list, pair } from '../support/conversation-steps.ts';
import { file, sendFiles, tone } from '../support/files-steps.ts';
import { button, composer } from '../support/steps.ts';

const app = useBrowser({}, { chromium: 'whole' });
const test = wholeChromiumTest();
const MICROPHONE = { permissions: ['microphone'] };

async function recordFor(page: Page, seconds: number) {
  await button(page, 'Record a voice message').press('Enter');
  await page.getByRole('timer').waitFor();
  await expect
    .poll(async () =>
      Number(/:(\d\d) \/ 10:00/.exec((await page.getByRole('timer').textContent()) ?? '')?.[1]),
    )
    .toBeGreaterThanOrEqual(seconds);
}

test('a recording outlives a failed upload, and arrives with its length and waveform', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  const page = await app.open(alice, path, MICROPHONE);
  await recordFor(page, 3);
  await expectAccessible(page);
  await page.route('**/api/files?*', (route) => route.abort(), { times: 1 });
  await page.keyboard.press('Enter');
  await page.getByText('Your recording is kept.').waitFor();
  await button(page, 'Try again').click();

  const received = async () =>
    (await bob.api.messages.list.query({ chat_id })).items.flatMap((m) => m.attachments);
  await expect.poll(received).toMatchObject([{ kind: 'voice', mime: 'audio/webm' }]);
  const { duration, waveform } = (await received())[0]!;
  expect(duration).toBeGreaterThanOrEqual(3);
  expect(new Set(waveform).size).toBeGreaterThan(2);

  const slider = list(page).getByRole('slider');
  await slider.click();
  await expect.poll(async () => Number(await slider.inputValue()) / duration!).toBeCloseTo(0.5, 1);
  await button(page, /^Play .Voice message/).click();
  // It plays to its end, and is then ready to start again.
  await expect.poll(() => slider.inputValue()).toBe('0');
  await button(page, /^Play .Voice message/).waitFor();
  expect(await page.getByText('could not be played').count()).toBe(0);
});

slowTest('Escape discards a recording and lets the microphone go', async () => {
  const { alice, path, stored } = await pair(app.world);
  const page = await app.open(alice, path, MICROPHONE);
  const streams = await page.evaluateHandle(() => {
    const opened: MediaStream[] = [];
    const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (what) => opened[opened.push(await ask(what)) - 1]!;
    return opened;
  });
  await recordFor(page, 0);
  await page.keyboard.press('Escape');
  await expect.poll(() => streams.evaluate((all) => all.map(({ active }) => active))).toEqual([false]);
  await button(page, 'Record a voice message').and(page.locator(':focus')).waitFor();
  await composer(page).fill('typing works again');
  expect(await stored()).toEqual([]);
  expect((await alice.api.files.usage.query()).used_bytes).toBe(0);
});

slowTest('a recording stops at ten minutes, and waits to be sent', async () => {
  const { alice, path } = await pair(app.world);
  const page = await app.open(alice, path, MICROPHONE);
  await recordFor(page, 1);
  await page.evaluate(() => {
    const now = performance.now.bind(performance);
    performance.now = () => now() + 600_000;
  });
  await page.getByText('Recording has stopped.').waitFor();
  await button(page, 'Send voice message').click();
  await list(page).getByText('10:00', { exact: true }).waitFor();
});

slowTest('a refused or missing microphone is explained', async () => {
  const { alice, path } = await pair(app.world);
  const page = await app.open(alice, path, { permissions: [] });
  await button(page, 'Record a voice message').click();
  await page.getByText('The microphone is blocked.').waitFor();
  await expectAccessible(page);
  await page.evaluate(() => {
    navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', 'NotFoundError'));
  });
  await button(page, 'Try again').click();
  await page.getByText('No microphone was found.').waitFor();
});

slowTest('notes seek by keyboard, and one plays at a time', async () => {
  const { alice, bob, chat_id, path } = await pair(app.world);
  const note = { ...file('voice.wav', tone(120)), voice: { duration: 120, waveform: [10, 200, 90] } };
  await sendFiles(bob, chat_id, [note]);
  await sendFiles(bob, chat_id, [note]);
  const page = await app.open(alice, path);
  const notes = page.getByRole('article');
  await notes.first().getByRole('slider').press('ArrowRight');
  await notes.first().getByText('0:05 / 2:00').waitFor();
  await button(notes.first(), /^Play/).click();
  await button(notes.first(), /^Pause/).waitFor();
  await button(notes.last(), /^Play/).click();
  await button(notes.last(), /^Pause/).waitFor();
  expect(await button(page, /^Pause/).count()).toBe(1);
});
