import type { Page } from 'playwright-core';
import { picture, wave } from '../../../server/test/files/samples.ts';
import type { Person } from '../../../server/test/support/harness.ts';

export const file = (name: string, content: Buffer | string, mimeType = 'application/octet-stream') => ({
  name,
  mimeType,
  buffer: Buffer.from(content),
});
export const photo = async (name: string, width = 400, height = 200) =>
  file(name, await picture(width, height).png().toBuffer(), 'image/png');

/** A WAV file of this many seconds. */
export function tone(seconds: number) {
  const bytes = Buffer.concat([wave(), ...Array<Buffer>(seconds - 1).fill(wave().subarray(44))]);
  bytes.writeUInt32LE(bytes.length - 8, 4);
  bytes.writeUInt32LE(bytes.length - 44, 40);
  return bytes;
}

export async function sendFiles(
  person: Person,
  chat_id: number,
  files: (ReturnType<typeof file> & { voice?: { duration: number; waveform: number[] } })[],
  content = '',
) {
  const stored = await Promise.all(
    files.map(({ name, buffer, voice }) =>
      person.client.upload(new Blob([new Uint8Array(buffer)]), { name, voice }),
    ),
  );
  await person.api.messages.send.mutate({ chat_id, content, attachment_ids: stored.map(({ id }) => id) });
  return stored;
}

export const tray = (page: Page) => page.getByRole('list', { name: 'Attached files' });

export async function pick(page: Page, ...files: ReturnType<typeof file>[]) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Attach files' }).click(),
  ]);
  await chooser.setFiles(files);
}

/** Two seconds of WebM, drawn and encoded by the browser. */
export async function film(page: Page) {
  const bytes = await page.evaluate(async () => {
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('2d')!;
    const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: 'video/webm;codecs=vp8' });
    const done = new Promise<BlobEvent>((resolve) => (recorder.ondataavailable = resolve));
    let end = Infinity;
    recorder.onstart = () => (end = performance.now() + 2000);
    recorder.start();
    while (performance.now() < end) {
      context.fillStyle = `hsl(${performance.now() / 10} 60% 50%)`;
      context.fillRect(0, 0, 300, 150);
      await new Promise(requestAnimationFrame);
    }
    recorder.stop();
    return [...new Uint8Array(await (await done).data.arrayBuffer())];
  });
  return file('clip.webm', Buffer.from(bytes));
}
