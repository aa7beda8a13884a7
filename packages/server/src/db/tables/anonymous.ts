import type { Generated } from 'kysely';

export interface AnonymousTables {
  anonymous_chats: {
    id: Generated<number>;
    /** Also the invitation code. */
    token: string;
    status: 'draft' | 'ready' | 'closed';
    created_at: Date;
    expires_at: Date;
    closed_at: Date | null;
  };

  anonymous_people: {
    id: Generated<number>;
    chat_id: number;
    token_hash: Buffer;
    /** When they last came back from a long absence. */
    present_since: Date;
    seen_at: Date;
    /** Hashes of their latest `client_id`s, which outlive the messages. */
    sent: Generated<string[]>;
  };

  anonymous_messages: {
    recipient: number;
    position: Generated<number>;
    _id: string;
    created: Date;
    msg: string;
    notice: 'created' | 'joined' | 'closed' | 'abandoned' | 'expired' | null;
  };
}
