import type { ColumnType, Generated } from 'kysely';
import type { GroupActionName, GroupRules } from '../../shared/group-rules.ts';

export type GroupRuleColumns = { [Rule in keyof GroupRules]: Generated<GroupRules[Rule]> };

export interface ModerationTables {
  bans: { chat_id: number; user_id: number; created_at: Date };

  mutes: { chat_id: number; user_id: number; until: Date };

  /** When each member of a group in slow mode may post again. */
  slow_turns: { chat_id: number; user_id: number; next_at: Date };

  join_requests: { chat_id: number; user_id: number; created_at: Date };

  group_actions: {
    id: Generated<number>;
    chat_id: number;
    admin_id: number;
    action: GroupActionName;
    user_id: number | null;
    created_at: Date;
  };

  reports: {
    id: Generated<number>;
    reporter_id: number;
    /** Who was reported, or wrote what was. */
    user_id: number;
    message_id: number | null;
    reason: string;
    /** What the reporter saw; see moderation/models.ts. */
    copy: ColumnType<unknown, string, never>;
    created_at: Date;
    /** Null while the report is open. */
    outcome: 'dismiss' | 'delete' | 'ban' | null;
    resolved_at: Date | null;
  };

  report_files: { report_id: number; file_id: number };
}
