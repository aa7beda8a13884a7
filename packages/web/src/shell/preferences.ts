import { givenName, serverInfo } from '../session/server-info.ts';
import { createMemo, createRenderEffect, createSignal } from 'solid-js';
import { direction, locale, matchLocale, setLocale, type Locale } from '../locales/core/locale.ts';
import { t } from '../locales/index.ts';
import { listen } from '../ui/events/listen.ts';

export const themes = ['system', 'light', 'dark'] as const;
export type Theme = (typeof themes)[number];

const systemDark = matchMedia('(prefers-color-scheme: dark)');
const [systemIsDark, setSystemIsDark] = createSignal(systemDark.matches);
const [theme, setTheme] = createSignal<Theme>('system');
export { theme };

export function isDark(): boolean {
  return theme() === 'system' ? systemIsDark() : theme() === 'dark';
}

export function chooseTheme(chosen: Theme): void {
  localStorage.setItem('theme', setTheme(chosen));
}

export function chooseLocale(chosen: Locale): void {
  localStorage.setItem('locale', setLocale(chosen));
}

/** Keeps the document in the chosen language and theme, whichever tab chose them. */
export function applyPreferences(): void {
  const load = (): void => {
    setTheme(themes.find((name) => name === localStorage.getItem('theme')) ?? 'system');
    const preferred = [localStorage.getItem('locale') ?? '', serverInfo()?.language ?? ''];
    setLocale(matchLocale([...preferred, ...navigator.languages]));
  };
  createRenderEffect(load);
  listen(window, 'storage', load);
  listen(systemDark, 'change', () => setSystemIsDark(systemDark.matches));

  const html = document.documentElement;
  createRenderEffect(() => {
    html.lang = locale();
    html.dir = direction();
  });
  const name = createMemo(() => givenName() ?? t('payam'));
  createRenderEffect(() => (document.title = name()));
  createRenderEffect(() => {
    html.dataset.theme = theme();
    systemIsDark();
    document
      .querySelector('meta[name="theme-color"]')
      ?.setAttribute('content', getComputedStyle(html).backgroundColor);
  });
}
