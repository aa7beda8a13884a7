import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';
import { account } from './account.ts';

const recovery = {
  'codes.title': {
    en: 'Save your recovery codes',
    fa: 'کدهای بازیابی را نگه دارید',
    ar: 'احفظ رموز الاسترداد',
  },
  'codes.text': {
    en: 'If you forget your password, each code lets you set a new one, once.',
    fa: 'اگر رمز عبور را فراموش کنید، با هر کد یک بار می‌توانید رمز عبور تازه بگذارید.',
    ar: 'إن نسيت كلمة المرور، فكل رمز يتيح لك تعيين غيرها مرة واحدة.',
  },
  'codes.once': {
    en: 'Keep them somewhere safe. They are not shown again.',
    fa: 'آن‌ها را جای امنی نگه دارید؛ دوباره نمایش داده نمی‌شوند.',
    ar: 'احفظها في مكان آمن، فلن تُعرض ثانية.',
  },
  'codes.download': { en: 'Download', fa: 'دانلود', ar: 'تنزيل' },
  'codes.continue': { en: 'Continue', fa: 'ادامه', ar: 'متابعة' },
  'codes.left': {
    en: 'Unused codes: {count}',
    fa: 'کدهای استفاده‌نشده: {count}',
    ar: 'الرموز غير المستخدمة: {count}',
  },
  'codes.renew': { en: 'Get new codes', fa: 'ساخت کدهای تازه', ar: 'إنشاء رموز جديدة' },
  'codes.renew.text': {
    en: 'New codes replace all the old ones.',
    fa: 'با ساخت کدهای تازه، کدهای قبلی از کار می‌افتند.',
    ar: 'الرموز الجديدة تُبطل كل الرموز السابقة.',
  },

  'recover.title': { en: 'Set a new password', fa: 'رمز عبور تازه بگذارید', ar: 'عيّن كلمة مرور جديدة' },
  'recover.text': {
    en: 'This signs you out on every other device.',
    fa: 'با این کار از همهٔ دستگاه‌های دیگر خارج می‌شوید.',
    ar: 'سيُنهي هذا جلساتك على كل الأجهزة الأخرى.',
  },
  'recover.code': { en: 'Recovery code', fa: 'کد بازیابی', ar: 'رمز الاسترداد' },
  'recover.code.hint': {
    en: 'One of the codes you saved. If you have none, ask an admin for a recovery link.',
    fa: 'یکی از کدهایی که نگه داشته‌اید. اگر ندارید، از مدیر سرور لینک بازیابی بخواهید.',
    ar: 'أحد الرموز التي حفظتها. إن لم يكن لديك رمز فاطلب رابط استرداد من المدير.',
  },
  'recover.submit': { en: 'Set password', fa: 'ثبت رمز عبور', ar: 'تعيين كلمة المرور' },
  'recover.known': { en: 'Remember it after all?', fa: 'یادتان آمد؟', ar: 'تذكّرتها؟' },
} satisfies Strings;

export const t = withStrings({ ...account, ...recovery });
