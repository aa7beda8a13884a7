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
  'action.joined': {
    en: '{name} joined the group',
    fa: '{name} به گروه پیوست',
    ar: 'انضم {name} إلى المجموعة',
  },
  'action.others': {
    en: { one: '{count} other', other: '{count} others' },
    fa: '{count} نفر دیگر',
    ar: { one: 'شخص آخر', two: 'شخصين آخرين', other: '{count} آخرين' },
  },

  'announce.direct': { en: '{name}: {text}', fa: '{name}: {text}', ar: '{name}: {text}' },
  'announce.group': {
    en: '{name} in {title}: {text}',
    fa: '{name} در {title}: {text}',
    ar: '{name} في {title}: {text}',
  },

  menu: { en: 'Menu', fa: 'منو', ar: 'القائمة' },
  chats: { en: 'Chats', fa: 'گفت‌وگوها', ar: 'المحادثات' },
  contacts: { en: 'Contacts', fa: 'مخاطبان', ar: 'جهات الاتصال' },
  settings: { en: 'Settings', fa: 'تنظیمات', ar: 'الإعدادات' },
  'theme.to_dark': { en: 'Dark theme', fa: 'حالت شب', ar: 'الوضع الداكن' },
  'theme.to_light': { en: 'Light theme', fa: 'حالت روز', ar: 'الوضع الفاتح' },
  compose: { en: 'Start a chat', fa: 'شروع گفت‌وگو', ar: 'بدء محادثة' },
  welcome: { en: 'Welcome to Payam', fa: 'به پیام خوش آمدید', ar: 'مرحبًا بك في پيام' },
  'welcome.text': {
    en: 'Choose a chat, or search for someone to write to.',
    fa: 'گفت‌وگویی را باز کنید یا کسی را برای پیام دادن پیدا کنید.',
    ar: 'اختر محادثة أو ابحث عن شخص تراسله.',
  },
  'chats.none': { en: 'No chats yet', fa: 'هنوز گفت‌وگویی ندارید', ar: 'لا محادثات بعد' },
  'chats.none.text': {
    en: 'Find someone by name, username or phone number.',
    fa: 'دوستانتان را با نام، نام کاربری یا شمارهٔ تلفن پیدا کنید.',
    ar: 'ابحث عن أصدقائك بالاسم أو اسم المستخدم أو رقم الهاتف.',
  },
  'chats.find_people': { en: 'Find people', fa: 'پیدا کردن دوستان', ar: 'البحث عن أشخاص' },

  'chat.new': { en: 'New message', fa: 'پیام جدید', ar: 'رسالة جديدة' },
  'chat.draft': { en: 'Draft', fa: 'پیش‌نویس', ar: 'مسودة' },
  'chat.no_messages': { en: 'No messages yet', fa: 'هنوز پیامی نیست', ar: 'لا رسائل بعد' },
  'chat.unread': { en: '{count} unread', fa: '{count} خوانده‌نشده', ar: 'غير المقروءة: {count}' },
  'chat.mark_read': { en: 'Mark as read', fa: 'علامت‌گذاری به‌عنوان خوانده‌شده', ar: 'تحديد كمقروءة' },
  'chat.delete': { en: 'Delete chat', fa: 'حذف گفت‌وگو', ar: 'حذف المحادثة' },
  'chat.delete.text': {
    en: 'Your chat with {name} and all its messages will be deleted for both of you.',
    fa: 'گفت‌وگوی شما با {name} و همهٔ پیام‌هایش برای هر دو نفر حذف می‌شود.',
    ar: 'ستُحذف محادثتك مع {name} بكل رسائلها لدى الطرفين.',
  },
  'chat.delete_saved.text': {
    en: 'Everything you saved here will be deleted.',
    fa: 'هرچه اینجا ذخیره کرده‌اید حذف می‌شود.',
    ar: 'سيُحذف كل ما حفظته هنا.',
  },
  'delivery.pending': { en: 'Sending', fa: 'در حال ارسال', ar: 'جارٍ الإرسال' },
  'delivery.failed': { en: 'Not sent', fa: 'ارسال نشد', ar: 'لم تُرسل' },
  'delivery.sent': { en: 'Sent', fa: 'ارسال شد', ar: 'أُرسلت' },
  'delivery.read': { en: 'Read', fa: 'خوانده شد', ar: 'قُرئت' },

  'group.new': { en: 'New group', fa: 'گروه جدید', ar: 'مجموعة جديدة' },
  'group.leave': { en: 'Leave group', fa: 'ترک گروه', ar: 'مغادرة المجموعة' },
  'group.leave.text': {
    en: 'You will no longer see “{name}”, unless a member adds you again.',
    fa: 'دیگر «{name}» را نمی‌بینید، مگر اینکه یکی از اعضا دوباره شما را اضافه کند.',
    ar: 'لن ترى «{name}» بعد الآن ما لم يضفك أحد الأعضاء من جديد.',
  },
  'group.delete': { en: 'Delete group', fa: 'حذف گروه', ar: 'حذف المجموعة' },
  'group.delete.text': {
    en: '“{name}” and all its messages will be deleted for every member.',
    fa: '«{name}» و همهٔ پیام‌هایش برای همهٔ اعضا حذف می‌شود.',
    ar: 'ستُحذف «{name}» بكل رسائلها لدى جميع الأعضاء.',
  },
} satisfies Strings;
