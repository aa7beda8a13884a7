import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';
import { account } from './account.ts';

const passkeys = {
  'passkey.login': { en: 'Use a passkey', fa: 'ورود با کلید عبور', ar: 'الدخول بمفتاح مرور' },
  'passkey.text': {
    en: 'A passkey signs you in with your fingerprint, face, screen lock or security key, with nothing to type.',
    fa: 'با کلید عبور، بی‌آنکه چیزی بنویسید، با اثر انگشت، چهره، قفل صفحه یا کلید امنیتی وارد می‌شوید.',
    ar: 'يُدخلك مفتاح المرور ببصمتك أو وجهك أو قفل الشاشة أو مفتاح الأمان، دون كتابة شيء.',
  },
  'passkey.add': { en: 'Add a passkey', fa: 'افزودن کلید عبور', ar: 'إضافة مفتاح مرور' },
  'passkey.create': { en: 'Continue', fa: 'ادامه', ar: 'متابعة' },
  'passkey.name': { en: 'Name', fa: 'نام', ar: 'الاسم' },
  'passkey.name.hint': {
    en: 'So that you can tell your passkeys apart.',
    fa: 'تا کلیدهایتان را از هم بازشناسید.',
    ar: 'لتميّز بين مفاتيحك.',
  },
  'passkey.actions': { en: 'Actions for {name}', fa: 'گزینه‌های {name}', ar: 'إجراءات {name}' },
  'passkey.rename': { en: 'Rename', fa: 'تغییر نام', ar: 'إعادة التسمية' },
  'passkey.remove': { en: 'Remove', fa: 'حذف', ar: 'إزالة' },
  'passkey.remove.text': {
    en: '{name} will no longer sign you in. Delete it from your device as well.',
    fa: 'دیگر نمی‌توانید با {name} وارد شوید. آن را از دستگاهتان هم پاک کنید.',
    ar: 'لن تستطيع الدخول بالمفتاح {name}. احذفه من جهازك أيضًا.',
  },
  'passkey.added': { en: 'Added {when}', fa: 'افزوده در {when}', ar: 'أُضيف في {when}' },
  'passkey.used': { en: 'Last used {when}', fa: 'آخرین استفاده {when}', ar: 'آخر استخدام {when}' },
  'passkey.unused': { en: 'Not used yet', fa: 'هنوز استفاده نشده', ar: 'لم يُستخدم بعد' },

  'passkey.no_ip': {
    en: 'Passkeys do not work at an IP address. Open Payam by its name, or at localhost.',
    fa: 'کلید عبور با آدرس IP کار نمی‌کند. پیام را با نام دامنه یا localhost باز کنید.',
    ar: 'لا تعمل مفاتيح المرور على عنوان IP. افتح پيام باسم نطاقه أو على localhost.',
  },
  'passkey.no_http': {
    en: 'Passkeys need a secure (https) address.',
    fa: 'کلید عبور به آدرس امن (https) نیاز دارد.',
    ar: 'تحتاج مفاتيح المرور إلى عنوان آمن (https).',
  },
  'passkey.no_browser': {
    en: 'This browser does not support passkeys.',
    fa: 'این مرورگر از کلید عبور پشتیبانی نمی‌کند.',
    ar: 'هذا المتصفح لا يدعم مفاتيح المرور.',
  },
  'passkey.other_host': {
    en: 'Passkeys work only at this server’s main address, which is not this one.',
    fa: 'کلید عبور فقط در آدرس اصلی سرور کار می‌کند، نه در این آدرس.',
    ar: 'تعمل مفاتيح المرور على العنوان الرئيسي للخادم فقط، لا على هذا العنوان.',
  },
  'passkey.exists': {
    en: 'This device already has a passkey for your account.',
    fa: 'این دستگاه برای حساب شما کلید عبور دارد.',
    ar: 'لهذا الجهاز مفتاح مرور لحسابك بالفعل.',
  },
  'passkey.cancelled': {
    en: 'No passkey was used: the request was cancelled, or took too long.',
    fa: 'کلید عبوری به کار نرفت: درخواست لغو شد یا مهلتش گذشت.',
    ar: 'لم يُستخدم مفتاح مرور: أُلغي الطلب أو انتهت مهلته.',
  },
  'passkey.failed': {
    en: 'This device could not use a passkey. It may need a screen lock or a PIN.',
    fa: 'این دستگاه نتوانست از کلید عبور استفاده کند. شاید قفل صفحه یا پین لازم باشد.',
    ar: 'تعذّر على الجهاز استخدام مفتاح مرور. قد يلزمه قفل شاشة أو رقم سري.',
  },
} satisfies Strings;

export const t = withStrings({ ...account, ...passkeys });
