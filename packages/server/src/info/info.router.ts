import { hasAdmin } from '../accounts/admins.ts';
import { avatarUrl } from '../accounts/avatars.ts';
import { z } from 'zod';
import { passwordRules, PasswordRules, passwordsWork } from '../accounts/password-rules.ts';
import { rest, router } from '../api/trpc.ts';
import { version } from '../config/version.ts';
import { Settings } from '../settings/definitions.ts';
import { publicProcedure } from './deps.ts';

/** The settings that anyone may read. The output drops the others. */
const PublicSettings = Settings.pick({
  name: true,
  language: true,
  phone_region: true,
  message_max_length: true,
  registration_open: true,
  members_invite: true,
  phone_required: true,
  passwords_enabled: true,
  retention: true,
});

const Info = PublicSettings.extend({
  version: z.string(),
  image: z.string().nullable().describe("The URL of the server's picture."),
  setup_needed: z
    .boolean()
    .describe('There is no admin. The start-up message holds the link that makes one.'),
  epoch: z
    .int()
    .describe('Changes when the database is restored or moved. Drop what you stored under another.'),
  file_max_bytes: z.int(),
  anonymous_chats: z.boolean(),
  link_previews: z.boolean(),
  source_url: z.string().nullable().describe("Where this server's source code is published."),
  password_rules: PasswordRules,
  oidc: z
    .object({ name: z.string().nullable() })
    .nullable()
    .describe('The provider of single sign-on, if any.'),
});

export const infoRouter = router({
  info: publicProcedure
    .meta(rest('GET /info', 'The version, and the settings that a client needs'))
    .output(Info)
    .query(async ({ ctx }) => {
      const { config, db, settings } = ctx.deps;
      const current = await settings.fresh();
      return {
        ...current,
        ...(await db.selectFrom('epoch').select('number as epoch').executeTakeFirstOrThrow()),
        version,
        image: avatarUrl(settings.image),
        setup_needed: !(await hasAdmin(db)),
        file_max_bytes: config.FILE_MAX_BYTES,
        anonymous_chats: config.ANONYMOUS_CHATS,
        link_previews: config.LINK_PREVIEWS,
        source_url: config.SOURCE_URL ?? null,
        password_rules: passwordRules(config),
        passwords_enabled: passwordsWork(config, current),
        oidc: config.OIDC_ISSUER ? { name: config.OIDC_NAME ?? null } : null,
      };
    }),
});
