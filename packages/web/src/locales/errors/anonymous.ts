import type { Strings } from '../core/translator.ts';

export const anonymous = {
  invalid_chat_token: {
    en: 'This chat is gone.',
    fa: 'این گفت‌وگو دیگر وجود ندارد.',
    ar: 'لم تعد هذه المحادثة موجودة.',
  },
  invitation_not_found: {
    en: 'That code is wrong, or has been used.',
    fa: 'این کد نادرست است یا پیش‌تر به کار رفته.',
    ar: 'هذا الرمز خاطئ أو سبق استخدامه.',
  },
  chat_not_ready: { en: 'Nobody has joined yet.', fa: 'هنوز کسی نپیوسته است.', ar: 'لم ينضم أحد بعد.' },
  chat_closed: { en: 'This chat is closed.', fa: 'این گفت‌وگو بسته شده است.', ar: 'هذه المحادثة مغلقة.' },
  chat_expired: {
    en: 'This chat’s time is up.',
    fa: 'زمان این گفت‌وگو به پایان رسیده است.',
    ar: 'انتهى وقت هذه المحادثة.',
  },
  mailbox_full: {
    en: 'The other person has too many unread messages.',
    fa: 'پیام‌های خوانده‌نشدهٔ طرف مقابل بیش از حد است.',
    ar: 'لدى الطرف الآخر رسائل كثيرة غير مقروءة.',
  },
} satisfies Strings;
