import { avatarField, avatarUrl, unlessCurrent, withAvatar } from '../accounts/avatars.ts';
import type { Db } from '../db/connect.ts';
import { getCountries } from 'libphonenumber-js';
import { z } from 'zod';
import { recordAction } from '../accounts/admins.ts';
import { refuse } from '../api/errors.ts';
import { atLeastOne } from '../api/fields.ts';
import { rest } from '../api/trpc.ts';
import { transact } from '../events/transact.ts';
import { settingNames, Settings } from '../settings/definitions.ts';
import { storeSettings } from '../settings/live.ts';
import { adminProcedure, type AdminDeps } from './deps.ts';
import { refuseLockOut } from './lock-out.ts';

const Shown = Settings.extend({
  image: z.string().nullable(),
  locked: z
    .partialRecord(Settings.keyof(), z.string())
    .describe('The settings that the environment gives, each with the name of its variable.'),
});

export const settingsRoutes = {
  settings: adminProcedure
    .meta(rest('GET /admin/settings', 'What admins can change while the server runs'))
    .output(Shown)
    .query(({ ctx }) => show(ctx.deps)),

  updateSettings: adminProcedure
    .meta(
      rest('PATCH /admin/settings', 'Change any of the settings', {
        refuses: [
          'missing_field',
          'setting_locked',
          'oidc_link_required',
          'invalid_image',
          'image_too_large',
        ],
      }),
    )
    .input(Settings.partial().extend({ image: avatarField.nullish() }))
    .output(Shown)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      atLeastOne(input, ...settingNames, 'image');
      const before = await deps.settings.fresh();
      const given = settingNames.filter((name) => input[name] !== undefined);
      // Writing back what was read is no error, and must not store the environment's value.
      const names = given.filter((name) => {
        const variable = deps.settings.locked[name];
        if (variable && input[name] !== before[name])
          refuse('setting_locked', `${name} is set by ${variable} in the environment.`, { field: name });
        return !variable;
      });
      await refuseLockOut(deps, me, before, input);

      const newImage = await unlessCurrent(
        input.image,
        deps.db.selectFrom('server_settings').select('image'),
      );
      const replacedImage = await withAvatar(deps.avatars, newImage, (image) =>
        transact(deps, async (tx) => {
          await storeSettings(tx, Object.fromEntries(names.map((name) => [name, input[name]])));
          for (const name of names) {
            if (name === 'registration_open')
              await recordAction(tx.db, me, input[name] ? 'open_registration' : 'close_registration');
            else if (input[name] !== before[name])
              await recordAction(tx.db, me, 'change_setting', { detail: `${name}: ${String(input[name])}` });
          }
          return image === undefined ? null : replaceImage(tx.db, me, image);
        }),
      );
      await deps.avatars.remove(replacedImage);
      return show(deps);
    }),

  phoneRegions: adminProcedure
    .meta(rest('GET /admin/phone-regions', 'The countries that phone_region can name'))
    .output(z.object({ regions: z.array(Settings.shape.phone_region) }))
    .query(() => ({ regions: getCountries() })),
};

async function show({ settings }: AdminDeps): Promise<z.infer<typeof Shown>> {
  return { ...(await settings.fresh()), image: avatarUrl(settings.image), locked: settings.locked };
}

/** Returns the key of the picture that was there. */
async function replaceImage(db: Db, admin_id: number, image: string | null): Promise<string | null> {
  const old = await db.selectFrom('server_settings').select('image').forUpdate().executeTakeFirstOrThrow();
  await db.updateTable('server_settings').set({ image }).execute();
  if (image !== old.image) await recordAction(db, admin_id, 'change_setting', { detail: 'image' });
  return old.image;
}
