import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { buses } from './packages/server/test/support/redis.ts';

const conditions = ['payam-source', 'node'];

const SLOW = '**/*.slow.test.ts';
/** `npm test` sets it. */
const onlyQuick = process.env.TEST_SUITE === 'quick';

const quickProjects = {
  server: ['packages/server/test/**/*.test.ts'],
  client: ['packages/client/test/**/*.test.ts'],
  web: ['packages/web/test/**/*.test.ts'],
  process: ['test/**/*.test.ts'],
};

const slowProjects = {
  slow: [`packages/*/test/${SLOW}`, `test/${SLOW}`],
  // The tests of several nodes, again with Redis as their bus.
  ...(buses.length > 1 && {
    redis: ['packages/{server,client}/test/**/{nodes,together,waiting,convergence}.test.ts'],
  }),
};

const projects = onlyQuick ? quickProjects : { ...quickProjects, ...slowProjects };

export default defineConfig({
  test: {
    globalSetup: 'test/support/global-setup.ts',
    // Each worker runs a server, and some a browser; six of them fit the shared Postgres's connections.
    maxWorkers: Math.min(availableParallelism(), 6),
    projects: Object.entries(projects).map(([name, include]) => ({
      resolve: { conditions },
      ssr: { resolve: { conditions } },
      test: {
        name,
        include,
        exclude: name === 'slow' ? [] : [SLOW],
        // A worker loads the server once, which takes longer than most files' tests, and keeps one browser.
        isolate: false,
        setupFiles: 'test/support/cheap-passwords.ts',
        env: { TEST_BUS: name === 'redis' ? 'Redis' : 'Postgres' },
        testTimeout: 120_000,
        hookTimeout: 180_000,
        expect: { poll: { timeout: 20_000 } },
      },
    })),
  },
});
