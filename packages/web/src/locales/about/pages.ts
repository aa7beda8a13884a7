import type { Locale } from '../core/locale.ts';

/** The static pages that `build/about.ts` writes, with their titles. */
export const aboutTitles = {
  privacy: { en: 'Privacy', fa: 'حریم خصوصی', ar: 'الخصوصية' },
  faq: { en: 'FAQ', fa: 'پرسش‌های رایج', ar: 'الأسئلة الشائعة' },
  licence: { en: 'Licence', fa: 'مجوز', ar: 'الترخيص' },
};

export const aboutLabels = {
  language: { en: 'Language', fa: 'زبان', ar: 'اللغة' },
  start: { en: 'Start an anonymous chat', fa: 'آغاز گفت‌وگوی ناشناس', ar: 'بدء محادثة مجهولة' },
};

export interface Section extends Record<Locale, [heading: string, text: string]> {
  /** Lets a link point at the section. */
  id?: string;
  /** A legal text, in its own English, folded away under its name. */
  terms?: { name: string; text: string };
}

export type AboutPage = keyof typeof aboutTitles;
export const aboutPages = Object.keys(aboutTitles) as AboutPage[];

export function aboutPath(page: AboutPage, locale: Locale): string {
  return locale === 'en' ? `/about/${page}` : `/about/${locale}/${page}`;
}
