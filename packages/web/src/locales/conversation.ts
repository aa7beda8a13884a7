import type { Strings } from './translator.ts';

export const conversation = {
  'chat.info': { en: 'Chat info', fa: 'اطلاعات گفت‌وگو', ar: 'معلومات المحادثة' },
  'chat.messages': { en: 'Messages', fa: 'پیام‌ها', ar: 'الرسائل' },
  'chat.keys': {
    en: 'Arrow keys move between messages. Enter opens a message’s menu.',
    fa: 'با کلیدهای جهت میان پیام‌ها جابه‌جا شوید. Enter منوی پیام را باز می‌کند.',
    ar: 'تنقّل بين الرسائل بمفاتيح الأسهم، وافتح قائمة الرسالة بمفتاح Enter.',
  },
  'chat.divider': { en: 'Unread messages', fa: 'پیام‌های خوانده‌نشده', ar: 'رسائل غير مقروءة' },
  'chat.latest': { en: 'Go to the latest message', fa: 'رفتن به آخرین پیام', ar: 'الانتقال إلى آخر رسالة' },
  'chat.empty': { en: 'No messages yet', fa: 'هنوز پیامی نیست', ar: 'لا رسائل بعد' },
  'chat.empty.text': {
    en: 'Say hello to get things started.',
    fa: 'با یک سلام سر صحبت را باز کنید.',
    ar: 'ابدأ الحديث بتحية.',
  },
  'chat.empty.saved': {
    en: 'Write notes here, or forward messages to keep them. Only you can see them.',
    fa: 'اینجا یادداشت بنویسید یا پیام‌ها را برای نگه‌داشتن هدایت کنید. فقط خودتان آن‌ها را می‌بینید.',
    ar: 'دوّن ملاحظاتك هنا أو حوّل الرسائل لتحتفظ بها. لا يراها أحد غيرك.',
  },
  'chat.failed': { en: 'Messages did not load', fa: 'پیام‌ها بارگیری نشد', ar: 'تعذّر تحميل الرسائل' },
  'chat.missing': { en: 'Chat not found', fa: 'گفت‌وگو پیدا نشد', ar: 'المحادثة غير موجودة' },
  'chat.missing.text': {
    en: 'It may have been deleted, or you are not in it.',
    fa: 'شاید حذف شده باشد یا شما عضو آن نباشید.',
    ar: 'ربما حُذفت، أو أنك لست من أعضائها.',
  },
  'chat.to_list': { en: 'Back to chats', fa: 'بازگشت به گفت‌وگوها', ar: 'العودة إلى المحادثات' },
  'chat.read_only': {
    en: 'You cannot send messages in this chat.',
    fa: 'در این گفت‌وگو نمی‌توانید پیام بفرستید.',
    ar: 'لا يمكنك إرسال رسائل في هذه المحادثة.',
  },

  'message.forwarded': { en: 'Forwarded from {name}', fa: 'هدایت‌شده از {name}', ar: 'محوّلة من {name}' },
  'message.menu': { en: 'Message actions', fa: 'گزینه‌های پیام', ar: 'خيارات الرسالة' },
  'message.copy': { en: 'Copy text', fa: 'کپی متن', ar: 'نسخ النص' },
  'message.copy_selection': { en: 'Copy selected text', fa: 'کپی متن انتخاب‌شده', ar: 'نسخ النص المحدد' },
  'message.copied': { en: 'Copied', fa: 'کپی شد', ar: 'تم النسخ' },
  'message.not_copied': {
    en: 'The browser did not allow copying.',
    fa: 'مرورگر اجازهٔ کپی نداد.',
    ar: 'لم يسمح المتصفح بالنسخ.',
  },
  'message.forward': { en: 'Forward', fa: 'هدایت', ar: 'تحويل' },
  'message.discard': { en: 'Discard', fa: 'حذف', ar: 'حذف' },
  'message.delete': { en: 'Delete this message?', fa: 'این پیام حذف شود؟', ar: 'هل تريد حذف هذه الرسالة؟' },
  'message.delete.text': {
    en: 'It will be deleted for everyone in this chat. This cannot be undone.',
    fa: 'پیام برای همهٔ افراد این گفت‌وگو حذف می‌شود و برگشت‌پذیر نیست.',
    ar: 'ستُحذف لدى الجميع في هذه المحادثة، ولا يمكن التراجع عن ذلك.',
  },

  'composer.placeholder': { en: 'Message', fa: 'پیام', ar: 'رسالة' },
  'composer.send': { en: 'Send', fa: 'ارسال', ar: 'إرسال' },
  'composer.emoji': { en: 'Emoji', fa: 'ایموجی', ar: 'الرموز التعبيرية' },
  'composer.count': {
    en: '{count} of {limit} characters',
    fa: '{count} نویسه از {limit}',
    ar: 'عدد الأحرف: {count} من {limit}',
  },
  'composer.too_long': {
    en: 'Too long for one message',
    fa: 'این متن در یک پیام جا نمی‌شود',
    ar: 'النص أطول من رسالة واحدة',
  },
  'composer.split.text': {
    en: 'A message holds up to {limit} characters. Your text can go as several, with nothing left out.',
    fa: 'هر پیام تا {limit} نویسه جا دارد. متن شما می‌تواند بی‌کم‌وکاست در چند پیام فرستاده شود.',
    ar: 'الحد الأقصى لأحرف الرسالة {limit}. يمكن إرسال نصك كاملًا في عدة رسائل.',
  },
  'composer.split': {
    en: { one: 'Send', other: 'Send as {count} messages' },
    fa: 'ارسال در {count} پیام',
    ar: {
      one: 'إرسال',
      two: 'إرسال في رسالتين',
      few: 'إرسال في {count} رسائل',
      other: 'إرسال في {count} رسالة',
    },
  },
} satisfies Strings;
