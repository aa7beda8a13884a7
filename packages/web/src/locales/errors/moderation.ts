import type { Strings } from '../core/translator.ts';

export const moderation = {
  report_not_found: {
    en: 'This report no longer exists.',
    fa: 'این گزارش دیگر وجود ندارد.',
    ar: 'لم يعد هذا البلاغ موجودًا.',
  },
  report_resolved: {
    en: 'This report has been dealt with already.',
    fa: 'به این گزارش قبلاً رسیدگی شده است.',
    ar: 'عولج هذا البلاغ من قبل.',
  },
} satisfies Strings;
