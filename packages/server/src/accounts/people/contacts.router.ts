import { lookUpUser } from './lookup.ts';
import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import { exactlyOne, label, text } from '../../api/fields.ts';
import { pageOf, paging, readCursor, toPage } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import { Contact, id, ok, Ok } from '../../shared/models.ts';
import { procedure } from '../deps.ts';
import { NAME_LENGTH, typedPhone, typedUsername } from '../profile.ts';
import { holdUsers, loadUser, lockQuotas, requireSelf, userChanged, withUsers } from '../users.ts';

const MAX_CONTACTS = 5000;
/** Room for a first name, a space and a last name. */
const CONTACT_NAME_LENGTH = 2 * NAME_LENGTH + 1;
const COLUMNS = ['user_id', 'contact_id', 'contact_name'] as const;

export const contactsRouter = router({
  list: procedure
    .meta(
      rest('GET /users/{user_id}/contacts', 'Your contacts', {
        refuses: ['user_not_found', 'not_your_account'],
      }),
    )
    .input(z.object({ user_id: id, ...paging }))
    .output(pageOf(Contact))
    .query(async ({ ctx: { deps, me }, input }) => {
      requireSelf(me, input.user_id);
      const [after] = readCursor(input.cursor, [0]);
      const rows = await deps.db
        .selectFrom('contacts')
        .select(COLUMNS)
        .where('user_id', '=', me)
        .where('contact_id', '>', after)
        .orderBy('contact_id')
        .limit(input.limit + 1)
        .execute();
      const contacts = await withUsers(deps, me, rows, (row) => row.contact_id);
      return toPage(contacts, input.limit, (contact) => [contact.contact_id]);
    }),

  add: procedure
    .meta(
      rest('POST /users/{user_id}/contacts', 'Add a contact', {
        creates: true,
        limit: 'searches',
        refuses: [
          'missing_field',
          'invalid_phone',
          'user_not_found',
          'not_your_account',
          'contact_exists',
          'contact_is_self',
          'too_many_contacts',
        ],
      }),
    )
    .input(
      z.object({
        user_id: id,
        contact_id: id.optional(),
        username: typedUsername.optional(),
        phone: typedPhone.optional(),
        contact_name: text(CONTACT_NAME_LENGTH).nullish(),
      }),
    )
    .output(Contact)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      requireSelf(me, input.user_id);
      const field = exactlyOne(input, 'contact_id', 'username', 'phone');
      const contact_id = input.contact_id ?? (await lookUpUser(deps, me, input));
      if (contact_id === me) refuse('contact_is_self', 'You cannot be your own contact.', { field });
      const contact = await deps.locks.onUser(me, async ({ db, notices }) => {
        await holdUsers(db, [me, contact_id]);
        await lockQuotas(db, me);
        const { count } = await db
          .selectFrom('contacts')
          .select(({ fn }) => fn.countAll<number>().as('count'))
          .where('user_id', '=', me)
          .executeTakeFirstOrThrow();
        if (count >= MAX_CONTACTS) {
          refuse('too_many_contacts', `You can have ${MAX_CONTACTS} contacts.`, { limit: MAX_CONTACTS });
        }
        const them = db.selectFrom('users').where('id', '=', contact_id);
        notices.push(userChanged(contact_id, me));
        return db
          .insertInto('contacts')
          .values({
            user_id: me,
            contact_id,
            contact_name:
              input.contact_name ||
              them.select((eb) =>
                eb.fn<string>('concat_ws', [eb.val(' '), 'firstname', 'lastname']).as('name'),
              ),
            known_phone: field === 'phone' ? them.select('phone') : null,
          })
          .onConflict((conflict) => conflict.doNothing())
          .returning(COLUMNS)
          .executeTakeFirst();
      });
      if (!contact) refuse('contact_exists', 'They are already in your contacts.', { field });
      return { ...contact, user: await loadUser(deps, me, contact_id) };
    }),

  rename: procedure
    .meta(
      rest('PATCH /users/{user_id}/contacts/{contact_id}', 'Rename a contact', {
        refuses: ['user_not_found', 'not_your_account', 'contact_not_found'],
      }),
    )
    .input(z.object({ user_id: id, contact_id: id, contact_name: label(CONTACT_NAME_LENGTH) }))
    .output(Contact)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      requireSelf(me, input.user_id);
      const contact = await deps.db
        .updateTable('contacts')
        .set({ contact_name: input.contact_name })
        .where('user_id', '=', me)
        .where('contact_id', '=', input.contact_id)
        .returning(COLUMNS)
        .executeTakeFirst();
      if (!contact) noSuchContact();
      deps.bus.publish(userChanged(input.contact_id, me));
      return { ...contact, user: await loadUser(deps, me, input.contact_id) };
    }),

  remove: procedure
    .meta(
      rest('DELETE /users/{user_id}/contacts/{contact_id}', 'Remove a contact', {
        refuses: ['not_your_account', 'contact_not_found'],
      }),
    )
    .input(z.object({ user_id: id, contact_id: id }))
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      requireSelf(me, input.user_id);
      const { numDeletedRows } = await deps.db
        .deleteFrom('contacts')
        .where('user_id', '=', me)
        .where('contact_id', '=', input.contact_id)
        .executeTakeFirstOrThrow();
      if (!numDeletedRows) noSuchContact();
      deps.bus.publish(userChanged(input.contact_id, me));
      return ok;
    }),
});

function noSuchContact(): never {
  return refuse('contact_not_found', 'They are not in your contacts.');
}
