import { z } from 'zod';
import { Attachment, Chat, id, Message, time, User } from '../shared/models.ts';

export const Outcome = z.enum(['dismiss', 'delete', 'ban']);

const Profile = User.pick({ firstname: true, lastname: true, username: true, bio: true });
const Place = Chat.pick({ type: true, title: true });
/** Nothing here leads to another message, or to those who reacted. */
const Words = Message.pick({
  id: true,
  chat_id: true,
  sender: true,
  content: true,
  formatted: true,
  forwarded_from: true,
  created_at: true,
});

/** What a report keeps, as JSON. Parsing drops all else that the reporter could see. Files are in `report_files`. */
export const Copy = z.object({
  user: Profile,
  chat: Place.nullable(),
  message: Words.extend({ created_at: z.coerce.date() }).nullable(),
});
export type Copy = z.infer<typeof Copy>;

export const Report = z
  .object({
    id,
    reason: z.string(),
    created_at: time,
    reporter_id: id,
    reporter_username: z.string().nullable(),
    user_id: id.describe('Who was reported, or sent the message.'),
    user: Profile.extend({ banned: z.boolean(), deleted: z.boolean() }).describe(
      'The profile as the reporter saw it, and what has become of the account.',
    ),
    chat: Place.nullable(),
    message: Words.extend({ attachments: z.array(Attachment) })
      .nullable()
      .describe('As it was when it was reported.'),
    outcome: Outcome.nullable().describe('Null while the report is open.'),
    resolved_at: time.nullable(),
  })
  .meta({ id: 'Report' });
export type Report = z.infer<typeof Report>;
