import type { Locale } from '../core/locale.ts';

/** The static pages that `build/about.ts` writes, with their titles. */
export const aboutTitles = {
  privacy: { en: 'Privacy', fa: 'حریم خصوصی', ar: 'الخصوصية' },
  faq: { en: 'FAQ', fa: 'پرسش‌های رایج', ar: 'الأسئلة الشائعة' },
  licence: { en: 'Licence', fa: 'مجوز', ar: 'الترخيص' },
};

export type AboutPage = keyof typeof aboutTitles;
export const aboutPages = Object.keys(aboutTitles) as AboutPage[];

export function aboutPath(page: AboutPage, locale: Locale): string {
  return locale === 'en' ? `/about/${page}` : `/about/${locale}/${page}`;
}
