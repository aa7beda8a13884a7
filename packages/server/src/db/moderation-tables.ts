import type { ColumnType, Generated } from 'kysely';

export interface ModerationTables {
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
