import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';

const health = {
  checks: { en: 'Checks', fa: 'بررسی‌ها', ar: 'الفحوص' },
  again: { en: 'Check again', fa: 'بررسی دوباره', ar: 'إعادة الفحص' },
  ok: { en: 'Fine', fa: 'سالم', ar: 'سليم' },
  warning: { en: 'Needs attention', fa: 'نیاز به توجه', ar: 'يحتاج إلى انتباه' },
  problem: { en: 'Problem', fa: 'مشکل', ar: 'مشكلة' },

  https: { en: 'HTTPS', fa: 'HTTPS', ar: 'HTTPS' },
  'https.on': { en: 'Connections are encrypted.', fa: 'اتصال‌ها رمزنگاری می‌شوند.', ar: 'الاتصالات مشفّرة.' },
  'https.local': {
    en: 'HTTPS is off. That is safe only on this computer. Put a proxy such as Caddy in front before you invite anyone.',
    fa: 'اتصال امن خاموش است و این فقط روی همین کامپیوتر بی‌خطر است. پیش از دعوت دیگران، یک پراکسی مثل Caddy جلوی سرور بگذارید.',
    ar: 'الاتصال الآمن متوقف، وهذا آمن على هذا الحاسوب فقط. ضع وكيلًا مثل Caddy أمام الخادم قبل دعوة أحد.',
  },
  'https.off': {
    en: 'HTTPS is off, so passwords and messages cross the network readable. Put a proxy such as Caddy in front, and start PUBLIC_URL with https.',
    fa: 'اتصال امن خاموش است، پس رمزها و پیام‌ها را می‌شود در شبکه خواند. یک پراکسی مثل Caddy جلوی سرور بگذارید و PUBLIC_URL را با https شروع کنید.',
    ar: 'الاتصال الآمن متوقف، فتمر كلمات المرور والرسائل في الشبكة مقروءة. ضع وكيلًا مثل Caddy أمام الخادم، وابدأ PUBLIC_URL بـ https.',
  },
  'https.certificate': {
    en: 'The certificate is not trusted ({value}), so browsers will warn people away.',
    fa: 'گواهی معتبر نیست ({value}) و مرورگرها هشدار می‌دهند.',
    ar: 'الشهادة غير موثوقة ({value})، وستحذّر منها المتصفحات.',
  },
  'https.unchecked': {
    en: 'The address starts with https, but its certificate could not be checked.',
    fa: 'آدرس با https شروع می‌شود، اما نشد گواهی‌اش را بررسی کرد.',
    ar: 'يبدأ العنوان بـ https، لكن تعذّر فحص شهادته.',
  },

  address: { en: 'Public address', fa: 'آدرس عمومی', ar: 'العنوان العام' },
  'address.ok': {
    en: '{value} leads to this server.',
    fa: 'آدرس {value} به همین سرور می‌رسد.',
    ar: 'يؤدي {value} إلى هذا الخادم.',
  },
  'address.unset': {
    en: 'PUBLIC_URL is not set, so invitations may not open on other devices. Set it to the address that people will use.',
    fa: 'متغیر PUBLIC_URL تنظیم نشده، پس شاید دعوت‌نامه‌ها روی دستگاه‌های دیگر باز نشوند. آدرسی را که مردم استفاده می‌کنند در آن بگذارید.',
    ar: 'لم يُضبط PUBLIC_URL، فقد لا تُفتح الدعوات على أجهزة أخرى. ضع فيه العنوان الذي سيستخدمه الناس.',
  },
  'address.local': {
    en: '{value} works only on this computer. Set PUBLIC_URL to the address that people will use.',
    fa: 'آدرس {value} فقط روی همین کامپیوتر کار می‌کند. آدرسی را که مردم استفاده می‌کنند در PUBLIC_URL بگذارید.',
    ar: 'لا يعمل {value} إلا على هذا الحاسوب. ضع في PUBLIC_URL العنوان الذي سيستخدمه الناس.',
  },
  'address.unreachable': {
    en: 'The server could not reach itself at {value}. Check the DNS, proxy and firewall.',
    fa: 'سرور نتوانست از آدرس {value} به خودش برسد. DNS، پراکسی و فایروال را بررسی کنید.',
    ar: 'لم يصل الخادم إلى نفسه عبر {value}. افحص DNS والوكيل وجدار الحماية.',
  },
  'address.other': {
    en: 'Something other than this server answers at {value}. Check PUBLIC_URL and the proxy.',
    fa: 'در {value} چیزی غیر از این سرور جواب می‌دهد. PUBLIC_URL و پراکسی را بررسی کنید.',
    ar: 'يجيب على {value} شيء غير هذا الخادم. افحص PUBLIC_URL والوكيل.',
  },

  push: { en: 'Push', fa: 'اعلان‌ها', ar: 'الإشعارات' },
  'push.ok': {
    en: 'Notifications are ready. Devices that have them on: {value}.',
    fa: 'اعلان‌ها آماده‌اند. دستگاه‌هایی که اعلانشان روشن است: {value}.',
    ar: 'الإشعارات جاهزة. الأجهزة التي فعّلتها: {value}.',
  },
  'push.needs_https': {
    en: 'Browsers on other devices allow notifications only over HTTPS.',
    fa: 'مرورگرِ دستگاه‌های دیگر فقط با HTTPS اجازهٔ اعلان می‌دهد.',
    ar: 'لا تسمح متصفحات الأجهزة الأخرى بالإشعارات إلا عبر HTTPS.',
  },
  'push.failing': {
    en: 'Notifications are not getting through ({value} being retried). Check that the server can reach the internet.',
    fa: 'اعلان‌ها نمی‌رسند ({value} مورد در انتظار تلاش دوباره). دسترسی سرور به اینترنت را بررسی کنید.',
    ar: 'الإشعارات لا تصل (قيد إعادة المحاولة: {value}). تأكد من اتصال الخادم بالإنترنت.',
  },

  storage: { en: 'Storage', fa: 'فضای ذخیره', ar: 'التخزين' },
  'storage.disk': {
    en: 'Files can be stored, with {value} GB free.',
    fa: 'فایل‌ها ذخیره می‌شوند و {value} گیگابایت خالی است.',
    ar: 'يمكن تخزين الملفات، والمتاح {value} غيغابايت.',
  },
  'storage.bucket': {
    en: 'Files can be stored in the bucket {value}.',
    fa: 'فایل‌ها در باکت {value} ذخیره می‌شوند.',
    ar: 'يمكن تخزين الملفات في الحاوية {value}.',
  },
  'storage.low': {
    en: 'Only {value} GB is free on the disk of DATA_DIR.',
    fa: 'از دیسک DATA_DIR فقط {value} گیگابایت خالی مانده.',
    ar: 'لم يبقَ على قرص DATA_DIR إلا {value} غيغابايت.',
  },
  'storage.failing': {
    en: 'A test file could not be stored and read back: {value}',
    fa: 'نشد یک فایل آزمایشی را ذخیره کرد و دوباره خواند: {value}',
    ar: 'تعذّر تخزين ملف تجريبي وقراءته: {value}',
  },

  backup: { en: 'Last backup', fa: 'آخرین بکاپ', ar: 'آخر نسخة احتياطية' },
  'backup.recent': {
    en: 'The last backup was written on {at}.',
    fa: 'آخرین بکاپ در {at} گرفته شده.',
    ar: 'أُخذت آخر نسخة في {at}.',
  },
  'backup.never': {
    en: 'No backup has been made. Set BACKUP_SCHEDULE=daily, or run payam backup.',
    fa: 'هنوز بکاپ نگرفته‌اید. دستور payam backup را اجرا کنید، یا برای بکاپ روزانه BACKUP_SCHEDULE=daily بگذارید.',
    ar: 'لم تؤخذ أي نسخة. اضبط BACKUP_SCHEDULE=daily أو شغّل payam backup.',
  },
  'backup.awaited': {
    en: 'Backups are scheduled, but none has been written yet.',
    fa: 'بکاپ زمان‌بندی شده، اما هنوز انجام نشده.',
    ar: 'النسخ مجدول، لكن لم تؤخذ نسخة بعد.',
  },
  'backup.old': {
    en: 'The last backup, of {at}, is more than a week old.',
    fa: 'از آخرین بکاپ ({at}) بیش از یک هفته گذشته.',
    ar: 'مضى على آخر نسخة ({at}) أكثر من أسبوع.',
  },
  'backup.incomplete': {
    en: 'The last backup, of {at}, lacks files that were not in storage.',
    fa: 'آخرین بکاپ ({at}) ناقص است، چون بعضی فایل‌ها پیدا نشدند.',
    ar: 'آخر نسخة ({at}) تنقصها ملفات لم تكن في التخزين.',
  },
  'backup.failing': {
    en: 'A scheduled backup has failed. The server’s log says why.',
    fa: 'بکاپ خودکار ناموفق بود. علتش در لاگ سرور است.',
    ar: 'فشل نسخ مجدول، والسبب في سجل الخادم.',
  },
} satisfies Strings;

export const t = withStrings(health);
