import { createHash } from 'node:crypto';
import { z } from 'zod';

// A backup is a zip of `tables/NAME.tsv` in Postgres's COPY text format, `files/KEY`, and this manifest.
// Every later release must read it: add optional fields, or add a format.

export const MANIFEST = 'payam-backup.json';
export const FORMAT = 1;
export const FILE_ENTRY = /^files\/(\w{2,64}\.\w{1,8})$/;

const name = z.string().regex(/^\w+$/);

export const Manifest = z.object({
  format: z.literal(FORMAT),
  payam: z.string(),
  created_at: z.string(),
  /** The last one that the database had. */
  migration: z.string(),
  tables: z.array(z.object({ name, columns: z.array(name), rows: z.int() })),
  /** Kept, so that the id of a deleted row is never given again, whatever the clock says. */
  sequences: z.record(name, z.int()),
  /** A zip checks each entry's bytes, but not its name, nor that all are listed. */
  entries_sha256: z.string(),
});
export type Manifest = z.infer<typeof Manifest>;

export const tableEntry = (table: string): string => `tables/${table}.tsv`;

export function fingerprint(entryNames: string[]): string {
  return entryNames.reduce((hash, entry) => hash.update(`${entry}\n`), createHash('sha256')).digest('hex');
}

export function copyTarget({ name, columns }: Pick<Manifest['tables'][number], 'name' | 'columns'>): string {
  return `"${name}" ("${columns.join('", "')}")`;
}

/** Makes COPY's text the same on every server, and lifts time-outs that a long copy would meet. */
export const COPY_SETTINGS = `
  set client_encoding = 'UTF8'; set datestyle = iso; set timezone = 'UTC'; set extra_float_digits = 3;
  set bytea_output = hex; set statement_timeout = 0; set idle_in_transaction_session_timeout = 0`;
