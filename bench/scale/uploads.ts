import { randomBytes } from 'node:crypto';
import type { Figure } from '../support/figures.ts';
import { addUsers, newDatabase, signIn, startPayam } from '../support/payam.ts';
import { range } from '../support/processes.ts';

const SIZE = 50_000_000;

/** The server's highest resident memory during ten uploads at once, against its memory before them. */
export async function uploads(): Promise<Figure[]> {
  const database = await newDatabase();
  const server = await startPayam(database);
  await addUsers(database, 1);
  const [, token] = await signIn(database, 1);
  const body = new FormData();
  body.set('file', new Blob([randomBytes(SIZE).fill(0, 0, 64)]), 'large.bin');
  const before = server.memory();
  await Promise.all(
    range(10).map(async () => {
      const reply = await fetch(`${server.url}/api/files`, {
        method: 'POST',
        body,
        headers: { authorization: `Bearer ${token}` },
      });
      if (((await reply.json()) as { size?: number }).size !== SIZE)
        throw new Error(`An upload answered ${reply.status}`);
    }),
  );
  const added = server.memory('VmHWM') - before;
  await server.stop();
  return [
    {
      name: 'MB of memory added by ten parallel 50 MB uploads',
      value: added / 1e6,
      most: 100,
      detail: `from ${(before / 1e6).toFixed(0)} MB`,
    },
  ];
}
