import type { Strings } from './translator.ts';

export const chats = {
  saved_messages: { en: 'Saved messages', fa: 'پیام‌های ذخیره‌شده', ar: 'الرسائل المحفوظة' },
  deleted_account: { en: 'Deleted account', fa: 'حساب حذف‌شده', ar: 'حساب محذوف' },
  members: {
    en: { one: '{count} member', other: '{count} members' },
    fa: '{count} عضو',
    ar: { one: 'عضو واحد', two: 'عضوان', few: '{count} أعضاء', many: '{count} عضوًا', other: '{count} عضو' },
  },
  typing: { en: 'typing…', fa: 'در حال نوشتن…', ar: 'يكتب…' },
  'typing.one': { en: '{name} is typing…', fa: '{name} در حال نوشتن…', ar: '{name} يكتب…' },
  'typing.many': {
    en: '{count} people are typing…',
    fa: '{count} نفر در حال نوشتن…',
    ar: { two: 'شخصان يكتبان…', few: '{count} أشخاص يكتبون…', other: '{count} شخصًا يكتبون…' },
  },

  'action.created': {
    en: '{name} created the group “{title}”',
    fa: '{name} گروه «{title}» را ساخت',
    ar: 'أنشأ {name} المجموعة «{title}»',
  },
  'action.renamed': {
    en: '{name} renamed the group to “{title}”',
    fa: '{name} نام گروه را به «{title}» تغییر داد',
    ar: 'غيّر {name} اسم المجموعة إلى «{title}»',
  },
  'action.added': {
    en: '{name} added {people}',
    fa: '{name}، {people} را به گروه افزود',
    ar: 'أضاف {name} {people}',
  },
  'action.removed': {
    en: '{name} removed {people}',
    fa: '{name}، {people} را از گروه حذف کرد',
    ar: 'أزال {name} {people}',
  },
  'action.left': { en: '{name} left the group', fa: '{name} گروه را ترک کرد', ar: 'غادر {name} المجموعة' },
  'action.others': {
    en: { one: '{count} other', other: '{count} others' },
    fa: '{count} نفر دیگر',
    ar: { one: 'شخص آخر', two: 'شخصين آخرين', other: '{count} آخرين' },
  },
} satisfies Strings;
