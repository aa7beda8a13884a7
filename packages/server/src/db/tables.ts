import type { CommunityTables } from './tables/community.ts';
import type { ColumnType, Generated } from 'kysely';
import type { Action, Chat, Message, Role } from '../shared/models.ts';
import type { AnonymousTables } from './tables/anonymous.ts';
import type { EpochTables } from './tables/epoch.ts';
import type { FileTables } from './tables/file.ts';
import type { GroupRuleColumns, ModerationTables } from './tables/moderation.ts';
import type { ServiceTables } from './tables/service.ts';
import type { SignInTables } from './tables/sign-in.ts';

/** Read as a value, written as JSON text. */
type Json<T> = ColumnType<T, string | undefined, string | null>;

type Audience = 'everyone' | 'contacts' | 'nobody';

export interface Tables
  extends
    AnonymousTables,
    CommunityTables,
    EpochTables,
    FileTables,
    ModerationTables,
    ServiceTables,
    SignInTables {
  keys: { name: string; value: string };

  users: {
    id: Generated<number>;
    firstname: string;
    lastname: string | null;
    phone: string | null;
    username: string | null;
    /** A storage key. */
    image: string | null;
    bio: string | null;
    password_hash: string | null;
    search_key: string;
    last_seen: Date | null;
    created_at: Date;
    deleted: Generated<boolean>;
    show_phone: Generated<Audience>;
    show_image: Generated<Audience>;
    show_bio: Generated<Audience>;
    show_last_seen: Generated<Audience>;
    group_invites: Generated<Audience>;
    calls: Generated<Audience>;
    find_by_phone: Generated<Audience>;
    /** The strangers whom the account reached while it was new. */
    approached: Generated<number[]>;
    /** The strangers that it added to groups in that time. */
    added_strangers: Generated<number[]>;
    /** Of the invitation or group link that they registered with, so that a ban can withdraw it. */
    admission_code: string | null;
    read_receipts: Generated<boolean>;
    role: Generated<'user' | 'admin'>;
    banned: Generated<boolean>;
    /** Newest first. */
    old_password_hashes: Generated<string[]>;
  };

  sessions: {
    id: Generated<number>;
    user_id: number;
    device: string;
    ip: string;
    first_ip: string;
    created_at: Date;
    last_used_at: Date;
    expires_at: Date;
    /** Random, and in the session's tokens, so that they open no other session that gets this id. */
    nonce: string | null;
    /** Names the refresh token spent last, until what it was traded for is seen in use. */
    unconfirmed_refresh: string | null;
    /** When its user last signed in afresh at the provider, in place of giving a password. */
    confirmed_at: Date | null;
  };

  refresh_tokens: { hash: Buffer; session_id: number; spent_at: Date | null };

  secrets: {
    hash: Buffer;
    purpose:
      | 'recovery_code'
      | 'recovery_link'
      | 'recovery_token'
      | 'passkey_challenge'
      | 'setup'
      | 'totp_recovery_code'
      | `oidc_${'login' | 'passed' | 'link' | 'confirm'}`;
    user_id: number | null;
    expires_at: Date | null;
  };

  passkeys: {
    id: Generated<number>;
    user_id: number;
    name: string;
    credential_id: string;
    public_key: Buffer;
    counter: number;
    created_at: Date;
    last_used_at: Date | null;
  };

  known_addresses: { user_id: number; address: string; used_at: Date };

  blocks: { user_id: number; blocked_id: number };

  rate_limits: { key: string; points: number; expire: number | null };

  server_settings: {
    registration_open: boolean;
    /** Every other setting that an admin has changed; see settings/. */
    chosen: Json<object>;
    /** A storage key. */
    image: string | null;
    swept_at: Date;
  };

  admin_actions: {
    id: Generated<number>;
    admin_id: number | null;
    action: string;
    user_id: number | null;
    detail: string | null;
    created_at: Date;
  };

  contacts: {
    user_id: number;
    contact_id: number;
    contact_name: string;
    /** The number that the contact was added by, which privacy then does not hide. */
    known_phone: string | null;
  };

  chats: GroupRuleColumns & {
    id: Generated<number>;
    type: Chat['type'];
    title: string | null;
    description: string | null;
    /** A storage key. */
    image: string | null;
    /** The two people of a direct chat, the lower id first; twice the same for saved messages. */
    low_user: number | null;
    high_user: number | null;
    opened_by: number | null;
    /** A public group's username. Named apart, so that a join with `users` has one `username`. */
    public_name: string | null;
    /** A public group's title, folded for the directory's search. */
    title_key: string | null;
    auto_delete: number | null;
    /** The server's retention has given the messages up to here their `expires_at`. */
    retained_seq: Generated<number>;
    seq: Generated<number>;
    revision: Generated<number>;
    /** 0 once the chat is closed: it is then hidden from any members that have yet to be removed. */
    member_count: Generated<number>;
    /** Every member has cleared the messages up to here, and they have yet to be emptied. */
    purge_seq: Generated<number>;
    read_only: Generated<boolean>;
    created_at: Date;
    active_at: Date;
  };

  members: {
    chat_id: number;
    user_id: number;
    role: Role;
    joined_at: Date;
    joined_seq: number;
    read_seq: number;
    /** The read position that others are shown. */
    receipt_seq: Generated<number>;
    muted: Generated<boolean>;
    pinned: Generated<boolean>;
    archived: Generated<boolean>;
    /** The messages up to here are deleted for this member. */
    cleared_seq: Generated<number>;
    /** Left out of their list, for as long as no message follows `cleared_seq`. */
    hidden: Generated<boolean>;
    /** A copy from `mutes`, so that a send has no other table to read. */
    posting_muted_until: Date | null;
  };

  invites: {
    id: Generated<number>;
    chat_id: number;
    code: string;
    created_by: number;
    created_at: Date;
    expires_at: Date | null;
  };

  reactions: { message_id: number; user_id: number; emoji: string; created_at: Date };

  /** Bytes that were let go during a backup, which may still need them. The next sweep removes them. */
  spared_files: { key: string };

  message_files: { message_id: number; file_id: number; chat_id: number };

  jobs: {
    id: Generated<number>;
    kind: string;
    key: string | null;
    payload: Json<unknown>;
    /** When the job is wanted. */
    run_at: Date;
    /** The end of a running job's lease, or of a failed one's back-off. */
    held_until: Date | null;
    claim: string | null;
    attempts: Generated<number>;
  };

  push_subscriptions: { session_id: number; endpoint: string; p256dh: string; auth: string };

  messages: {
    id: Generated<number>;
    chat_id: number;
    seq: number;
    version: number;
    sender: number;
    receiver: number | null;
    content: string;
    created_at: Date;
    edited_at: Date | null;
    expires_at: Date | null;
    client_id: string | null;
    reply_to: number | null;
    forwarded_from: number | null;
    /** Left out, it is parsed from `content` on every read; see unparsed.ts. */
    formatted: ColumnType<Message['formatted'], string | null | undefined, string | null>;
    attachments: Json<Message['attachments']>;
    reactions: Json<Message['reactions']>;
    preview: Json<Message['preview']>;
    /** By its sender, so a fetch that is under way must not bring it back. */
    preview_removed: Generated<boolean>;
    system: Generated<boolean>;
    action: Json<Action | null>;
    pinned_at: Date | null;
    /** A tsvector; see chats/search/. */
    words: string | null;
    deleted: Generated<boolean>;
  };
}
