import type { Generated } from 'kysely';

export interface CommunityTables {
  /** To the server. A link to one group is an `invite`. */
  invitations: {
    id: Generated<number>;
    code: string;
    created_by: number;
    created_at: Date;
    expires_at: Date | null;
    max_uses: number | null;
    uses: Generated<number>;
    group_ids: number[];
  };

  /** Every new account joins these. */
  default_groups: { chat_id: number };

  last_backup: { only_row: Generated<boolean>; written_at: Date; whole: boolean };
}
