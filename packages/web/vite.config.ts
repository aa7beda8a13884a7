import { defaultClientConditions, defineConfig } from 'vite';
import solid from 'vite-plugin-solid';
import { about } from './build/about.ts';
import { BROWSERS } from './build/browsers.ts';
import { precompress } from './build/precompress.ts';
import { serviceWorker } from './build/service-worker.ts';

// Styles compiled into HTML templates would be refused by the Content-Security-Policy.
const compiler = { generate: 'dom', inlineStyles: false } as const;

export default defineConfig({
  plugins: [solid({ solid: compiler }), serviceWorker(), about(), precompress()],
  resolve: { conditions: ['payam-source', ...defaultClientConditions] },
  build: {
    target: BROWSERS,
    assetsInlineLimit: 0,
    cssCodeSplit: false,
    reportCompressedSize: false,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
});
