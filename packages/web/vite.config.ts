import { defaultClientConditions, defineConfig } from 'vite';
import solid from 'vite-plugin-solid';
import { precompress } from './build/precompress.ts';
import { serviceWorker } from './build/service-worker.ts';

export default defineConfig({
  // Styles compiled into HTML templates would be refused by the Content-Security-Policy.
  plugins: [solid({ solid: { inlineStyles: false } }), serviceWorker(), precompress()],
  resolve: { conditions: ['payam-source', ...defaultClientConditions] },
  build: { assetsInlineLimit: 0, cssCodeSplit: false, reportCompressedSize: false },
});
