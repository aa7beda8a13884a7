import { oidcRouter } from './accounts/oidc/oidc.router.ts';
import { contactsRouter } from './accounts/people/contacts.router.ts';
import { blocksRouter, privacyRouter } from './accounts/people/privacy.router.ts';
import { usersRouter } from './accounts/people/users.router.ts';
import { authRouter } from './accounts/sign-in/auth.router.ts';
import { passkeysRouter } from './accounts/sign-in/passkeys.router.ts';
import { recoveryRouter } from './accounts/sign-in/recovery.router.ts';
import { sessionsRouter } from './accounts/sign-in/sessions.router.ts';
import { totpRouter } from './accounts/totp/totp.router.ts';
import { adminRouter } from './admin/admin.router.ts';
import { anonymousRouter } from './anonymous/anonymous.router.ts';
import { mergeRouters, router } from './api/trpc.ts';
import { chatsRouter } from './chats/chats.router.ts';
import { bansRouter } from './chats/groups/bans.router.ts';
import { directoryRouter } from './chats/groups/directory.router.ts';
import { groupsRouter } from './chats/groups/groups.router.ts';
import { invitesRouter } from './chats/groups/invites.router.ts';
import { joinRequestsRouter } from './chats/groups/join-requests.router.ts';
import { groupLogRouter } from './chats/groups/log.router.ts';
import { mutesRouter } from './chats/groups/mutes.router.ts';
import { messagesRouter, socketMessagesRouter } from './chats/messages/messages.router.ts';
import { pinsRouter } from './chats/messages/pins.router.ts';
import { reactionsRouter } from './chats/messages/reactions.router.ts';
import { searchRouter } from './chats/search/search.router.ts';
import { syncRouter } from './chats/sync.router.ts';
import { exportRouter } from './export/export.router.ts';
import { filesRouter } from './files/files.router.ts';
import { uploadsRouter } from './files/uploads.router.ts';
import { healthRouter } from './health/health.router.ts';
import { infoRouter } from './info/info.router.ts';
import { defaultGroupsRouter } from './invitations/default-groups.router.ts';
import { invitationsRouter } from './invitations/invitations.router.ts';
import { reportQueueRouter } from './moderation/queue.router.ts';
import { reportsRouter } from './moderation/reports.router.ts';
import { pushRouter } from './push/push.router.ts';
import { servicesAdminRouter } from './services/admin/admin.router.ts';
import { servicesRouter } from './services/services.router.ts';
import { eventsRouter } from './socket/events.router.ts';

const routers = {
  auth: authRouter,
  sessions: sessionsRouter,
  recovery: recoveryRouter,
  passkeys: passkeysRouter,
  totp: totpRouter,
  oidc: oidcRouter,
  users: usersRouter,
  privacy: privacyRouter,
  blocks: blocksRouter,
  contacts: contactsRouter,
  chats: chatsRouter,
  groups: groupsRouter,
  bans: bansRouter,
  mutes: mutesRouter,
  joinRequests: joinRequestsRouter,
  groupLog: groupLogRouter,
  directory: directoryRouter,
  messages: messagesRouter,
  reactions: reactionsRouter,
  pins: pinsRouter,
  search: searchRouter,
  invites: invitesRouter,
  invitations: invitationsRouter,
  defaultGroups: defaultGroupsRouter,
  health: healthRouter,
  files: filesRouter,
  uploads: uploadsRouter,
  export: exportRouter,
  push: pushRouter,
  sync: syncRouter,
  events: eventsRouter,
  anonymous: anonymousRouter,
  services: mergeRouters(servicesRouter, router({ admin: servicesAdminRouter })),
  reports: reportsRouter,
  admin: mergeRouters(adminRouter, router({ reports: reportQueueRouter })),
  server: infoRouter,
};

export const appRouter = router(routers);

/** What sockets serve: the same procedures, with a cheaper reply to a send. */
export const socketRouter = router({ ...routers, messages: socketMessagesRouter });

export type AppRouter = typeof appRouter;
