import { z } from 'zod';

const MAX_SLOW_MODE_SECONDS = 86_400;

/** What a group's admins decide for its ordinary members. Only `approve_joins` means anything in a channel. */
export const GroupRules = z.object({
  slow_mode: z
    .int()
    .min(0)
    .max(MAX_SLOW_MODE_SECONDS)
    .describe("Seconds between a member's messages; 0 is off."),
  approve_joins: z.boolean().describe('Joining only makes a request, which an admin answers.'),
  members_post: z.boolean(),
  members_send_media: z.boolean().describe('Any attachment.'),
  members_add: z.boolean(),
  members_pin: z.boolean(),
});
export type GroupRules = z.infer<typeof GroupRules>;

export const GROUP_RULES = GroupRules.keyof().options;

export const GroupActionName = z.enum([
  'ban',
  'ban_and_delete',
  'unban',
  'mute',
  'unmute',
  'remove',
  'approve',
  'decline',
  'make_owner',
  'make_admin',
  'make_member',
  'change_rules',
]);
export type GroupActionName = z.infer<typeof GroupActionName>;
