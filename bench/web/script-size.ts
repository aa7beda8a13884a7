import { gzipSync } from 'node:zlib';
import type { Person } from '../../packages/server/test/support/harness.ts';
import type { Figure } from '../support/figures.ts';
import { signIn, type Stage } from './stage.ts';

/** Every script that a first visit to a chat asks for, until the network is quiet. */
export async function scriptSize(stage: Stage, reader: Person, chat_id: number): Promise<Figure> {
  const page = await signIn(stage, reader);
  const bodies: Promise<Buffer>[] = [];
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script') bodies.push(response.body());
  });
  await page.goto(`/chats/${chat_id}`);
  await page.getByRole('article').last().waitFor();
  await page.waitForLoadState('networkidle');
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
  await page.context().close();
  return {
    name: 'JavaScript for the first chat screen, KB gzipped',
    value: sizes.reduce((sum, size) => sum + size) / 1000,
    most: 150,
    detail: `${sizes.length} files`,
  };
}
