import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';

/** Each row's texts go under the name of its setting. */
const settings = {
  locked: {
    en: 'Locked: set by {variable} in the server’s environment.',
    fa: 'قفل است: با {variable} در محیط سرور تنظیم شده.',
    ar: 'مقفل: يحدده {variable} في بيئة الخادم.',
  },

  name: { en: 'Server name', fa: 'نام سرور', ar: 'اسم الخادم' },
  'name.hint': {
    en: 'People see it when they sign in or open an invitation.',
    fa: 'هنگام ورود و در دعوت‌نامه‌ها دیده می‌شود.',
    ar: 'يظهر عند تسجيل الدخول وفي الدعوات.',
  },

  language: { en: 'Language for newcomers', fa: 'زبان تازه‌واردها', ar: 'لغة القادمين الجدد' },
  'language.hint': {
    en: 'Everyone can still choose their own.',
    fa: 'هر کس می‌تواند زبان خودش را انتخاب کند.',
    ar: 'يستطيع كل شخص اختيار لغته.',
  },
  'language.browser': { en: 'Their browser’s language', fa: 'زبان مرورگرشان', ar: 'لغة متصفحهم' },

  phone_region: { en: 'Phone region', fa: 'کشور شماره‌ها', ar: 'بلد أرقام الهاتف' },
  'phone_region.hint': {
    en: 'For numbers typed without a country code.',
    fa: 'برای شماره‌هایی که بدون کد کشور نوشته می‌شوند.',
    ar: 'للأرقام التي تُكتب دون رمز البلد.',
  },

  message_max_length: { en: 'Longest message', fa: 'حداکثر طول پیام', ar: 'أقصى طول للرسالة' },
  'message_max_length.hint': {
    en: 'Messages already sent stay as they are.',
    fa: 'پیام‌های قبلی تغییری نمی‌کنند.',
    ar: 'تبقى الرسائل السابقة كما هي.',
  },
  length: { en: '{length} characters', fa: '{length} کاراکتر', ar: 'عدد الأحرف: {length}' },
  'length.suggested': {
    en: '{length} characters (suggested)',
    fa: '{length} کاراکتر (پیشنهادی)',
    ar: 'عدد الأحرف: {length} (مقترح)',
  },

  retention: { en: 'Keep messages for', fa: 'مدت نگهداری پیام‌ها', ar: 'مدة الاحتفاظ بالرسائل' },
  'retention.hint': {
    en: 'Older messages are deleted for good, with their files, in every chat.',
    fa: 'پیام‌های قدیمی‌تر در همهٔ گفت‌وگوها همراه فایل‌هایشان برای همیشه حذف می‌شوند.',
    ar: 'تُحذف الرسائل الأقدم نهائيًا مع ملفاتها في كل المحادثات.',
  },
  'retention.ask': {
    en: 'Keep messages for only {time}?',
    fa: 'پیام‌ها فقط {time} بمانند؟',
    ar: 'هل تُحفظ الرسائل {time} فقط؟',
  },
  'retention.delete': { en: 'Delete older messages', fa: 'حذف پیام‌های قدیمی‌تر', ar: 'حذف الرسائل الأقدم' },
  'retention.forever': { en: 'As long as people like', fa: 'بدون محدودیت', ar: 'بلا حد' },

  registration_open: { en: 'Allow new accounts', fa: 'ثبت‌نام آزاد', ar: 'السماح بحسابات جديدة' },
  'registration_open.on': {
    en: 'Anyone who can reach this server can create an account.',
    fa: 'هر کس به این سرور دسترسی دارد می‌تواند حساب بسازد.',
    ar: 'يستطيع كل من يصل إلى هذا الخادم إنشاء حساب.',
  },
  'registration_open.off': {
    en: 'Only people with an invitation can create an account.',
    fa: 'فقط کسانی که دعوت‌نامه دارند می‌توانند حساب بسازند.',
    ar: 'لا ينشئ حسابًا إلا من لديه دعوة.',
  },

  members_invite: { en: 'Members can invite', fa: 'اعضا بتوانند دعوت کنند', ar: 'السماح للأعضاء بالدعوة' },
  'members_invite.on': {
    en: 'Anyone with an account can bring people in.',
    fa: 'هر کس که حساب دارد می‌تواند دیگران را دعوت کند.',
    ar: 'يستطيع كل صاحب حساب دعوة الآخرين.',
  },
  'members_invite.off': {
    en: 'Only admins can bring people in.',
    fa: 'فقط مدیران می‌توانند دعوت کنند.',
    ar: 'الدعوة للمديرين فقط.',
  },

  default_groups: {
    en: 'Groups that every new account joins',
    fa: 'گروه‌هایی که هر حساب تازه عضوشان می‌شود',
    ar: 'مجموعات ينضم إليها كل حساب جديد',
  },
  phone_required: { en: 'Require a phone number', fa: 'شمارهٔ تلفن اجباری', ar: 'اشتراط رقم الهاتف' },
  'phone_required.on': {
    en: 'Every new account gives a number.',
    fa: 'هر حساب تازه باید شماره داشته باشد.',
    ar: 'يلزم رقم لكل حساب جديد.',
  },
  'phone_required.off': {
    en: 'People can register without a number.',
    fa: 'بدون شماره هم می‌شود ثبت‌نام کرد.',
    ar: 'يمكن التسجيل دون رقم.',
  },

  passwords_enabled: { en: 'Sign in with passwords', fa: 'ورود با رمز عبور', ar: 'الدخول بكلمة المرور' },
  'passwords_enabled.on': {
    en: 'People can register and sign in with a password.',
    fa: 'می‌شود با رمز عبور ثبت‌نام کرد و وارد شد.',
    ar: 'يمكن التسجيل والدخول بكلمة مرور.',
  },
  'passwords_enabled.off': {
    en: 'People sign in through single sign-on.',
    fa: 'کاربران با ورود یکپارچه وارد می‌شوند.',
    ar: 'يدخل الناس عبر الدخول الموحّد.',
  },

  totp_required_for_admins: {
    en: 'Require two-step sign-in of admins',
    fa: 'ورود دومرحله‌ای اجباری برای مدیران',
    ar: 'إلزام المديرين بالتحقق بخطوتين',
  },
  'totp_required_for_admins.on': {
    en: 'An admin must turn it on to use the admin area.',
    fa: 'مدیران برای استفاده از بخش مدیریت باید آن را روشن کنند.',
    ar: 'على المدير تفعيله لاستخدام لوحة الإدارة.',
  },
  'totp_required_for_admins.off': {
    en: 'Each admin decides.',
    fa: 'هر مدیر خودش تصمیم می‌گیرد.',
    ar: 'يقرر كل مدير بنفسه.',
  },
} satisfies Strings;

export const t = withStrings(settings);
