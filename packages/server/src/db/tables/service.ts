import type { Generated } from 'kysely';

type Id = Generated<number>;
type Kind = 'dashboard' | 'create_space' | 'model';

export interface ServiceTables {
  plans: {
    id: Id;
    name: string;
    max_requests: number;
    max_spaces: number;
    max_sessions: number;
    session_minutes: number;
  };

  /** One a user, so that their spaces outlive a renewal. */
  subscriptions: {
    id: Id;
    user_id: number;
    plan_id: number;
    ends_at: Date;
    suspended: Generated<boolean>;
    requests_used: Generated<number>;
  };

  spaces: { id: Id; subscription_id: number; name: string; created_at: Date };

  space_usage: { space_id: number; hour: Date; requests: number };

  services: { id: Id; kind: Kind; name: string; abstract: string; model: string | null };

  organizations: { id: Id; name: string };

  organization_members: { user_id: number; organization_id: number };

  gateways: {
    id: Id;
    name: string;
    url: string;
    sealed_key: string | null;
    models: string[];
    is_default: boolean;
    /** Whom it serves besides its organization. */
    audience: 'everyone' | 'admins' | null;
    /** The plan that those it serves get at their first use, if they have none. */
    plan_id: number | null;
    organization_id: number | null;
  };

  /** Ending a session deletes its row. */
  service_sessions: {
    id: Id;
    user_id: number;
    kind: Kind;
    service_ids: number[];
    space_id: number | null;
    audience: 'internal' | 'external';
    created_at: Date;
    expires_at: Date;
    /** As in `sessions`. */
    nonce: string | null;
  };

  assistant_messages: {
    id: Id;
    space_id: number;
    service_id: number;
    role: 'user' | 'assistant';
    content: string;
    status: 'done' | 'stopped' | 'failed';
    finish_reason: 'length' | 'content_filter' | null;
    created_at: Date;
  };
}
