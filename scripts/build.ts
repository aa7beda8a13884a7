import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { build, type Platform } from 'esbuild';
import { fingerprint, isStamped, stamp } from './support.js';

/** What the client takes from the server, and carries in its own bundle. */
const SHARED_RULES = 'packages/server/src/shared';
const SHARED_INPUTS = ['pnpm-lock.yaml', 'tsconfig.base.json', 'scripts/build.ts'];

await buildIfStale('server', 'cli.js', ['package.json'], async () => {
  // Chunks are named by their content, so old ones would pile up.
  rmSync('packages/server/dist', { recursive: true, force: true });
  await bundle('server', 'cli', 'node');
  chmodSync('packages/server/dist/cli.js', 0o755);
});
await buildIfStale('client', 'index.js', [SHARED_RULES], () => bundle('client', 'index', 'neutral'));
await buildIfStale('web', 'index.html', ['packages/client/src', SHARED_RULES], async () => {
  // Vite reads it, and would otherwise ship Solid's development build to a test run or a developer's shell.
  process.env.NODE_ENV = 'production';
  const vite = await import('vite');
  await vite.build({
    root: 'packages/web',
    logLevel: 'warn',
    build: { rolldownOptions: { checks: { bundlerTimings: false } } },
  });
});

async function buildIfStale(
  name: string,
  output: string,
  imports: string[],
  make: () => Promise<void>,
): Promise<void> {
  const folder = `packages/${name}`;
  const own = readdirSync(folder).filter((entry) => !['node_modules', 'dist', 'test'].includes(entry));
  const inputs = fingerprint([...SHARED_INPUTS, ...imports, ...own.map((entry) => `${folder}/${entry}`)]);
  if (existsSync(`${folder}/dist/${output}`) && isStamped(name, inputs)) return;

  console.error(`Building ${folder}…`);
  stamp(name, 'unfinished');
  await make();
  stamp(name, inputs);
}

async function bundle(name: string, entry: string, platform: Platform): Promise<void> {
  await build({
    entryPoints: [`packages/${name}/src/${entry}.ts`],
    outdir: `packages/${name}/dist`,
    bundle: true,
    splitting: true,
    packages: 'external',
    alias: { '@payam/server/shared': `./${SHARED_RULES}` },
    format: 'esm',
    target: 'es2023',
    platform,
    sourcemap: true,
  });
}
