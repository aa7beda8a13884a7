import { authRouter } from './accounts/auth.router.ts';
import { contactsRouter } from './accounts/contacts.router.ts';
import { passkeysRouter } from './accounts/passkeys.router.ts';
import { blocksRouter, privacyRouter } from './accounts/privacy.router.ts';
import { recoveryRouter } from './accounts/recovery.router.ts';
import { sessionsRouter } from './accounts/sessions.router.ts';
import { usersRouter } from './accounts/users.router.ts';
import { adminRouter } from './admin/admin.router.ts';
import { anonymousRouter } from './anonymous/anonymous.router.ts';
import { chatsRouter } from './chats/chats.router.ts';
import { groupsRouter } from './chats/groups.router.ts';
import { invitesRouter } from './chats/invites.router.ts';
import { messagesRouter } from './chats/messages.router.ts';
import { pinsRouter } from './chats/pins.router.ts';
import { reactionsRouter } from './chats/reactions.router.ts';
import { searchRouter } from './chats/search.router.ts';
import { syncRouter } from './chats/sync.router.ts';
import { exportRouter } from './export/export.router.ts';
import { filesRouter } from './files/files.router.ts';
import { infoRouter } from './info.router.ts';
import { pushRouter } from './push/push.router.ts';
import { eventsRouter } from './realtime/events.router.ts';
import { servicesRouter } from './services/services.router.ts';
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
  reactions: reactionsRouter,
  pins: pinsRouter,
  search: searchRouter,
  invites: invitesRouter,
  files: filesRouter,
  export: exportRouter,
  push: pushRouter,
  sync: syncRouter,
  events: eventsRouter,
  anonymous: anonymousRouter,
  services: servicesRouter,
  admin: adminRouter,
  server: infoRouter,
});

export type AppRouter = typeof appRouter;
