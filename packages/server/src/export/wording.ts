const en = {
  title: 'Your Payam data',
  made: 'Exported on {time}. Times are in {zone}.',
  phone: 'Phone',
  username: 'Username',
  bio: 'Bio',
  chats: 'Chats',
  contacts: 'Contacts',
  assistant: 'Conversations with assistants',
  model: 'Assistant',
  none: 'None',
  saved: 'Saved messages',
  deleted: 'Deleted account',
  edited: 'edited',
  forwarded: 'Forwarded from {name}',
  reply: 'In reply to an earlier message',
  earlier: 'Earlier messages',
  later: 'Later messages',
  created: '{name} created “{title}”',
  renamed: '{name} changed the name to “{title}”',
  added: '{name} added {people}',
  removed: '{name} removed {people}',
  joined: '{name} joined',
  left: '{name} left',
  auto_delete: '{name} set new messages to delete themselves after {span}',
  auto_delete_off: '{name} turned auto-delete off',
};

export type Word = keyof typeof en;

const fa: typeof en = {
  title: 'داده‌های شما در پیام',
  made: 'تهیه‌شده در {time}. زمان‌ها به وقت {zone} است.',
  phone: 'تلفن',
  username: 'نام کاربری',
  bio: 'معرفی',
  chats: 'گفت‌وگوها',
  contacts: 'مخاطبان',
  assistant: 'گفت‌وگو با دستیارها',
  model: 'دستیار',
  none: 'چیزی نیست',
  saved: 'پیام‌های ذخیره‌شده',
  deleted: 'حساب حذف‌شده',
  edited: 'ویرایش‌شده',
  forwarded: 'هدایت‌شده از {name}',
  reply: 'در پاسخ به پیامی پیشین',
  earlier: 'پیام‌های قبلی',
  later: 'پیام‌های بعدی',
  created: '{name} «{title}» را ساخت',
  renamed: '{name} نام را به «{title}» تغییر داد',
  added: '{name}، {people} را افزود',
  removed: '{name}، {people} را حذف کرد',
  joined: '{name} پیوست',
  left: '{name} خارج شد',
  auto_delete: '{name} حذف خودکار پیام‌های تازه را روی {span} گذاشت',
  auto_delete_off: '{name} حذف خودکار را خاموش کرد',
};

const ar: typeof en = {
  title: 'بياناتك في پيام',
  made: 'صُدّرت في {time}. الأوقات بتوقيت {zone}.',
  phone: 'الهاتف',
  username: 'اسم المستخدم',
  bio: 'النبذة',
  chats: 'المحادثات',
  contacts: 'جهات الاتصال',
  assistant: 'المحادثات مع المساعدين',
  model: 'المساعد',
  none: 'لا شيء',
  saved: 'الرسائل المحفوظة',
  deleted: 'حساب محذوف',
  edited: 'معدّلة',
  forwarded: 'محوّلة من {name}',
  reply: 'ردًا على رسالة سابقة',
  earlier: 'الرسائل الأقدم',
  later: 'الرسائل الأحدث',
  created: 'أنشأ {name} «{title}»',
  renamed: 'غيّر {name} الاسم إلى «{title}»',
  added: 'أضاف {name} {people}',
  removed: 'أزال {name} {people}',
  joined: 'انضم {name}',
  left: 'غادر {name}',
  auto_delete: 'ضبط {name} الحذف التلقائي للرسائل الجديدة على {span}',
  auto_delete_off: 'أوقف {name} الحذف التلقائي',
};

export const WORDING = { en, fa, ar };

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** In the largest unit that it is a whole number of. */
export function spanIn(language: string, seconds: number): string {
  const [unit, size] = UNITS.find(([, length]) => seconds % length === 0) ?? ['second', 1];
  return (seconds / size).toLocaleString(language, { style: 'unit', unit, unitDisplay: 'long' });
}
