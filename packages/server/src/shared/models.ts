import { z } from 'zod';
import { GroupRules } from './group-rules.ts';

export const id = z.int().positive();
export const seq = z.int().nonnegative();
export const time = z.date().meta({ format: 'date-time' });

export const Ok = z.object({ ok: z.literal(true) }).meta({ id: 'Ok' });
export const ok = { ok: true } as const;

export const User = z
  .object({
    id,
    firstname: z.string().describe('Empty once the account is deleted.'),
    lastname: z.string().nullable(),
    phone: z.string().nullable(),
    username: z.string().nullable(),
    image: z.string().nullable().describe('A URL, relative to the server.'),
    bio: z.string().nullable(),
    online: z.boolean().nullable(),
    last_seen: time.nullable(),
    deleted: z.boolean(),
    contact_name: z.string().nullable().describe('What the caller named them; null if not a contact.'),
    blocked: z.boolean().describe('Whether the caller has blocked them.'),
    role: z.enum(['user', 'admin']).nullable().describe("Only in the caller's own profile."),
  })
  .meta({ id: 'User' });
export type User = z.infer<typeof User>;

export const Contact = z
  .object({ user_id: id, contact_id: id, contact_name: z.string(), user: User })
  .meta({ id: 'Contact' });
export type Contact = z.infer<typeof Contact>;

export const Action = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['created', 'renamed']), title: z.string() }),
  z.object({ type: z.enum(['added', 'removed', 'joined', 'left']), user_ids: z.array(id) }),
]);
export type Action = z.infer<typeof Action>;

export const Attachment = z
  .object({
    id,
    url: z.string(),
    name: z.string(),
    size: z.int(),
    mime: z.string().describe('Found from the content.'),
    kind: z.enum(['image', 'video', 'audio', 'voice', 'file']),
    width: z.int().nullable(),
    height: z.int().nullable(),
    thumbnail_url: z.string().nullable(),
    duration: z.number().nullable().describe('Of a voice note or a video, in seconds.'),
    waveform: z.array(z.int()).nullable(),
    placeholder: z
      .string()
      .optional()
      .describe('A tiny copy of the thumbnail as a data URL, to show blurred.'),
    backdrop: z.enum(['light', 'dark']).optional().describe('What a transparent picture is best seen on.'),
    animated: z.boolean().optional(),
    codec: z.string().optional().describe("A video's, as `canPlayType` takes it."),
  })
  .meta({ id: 'Attachment' });
export type Attachment = z.infer<typeof Attachment>;

export const Entity = z
  .object({
    type: z.enum([
      'bold',
      'italic',
      'underline',
      'strikethrough',
      'spoiler',
      'code',
      'pre',
      'blockquote',
      'url',
      'text_link',
      'email',
      'mention',
      'hashtag',
      'bot_command',
    ]),
    offset: z.int().nonnegative().describe('In UTF-16 units, as is `length`.'),
    length: z.int().positive(),
    url: z.string().optional().describe('Of a `text_link`.'),
    language: z.string().max(32).optional().describe('Of a `pre`.'),
    user_id: id.optional().describe('Of a `mention`, if it names someone.'),
  })
  .meta({ id: 'Entity' });
export type Entity = z.infer<typeof Entity>;

export const Formatted = z
  .object({ text: z.string().describe('What a reader sees, without marks.'), entities: z.array(Entity) })
  .meta({ id: 'Formatted' });
export type Formatted = z.infer<typeof Formatted>;

export const Preview = z
  .object({
    url: z.string().describe("The message's link."),
    title: z.string().nullable(),
    description: z.string().nullable(),
    image: z.string().nullable().describe("A URL, relative to the server, for the chat's members."),
  })
  .meta({ id: 'Preview' });
export type Preview = z.infer<typeof Preview>;

const Reaction = z.object({
  emoji: z.string(),
  count: z.int(),
  user_ids: z.array(id).describe('The first 50; none in a channel.'),
});

