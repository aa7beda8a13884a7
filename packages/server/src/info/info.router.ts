import { z } from 'zod';
import { passwordRules, PasswordRules } from '../accounts/password-rules.ts';
import { rest, router } from '../api/trpc.ts';
import { version } from '../config/version.ts';
import { publicProcedure } from './deps.ts';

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
      const { config, db } = ctx.deps;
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
