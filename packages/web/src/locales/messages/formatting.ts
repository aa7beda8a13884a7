import { withStrings } from '../index.ts';

export const t = withStrings({
  'format.toolbar': { en: 'Formatting', fa: 'قالب‌بندی', ar: 'التنسيق' },
  'format.bold': { en: 'Bold', fa: 'پررنگ', ar: 'عريض' },
  'format.italic': { en: 'Italic', fa: 'کج', ar: 'مائل' },
  'format.underline': { en: 'Underline', fa: 'زیرخط', ar: 'تسطير' },
  'format.strikethrough': { en: 'Strikethrough', fa: 'خط‌خورده', ar: 'يتوسطه خط' },
  'format.spoiler': { en: 'Spoiler', fa: 'اسپویلر', ar: 'نص مخفي' },
  'format.code': { en: 'Code', fa: 'کد', ar: 'شيفرة' },
  'format.blockquote': { en: 'Quote', fa: 'نقل‌قول', ar: 'اقتباس' },
  'format.text_link': { en: 'Link', fa: 'لینک', ar: 'رابط' },
  'link.address': { en: 'Address', fa: 'آدرس', ar: 'العنوان' },
  'link.invalid': {
    en: 'Enter a web address, such as https://example.org',
    fa: 'یک آدرس وب بنویسید، مثل https://example.org',
    ar: 'أدخل عنوان ويب، مثل https://example.org',
  },
});
