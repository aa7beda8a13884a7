import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';
import { account } from './account.ts';

const signIn = {
  'login.by_phone': { en: 'Use phone number', fa: 'ورود با شمارهٔ تلفن', ar: 'الدخول برقم الهاتف' },
  'login.wrong_pair': {
    en: 'That number or password is wrong.',
    fa: 'شماره یا گذرواژه درست نیست.',
    ar: 'الرقم أو كلمة المرور غير صحيحة.',
  },
  'login.by_username': { en: 'Use username', fa: 'ورود با نام کاربری', ar: 'الدخول باسم المستخدم' },
  'phone.country': { en: 'Country', fa: 'کشور', ar: 'البلد' },
  'phone.understood': { en: '{number} ({country})', fa: '{country}: {number}', ar: '{country}: {number}' },
  'phone.doubtful': {
    en: '{number} does not look right. Check the country and the digits.',
    fa: 'شمارهٔ {number} درست به نظر نمی‌رسد. کشور و رقم‌ها را بررسی کنید.',
    ar: 'لا يبدو الرقم {number} صحيحًا. تحقّق من البلد والأرقام.',
  },

  'totp.text': {
    en: 'Signing in will also take a code from an authenticator app, so your password alone is no use to anyone.',
    fa: 'برای ورود، کد یک برنامهٔ احراز هویت هم لازم می‌شود؛ پس کسی فقط با رمزتان نمی‌تواند وارد شود.',
    ar: 'سيتطلب الدخول أيضًا رمزًا من تطبيق مصادقة، فلا تنفع كلمة مرورك وحدها أحدًا.',
  },
  'totp.start': { en: 'Set up', fa: 'راه‌اندازی', ar: 'إعداد' },
  'totp.scan': {
    en: 'Scan this with an authenticator app, then enter the code that it shows. Your other devices will be signed out.',
    fa: 'این را با برنامهٔ احراز هویت اسکن کنید و کدی را که نشان می‌دهد بنویسید. از دستگاه‌های دیگرتان خارج می‌شوید.',
    ar: 'امسح هذا بتطبيق مصادقة، ثم أدخل الرمز الذي يعرضه. ستنتهي جلساتك على الأجهزة الأخرى.',
  },
  'totp.qr': { en: 'QR code for the app', fa: 'کد QR برای برنامه', ar: 'رمز QR للتطبيق' },
  'totp.manual': {
    en: 'Cannot scan? Enter the key below, or',
    fa: 'اسکن نمی‌شود؟ کلید زیر را وارد کنید، یا',
    ar: 'تعذّر المسح؟ أدخل المفتاح أدناه، أو',
  },
  'totp.open': {
    en: 'open the app on this device',
    fa: 'برنامه را همین‌جا باز کنید',
    ar: 'افتح التطبيق على هذا الجهاز',
  },
  'totp.enable': { en: 'Turn on', fa: 'روشن کردن', ar: 'تفعيل' },
  'totp.disable': { en: 'Turn off', fa: 'خاموش کردن', ar: 'إيقاف' },
  'totp.on': { en: 'Two-step sign-in is on.', fa: 'ورود دومرحله‌ای روشن است.', ar: 'التحقق بخطوتين مفعّل.' },
  'totp.done': { en: 'Done', fa: 'تمام', ar: 'تم' },
  'totp.asked': {
    en: 'This account also needs a code.',
    fa: 'برای این حساب یک کد هم لازم است.',
    ar: 'يتطلب هذا الحساب رمزًا أيضًا.',
  },
  'totp.code': { en: 'Code', fa: 'کد', ar: 'الرمز' },
  'totp.code.hint': {
    en: 'The six digits in your authenticator app.',
    fa: 'شش رقمی که برنامهٔ احراز هویت نشان می‌دهد.',
    ar: 'الأرقام الستة في تطبيق المصادقة.',
  },
  'totp.recovery_code': { en: 'Recovery code', fa: 'کد بازیابی', ar: 'رمز الاسترداد' },
  'totp.recovery_code.hint': {
    en: 'One that you saved when you turned on two-step sign-in. If you have none, ask an admin.',
    fa: 'یکی از کدهایی که موقع روشن کردن ورود دومرحله‌ای نگه داشتید. اگر ندارید، به مدیر سرور بگویید.',
    ar: 'أحد الرموز التي حفظتها عند تفعيل التحقق بخطوتين. إن لم يكن لديك رمز فاسأل المدير.',
  },
  'totp.use_recovery': { en: 'Lost the app?', fa: 'برنامه را ندارید؟', ar: 'فقدت التطبيق؟' },
  'totp.use_app': { en: 'Use the app', fa: 'استفاده از برنامه', ar: 'استخدام التطبيق' },
  'totp.codes': {
    en: 'Recovery codes for two-step sign-in',
    fa: 'کدهای بازیابی ورود دومرحله‌ای',
    ar: 'رموز استرداد التحقق بخطوتين',
  },
  'totp.codes.text': {
    en: 'If you lose the app, each of these stands in for its code, once. They are not the codes that reset your password.',
    fa: 'اگر برنامه را از دست بدهید، هر کدام از این‌ها یک بار به‌جای کد آن کار می‌کند. این‌ها با کدهای بازیابی رمز فرق دارند.',
    ar: 'إن فقدت التطبيق، فكل رمز من هذه يحل محل رمزه مرة واحدة. وهي غير رموز استرداد كلمة المرور.',
  },
  'totp.left': {
    en: 'Unused recovery codes: {count}',
    fa: 'کدهای بازیابی استفاده‌نشده: {count}',
    ar: 'رموز الاسترداد غير المستخدمة: {count}',
  },
  'totp.renew': { en: 'Get new codes', fa: 'ساخت کدهای تازه', ar: 'إنشاء رموز جديدة' },

  'oidc.provider': { en: 'single sign-on', fa: 'حساب سازمانی', ar: 'الدخول الموحّد' },
  'oidc.login': { en: 'Continue with {provider}', fa: 'ادامه با {provider}', ar: 'المتابعة عبر {provider}' },
  'oidc.failed': { en: 'That did not work', fa: 'انجام نشد', ar: 'لم ينجح ذلك' },
  'oidc.back': { en: 'Go back', fa: 'بازگشت', ar: 'رجوع' },
  'oidc.unlinked': {
    en: 'Link this account to sign in with {provider}. Without a link, signing in there does not open this account.',
    fa: 'برای ورود با {provider}، این حساب را به آن وصل کنید. تا وصل نکنید، ورود از آن راه این حساب را باز نمی‌کند.',
    ar: 'اربط هذا الحساب لتدخل عبر {provider}. من دون الربط لن يفتح الدخول من هناك هذا الحساب.',
  },
  'oidc.linked': {
    en: 'This account is linked: you can sign in with {provider}.',
    fa: 'این حساب وصل است و می‌توانید با {provider} وارد شوید.',
    ar: 'هذا الحساب مربوط، ويمكنك الدخول عبر {provider}.',
  },
  'oidc.link': { en: 'Link account', fa: 'وصل کردن حساب', ar: 'ربط الحساب' },
  'oidc.unlink': { en: 'Unlink', fa: 'قطع اتصال', ar: 'إلغاء الربط' },
  'oidc.confirm': {
    en: 'First confirm with {provider}',
    fa: 'اول با {provider} تأیید کنید',
    ar: 'أكّد هويتك أولًا عبر {provider}',
  },
  'oidc.confirmed': {
    en: 'You have confirmed that it is you.',
    fa: 'هویت شما تأیید شد.',
    ar: 'تم تأكيد هويتك.',
  },
} satisfies Strings;

export const t = withStrings({ ...account, ...signIn });

export function providerName(info: { oidc: { name: string | null } | null } | undefined): string {
  return info?.oidc?.name ?? t('oidc.provider');
}
