import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import type { Plugin, ResolvedConfig } from 'vite';
import { BROWSERS } from './browsers.ts';

/** The server's own paths, which the worker must not answer with the app's page. */
const SERVER_PATHS = '^/(api|trpc|gateway|about|healthz|readyz|metrics|\\.well-known)([/?]|$)';

/** Emits /sw.js with this build's file list. Its bytes change with any file, which is how browsers notice. */
export function serviceWorker(): Plugin {
  let config: ResolvedConfig;
  return {
    name: 'payam-service-worker',
    enforce: 'post',
    configResolved: (resolved) => void (config = resolved),
    async generateBundle(_, bundle) {
      const hash = createHash('sha256');
      const publicFiles = (await readdir(config.publicDir, { withFileTypes: true }))
        .filter((entry) => entry.isFile())
        .map(({ name }) => name);
      for (const name of publicFiles) hash.update(await readFile(path.join(config.publicDir, name)));
      for (const file of Object.values(bundle)) hash.update(file.type === 'chunk' ? file.code : file.source);

      const files = [...Object.keys(bundle), ...publicFiles]
        .map((name) => `/${name}`)
        .filter((file) => !new RegExp(SERVER_PATHS).test(file));
      const release = { id: hash.digest('hex').slice(0, 16), files, server_paths: SERVER_PATHS };
      // Bundled apart from the app, so that it is one classic script with no chunk to fetch.
      const entryPoints = [path.join(config.root, 'worker/sw.ts')];
      const { outputFiles } = await build({
        entryPoints,
        bundle: true,
        write: false,
        minify: true,
        conditions: ['payam-source'],
        target: BROWSERS,
      });
      const code = outputFiles.map(({ text }) => text).join('');
      this.emitFile({
        type: 'asset',
        fileName: 'sw.js',
        source: `const release = ${JSON.stringify(release)};\n${code}`,
      });
    },
  };
}
