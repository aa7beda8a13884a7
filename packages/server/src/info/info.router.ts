import { Settings } from '../settings/definitions.ts';
import { z } from 'zod';
import { passwordRules, PasswordRules } from '../accounts/password-rules.ts';
import { rest, router } from '../api/trpc.ts';
import { version } from '../config/version.ts';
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
  epoch: z
    .int()
    .describe('Changes when the database is restored or moved. Drop what you stored under another.'),
  file_max_bytes: z.int(),
  anonymous_chats: z.boolean(),
  link_previews: z.boolean(),
  source_url: z.string().nullable().describe("Where this server's source code is published."),
  password_rules: PasswordRules,
});

export const infoRouter = router({
  info: publicProcedure
    .meta(rest('GET /info', 'The version, and the settings that a client needs'))
    .output(Info)
    .query(async ({ ctx }) => {
      const { config, db, settings } = ctx.deps;
      return {
        ...(await settings.fresh()),
        ...(await db.selectFrom('epoch').select('number as epoch').executeTakeFirstOrThrow()),
        version,
        file_max_bytes: config.FILE_MAX_BYTES,
        anonymous_chats: config.ANONYMOUS_CHATS,
        link_previews: config.LINK_PREVIEWS,
        source_url: config.SOURCE_URL ?? null,
        password_rules: passwordRules(config),
      };
    }),
});
