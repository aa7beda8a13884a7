import type { Expression, ExpressionBuilder, SqlBool } from 'kysely';
import type { AccountHooks } from '../accounts/hooks.ts';
import type { Tables } from '../db/tables.ts';
import type { FilesDeps } from './deps.ts';

/** An upload that gets no bytes for this long is given up. */
export const UPLOAD_IDLE_MS = 6 * 3600_000;
/** After this long, it gives way to a file that needs its room. */
const STALLED_MS = 2 * 60_000;

type Stores = Pick<FilesDeps, 'db' | 'storage'>;

/** Removes uploads with their parts, and says how many. The files that they became stay. */
export async function dropUploads(
  { db, storage }: Stores,
  which: (row: ExpressionBuilder<Tables, 'uploads'>) => Expression<SqlBool>,
): Promise<number> {
  const dropped = await db.deleteFrom('uploads').where(which).returning('parts').execute();
  for (const key of dropped.flatMap(({ parts }) => parts)) await storage.remove(key);
  return dropped.length;
}

/**
 * A closed page leaves its upload behind, which must not keep its owner from sending others. One of just the new
 * file's `size` goes at once: it is that file, begun again. `except` is the upload that the new file comes from.
 */
export function dropStalledUploads(
  stores: Stores,
  user_id: number,
  size: number,
  except?: string,
): Promise<number> {
  return dropUploads(stores, (row) =>
    row.and([
      row('uploader', '=', user_id),
      row('file_id', 'is', null),
      row('id', 'is distinct from', except ?? null),
      row('active_at', '<=', new Date(Date.now() - STALLED_MS)).or('size', '=', size),
    ]),
  );
}

export function sweepUploads(stores: Stores): Promise<number> {
  return dropUploads(stores, (row) => row('active_at', '<=', new Date(Date.now() - UPLOAD_IDLE_MS)));
}

export function uploadAccountHooks(stores: Stores): AccountHooks {
  return {
    async afterErase(user_id) {
      // The account is erased whatever happens here. What is left goes idle, and is swept.
      await dropUploads(stores, (row) => row('uploader', '=', user_id)).catch(() => undefined);
    },
  };
}
