import { withStrings } from '../index.ts';

export const t = withStrings({
  viewer: { en: 'Photo viewer', fa: 'نمایش عکس', ar: 'عارض الصور' },
  previous: { en: 'Previous photo', fa: 'عکس قبلی', ar: 'الصورة السابقة' },
  next: { en: 'Next photo', fa: 'عکس بعدی', ar: 'الصورة التالية' },
  place: { en: '{at} of {all}', fa: '{at} از {all}', ar: '{at} من {all}' },
});
