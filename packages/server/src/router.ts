import { z } from 'zod';
import { authRouter } from './accounts/auth.router.ts';
import { contactsRouter } from './accounts/contacts.router.ts';
import { usersRouter } from './accounts/users.router.ts';
import { chatsRouter } from './chats/chats.router.ts';
import { groupsRouter } from './chats/groups.router.ts';
import { messagesRouter } from './chats/messages.router.ts';
import { syncRouter } from './chats/sync.router.ts';
import { eventsRouter } from './realtime/events.router.ts';
import { publicProcedure, rest, router } from './trpc.ts';
import { version } from './version.ts';

export const appRouter = router({
  auth: authRouter,
  users: usersRouter,
  contacts: contactsRouter,
  chats: chatsRouter,
  groups: groupsRouter,
  messages: messagesRouter,
  sync: syncRouter,
  events: eventsRouter,
  server: router({
    info: publicProcedure
      .meta(rest('GET /info', 'The version, and the settings that a client needs'))
      .output(z.object({ version: z.string(), message_max_length: z.int() }))
      .query(({ ctx }) => ({ version, message_max_length: ctx.app.config.MESSAGE_MAX_LENGTH })),
  }),
});

export type AppRouter = typeof appRouter;
