import { defaultClientConditions, defineConfig } from 'vite';
import solid from 'vite-plugin-solid';

export default defineConfig({
  // Styles compiled into HTML templates would be refused by the Content-Security-Policy.
  plugins: [solid({ solid: { inlineStyles: false } })],
  resolve: { conditions: ['payam-source', ...defaultClientConditions] },
  build: { assetsInlineLimit: 0, manifest: true },
});
