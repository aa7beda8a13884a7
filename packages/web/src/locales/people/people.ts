import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';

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
  'search.messages': { en: 'Messages', fa: 'پیام‌ها', ar: 'الرسائل' },
  'search.found': { en: 'Messages found', fa: 'پیام‌های پیداشده', ar: 'الرسائل المطابقة' },
  'search.hint.all': {
    en: 'Try a name, a username, a whole phone number or a word from a message.',
    fa: 'نام، نام کاربری، شمارهٔ کامل تلفن یا واژه‌ای از یک پیام را بنویسید.',
    ar: 'جرّب اسمًا أو اسم مستخدم أو رقم هاتف كاملًا أو كلمة من رسالة.',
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
  'info.channel': { en: 'Channel info', fa: 'اطلاعات کانال', ar: 'معلومات القناة' },
  'info.saved': {
    en: 'Notes and forwards that only you see',
    fa: 'یادداشت‌ها و پیام‌هایی که فقط خودتان می‌بینید',
    ar: 'ملاحظات ورسائل لا يراها غيرك',
  },
  'group.name': { en: 'Group name', fa: 'نام گروه', ar: 'اسم المجموعة' },
  'group.create': { en: 'Create group', fa: 'ساخت گروه', ar: 'إنشاء المجموعة' },
  'group.edit': { en: 'Edit group', fa: 'ویرایش گروه', ar: 'تعديل المجموعة' },
  'group.description': { en: 'Description', fa: 'توضیحات', ar: 'الوصف' },
  'group.description.hint': { en: 'Optional', fa: 'اختیاری', ar: 'اختياري' },
  'group.invites': { en: 'Invite links', fa: 'لینک‌های دعوت', ar: 'روابط الدعوة' },
  'group.add': { en: 'Add members', fa: 'افزودن عضو', ar: 'إضافة أعضاء' },
  'group.members': { en: 'Members', fa: 'اعضا', ar: 'الأعضاء' },
  'group.more': { en: 'Show more', fa: 'نمایش بیشتر', ar: 'عرض المزيد' },
  'role.owner': { en: 'Owner', fa: 'مالک', ar: 'المالك' },
  'role.admin': { en: 'Admin', fa: 'مدیر', ar: 'مشرف' },
  'member.muted': { en: 'Muted', fa: 'ساکت‌شده', ar: 'مكتوم' },
  'member.message': { en: 'Send a message', fa: 'ارسال پیام', ar: 'إرسال رسالة' },
  'member.promote': { en: 'Make admin', fa: 'ارتقا به مدیر', ar: 'تعيين مشرفًا' },
  'member.demote': { en: 'Dismiss as admin', fa: 'برکناری از مدیریت', ar: 'إلغاء الإشراف' },
  'group.remove': { en: 'Remove from group', fa: 'حذف از گروه', ar: 'إزالة من المجموعة' },
  'group.remove.text': {
    en: '{name} will no longer see this group.',
    fa: '{name} دیگر این گروه را نمی‌بیند.',
    ar: 'لن تظهر هذه المجموعة لدى {name} بعد الآن.',
  },
  'member.hand_over': { en: 'Transfer ownership', fa: 'واگذاری مالکیت', ar: 'نقل الملكية' },
  'member.hand_over.text': {
    en: '{name} will own “{title}”, and you will be an admin. Only they can give it back.',
    fa: '{name} مالک «{title}» می‌شود و شما مدیر می‌مانید. فقط او می‌تواند مالکیت را پس بدهد.',
    ar: 'ستنتقل ملكية «{title}» إلى {name} وتصبح أنت مشرفًا. لا يعيدها إليك إلا المالك الجديد.',
  },

  'channel.name': { en: 'Channel name', fa: 'نام کانال', ar: 'اسم القناة' },
  'channel.text': {
    en: 'Only admins post in a channel. Subscribers do not see each other.',
    fa: 'در کانال فقط مدیران پیام می‌گذارند و دنبال‌کنندگان یکدیگر را نمی‌بینند.',
    ar: 'لا ينشر في القناة إلا المشرفون، ولا يرى المشتركون بعضهم بعضًا.',
  },
  'channel.create': { en: 'Create channel', fa: 'ساخت کانال', ar: 'إنشاء القناة' },
  'channel.edit': { en: 'Edit channel', fa: 'ویرایش کانال', ar: 'تعديل القناة' },
  'channel.add': { en: 'Add subscribers', fa: 'افزودن دنبال‌کننده', ar: 'إضافة مشتركين' },
  'channel.members': { en: 'Subscribers', fa: 'دنبال‌کنندگان', ar: 'المشتركون' },
  'channel.remove': { en: 'Remove from channel', fa: 'حذف از کانال', ar: 'إزالة من القناة' },
  'channel.remove.text': {
    en: '{name} will no longer see this channel.',
    fa: '{name} دیگر این کانال را نمی‌بیند.',
    ar: 'لن تظهر هذه القناة لدى {name} بعد الآن.',
  },

  stranger: {
    en: '{name} is not in your contacts',
    fa: '{name} در مخاطبان شما نیست',
    ar: '{name} ليس في جهات اتصالك',
  },
  auto_delete: { en: 'Auto-delete messages', fa: 'حذف خودکار پیام‌ها', ar: 'الحذف التلقائي للرسائل' },
  'auto_delete.off': { en: 'Off', fa: 'خاموش', ar: 'متوقف' },
  'auto_delete.after': { en: 'Delete after', fa: 'حذف پس از', ar: 'الحذف بعد' },
  'auto_delete.text': {
    en: 'Messages sent from now on are deleted for everyone, with their files. Earlier ones stay as they are.',
    fa: 'پیام‌هایی که از این به بعد فرستاده شوند، همراه فایل‌هایشان برای همه حذف می‌شوند. پیام‌های قبلی تغییری نمی‌کنند.',
    ar: 'تُحذف الرسائل المرسلة من الآن لدى الجميع مع ملفاتها، وتبقى الرسائل السابقة كما هي.',
  },
  'auto_delete.retention': {
    en: 'This server deletes every message after {time}.',
    fa: 'این سرور همهٔ پیام‌ها را پس از {time} حذف می‌کند.',
    ar: 'مدة احتفاظ هذا الخادم بأي رسالة: {time}.',
  },
  'person.block': { en: 'Block', fa: 'مسدود کردن', ar: 'حظر' },
  'person.block.text': {
    en: '{name} will not be able to write to you or add you to groups.',
    fa: '{name} دیگر نمی‌تواند به شما پیام بدهد یا شما را به گروهی اضافه کند.',
    ar: 'لن يكون بإمكان {name} مراسلتك أو إضافتك إلى المجموعات.',
  },
  'person.unblock': { en: 'Unblock', fa: 'رفع مسدودی', ar: 'إلغاء الحظر' },
  'person.blocked': { en: 'blocked', fa: 'مسدودشده', ar: 'محظور' },
} satisfies Strings;

export const t = withStrings(people);
