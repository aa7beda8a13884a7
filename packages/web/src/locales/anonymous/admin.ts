import { withStrings } from '../index.ts';

export const t = withStrings({
  'anonymous.chats': { en: 'Anonymous chats', fa: 'گفت‌وگوهای ناشناس', ar: 'المحادثات المجهولة' },
  'anonymous.none': { en: 'No anonymous chats', fa: 'گفت‌وگوی ناشناسی نیست', ar: 'لا محادثات مجهولة' },
  'anonymous.none.text': {
    en: 'A chat is listed here until it is erased. Its messages never are.',
    fa: 'هر گفت‌وگو تا پاک نشده اینجا دیده می‌شود، اما پیام‌هایش هرگز.',
    ar: 'تظهر المحادثة هنا إلى أن تُمحى، أما رسائلها فلا تظهر أبدًا.',
  },
  'anonymous.draft': { en: 'Waiting', fa: 'در انتظار', ar: 'في الانتظار' },
  'anonymous.ready': { en: 'Open', fa: 'باز', ar: 'مفتوحة' },
  'anonymous.closed': { en: 'Closed', fa: 'بسته', ar: 'مغلقة' },
  sweep: { en: 'Sweep now', fa: 'پاک‌سازی', ar: 'التنظيف الآن' },
  'sweep.text': {
    en: 'The sweep erases closed chats with their unread messages, then closes the expired ones. It also runs by itself every ten minutes.',
    fa: 'پاک‌سازی، گفت‌وگوهای بسته را با پیام‌های خوانده‌نشده‌شان پاک می‌کند و سپس گفت‌وگوهای منقضی را می‌بندد. هر ده دقیقه خودکار هم اجرا می‌شود.',
    ar: 'يمحو التنظيف المحادثات المغلقة مع رسائلها غير المقروءة، ثم يغلق ما انتهى وقته. ويعمل تلقائيًا أيضًا كل عشر دقائق.',
  },
  'sweep.done': {
    en: 'Erased: {erased}. Closed: {closed}.',
    fa: 'پاک‌شده: {erased}. بسته‌شده: {closed}.',
    ar: 'ما مُحي: {erased}. ما أُغلق: {closed}.',
  },
});
