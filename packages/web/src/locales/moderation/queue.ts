import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';

const queue = {
  reports: { en: 'Reports', fa: 'گزارش‌های تخلف', ar: 'البلاغات' },
  waiting: { en: 'Reports are waiting', fa: 'گزارش تخلف تازه دارید', ar: 'هناك بلاغات قيد الانتظار' },
  status: { en: 'Which reports', fa: 'کدام گزارش‌ها', ar: 'أي البلاغات' },
  'status.open': { en: 'Waiting', fa: 'در انتظار', ar: 'قيد الانتظار' },
  'status.resolved': { en: 'Dealt with', fa: 'رسیدگی‌شده', ar: 'تمت معالجتها' },
  'none.open': { en: 'No reports are waiting', fa: 'گزارشی در انتظار نیست', ar: 'لا بلاغات قيد الانتظار' },
  'none.resolved': {
    en: 'None in the last 30 days',
    fa: 'در ۳۰ روز اخیر موردی نبوده است',
    ar: 'لا شيء في آخر ٣٠ يومًا',
  },
  by: {
    en: 'Reported by {reporter}, {when}',
    fa: 'گزارش از {reporter}، {when}',
    ar: 'أبلغ عنه {reporter}، {when}',
  },
  'in.group': { en: 'In {title}, {when}', fa: 'در {title}، {when}', ar: 'في {title}، {when}' },
  'in.direct': {
    en: 'In a private chat, {when}',
    fa: 'در گفت‌وگوی خصوصی، {when}',
    ar: 'في محادثة خاصة، {when}',
  },
  forwarded: { en: 'Forwarded', fa: 'فورواردشده', ar: 'مُعاد توجيهها' },
  banned: { en: 'Banned', fa: 'مسدود', ar: 'محظور' },
  dismiss: { en: 'Dismiss', fa: 'رد گزارش', ar: 'تجاهل' },
  delete_message: { en: 'Delete message', fa: 'حذف پیام', ar: 'حذف الرسالة' },
  'delete_message.text': {
    en: 'The message will be deleted for everyone in its chat.',
    fa: 'پیام برای همهٔ اعضای آن گفت‌وگو حذف می‌شود.',
    ar: 'ستُحذف الرسالة عند جميع من في محادثتها.',
  },
  ban: { en: 'Ban', fa: 'مسدود کردن', ar: 'حظر' },
  'ban.text': {
    en: '{name} will be signed out everywhere, and cannot sign in until the ban is lifted.',
    fa: '{name} از همهٔ دستگاه‌ها خارج می‌شود و تا رفع مسدودی نمی‌تواند وارد شود.',
    ar: 'ستنتهي كل جلسات {name}، ويتعذّر الدخول حتى يُرفع الحظر.',
  },
  'ban.closed': {
    en: 'Any link that they registered with will stop working, for everyone.',
    fa: 'اگر با لینک دعوت ثبت‌نام کرده باشد، آن لینک هم برای همه از کار می‌افتد.',
    ar: 'وإن كان التسجيل برابط دعوة، فسيتوقف الرابط عن العمل للجميع.',
  },
  'ban.open': {
    en: 'While registration is open, they can still make another account.',
    fa: 'تا وقتی ثبت‌نام باز است، می‌تواند حساب دیگری بسازد.',
    ar: 'ويبقى إنشاء حساب آخر ممكنًا ما دام التسجيل مفتوحًا.',
  },
  'outcome.dismiss': { en: 'Dismissed', fa: 'رد شد', ar: 'تم التجاهل' },
  'outcome.delete': { en: 'Message deleted', fa: 'پیام حذف شد', ar: 'حُذفت الرسالة' },
  'outcome.ban': { en: 'Account banned', fa: 'حساب مسدود شد', ar: 'حُظر الحساب' },
} satisfies Strings;

export const t = withStrings(queue);
