import type { AccountsDeps } from '../accounts/deps.ts';
import type { AdminDeps } from '../admin/deps.ts';
import type { AnonymousDeps } from '../anonymous/deps.ts';
import type { Expiry } from '../chats/expiry/expiry.ts';
import type { Retention } from '../chats/expiry/retention.ts';
import type { GroupsDeps } from '../chats/groups/deps.ts';
import type { MessagesDeps } from '../chats/messages/deps.ts';
import type { ExportDeps } from '../export/deps.ts';
import type { HealthDeps } from '../health/deps.ts';
import type { HttpDeps } from '../http/requests/deps.ts';
import type { InfoDeps } from '../info/deps.ts';
import type { InvitationsDeps } from '../invitations/deps.ts';
import type { ModerationDeps } from '../moderation/deps.ts';
import type { PushDeps } from '../push/deps.ts';
import type { Queue } from '../queue/queue.ts';
import type { ServicesDeps } from '../services/deps.ts';
import type { SocketDeps } from '../socket/deps.ts';

/** The parts of one running server: all that the features and the ways in have asked for. */
export type Parts = AccountsDeps &
  AdminDeps &
  AnonymousDeps &
  GroupsDeps &
  MessagesDeps &
  ExportDeps &
  HttpDeps &
  HealthDeps &
  InfoDeps &
  InvitationsDeps &
  ModerationDeps &
  PushDeps &
  ServicesDeps &
  SocketDeps & { queue: Queue; expiry: Expiry; retention: Retention };
