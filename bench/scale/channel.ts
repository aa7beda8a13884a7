import { compare, type Figure } from '../support/figures.ts';
import { addChats, addUsers, newDatabase, signIn, startPayam } from '../support/payam.ts';
import { pooled, range } from '../support/processes.ts';
import { openWire } from '../support/wire.ts';

const ONLINE = 100;

/** From a send until all who are online have it. The same hundred are in both channels. */
export async function channel(): Promise<Figure[]> {
  const database = await newDatabase();
  const server = await startPayam(database);
  await addUsers(database, 100_000);
  await addChats(database, [range(1000, 1), range(100_000, 1)], 'channel');
  await database.rows('analyze');
  const tokens = await signIn(database, ONLINE);
  let onDelivery = (): void => undefined;
  const wires = await pooled(range(ONLINE, 1), 20, (user) =>
    openWire(server.url, tokens[user], (event) => event.type === 'message' && onDelivery()),
  );
  const post = (chat_id: number) => (): Promise<unknown> =>
    new Promise<void>((resolve, reject) => {
      let owed = ONLINE;
      onDelivery = (): void => void (--owed === 0 && resolve());
      wires[0]?.call('mutation', 'messages.send', { chat_id, content: 'News' }).catch(reject);
    });
  const figure = await compare('A send to a channel of 100,000, against one of 1,000', 1.5, 200, [
    post(1),
    post(2),
  ]);
  for (const wire of wires) wire.close();
  await server.stop();
  return [figure];
}
