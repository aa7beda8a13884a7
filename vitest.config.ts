import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const conditions = ['payam-source', 'node'];

const projects = {
  server: 'packages/server/test',
  client: 'packages/client/test',
  web: 'packages/web/test',
  process: 'test',
};

export default defineConfig({
  test: {
    globalSetup: 'test/global-setup.ts',
    // Each worker runs a server, and some a browser; six of them fit the shared Postgres's connections.
    maxWorkers: Math.min(availableParallelism(), 6),
    projects: Object.entries(projects).map(([name, folder]) => ({
      resolve: { conditions },
      ssr: { resolve: { conditions } },
      test: {
        name,
        include: [`${folder}/**/*.test.ts`],
        testTimeout: 120_000,
        hookTimeout: 180_000,
        expect: { poll: { timeout: 20_000 } },
      },
    })),
  },
});
