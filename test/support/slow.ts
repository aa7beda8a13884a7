import { test } from 'vitest';

const leaveOut = () => undefined;

/** A variation on a story that `npm test` tells already. It stays beside that story, and runs in `npm run test:all`. */
export const slowTest =
  process.env.TEST_SUITE === 'quick' ? Object.assign(leaveOut, { each: () => leaveOut }) : test;
