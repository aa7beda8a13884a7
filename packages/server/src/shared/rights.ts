import type { Chat } from './models.ts';

// What a role allows. The server refuses by these, and the web app offers no more than they allow.

/** A chat that a client stored before groups had rules lacks them, and has their defaults. */
type Place = Pick<Chat, 'type' | 'role'> &
  Partial<Pick<Chat, 'members_pin' | 'members_add' | 'members_send_media' | 'approve_joins'>>;

export function roleMayDeleteAny({ role }: Place): boolean {
  return role !== 'member';
}

export function roleMayPin({ type, role, members_pin = false }: Place): boolean {
  return type === 'direct' || type === 'saved' || role !== 'member' || members_pin;
}

/** Where admins approve newcomers, a member's adding would be a way round them. */
export function roleMayAdd({ type, role, members_add = true, approve_joins = false }: Place): boolean {
  return role !== 'member' || (type === 'group' && members_add && !approve_joins);
}

export function roleMaySendMedia({ role, members_send_media = true }: Place): boolean {
  return role !== 'member' || members_send_media;
}
