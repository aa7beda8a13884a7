import { refuse } from '../../api/errors.ts';
import type { Db } from '../../db/connect.ts';
import type { Tx } from '../../events/transact.ts';
import type { Role } from '../../shared/models.ts';
import { accessChat, asGroup, lockChat, requireAdmin, selectMembership, type Access } from '../access.ts';

export async function findRole(db: Db, chat_id: number, user_id: number): Promise<Role | undefined> {
  const member = await selectMembership(db, user_id, chat_id).select('role').executeTakeFirst();
  return member?.role;
}

export async function roleOf(db: Db, chat_id: number, user_id: number): Promise<Role> {
  return (await findRole(db, chat_id, user_id)) ?? refuse('member_not_found', 'They are not in this group.');
}

export async function accessAsAdmin(db: Db, user_id: number, group_id: number): Promise<Access> {
  const group = asGroup(await accessChat(db, user_id, group_id));
  requireAdmin(group);
  return group;
}

export async function lockAsAdmin(tx: Tx, user_id: number, group_id: number): Promise<Access> {
  const group = asGroup(await lockChat(tx, user_id, group_id));
  requireAdmin(group);
  return group;
}
