import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';

const setup = {
  setup: { en: 'Set up your server', fa: 'سرورتان را راه بیندازید', ar: 'جهّز خادمك' },
  'setup.text': {
    en: 'First, your own account. It will be the admin.',
    fa: 'اول حساب خودتان، که مدیر سرور می‌شود.',
    ar: 'ابدأ بحسابك، وسيكون مدير الخادم.',
  },
  'setup.signed_in': {
    en: 'The account that you are signed in with will be the admin.',
    fa: 'حسابی که با آن وارد شده‌اید مدیر سرور می‌شود.',
    ar: 'سيصبح الحساب الذي دخلت به مدير الخادم.',
  },
  'setup.claim': { en: 'Make me the admin', fa: 'من مدیر باشم', ar: 'اجعلني المدير' },
  done: { en: 'This server is set up', fa: 'این سرور راه‌اندازی شده', ar: 'هذا الخادم جاهز' },
  'done.text': {
    en: 'It has an admin, so the set-up link no longer works.',
    fa: 'سرور مدیر دارد، پس لینک راه‌اندازی دیگر کار نمی‌کند.',
    ar: 'له مدير، فلم يعد رابط الإعداد يعمل.',
  },
  stale: {
    en: 'This set-up link does not work',
    fa: 'این لینک راه‌اندازی کار نمی‌کند',
    ar: 'رابط الإعداد هذا لا يعمل',
  },
  'stale.text': {
    en: 'Open the whole link that Payam printed when it started. Restarting prints a new one.',
    fa: 'لینکی را که پیام هنگام اجرا چاپ کرده کامل باز کنید. با اجرای دوباره، لینک تازه‌ای چاپ می‌شود.',
    ar: 'افتح الرابط الذي طبعه پيام عند تشغيله كاملًا. إعادة التشغيل تطبع رابطًا جديدًا.',
  },

  server: { en: 'Your server', fa: 'سرور شما', ar: 'خادمك' },
  'server.text': {
    en: 'You can change all of this later.',
    fa: 'همهٔ این‌ها را بعداً هم می‌توانید عوض کنید.',
    ar: 'يمكنك تغيير كل هذا لاحقًا.',
  },
  people: { en: 'Who may join', fa: 'چه کسانی بیایند', ar: 'من يستطيع الانضمام' },
  'people.text': {
    en: 'Invitations work either way.',
    fa: 'دعوت‌نامه در هر حال کار می‌کند.',
    ar: 'تعمل الدعوات في كل الأحوال.',
  },
  first_group: {
    en: 'A group that everyone joins',
    fa: 'گروهی که همه عضوش می‌شوند',
    ar: 'مجموعة ينضم إليها الجميع',
  },
  'first_group.hint': {
    en: 'Leave it empty for none.',
    fa: 'اگر نمی‌خواهید، خالی بگذارید.',
    ar: 'اتركه فارغًا إن لم ترغب.',
  },
  'first_group.name': { en: 'General', fa: 'عمومی', ar: 'عام' },
  next: { en: 'Next', fa: 'بعدی', ar: 'التالي' },
  previous: { en: 'Back', fa: 'قبلی', ar: 'السابق' },
  invite: { en: 'Bring people in', fa: 'بقیه را دعوت کنید', ar: 'ادعُ الآخرين' },
  'invite.text': {
    en: 'Send them this link, or let them scan the code.',
    fa: 'این لینک را بفرستید، یا بگذارید کد را اسکن کنند.',
    ar: 'أرسل إليهم هذا الرابط، أو دعهم يمسحون الرمز.',
  },
  finish: { en: 'Go to the chats', fa: 'رفتن به گفت‌وگوها', ar: 'إلى المحادثات' },
  check_health: { en: 'Check the server’s health', fa: 'بررسی سلامت سرور', ar: 'فحص سلامة الخادم' },
} satisfies Strings;

export const t = withStrings(setup);
