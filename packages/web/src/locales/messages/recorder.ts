import { withStrings } from '../index.ts';

export const t = withStrings({
  recording: { en: 'Voice recording', fa: 'ضبط صدا', ar: 'تسجيل صوتي' },
  'recording.send': { en: 'Send voice message', fa: 'فرستادن پیام صوتی', ar: 'إرسال الرسالة الصوتية' },
  'recording.discard': { en: 'Discard recording', fa: 'دور انداختن صدای ضبط‌شده', ar: 'حذف التسجيل' },
  'recording.waiting': {
    en: 'Waiting for the microphone…',
    fa: 'در انتظار میکروفون…',
    ar: 'في انتظار الميكروفون…',
  },
  'recording.started': {
    en: 'Recording, for up to {count} minutes',
    fa: 'در حال ضبط، حداکثر {count} دقیقه',
    ar: 'جارٍ التسجيل، لمدة أقصاها {count} دقائق',
  },
  'recording.stopped': {
    en: 'Recording has stopped. Send it or discard it.',
    fa: 'ضبط تمام شد. آن را بفرستید یا دور بیندازید.',
    ar: 'توقف التسجيل. أرسله أو احذفه.',
  },
  'recording.sending': { en: 'Sending…', fa: 'در حال فرستادن…', ar: 'جارٍ الإرسال…' },
  'recording.kept': { en: 'Your recording is kept.', fa: 'صدای شما محفوظ است.', ar: 'تسجيلك محفوظ.' },
  'recording.empty': { en: 'Nothing was recorded.', fa: 'چیزی ضبط نشد.', ar: 'لم يُسجَّل شيء.' },
  'microphone.refused': {
    en: "The microphone is blocked. Allow it in your browser's settings for this site.",
    fa: 'میکروفون مسدود است. در تنظیمات مرورگر به این سایت اجازه بدهید.',
    ar: 'الميكروفون محظور. اسمح به لهذا الموقع في إعدادات المتصفح.',
  },
  'microphone.missing': {
    en: 'No microphone was found.',
    fa: 'میکروفونی پیدا نشد.',
    ar: 'لم يُعثر على ميكروفون.',
  },
  'microphone.insecure': {
    en: 'Browsers allow recording only on an https address.',
    fa: 'مرورگرها فقط در آدرس https اجازهٔ ضبط می‌دهند.',
    ar: 'لا تسمح المتصفحات بالتسجيل إلا عبر عنوان https.',
  },
  'microphone.failed': {
    en: 'The microphone could not be started. Another app may be using it.',
    fa: 'میکروفون روشن نشد. شاید برنامهٔ دیگری از آن استفاده می‌کند.',
    ar: 'تعذّر تشغيل الميكروفون. ربما يستخدمه تطبيق آخر.',
  },
});
