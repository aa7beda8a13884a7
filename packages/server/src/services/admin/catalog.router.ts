import { z } from 'zod';
import { atLeastOne, label, text } from '../../api/fields.ts';
import { rest, router } from '../../api/trpc.ts';
import { id, ok, Ok } from '../../shared/models.ts';
import { adminProcedure } from '../deps.ts';
import { name, Service } from '../models.ts';
import { change } from './change.ts';

const Fields = z.object({ name, model: label(200), abstract: text(1000) });

/** Model services. The two built-in ones cannot be changed. */
export const catalogRouter = router({
  create: adminProcedure
    .meta(rest('POST /admin/services', 'Create a model service', { creates: true }))
    .input(Fields)
    .output(Service)
    .mutation(({ ctx, input }) =>
      change(ctx, 'create_service', (db) =>
        db
          .insertInto('services')
          .values({ ...input, kind: 'model' })
          .returningAll()
          .executeTakeFirst(),
      ),
    ),

  update: adminProcedure
    .meta(
      rest('PATCH /admin/services/{service_id}', 'Change a model service', {
        refuses: ['missing_field', 'service_not_found'],
      }),
    )
    .input(Fields.partial().extend({ service_id: id }))
    .output(Service)
    .mutation(({ ctx, input: { service_id, ...changes } }) => {
      atLeastOne(changes, ...Fields.keyof().options);
      return change(ctx, 'update_service', (db) =>
        db
          .updateTable('services')
          .set(changes)
          .where('id', '=', service_id)
          .where('kind', '=', 'model')
          .returningAll()
          .executeTakeFirst(),
      );
    }),

  delete: adminProcedure
    .meta(
      rest(
        'DELETE /admin/services/{service_id}',
        "Withdraw a model service; users' conversations with it stay",
        { refuses: ['service_not_found'] },
      ),
    )
    .input(z.object({ service_id: id }))
    .output(Ok)
    .mutation(({ ctx, input }) =>
      change(ctx, 'delete_service', (db) =>
        db
          .deleteFrom('services')
          .where('id', '=', input.service_id)
          .where('kind', '=', 'model')
          .returningAll()
          .executeTakeFirst(),
      ).then(() => ok),
    ),
});
