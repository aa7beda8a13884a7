import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';

const groups = {
  rules: { en: 'Permissions', fa: 'دسترسی‌ها', ar: 'الصلاحيات' },
  'rules.members': {
    en: 'What members may do. Admins always can.',
    fa: 'کارهایی که اعضا اجازه دارند. مدیران محدودیتی ندارند.',
    ar: 'ما يُسمح به للأعضاء. أما المشرفون فيُسمح لهم دائمًا.',
  },
  members_post: { en: 'Send messages', fa: 'ارسال پیام', ar: 'إرسال الرسائل' },
  members_send_media: {
    en: 'Send photos, files and voice',
    fa: 'ارسال عکس، فایل و ویس',
    ar: 'إرسال الصور والملفات والصوت',
  },
  members_add: { en: 'Add people', fa: 'افزودن عضو', ar: 'إضافة الأعضاء' },
  members_pin: { en: 'Pin messages', fa: 'سنجاق کردن پیام', ar: 'تثبيت الرسائل' },
  approve_joins: { en: 'Approve newcomers', fa: 'تأیید اعضای جدید', ar: 'الموافقة على المنضمّين' },
  'approve_joins.hint': {
    en: 'Whoever comes by a link waits for an admin, and only admins add people.',
    fa: 'هر کس با لینک بیاید منتظر تأیید مدیر می‌ماند و فقط مدیران عضو اضافه می‌کنند.',
    ar: 'من يأتي عبر رابط ينتظر موافقة مشرف، ولا يضيف الأعضاء إلا المشرفون.',
  },
  slow_mode: { en: 'Slow mode', fa: 'حالت آهسته', ar: 'الوضع البطيء' },
  'slow_mode.off': { en: 'Off', fa: 'خاموش', ar: 'متوقف' },
  'slow_mode.every': {
    en: 'One message every {span}',
    fa: 'یک پیام در هر {span}',
    ar: 'رسالة واحدة كل {span}',
  },
  'slow_mode.note': {
    en: 'Slow mode: one message every {span}',
    fa: 'حالت آهسته: یک پیام در هر {span}',
    ar: 'الوضع البطيء: رسالة واحدة كل {span}',
  },
  'slow_mode.wait': {
    en: 'Slow mode: your next message goes in {span}',
    fa: 'حالت آهسته: {span} تا پیام بعدی',
    ar: 'الوضع البطيء: تُرسل رسالتك التالية بعد {span}',
  },
  mute: { en: 'Mute', fa: 'ساکت کردن', ar: 'كتم' },
  'mute.title': { en: 'Mute {name}', fa: 'ساکت کردن {name}', ar: 'كتم {name}' },
  'mute.text': {
    en: 'They can still read, but cannot post or react.',
    fa: 'پیام‌ها را می‌خواند، ولی نمی‌تواند پیام یا واکنش بفرستد.',
    ar: 'تبقى القراءة متاحة، دون الكتابة أو التفاعل.',
  },
  'mute.span': { en: 'For how long', fa: 'برای چه مدت', ar: 'المدة' },
  unmute: { en: 'Unmute', fa: 'لغو سکوت', ar: 'إلغاء الكتم' },
  ban: { en: 'Ban', fa: 'اخراج و مسدود کردن', ar: 'حظر' },
  'ban.title': { en: 'Ban {name}', fa: 'اخراج و مسدود کردن {name}', ar: 'حظر {name}' },
  'ban.text': {
    en: 'They will be removed, and no link or member can bring them back until the ban is lifted.',
    fa: 'اخراج می‌شود و تا رفع مسدودی، نه با لینک برمی‌گردد و نه کسی می‌تواند او را اضافه کند.',
    ar: 'سيُخرَج الحساب، ولن يعيده رابط ولا عضو حتى يُرفع الحظر.',
  },
  'ban.delete': { en: 'Delete all their messages', fa: 'حذف همهٔ پیام‌های او', ar: 'حذف كل رسائله' },
  'ban.delete.hint': {
    en: 'This cannot be undone.',
    fa: 'این کار برگشت‌پذیر نیست.',
    ar: 'لا يمكن التراجع عن ذلك.',
  },
  bans: { en: 'Banned people', fa: 'افراد مسدودشده', ar: 'المحظورون' },
  'bans.none': { en: 'Nobody is banned', fa: 'کسی مسدود نشده است', ar: 'لا أحد محظور' },
  unban: { en: 'Lift ban', fa: 'رفع مسدودی', ar: 'رفع الحظر' },
  requests: { en: 'Join requests', fa: 'درخواست‌های عضویت', ar: 'طلبات الانضمام' },
  'requests.count': {
    en: 'Join requests: {count}',
    fa: 'درخواست‌های عضویت: {count}',
    ar: 'طلبات الانضمام: {count}',
  },
  'requests.none': { en: 'Nobody is waiting', fa: 'کسی در انتظار نیست', ar: 'لا أحد في الانتظار' },
  approve: { en: 'Let {name} in', fa: 'پذیرفتن {name}', ar: 'قبول {name}' },
  decline: { en: 'Decline {name}', fa: 'رد کردن {name}', ar: 'رفض {name}' },
  log: { en: 'Recent actions', fa: 'فعالیت‌های اخیر', ar: 'الإجراءات الأخيرة' },
  'log.none': {
    en: 'Nothing in the last 90 days',
    fa: 'در ۹۰ روز اخیر فعالیتی نبوده',
    ar: 'لا إجراءات في آخر ٩٠ يومًا',
  },
  'log.by': { en: 'By {admin}, {when}', fa: 'توسط {admin}، {when}', ar: 'بواسطة {admin}، {when}' },
  'did.ban': { en: 'Banned {name}', fa: 'مسدود کردن {name}', ar: 'حظر {name}' },
  'did.ban_and_delete': {
    en: 'Banned {name}, with their messages',
    fa: 'مسدود کردن {name} و حذف پیام‌هایش',
    ar: 'حظر {name} وحذف رسائله',
  },
  'did.unban': { en: 'Lifted the ban on {name}', fa: 'رفع مسدودی {name}', ar: 'رفع الحظر عن {name}' },
  'did.mute': { en: 'Muted {name}', fa: 'ساکت کردن {name}', ar: 'كتم {name}' },
  'did.unmute': { en: 'Unmuted {name}', fa: 'لغو سکوت {name}', ar: 'إلغاء كتم {name}' },
  'did.remove': { en: 'Removed {name}', fa: 'حذف {name}', ar: 'إزالة {name}' },
  'did.approve': { en: 'Let {name} in', fa: 'پذیرفتن {name}', ar: 'قبول {name}' },
  'did.decline': { en: 'Declined {name}', fa: 'رد درخواست {name}', ar: 'رفض طلب {name}' },
  'did.make_owner': {
    en: 'Made {name} the owner',
    fa: 'واگذاری مالکیت به {name}',
    ar: 'نقل الملكية إلى {name}',
  },
  'did.make_admin': { en: 'Made {name} an admin', fa: 'مدیر کردن {name}', ar: 'تعيين {name} مشرفًا' },
  'did.make_member': {
    en: 'Dismissed {name} as admin',
    fa: 'برکناری {name} از مدیریت',
    ar: 'إعفاء {name} من الإشراف',
  },
  'did.change_rules': { en: 'Changed the permissions', fa: 'تغییر دسترسی‌ها', ar: 'تغيير الصلاحيات' },
} satisfies Strings;

export const t = withStrings(groups);