export const Message = z
  .object({
    id,
    chat_id: id,
    seq: seq.describe("The chat's counter when the message was sent. Sort by it."),
    version: seq.describe("The chat's counter at the message's latest change."),
    sender: id,
    receiver: id.nullable(),
    content: z.string().describe('As it was sent.'),
    formatted: Formatted.nullable().describe('Null if `content` is shown just as it is.'),
    created_at: time,
    edited_at: time.nullable(),
    expires_at: time.nullable().describe('When it deletes itself.'),
    client_id: z.string().nullable(),
    reply_to: id.nullable(),
    forwarded_from: id.nullable(),
    attachments: z.array(Attachment),
    preview: Preview.nullable().describe('Of its first link. It arrives in a later version.'),
    reactions: z.array(Reaction),
    pinned_at: time.nullable(),
    system: z.boolean(),
    action: Action.nullable().describe('What the sender did, in a system message.'),
    deleted: z.boolean(),
  })
  .meta({ id: 'Message' });
export type Message = z.infer<typeof Message>;

export const Role = z.enum(['owner', 'admin', 'member']);
export type Role = z.infer<typeof Role>;

const posting_muted_until = time.nullable().describe('An admin has stopped them from posting until then.');

export const Chat = z
  .object({
    id,
    type: z.enum(['direct', 'group', 'channel', 'saved']),
    people: z.array(id).describe("Up to 200 members. A channel's subscriber sees only themselves."),
    member_count: z.int(),
    title: z.string().nullable(),
    description: z.string().nullable(),
    image: z.string().nullable(),
    username: z.string().nullable().describe('Of a public group or channel.'),
    opened_by: id.nullable().describe('Who opened a direct chat, if that is known.'),
    auto_delete: z.int().nullable().describe('The seconds after which a new message deletes itself.'),
    created_at: time,
    active_at: time.describe('When the latest message was sent. Lists are in this order.'),
    seq,
    revision: seq.describe('Rises when the members, their roles or the details change.'),
    last_message: Message.nullable(),
    unread_count: z.int().describe('Counts up to 1000.'),
    read_only: z.boolean().describe('The caller may not post.'),
    ...GroupRules.shape,
    posting_muted_until,
    join_request_count: z.int().describe('0 for all but admins.'),
    role: Role.describe("The caller's."),
    muted: z.boolean(),
    pinned: z.boolean(),
    archived: z.boolean(),
    joined_seq: seq.describe('The counter just before the caller joined.'),
    cleared_seq: seq.describe('The caller has deleted the messages up to here, for themselves.'),
    hidden: z.boolean().describe('Deleted for the caller, with nothing new since, and so not in their list.'),
    read_seq: seq.describe('How far the caller has read.'),
    others_read_seq: seq.describe('The furthest that anyone else has read.'),
  })
  .meta({ id: 'Chat' });
export type Chat = z.infer<typeof Chat>;

export const Member = z
  .object({ user_id: id, role: Role, joined_at: time, posting_muted_until, user: User })
  .meta({ id: 'Member' });
export type Member = z.infer<typeof Member>;

export type Event =
  | { type: 'ready' }
  | { type: 'resync' }
  | { type: 'message'; message: Message }
  | { type: 'chat'; chat: Chat }
  | { type: 'chat_removed'; chat_id: number }
  | { type: 'typing'; chat_id: number; user_id: number; typing: boolean }
  | { type: 'read'; chat_id: number; user_id: number; seq: number }
  | { type: 'presence'; user_id: number; online: boolean; last_seen: Date | null }
  | { type: 'user'; user_id: number };

/** What a service worker receives. */
export interface PushPayload {
  chat_id: number;
  message_id: number;
  /** The group's title, or in a direct chat the sender's name. */
  title: string;
  /** In a group. */
  sender_name: string | null;
  body: string;
  attachment: Attachment['kind'] | null;
}

/** One turn of a conversation with an assistant, as it is exported. */
export interface Exchange {
  id: number;
  space: string;
  /** Null once the service is removed. */
  service: string | null;
  role: 'user' | 'assistant';
  content: string;
  created_at: Date;
}
