import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';

const invitations = {
  invitations: { en: 'Invitations', fa: 'دعوت‌نامه‌ها', ar: 'الدعوات' },
  invitation: { en: 'Invitation', fa: 'دعوت‌نامه', ar: 'الدعوة' },
  'invitations.text': {
    en: 'An invitation lets people create an account, even while registration is closed.',
    fa: 'با دعوت‌نامه می‌شود حساب ساخت، حتی وقتی ثبت‌نام بسته است.',
    ar: 'تتيح الدعوة إنشاء حساب، حتى والتسجيل مغلق.',
  },
  none: { en: 'No invitations at the moment', fa: 'فعلاً دعوت‌نامه‌ای نیست', ar: 'لا دعوات حاليًا' },
  new: { en: 'New invitation', fa: 'دعوت‌نامهٔ جدید', ar: 'دعوة جديدة' },
  create: { en: 'Create', fa: 'ساختن', ar: 'إنشاء' },
  uses: { en: 'Number of uses', fa: 'تعداد استفاده', ar: 'مرات الاستخدام' },
  'uses.any': { en: 'No limit', fa: 'بدون محدودیت', ar: 'بلا حد' },
  lasts: { en: 'Works for', fa: 'مدت اعتبار', ar: 'مدة الصلاحية' },
  'lasts.day': { en: 'A day', fa: 'یک روز', ar: 'يوم' },
  'lasts.week': { en: 'A week', fa: 'یک هفته', ar: 'أسبوع' },
  'lasts.month': { en: '30 days', fa: '۳۰ روز', ar: '٣٠ يومًا' },
  'lasts.never': { en: 'No limit', fa: 'بدون محدودیت', ar: 'بلا حد' },
  groups: { en: 'Groups to join', fa: 'عضو این گروه‌ها شوند', ar: 'المجموعات التي ينضمون إليها' },
  'groups.none': {
    en: 'Groups and channels that you run will show here.',
    fa: 'گروه‌ها و کانال‌هایی که مدیرشان هستید اینجا می‌آیند.',
    ar: 'تظهر هنا المجموعات والقنوات التي تديرها.',
  },
  used: { en: 'Uses so far: {uses}', fa: 'استفاده تا حالا: {uses}', ar: 'مرات الاستخدام: {uses}' },
  'used.of': {
    en: 'Used {uses} of {max_uses}',
    fa: 'استفاده: {uses} از {max_uses}',
    ar: 'الاستخدام: {uses} من {max_uses}',
  },
  expires: { en: 'Works until {when}', fa: 'معتبر تا {when}', ar: 'صالحة حتى {when}' },
  'expires.never': { en: 'Does not expire', fa: 'بدون تاریخ انقضا', ar: 'لا تنتهي صلاحيتها' },
  made_by: { en: 'Made by {username}', fa: 'ساختهٔ {username}', ar: 'أنشأها {username}' },
  show: { en: 'Show the link', fa: 'نمایش لینک', ar: 'عرض الرابط' },
  qr: { en: 'QR code of the invitation', fa: 'کد QR دعوت‌نامه', ar: 'رمز QR للدعوة' },
  only_here: {
    en: 'This link opens only on the server’s own computer. For other devices, the server needs its address in PUBLIC_URL.',
    fa: 'این لینک فقط روی کامپیوتر خود سرور باز می‌شود. برای دستگاه‌های دیگر باید آدرس سرور در PUBLIC_URL تنظیم شود.',
    ar: 'لا يُفتح هذا الرابط إلا على حاسوب الخادم نفسه. للأجهزة الأخرى يلزم وضع عنوان الخادم في PUBLIC_URL.',
  },
  withdraw: { en: 'Withdraw', fa: 'لغو دعوت‌نامه', ar: 'سحب الدعوة' },
  'withdraw.text': {
    en: 'The link will stop working. Those who have used it keep their accounts.',
    fa: 'لینک از کار می‌افتد. حساب کسانی که با آن آمده‌اند می‌ماند.',
    ar: 'سيتوقف الرابط عن العمل، وتبقى حسابات من استخدموه.',
  },

  invited: { en: 'You’re invited to {name}', fa: 'به {name} دعوت شده‌اید', ar: 'أنت مدعو إلى {name}' },
  'invited.groups': { en: 'You will join {groups}.', fa: 'عضو {groups} می‌شوید.', ar: 'ستنضم إلى {groups}.' },
  'invited.already': {
    en: 'You already have an account here.',
    fa: 'شما از قبل اینجا حساب دارید.',
    ar: 'لديك حساب هنا بالفعل.',
  },
  'invited.continue': { en: 'Continue', fa: 'ادامه', ar: 'متابعة' },
  dead: {
    en: 'This invitation no longer works',
    fa: 'این دعوت‌نامه دیگر کار نمی‌کند',
    ar: 'لم تعد هذه الدعوة صالحة',
  },
  'dead.text': {
    en: 'Ask whoever sent it for a new one.',
    fa: 'از فرستنده یک دعوت‌نامهٔ تازه بخواهید.',
    ar: 'اطلب دعوة جديدة ممن أرسلها.',
  },
} satisfies Strings;

export const t = withStrings(invitations);
