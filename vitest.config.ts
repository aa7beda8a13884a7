import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { buses } from './packages/server/test/redis.ts';

const conditions = ['payam-source', 'node'];

const everyTestIn = (folder: string): string[] => [`${folder}/**/*.test.ts`];

const projects: Record<string, string[]> = {
  server: everyTestIn('packages/server/test'),
  client: everyTestIn('packages/client/test'),
  web: everyTestIn('packages/web/test'),
  process: everyTestIn('test'),
};

if (buses.length > 1) {
  // The tests of several nodes, again with Redis as their bus.
  projects.redis = ['packages/{server,client}/test/**/{nodes,together,waiting,convergence}.test.ts'];
} else
  console.warn('Skipping the tests on the Redis bus: there is no redis-server or valkey-server on PATH.');

export default defineConfig({
  test: {
    globalSetup: 'test/global-setup.ts',
    // Each worker runs a server, and some a browser; six of them fit the shared Postgres's connections.
    maxWorkers: Math.min(availableParallelism(), 6),
    projects: Object.entries(projects).map(([name, include]) => ({
      resolve: { conditions },
      ssr: { resolve: { conditions } },
      test: {
        name,
        include,
        // A worker loads the server once, which takes longer than most files' tests, and keeps one browser.
        isolate: false,
        setupFiles: 'test/cheap-passwords.ts',
        env: { TEST_BUS: name === 'redis' ? 'Redis' : 'Postgres' },
        testTimeout: 120_000,
        hookTimeout: 180_000,
        expect: { poll: { timeout: 20_000 } },
      },
    })),
  },
});
