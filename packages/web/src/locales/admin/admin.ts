import { account } from '../account/account.ts';
import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';
import { serviceActions } from '../services/actions.ts';

const admin = {
  refused: { en: 'This area is for admins', fa: 'این بخش ویژهٔ مدیران است', ar: 'هذا القسم للمديرين' },
  'refused.text': {
    en: 'Whoever runs this server can make you one.',
    fa: 'گردانندهٔ این سرور می‌تواند شما را مدیر کند.',
    ar: 'يستطيع مشغّل هذا الخادم أن يجعلك مديرًا.',
  },
  ended: {
    en: 'Your session has ended. What you typed here is kept.',
    fa: 'نشست شما پایان یافته است. آنچه اینجا نوشته‌اید می‌ماند.',
    ar: 'انتهت جلستك، وما كتبته هنا محفوظ.',
  },
  'ended.login': { en: 'Sign in again', fa: 'ورود دوباره', ar: 'الدخول من جديد' },
  'ended.text': {
    en: 'Sign in as {username} to go on where you were.',
    fa: 'با حساب {username} وارد شوید تا کارتان را ادامه دهید.',
    ar: 'ادخل بالحساب {username} لتتابع من حيث توقفت.',
  },

  users: { en: 'Users', fa: 'کاربران', ar: 'المستخدمون' },
  'users.search': {
    en: 'Search by name or username',
    fa: 'جست‌وجوی نام یا نام کاربری',
    ar: 'ابحث بالاسم أو اسم المستخدم',
  },
  'users.none': { en: 'No account matches', fa: 'حسابی پیدا نشد', ar: 'لا حساب مطابق' },
  'users.admin': { en: 'Admin', fa: 'مدیر', ar: 'مدير' },
  'users.banned': { en: 'Banned', fa: 'مسدود', ar: 'محظور' },
  'users.detail': {
    en: 'Joined: {day} · Devices: {count}',
    fa: 'عضویت: {day}، دستگاه‌ها: {count}',
    ar: 'الانضمام: {day}، الأجهزة: {count}',
  },
  'users.actions': { en: 'Actions for {username}', fa: 'گزینه‌های {username}', ar: 'إجراءات {username}' },
  ban: { en: 'Ban', fa: 'مسدود کردن', ar: 'حظر' },
  unban: { en: 'Lift ban', fa: 'رفع مسدودی', ar: 'رفع الحظر' },
  'unban.text': {
    en: '{username} will be able to sign in again.',
    fa: '{username} دوباره می‌تواند وارد شود.',
    ar: 'سيُسمح بدخول {username} من جديد.',
  },
  end_sessions: { en: 'End sessions', fa: 'پایان نشست‌ها', ar: 'إنهاء الجلسات' },
  'end_sessions.text': {
    en: '{username} will be signed out on every device.',
    fa: '{username} از همهٔ دستگاه‌ها خارج می‌شود.',
    ar: 'ستنتهي جلسات {username} على كل الأجهزة.',
  },
  reset_totp: {
    en: 'Turn off two-step sign-in',
    fa: 'خاموش کردن ورود دومرحله‌ای',
    ar: 'إيقاف التحقق بخطوتين',
  },
  'reset_totp.text': {
    en: '{username} will sign in without a code. Make sure that it is really them who asked.',
    fa: '{username} بدون کد وارد می‌شود. مطمئن شوید که خودش این را خواسته است.',
    ar: 'سيدخل {username} دون رمز. تأكد من أنه صاحب الطلب فعلًا.',
  },
  'totp.required': {
    en: 'Admins of this server must turn it on before they use this area.',
    fa: 'مدیران این سرور پیش از ورود به این بخش باید آن را روشن کنند.',
    ar: 'على مديري هذا الخادم تفعيله قبل استخدام هذا القسم.',
  },
  'totp.required.go': { en: 'Set it up', fa: 'راه‌اندازی', ar: 'إعداد' },
  recovery_link: { en: 'Issue recovery link', fa: 'ساخت لینک بازیابی', ar: 'إصدار رابط استرداد' },
  'recovery_link.text': {
    en: 'Whoever holds the link can set a new password for {username}. Any earlier link stops working.',
    fa: 'هر که لینک را داشته باشد می‌تواند برای {username} رمز عبور تازه بگذارد. لینک قبلی از کار می‌افتد.',
    ar: 'من يملك الرابط يستطيع تعيين كلمة مرور جديدة للحساب {username}، ويبطل أي رابط سابق.',
  },
  link: { en: 'Recovery link', fa: 'لینک بازیابی', ar: 'رابط الاسترداد' },
  'link.text': {
    en: 'Give this to {username} alone. It works once, until {until}, and is not shown again.',
    fa: 'این لینک را فقط به {username} بدهید. یک بار و تا {until} کار می‌کند و دوباره نمایش داده نمی‌شود.',
    ar: 'أعطِ هذا الرابط لصاحب الحساب {username} وحده. يعمل مرة واحدة حتى {until}، ولن يُعرض ثانية.',
  },

  registration: { en: 'Registration', fa: 'ثبت‌نام', ar: 'التسجيل' },
  health: { en: 'Health', fa: 'سلامت سرور', ar: 'سلامة الخادم' },
  grant: { en: 'Make admin', fa: 'مدیر کردن', ar: 'تعيين مديرًا' },
  'grant.text': {
    en: '{username} will be able to do all that you can here, and to dismiss you.',
    fa: '{username} هر کاری را که شما اینجا می‌توانید خواهد توانست، حتی برکناری شما.',
    ar: 'سيستطيع {username} فعل كل ما تستطيعه هنا، حتى إعفاءك.',
  },
  revoke: { en: 'Dismiss as admin', fa: 'لغو مدیریت', ar: 'إعفاء من الإدارة' },
  'revoke.text': {
    en: '{username} will lose the admin area, and keep the account.',
    fa: 'دسترسی {username} به بخش مدیریت قطع می‌شود و حسابش می‌ماند.',
    ar: 'سيفقد {username} لوحة الإدارة، ويبقى حسابه.',
  },
  'users.new': { en: 'Create an account', fa: 'ساخت حساب', ar: 'إنشاء حساب' },
  'users.new.text': {
    en: 'You will get a link for its owner to choose a password with.',
    fa: 'لینکی می‌گیرید که صاحب حساب با آن رمزش را انتخاب می‌کند.',
    ar: 'ستحصل على رابط يختار به صاحب الحساب كلمة مروره.',
  },
  'users.create': { en: 'Create', fa: 'ساختن', ar: 'إنشاء' },
  server: { en: 'Server', fa: 'سرور', ar: 'الخادم' },

  load: { en: 'Load', fa: 'بار سرور', ar: 'حِمل الخادم' },
  'load.text': {
    en: 'The last five minutes, on all nodes together.',
    fa: 'پنج دقیقهٔ اخیر، در همهٔ گره‌ها با هم.',
    ar: 'آخر خمس دقائق، على كل العُقد معًا.',
  },
  'load.sockets': { en: 'Open connections', fa: 'اتصال‌های باز', ar: 'الاتصالات المفتوحة' },
  'load.messages_per_second': { en: 'Messages a second', fa: 'پیام در ثانیه', ar: 'الرسائل في الثانية' },
  'load.requests_per_second': { en: 'Requests a second', fa: 'درخواست در ثانیه', ar: 'الطلبات في الثانية' },
  'load.busy': { en: 'Busiest node at work', fa: 'مشغولی پرکارترین گره', ar: 'انشغال أكثر العُقد عملًا' },
  'load.memory_bytes': { en: 'Memory', fa: 'حافظه', ar: 'الذاكرة' },
  'load.nodes': { en: 'Nodes', fa: 'گره‌ها', ar: 'العُقد' },

  log: { en: 'Action log', fa: 'گزارش اقدام‌ها', ar: 'سجل الإجراءات' },
  'log.none': { en: 'Nothing has been done yet', fa: 'هنوز اقدامی ثبت نشده است', ar: 'لا إجراءات بعد' },
  'log.by': { en: 'By {admin}, {when}', fa: 'توسط {admin}، {when}', ar: 'بواسطة {admin}، {when}' },
  'log.by_provider': {
    en: 'By the sign-in provider, {when}',
    fa: 'از سوی سرویس ورود، {when}',
    ar: 'من مزوّد الدخول، {when}',
  },
  'log.by_command': {
    en: 'From the command line, {when}',
    fa: 'از خط فرمان، {when}',
    ar: 'من سطر الأوامر، {when}',
  },
} satisfies Strings;

