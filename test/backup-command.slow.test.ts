import { expect, test } from 'vitest';
import { createClient } from '../packages/client/src/index.ts';
import { outsideDatabase } from './support/outside-database.ts';
import { postgresRuns } from './support/postmaster.ts';
import { oneLine, payam, scratchFolder } from './support/processes.ts';

test('a running server is backed up, and moves to another folder or an outside Postgres', async () => {
  const folder = scratchFolder();
  const server = payam(folder, ['start']);
  const alice = createClient({ url: await server.url() });
  const { token } = await alice.register({
    firstname: 'Alice',
    username: 'alice',
    phone: '+12025550101',
    password: 'a long password',
  });
  const upload = await alice.upload(new File(['Kept'], 'note.txt'));
  const file = await payam(folder, ['backup']).printed(
    /^Wrote (.*payam-[\dTZ-]+\.zip): \d+ rows and 1 file in /,
  );
  expect(await payam(folder, ['backup', file]).ended).toMatchObject({
    code: 1,
    stderr: oneLine('exists already'),
  });
  expect(await payam(folder, ['restore', file]).ended).toMatchObject({
    code: 1,
    stderr: oneLine('has data'),
  });
  await server.pressCtrlC();

  for (const [where, settings] of [
    [scratchFolder(), { PORT: '0' }],
    [folder, await outsideDatabase()],
  ] as const) {
    expect(await payam(where, ['restore', file], settings).ended).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Restored/),
    });
    expect(postgresRuns(where)).toBe(false);
    const url = await payam(where, ['start'], settings).url();
    await expect(createClient({ url, token }).download(upload.url)).rejects.toMatchObject({
      reason: 'session_ended',
    });
    const moved = createClient({ url });
    await moved.login({ username: 'alice', password: 'a long password' });
    expect(await (await moved.download(upload.url)).text()).toBe('Kept');
  }
});
