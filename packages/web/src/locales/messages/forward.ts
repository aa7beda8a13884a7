import { withStrings } from '../index.ts';

export const t = withStrings({
  'forward.title': { en: 'Forward to…', fa: 'هدایت به…', ar: 'تحويل إلى…' },
  'forward.done': { en: 'Forwarded to {name}', fa: 'به {name} هدایت شد', ar: 'حُوّلت إلى {name}' },
  'forward.none': {
    en: 'No chat or contact has that name.',
    fa: 'گفت‌وگو یا مخاطبی با این نام نیست.',
    ar: 'لا توجد محادثة أو جهة اتصال بهذا الاسم.',
  },
});
