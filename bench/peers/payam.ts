import { addChats, addUsers, newDatabase, signIn, startPayam } from '../support/payam.ts';
import { openWire } from '../support/wire.ts';
import type { System } from './system.ts';

/** This checkout's build, unless `program` names another's `cli.js`. */
export const payam = (name: string, program?: string): System => ({
  name,
  async start(chats) {
    const database = await newDatabase();
    const server = await startPayam(database, {}, program);
    const users = chats.flat().length;
    await addUsers(database, users);
    await addChats(database, chats);
    const tokens = await signIn(database, users);
    let sent = 0;
    return {
      async connect(user, chat_id, onText) {
        const wire = await openWire(
          server.url,
          tokens[user],
          (event) => event.type === 'message' && onText(event.message.content),
        );
        return {
          send: (content) =>
            wire.call('mutation', 'messages.send', { chat_id, content, client_id: `client-${++sent}` }),
          close: () => wire.close(),
        };
      },
      stored: () => database.count('messages'),
      stop: () => server.stop(),
    };
  },
});
