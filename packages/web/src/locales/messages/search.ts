import { withStrings } from '../index.ts';

export const t = withStrings({
  'found.close': { en: 'Close search', fa: 'بستن جست‌وجو', ar: 'إغلاق البحث' },
  'found.list': { en: 'Results', fa: 'نتیجه‌ها', ar: 'النتائج' },
  'found.none': { en: 'No messages found', fa: 'پیامی پیدا نشد', ar: 'لم يُعثر على رسائل' },
  'found.count': {
    en: 'Messages found: {total}',
    fa: 'پیام‌های پیداشده: {total}',
    ar: 'عدد النتائج: {total}',
  },
  'found.place': { en: '{place} of {total}', fa: '{place} از {total}', ar: '{place} من {total}' },
  'found.older': { en: 'Older result', fa: 'نتیجهٔ قدیمی‌تر', ar: 'النتيجة الأقدم' },
  'found.newer': { en: 'Newer result', fa: 'نتیجهٔ تازه‌تر', ar: 'النتيجة الأحدث' },
  'found.more': { en: 'Show more', fa: 'نمایش بیشتر', ar: 'عرض المزيد' },
});
