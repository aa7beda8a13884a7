import { withStrings } from '../index.ts';

export const t = withStrings({
  'emoji.search': { en: 'Search emoji', fa: 'جست‌وجوی ایموجی', ar: 'ابحث عن رمز' },
  'emoji.none': { en: 'No emoji found', fa: 'ایموجی‌ای پیدا نشد', ar: 'لا توجد رموز مطابقة' },
  'emoji.failed': { en: 'Emoji did not load', fa: 'ایموجی‌ها بارگیری نشد', ar: 'تعذّر تحميل الرموز' },
  'emoji.recent': { en: 'Recent', fa: 'اخیر', ar: 'المستخدمة مؤخرًا' },
  'emoji.smileys_emotion': { en: 'Smileys', fa: 'صورتک‌ها', ar: 'الوجوه' },
  'emoji.people_body': { en: 'People', fa: 'آدم‌ها', ar: 'الأشخاص' },
  'emoji.animals_nature': { en: 'Animals and nature', fa: 'جانوران و طبیعت', ar: 'الحيوانات والطبيعة' },
  'emoji.food_drink': { en: 'Food and drink', fa: 'خوراکی و نوشیدنی', ar: 'الطعام والشراب' },
  'emoji.travel_places': { en: 'Travel and places', fa: 'سفر و مکان‌ها', ar: 'السفر والأماكن' },
  'emoji.activities': { en: 'Activities', fa: 'ورزش و سرگرمی', ar: 'الأنشطة' },
  'emoji.objects': { en: 'Objects', fa: 'اشیا', ar: 'الأشياء' },
  'emoji.symbols': { en: 'Symbols', fa: 'نمادها', ar: 'الرموز' },
  'emoji.flags': { en: 'Flags', fa: 'پرچم‌ها', ar: 'الأعلام' },
});
