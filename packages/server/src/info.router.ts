import { z } from 'zod';
import { passwordRules, PasswordRules } from './accounts/password-rules.ts';
import { publicProcedure, rest, router } from './trpc.ts';
import { version } from './version.ts';

const Info = z.object({
  version: z.string(),
  epoch: z
    .int()
    .describe('Changes when the database is restored or moved. Drop what you stored under another.'),
  message_max_length: z.int(),
  file_max_bytes: z.int(),
  registration_open: z.boolean(),
  anonymous_chats: z.boolean(),
  source_url: z.string().nullable().describe("Where this server's source code is published."),
  password_rules: PasswordRules,
});

export const infoRouter = router({
  info: publicProcedure
    .meta(rest('GET /info', 'The version, and the settings that a client needs'))
    .output(Info)
    .query(async ({ ctx }) => {
      const { config, db } = ctx.app;
      return {
        ...(await db.selectFrom('server_settings').select('registration_open').executeTakeFirstOrThrow()),
        ...(await db.selectFrom('epoch').select('number as epoch').executeTakeFirstOrThrow()),
        version,
        message_max_length: config.MESSAGE_MAX_LENGTH,
        file_max_bytes: config.FILE_MAX_BYTES,
        anonymous_chats: config.ANONYMOUS_CHATS,
        source_url: config.SOURCE_URL ?? null,
        password_rules: passwordRules(config),
      };
    }),
});
