import { expressionBuilder, sql, type Expression, type SqlBool } from 'kysely';
import { z } from 'zod';
import type { Tables } from '../../db/tables.ts';
import { id, time } from '../../shared/models.ts';

export const Filters = z.object({
  sender: id.optional(),
  since: time.optional().describe('Sent at this time or later.'),
  before: time.optional().describe('Sent before this time.'),
  kind: z
    .enum(['photo', 'video', 'media', 'file', 'link', 'voice', 'audio'])
    .optional()
    .describe('What the message holds. `media` is a photo or a video.'),
});
export type Filters = z.infer<typeof Filters>;

const attached = (test: string): string => `(attachments <> '[]' and attachments ${test})`;

/** Raw, and with no parameters: Postgres uses `messages_attached` and `messages_linking` only for their own words. */
const HOLDS: Record<NonNullable<Filters['kind']>, string> = {
  photo: attached(`@> '[{"kind": "image"}]'`),
  video: attached(`@> '[{"kind": "video"}]'`),
  audio: attached(`@> '[{"kind": "audio"}]'`),
  voice: attached(`@> '[{"kind": "voice"}]'`),
  file: attached(`@> '[{"kind": "file"}]'`),
  media: attached(`@? '$[*] ? (@.kind == "image" || @.kind == "video")'`),
  link: `formatted @? '$.entities[*] ? (@.type == "url" || @.type == "text_link")'`,
};

const eb = expressionBuilder<Tables, 'messages'>();

/** For the row of `messages` at hand. */
export function passes({ sender, since, before, kind }: Filters): Expression<SqlBool> {
  const conditions = [
    sender !== undefined && eb('sender', '=', sender),
    since && eb('created_at', '>=', since),
    before && eb('created_at', '<', before),
    kind && sql.raw<boolean>(HOLDS[kind]),
  ];
  return eb.and(conditions.filter((condition) => typeof condition === 'object'));
}
