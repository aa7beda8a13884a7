import { onTestFinished } from 'vitest';
import { createPool } from '../../packages/server/src/db/connect.ts';
import type { openEmbeddedPostgres } from '../../packages/server/src/db/embedded.ts';

export async function use(opening: ReturnType<typeof openEmbeddedPostgres>) {
  const postgres = await opening;
  onTestFinished(() => postgres.stop());
  return postgres;
}

export async function ask(url: string, query: string) {
  const pool = createPool(url, 1);
  try {
    return (await pool.query({ text: query, rowMode: 'array' })).rows?.[0]?.[0];
  } finally {
    await pool.end();
  }
}
