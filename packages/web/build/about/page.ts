import {
  aboutLabels,
  aboutPages,
  aboutPath,
  aboutTitles,
  type AboutPage,
  type Section,
} from '../../src/locales/about/pages.ts';
import { languages, locales, type Locale } from '../../src/locales/core/locale.ts';
import { common } from '../../src/locales/first-screen/common.ts';

export function renderPage(page: AboutPage, locale: Locale, sections: Section[]): string {
  const link = (to: AboutPage, language: Locale, label: string): string => {
    const current = to === page && language === locale ? ' aria-current="page"' : '';
    return `<a href="${aboutPath(to, language)}" lang="${language}"${current}>${label}</a>`;
  };
  const [title, payam] = [aboutTitles[page][locale], common.payam[locale]];
  return `<!doctype html>
<html lang="${locale}" dir="${languages[locale].direction}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · ${payam}</title>
<link rel="icon" href="/icon.svg" type="image/svg+xml">
<link rel="stylesheet" href="/about/about.css">
</head>
<body>
<header>
<a href="/"><img src="/icon.svg" alt="" width="36" height="36">${payam}</a>
<nav>${aboutPages.map((to) => link(to, locale, aboutTitles[to][locale])).join('')}</nav>
</header>
<main>
<h1>${title}</h1>
${sections.map((section) => renderSection(section, locale)).join('\n')}
</main>
<footer>
<a href="/anonymous">${aboutLabels.start[locale]}</a>
<nav aria-label="${aboutLabels.language[locale]}">${locales.map((to) => link(page, to, languages[to].name)).join('')}</nav>
</footer>
</body>
</html>
`;
}

function renderSection(section: Section, locale: Locale): string {
  const {
    id,
    terms,
    [locale]: [heading, text],
  } = section;
  const folded = terms
    ? `<details lang="en" dir="ltr"><summary>${terms.name}</summary><pre>${escape(terms.text)}</pre></details>`
    : '';
  return `<h2${id ? ` id="${id}"` : ''}>${escape(heading)}</h2>\n<p>${escape(text)}</p>${folded}`;
}

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