const actions = {
  ...serviceActions,
  'did.sweep_anonymous_chats': {
    en: 'Anonymous chats swept',
    fa: 'پاک‌سازی گفت‌وگوهای ناشناس',
    ar: 'تنظيف المحادثات المجهولة',
  },
  'did.report_dismiss': { en: 'Report dismissed', fa: 'رد گزارش تخلف', ar: 'تجاهل بلاغ' },
  'did.report_delete': {
    en: 'Reported message deleted',
    fa: 'حذف پیام گزارش‌شده',
    ar: 'حذف رسالة مُبلَّغ عنها',
  },
  'did.report_ban': { en: 'Report upheld', fa: 'تأیید گزارش تخلف', ar: 'قبول بلاغ' },
  'did.unlist_group': { en: 'Group made private', fa: 'خصوصی کردن گروه', ar: 'تحويل مجموعة إلى خاصة' },
  'did.grant': { en: 'Made an admin', fa: 'اعطای مدیریت', ar: 'تعيين مدير' },
  'did.revoke': { en: 'Dismissed as admin', fa: 'لغو مدیریت', ar: 'إعفاء مدير' },
  'did.oidc_grant': { en: 'Made an admin', fa: 'اعطای مدیریت', ar: 'تعيين مدير' },
  'did.oidc_revoke': { en: 'Dismissed as admin', fa: 'لغو مدیریت', ar: 'إعفاء مدير' },
  'did.reset_totp': { ...admin.reset_totp, en: 'Two-step sign-in turned off' },
  'did.ban': { ...admin.ban, en: 'Banned' },
  'did.unban': { ...admin.unban, en: 'Ban lifted' },
  'did.end_sessions': { ...admin.end_sessions, en: 'Sessions ended' },
  'did.recovery_link': { ...admin.recovery_link, en: 'Recovery link issued' },
  'did.set_up': { en: 'Server set up', fa: 'راه‌اندازی سرور', ar: 'إعداد الخادم' },
  'did.create_account': { en: 'Account created', fa: 'ساخت حساب', ar: 'إنشاء حساب' },
  'did.create_invitation': { en: 'Invitation made', fa: 'ساخت دعوت‌نامه', ar: 'إنشاء دعوة' },
  'did.revoke_invitation': { en: 'Invitation withdrawn', fa: 'لغو دعوت‌نامه', ar: 'سحب دعوة' },
  'did.add_default_group': {
    en: 'Group added for new accounts',
    fa: 'افزودن گروه برای حساب‌های تازه',
    ar: 'إضافة مجموعة للحسابات الجديدة',
  },
  'did.remove_default_group': {
    en: 'Group removed for new accounts',
    fa: 'حذف گروه برای حساب‌های تازه',
    ar: 'إزالة مجموعة للحسابات الجديدة',
  },
  'did.change_setting': { en: 'Setting changed', fa: 'تغییر تنظیمات', ar: 'تغيير إعداد' },
  'did.open_registration': { en: 'Registration opened', fa: 'باز کردن ثبت‌نام', ar: 'فتح التسجيل' },
  'did.close_registration': { en: 'Registration closed', fa: 'بستن ثبت‌نام', ar: 'إغلاق التسجيل' },
} satisfies Strings;

export const t = withStrings({ ...account, ...admin, ...actions });

/** Any feature may log an action of its own, so one with no text here shows as the server named it. */
export function actionName(action: string): string {
  const key = `did.${action}`;
  return key in actions ? t(key as keyof typeof actions) : action;
}
