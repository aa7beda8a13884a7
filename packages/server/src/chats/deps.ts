import type { AvatarStore } from '../accounts/avatars.ts';
import type { UsersDeps } from '../accounts/deps.ts';
import { publicProcedureWith, signedInProcedureWith } from '../api/trpc.ts';
import type { EventBus } from '../events/bus.ts';
import type { FilesDeps } from '../files/deps.ts';

export interface ChatsDeps extends FilesDeps, UsersDeps {
  url: string;
  bus: EventBus;
  avatars: AvatarStore;
  /** Delivery, which is told of memberships that a sync has read. */
  hub: {
    join(user_id: number, chats: { id: number; revision: number; cleared_seq: number }[]): Promise<void>;
  };
}

export const procedure = signedInProcedureWith<ChatsDeps>();
export const publicProcedure = publicProcedureWith<ChatsDeps>();
