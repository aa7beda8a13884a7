import { cpus } from 'node:os';
import { startWorld } from '../../packages/server/test/support/harness.ts';
import { writeBacklog } from '../../packages/web/test/support/backlog.ts';
import { launchChromium } from '../../test/support/chromium.ts';
import startPostgres from '../../test/support/global-setup.ts';
import { report } from '../support/figures.ts';
import { domSize } from './dom-size.ts';
import { manyChats } from './many-chats.ts';
import { type Backlog, openTime } from './open-time.ts';
import { scriptSize } from './script-size.ts';
import type { Stage } from './stage.ts';

const stopPostgres = await startPostgres();
const world = await startWorld({ RATE_LIMITS: 'off' });
const browser = await launchChromium();
try {
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, Chromium ${browser.version()}`,
  );
  await measure({ world, browser });
} finally {
  await browser.close();
  await world.stop();
  await stopPostgres?.();
}

async function measure(stage: Stage): Promise<void> {
  const [reader, writer] = await Promise.all([world.user('reader'), world.user('writer')]);
  const backlog = async (count: number): Promise<Backlog> => {
    const peer = await world.user(`wrote_${count}`);
    const { id: chat_id } = await reader.api.chats.create.mutate({ user_id: peer.id });
    await writeBacklog(world, chat_id, peer.id, count);
    return { chat_id, count };
  };
  const chats = { warmUp: await backlog(200), small: await backlog(100), large: await backlog(100_000) };
  // Autovacuum would do this within a minute of the bulk insert, at an unknown point of the run.
  await world.parts.db.executeQuery({ ...world.parts.db.selectFrom('messages').compile(), sql: 'analyze' });

  report(await scriptSize(stage, reader, chats.small.chat_id));
  report(await openTime(stage, reader, chats));
  report(await domSize(stage, reader, chats.large));
  report(await manyChats(stage, writer));
}
