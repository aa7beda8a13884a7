import { test } from 'vitest';

/** A variation on a story that `npm test` tells already. It stays beside that story, and runs in `npm run test:all`. */
export const slowTest = process.env.TEST_SUITE === 'quick' ? () => undefined : test;
