import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Plugin } from 'vite';
import { faq } from '../src/locales/about/faq.ts';
import { licence } from '../src/locales/about/licence.ts';
import { aboutPages, aboutPath, type Section } from '../src/locales/about/pages.ts';
import { privacy } from '../src/locales/about/privacy.ts';
import { locales } from '../src/locales/core/locale.ts';
import { renderPage } from './about/page.ts';

const WEB = path.join(import.meta.dirname, '..');
const STYLES = ['src/ui/styles/font.css', 'src/ui/styles/tokens.css', 'build/about/about.css'];
const FONT = /(?<=url\(')@fontsource[^']+/g;

/**
 * Emits the static pages in /about/. They are cached for a day, and so may outlive the app's hashed files:
 * they get a stylesheet and fonts of their own. Placed after the service worker, they stay out of its cache.
 */
export function about(): Plugin {
  return {
    name: 'payam-about',
    enforce: 'post',
    async generateBundle() {
      const emit = (url: string, source: string | Buffer): string =>
        this.emitFile({ type: 'asset', fileName: url.slice(1), source });
      const read = (name: string): Promise<Buffer> => readFile(path.join(WEB, name));
      const fontUrl = (font: string): string => `/about/${path.basename(font)}`;

      const css = (await Promise.all(STYLES.map(read))).join('\n');
      emit('/about/about.css', css.replace(FONT, fontUrl));
      for (const font of css.match(FONT) ?? []) emit(fontUrl(font), await read(`node_modules/${font}`));

      const sections: Record<(typeof aboutPages)[number], Section[]> = {
        privacy,
        faq,
        licence: await licence(async (name) => String(await read(name))),
      };
      for (const page of aboutPages)
        for (const locale of locales)
          emit(`${aboutPath(page, locale)}.html`, renderPage(page, locale, sections[page]));
    },
  };
}
