import type { ColumnType, Generated } from 'kysely';
import type { Attachment } from '../../shared/models.ts';

/** What an attachment leaves out when it has none. */
type Extra = 'placeholder' | 'backdrop' | 'animated' | 'codec';

/** What an uploader says of a file. */
export interface FileDetails {
  name: string;
  as_file?: boolean;
  duration?: number;
  waveform?: number[];
}

export interface FileTables {
  files: Omit<Attachment, 'id' | 'url' | 'thumbnail_url' | Extra> & {
    [Name in Extra]: NonNullable<Attachment[Name]> | null;
  } & {
    id: Generated<number>;
    uploader: number;
    key: string;
    thumbnail_key: string | null;
    created_at: Date;
  };

  /** A file that arrives in parts. */
  uploads: {
    id: Generated<string>;
    uploader: number;
    details: ColumnType<FileDetails, string, never>;
    size: number;
    received: Generated<number>;
    /** Storage keys, in order. */
    parts: Generated<string[]>;
    /** What it became, for a caller who missed the answer. */
    file_id: number | null;
    active_at: Date;
  };
}
