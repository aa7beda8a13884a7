import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { register, whoIs } from './support/alice.ts';
import { killPostgres, postgresRuns } from './support/postmaster.ts';
import { oneLine, payam, scratchFolder } from './support/processes.ts';

test('a start recovers after kill -9 of Payam, and of Payam and Postgres', async () => {
  const folder = scratchFolder();
  const first = payam(folder, ['start']);
  const { token } = await register(await first.url());
  await first.kill9();

  const second = payam(folder, ['start']);
  expect(await whoIs(await second.url(), token)).toMatchObject({ username: 'alice' });
  await second.kill9();
  killPostgres(folder, 'SIGKILL');

  const third = payam(folder, ['start']);
  expect(await whoIs(await third.url(), token)).toMatchObject({ username: 'alice' });
  await third.pressCtrlC();
  expect(postgresRuns(folder)).toBe(false);
});

test('two servers run side by side, but not on one DATA_DIR', async () => {
  const folder = scratchFolder();
  const [one, other] = await Promise.all([
    payam(folder, ['start']).url(),
    payam(scratchFolder(), ['start']).url(),
  ]);

  expect(await payam(folder, ['start']).ended).toMatchObject({
    code: 1,
    stderr: oneLine('Another Payam server is using DATA_DIR'),
  });

  const { token } = await register(one);
  await register(other);
  expect(await whoIs(one, token)).toMatchObject({ username: 'alice' });
  expect(await whoIs(other, token)).toMatchObject({ code: 'UNAUTHORIZED' });
});

test('a taken port is named, and Postgres is not left running', async () => {
  const squatter = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void squatter.close());
  await once(squatter, 'listening');
  const PORT = String((squatter.address() as AddressInfo).port);
  const folder = scratchFolder();

  expect(await payam(folder, ['start'], { PORT }).ended).toMatchObject({ code: 1, stderr: oneLine(PORT) });
  expect(postgresRuns(folder)).toBe(false);
});
