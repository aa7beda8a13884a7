import type { Chat } from './models.ts';

// What a role allows. The server refuses by these, and the web app offers no more than they allow.

type Place = Pick<Chat, 'type' | 'role'>;

export function roleMayDeleteAny({ role }: Place): boolean {
  return role !== 'member';
}

export function roleMayPin({ type, role }: Place): boolean {
  return type === 'direct' || type === 'saved' || role !== 'member';
}
