import { GROUP_RULES } from '../../shared/group-rules.ts';
import { roleMayAdd } from '../../shared/rights.ts';
import { requireNotMuted } from '../posting.ts';
import { recordGroupAction } from './log.ts';
import { roleOf } from './roles.ts';
import { changeRules, rulesInput } from './rules.ts';
import { requireMayAdd } from '../strangers.ts';
import { nameKey } from '../../shared/text.ts';
import { z } from 'zod';
import { avatarField, unlessCurrent, withAvatar } from '../../accounts/avatars.ts';
import { requireNotBlockedBy } from '../../accounts/blocks.ts';
import { blankToNull } from '../../accounts/profile.ts';
import { holdUsers, withUsers } from '../../accounts/users.ts';
import { refuse } from '../../api/errors.ts';
import { atLeastOne, label, text } from '../../api/fields.ts';
import { pageOf, paging, readCursor, toPage } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import { Chat, id, Member, ok, Ok, Role } from '../../shared/models.ts';
import { accessChat, asGroup, lockChat, requireAdmin, requireOwner } from '../access.ts';
import { announce, revise } from '../changes.ts';
import { procedure } from '../deps.ts';
import { addMembers, closeChat, removeMember } from '../membership.ts';
import { purgeChats } from '../purge.ts';
import { loadChat } from '../summaries.ts';

const title = label(128);
const people = z.array(id).max(1000);
const details = { description: text(500).nullish(), image: avatarField.nullish() };

