import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { transformWithOxc, type Plugin, type ResolvedConfig } from 'vite';

/** The server's own paths, which the worker must not answer with the app's page. */
const SERVER_PATHS = '^/(api|trpc|healthz|readyz|metrics|\\.well-known)([/?]|$)';

/** Emits /sw.js with this build's file list. Its bytes change with any file, which is how browsers notice. */
export function serviceWorker(): Plugin {
  let config: ResolvedConfig;
  return {
    name: 'payam-service-worker',
    enforce: 'post',
    configResolved: (resolved) => void (config = resolved),
    async generateBundle(_, bundle) {
      const hash = createHash('sha256');
      const publicFiles = await readdir(config.publicDir);
      for (const name of publicFiles) hash.update(await readFile(path.join(config.publicDir, name)));
      for (const file of Object.values(bundle)) hash.update(file.type === 'chunk' ? file.code : file.source);

      const files = [...Object.keys(bundle), ...publicFiles].map((name) => `/${name}`);
      const release = { id: hash.digest('hex').slice(0, 16), files, server_paths: SERVER_PATHS };
      const source = path.join(config.root, 'worker/sw.ts');
      const { code } = await transformWithOxc(await readFile(source, 'utf8'), source);
      this.emitFile({
        type: 'asset',
        fileName: 'sw.js',
        source: `const release = ${JSON.stringify(release)};\n${code}`,
      });
    },
  };
}
