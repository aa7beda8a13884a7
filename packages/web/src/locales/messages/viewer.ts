import { withStrings } from '../index.ts';

export const t = withStrings({
  viewer: { en: 'Photo viewer', fa: 'نمایش عکس', ar: 'عارض الصور' },
  previous: { en: 'Previous photo', fa: 'عکس قبلی', ar: 'الصورة السابقة' },
  next: { en: 'Next photo', fa: 'عکس بعدی', ar: 'الصورة التالية' },
  'zoom.in': { en: 'Zoom in', fa: 'بزرگ‌نمایی', ar: 'تكبير' },
  'zoom.out': { en: 'Zoom out', fa: 'کوچک‌نمایی', ar: 'تصغير' },
  failed: { en: 'The photo could not be loaded.', fa: 'عکس باز نشد.', ar: 'تعذّر تحميل الصورة.' },
  place: { en: '{at} of {all}', fa: '{at} از {all}', ar: '{at} من {all}' },
});
