import { withStrings } from './index.ts';
import type { Strings } from './translator.ts';

export const people = {
  add: { en: 'Add', fa: 'افزودن', ar: 'إضافة' },
  remove: { en: 'Remove', fa: 'حذف', ar: 'إزالة' },
  people: { en: 'People', fa: 'افراد', ar: 'الأشخاص' },
  'people.search': { en: 'Search people', fa: 'جست‌وجوی افراد', ar: 'البحث عن أشخاص' },
  'people.unpick': { en: 'Remove {name}', fa: 'برداشتن {name}', ar: 'إزالة {name}' },
  'people.actions': { en: 'Actions for {name}', fa: 'گزینه‌های {name}', ar: 'خيارات {name}' },
  'search.nothing': { en: 'Nothing found', fa: 'چیزی پیدا نشد', ar: 'لا نتائج' },
  'search.hint': {
    en: 'Try a name, a username or a whole phone number.',
    fa: 'نام، نام کاربری یا شمارهٔ کامل تلفن را بنویسید.',
    ar: 'جرّب اسمًا أو اسم مستخدم أو رقم هاتف كاملًا.',
  },
  'search.count': {
    en: { one: '{count} result', other: '{count} results' },
    fa: '{count} نتیجه',
    ar: 'النتائج: {count}',
  },

  'contacts.search': { en: 'Search contacts', fa: 'جست‌وجوی مخاطبان', ar: 'البحث في جهات الاتصال' },
  'contacts.none': { en: 'No contacts yet', fa: 'هنوز مخاطبی ندارید', ar: 'لا جهات اتصال بعد' },
  'contacts.none.text': {
    en: 'Add someone by username or phone number.',
    fa: 'دوستانتان را با نام کاربری یا شمارهٔ تلفن اضافه کنید.',
    ar: 'أضف أصدقاءك باسم المستخدم أو رقم الهاتف.',
  },
  'contact.add': { en: 'Add contact', fa: 'افزودن مخاطب', ar: 'إضافة جهة اتصال' },
  'contact.add_this': { en: 'Add to contacts', fa: 'افزودن به مخاطبان', ar: 'إضافة إلى جهات الاتصال' },
  'contact.who': {
    en: 'Username or phone number',
    fa: 'نام کاربری یا شمارهٔ تلفن',
    ar: 'اسم المستخدم أو رقم الهاتف',
  },
  'contact.name': { en: 'Contact name', fa: 'نام مخاطب', ar: 'اسم جهة الاتصال' },
  'contact.name.hint': {
    en: 'Optional. Only you see it.',
    fa: 'اختیاری. فقط خودتان آن را می‌بینید.',
    ar: 'اختياري، ولا يراه غيرك.',
  },
  'contact.rename': { en: 'Rename contact', fa: 'تغییر نام مخاطب', ar: 'تغيير اسم جهة الاتصال' },
  'contact.remove': { en: 'Remove contact', fa: 'حذف مخاطب', ar: 'إزالة جهة الاتصال' },
  'contact.remove.text': {
    en: '{name} will be removed from your contacts. Your chat stays.',
    fa: '{name} از مخاطبان شما حذف می‌شود. گفت‌وگویتان باقی می‌ماند.',
    ar: 'ستتم إزالة {name} من جهات اتصالك، وتبقى المحادثة.',
  },

  'info.chat': { en: 'Chat info', fa: 'اطلاعات گفت‌وگو', ar: 'معلومات المحادثة' },
  'info.group': { en: 'Group info', fa: 'اطلاعات گروه', ar: 'معلومات المجموعة' },
  'info.saved': {
    en: 'Notes and forwards that only you see',
    fa: 'یادداشت‌ها و پیام‌هایی که فقط خودتان می‌بینید',
    ar: 'ملاحظات ورسائل لا يراها غيرك',
  },
  'group.name': { en: 'Group name', fa: 'نام گروه', ar: 'اسم المجموعة' },
  'group.create': { en: 'Create group', fa: 'ساخت گروه', ar: 'إنشاء المجموعة' },
  'group.rename': { en: 'Rename group', fa: 'تغییر نام گروه', ar: 'تغيير اسم المجموعة' },
  'group.add': { en: 'Add members', fa: 'افزودن عضو', ar: 'إضافة أعضاء' },
  'group.members': { en: 'Members', fa: 'اعضا', ar: 'الأعضاء' },
  'group.more': { en: 'Show more', fa: 'نمایش بیشتر', ar: 'عرض المزيد' },
  'role.owner': { en: 'Owner', fa: 'مالک', ar: 'المالك' },
  'role.admin': { en: 'Admin', fa: 'مدیر', ar: 'مشرف' },
  'member.message': { en: 'Send a message', fa: 'ارسال پیام', ar: 'إرسال رسالة' },
  'member.promote': { en: 'Make admin', fa: 'ارتقا به مدیر', ar: 'تعيين مشرفًا' },
  'member.demote': { en: 'Dismiss as admin', fa: 'برکناری از مدیریت', ar: 'إلغاء الإشراف' },
  'member.remove': { en: 'Remove from group', fa: 'حذف از گروه', ar: 'إزالة من المجموعة' },
  'member.remove.text': {
    en: '{name} will no longer see this group.',
    fa: '{name} دیگر این گروه را نمی‌بیند.',
    ar: 'لن تظهر هذه المجموعة لدى {name} بعد الآن.',
  },
} satisfies Strings;

export const t = withStrings(people);
