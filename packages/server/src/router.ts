import { authRouter } from './accounts/auth.router.ts';
import { contactsRouter } from './accounts/contacts.router.ts';
import { passkeysRouter } from './accounts/passkeys.router.ts';
import { blocksRouter, privacyRouter } from './accounts/privacy.router.ts';
import { recoveryRouter } from './accounts/recovery.router.ts';
import { sessionsRouter } from './accounts/sessions.router.ts';
import { usersRouter } from './accounts/users.router.ts';
import { adminRouter } from './admin/admin.router.ts';
import { chatsRouter } from './chats/chats.router.ts';
import { groupsRouter } from './chats/groups.router.ts';
import { messagesRouter } from './chats/messages.router.ts';
import { syncRouter } from './chats/sync.router.ts';
import { infoRouter } from './info.router.ts';
import { eventsRouter } from './realtime/events.router.ts';
import { router } from './trpc.ts';

export const appRouter = router({
  auth: authRouter,
  sessions: sessionsRouter,
  recovery: recoveryRouter,
  passkeys: passkeysRouter,
  users: usersRouter,
  privacy: privacyRouter,
  blocks: blocksRouter,
  contacts: contactsRouter,
  chats: chatsRouter,
  groups: groupsRouter,
  messages: messagesRouter,
  sync: syncRouter,
  events: eventsRouter,
  admin: adminRouter,
  server: infoRouter,
});

export type AppRouter = typeof appRouter;
