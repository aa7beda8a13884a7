import { onTestFinished } from 'vitest';
import { newDatabase } from '../../packages/server/test/support/databases.ts';

export async function outsideDatabase() {
  const { url, drop } = await newDatabase();
  onTestFinished(drop);
  return { PORT: '0', DATABASE_URL: url };
}
