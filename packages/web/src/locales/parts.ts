import type { Strings } from './core/translator.ts';
import { withStrings } from './index.ts';

/** For the parts in `ui/` that the first screen does not need. */
const parts = {
  wait: {
    en: 'Too many tries. Try again in {wait}.',
    fa: 'تعداد تلاش‌ها زیاد شد. {wait} دیگر دوباره امتحان کنید.',
    ar: 'محاولات كثيرة. مدة الانتظار قبل المحاولة التالية: {wait}.',
  },
  more: { en: 'Show more', fa: 'نمایش بیشتر', ar: 'عرض المزيد' },
  copy: { en: 'Copy', fa: 'کپی', ar: 'نسخ' },
  'chart.peak': { en: 'Peak {value}', fa: 'بیشینه {value}', ar: 'الذروة {value}' },
  'chart.point': { en: '{value} at {time}', fa: '{value} در {time}', ar: '{value} عند {time}' },
  'chart.empty': { en: 'Nothing measured yet', fa: 'هنوز داده‌ای نیست', ar: 'لا قياسات بعد' },
} satisfies Strings;

export const t = withStrings(parts);