export const groupsRouter = router({
  create: procedure
    .meta(
      rest('POST /groups', 'Create a group or channel, which you own', {
        creates: true,
        refuses: [
          'invalid_image',
          'image_too_large',
          'user_not_found',
          'blocked',
          'group_invites_restricted',
          'too_many_strangers',
          'group_full',
        ],
      }),
    )
    .input(
      z.object({
        title,
        people: people.default([]),
        type: z.enum(['group', 'channel']).default('group'),
        ...details,
      }),
    )
    .output(Chat)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const members = [me, ...input.people];
      const chat_id = await withAvatar(deps.avatars, input.image, (image) =>
        deps.locks.onUser(me, async (tx) => {
          await holdUsers(tx.db, members);
          await requireNotBlockedBy(tx.db, me, members);
          await requireMayAdd(tx.db, deps.config, me, input.people);
          const { type, title, description } = input;
          const now = new Date();
          const group = await tx.db
            .insertInto('chats')
            .values({
              type,
              title,
              description: blankToNull(description),
              image,
              created_at: now,
              active_at: now,
            })
            .returningAll()
            .executeTakeFirstOrThrow();
          await addMembers(tx, group, members, me);
          await announce(tx, group.id, me, { type: 'created', title });
          return group.id;
        }),
      );
      return loadChat(deps.db, me, chat_id);
    }),

  update: procedure
    .meta(
      rest(
        'PATCH /groups/{group_id}',
        "Add members, which a group's members may, or change details and rules, which admins may",
        {
          refuses: [
            'missing_field',
            'invalid_image',
            'image_too_large',
            'user_not_found',
            'blocked',
            'group_invites_restricted',
            'too_many_strangers',
            'chat_not_found',
            'group_full',
            'admin_required',
            'banned_from_group',
            'muted_in_group',
          ],
        },
      ),
    )
    .input(
      z.object({
        group_id: id,
        title: title.optional(),
        user_id: id.optional(),
        people: people.optional(),
        ...details,
        ...rulesInput,
      }),
    )
    .output(Chat)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      atLeastOne(input, 'title', 'description', 'image', 'user_id', 'people', ...GROUP_RULES);
      await accessChat(deps.db, me, input.group_id);
      const invited = [input.user_id ?? [], input.people ?? []].flat();
      const newImage = await unlessCurrent(
        input.image,
        deps.db.selectFrom('chats').select('image').where('id', '=', input.group_id),
      );
      const replacedImage = await withAvatar(deps.avatars, newImage, (image) =>
        deps.locks.onChat(input.group_id, async (tx) => {
          await holdUsers(tx.db, invited);
          const group = asGroup(await lockChat(tx, me, input.group_id));
          const changes = { title: input.title, description: blankToNull(input.description), image };
          const revised = Object.values(changes).some((value) => value !== undefined);
          if (revised || !roleMayAdd(group)) requireAdmin(group);
          requireNotMuted(group);
          await changeRules(tx, group, input);
          const added = invited.length > 0 ? await addMembers(tx, group, invited) : [];
          await requireNotBlockedBy(tx.db, me, added);
          await requireMayAdd(tx.db, deps.config, me, added);
          if (added.length > 0 && group.type === 'group')
            await announce(tx, group.id, me, { type: 'added', user_ids: added });
          const differs = Object.entries(changes).some(
            ([field, value]) => value !== undefined && value !== group[field as keyof typeof changes],
          );
          if (differs)
            await revise(tx, group.id, { ...changes, title_key: input.title && nameKey(input.title) });
          if (input.title && input.title !== group.title)
            await announce(tx, group.id, me, { type: 'renamed', title: input.title });
          return image === undefined ? null : group.image;
        }),
      );
      await deps.avatars.remove(replacedImage);
      return loadChat(deps.db, me, input.group_id);
    }),

  members: procedure
    .meta(
      rest('GET /groups/{group_id}/members', "A group's members and their roles", {
        refuses: ['user_not_found', 'chat_not_found', 'admin_required'],
      }),
    )
    .input(z.object({ group_id: id, ...paging }))
    .output(pageOf(Member))
    .query(async ({ ctx: { deps, me }, input }) => {
      const group = asGroup(await accessChat(deps.db, me, input.group_id));
      if (group.type === 'channel') requireAdmin(group);
      const [after] = readCursor(input.cursor, [0]);
      const rows = await deps.db
        .selectFrom('members')
        .select(['user_id', 'role', 'joined_at', 'posting_muted_until'])
        .where('chat_id', '=', group.id)
        .where('user_id', '>', after)
        .orderBy('user_id')
        .limit(input.limit + 1)
        .execute();
      const members = await withUsers(deps, me, rows, (row) => row.user_id);
      return toPage(members, input.limit, (member) => [member.user_id]);
    }),

  setRole: procedure
    .meta(
      rest(
        'PATCH /groups/{group_id}/members/{user_id}',
        'Promote or demote; making another the owner leaves you an admin',
        { refuses: ['chat_not_found', 'member_not_found', 'owner_required'] },
      ),
    )
    .input(z.object({ group_id: id, user_id: id, role: Role }))
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      await deps.locks.onChat(input.group_id, async (tx) => {
        const group = asGroup(await lockChat(tx, me, input.group_id));
        requireOwner(group);
        if ((await roleOf(tx.db, group.id, input.user_id)) === 'owner') {
          if (input.role === 'owner') return;
          refuse('invalid_input', 'The owner cannot change their own role.', { field: 'user_id' });
        }
        const members = tx.db.updateTable('members').where('chat_id', '=', group.id);
        await members.set({ role: input.role }).where('user_id', '=', input.user_id).execute();
        if (input.role === 'owner') await members.set({ role: 'admin' }).where('user_id', '=', me).execute();
        await recordGroupAction(tx.db, group, `make_${input.role}`, input.user_id);
        await revise(tx, group.id);
      });
      return ok;
    }),

  removeMember: procedure
    .meta(
      rest('DELETE /groups/{group_id}/{user_id}', 'Leave, or remove someone of a lower role', {
        refuses: ['chat_not_found', 'member_not_found', 'admin_required', 'owner_required'],
      }),
    )
    .input(z.object({ group_id: id, user_id: id }))
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const emptied = await deps.locks.onChat(input.group_id, async (tx) => {
        const group = asGroup(await lockChat(tx, me, input.group_id));
        if (input.user_id !== me) {
          requireAdmin(group);
          if ((await roleOf(tx.db, group.id, input.user_id)) !== 'member') requireOwner(group);
          await recordGroupAction(tx.db, group, 'remove', input.user_id);
        }
        return removeMember(tx, group, input.user_id, me);
      });
      await purgeChats(deps, emptied);
      return ok;
    }),

  delete: procedure
    .meta(
      rest('DELETE /groups/{group_id}', 'Delete a group that you own, with its messages', {
        refuses: ['chat_not_found', 'owner_required'],
      }),
    )
    .input(z.object({ group_id: id }))
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const closed = await deps.locks.onChat(input.group_id, async (tx) => {
        requireOwner(asGroup(await lockChat(tx, me, input.group_id)));
        return closeChat(tx, input.group_id);
      });
      await purgeChats(deps, closed);
      return ok;
    }),
});
