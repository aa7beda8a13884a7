import { withStrings } from '../index.ts';

export const t = withStrings({
  'push.about': {
    en: 'Hear of new messages on this device, even when Payam is closed. Muted chats stay silent unless someone mentions you.',
    fa: 'حتی وقتی پیام بسته است، در این دستگاه از پیام‌های تازه باخبر شوید. گفت‌وگوهای بی‌صدا فقط وقتی اعلان دارند که کسی از شما نام ببرد.',
    ar: 'تصلك الرسائل الجديدة على هذا الجهاز حتى عند إغلاق پيام. تبقى المحادثات المكتومة صامتة ما لم يذكرك أحد.',
  },
  'push.on': { en: 'Notifications are on', fa: 'اعلان‌ها روشن است', ar: 'الإشعارات مفعّلة' },
  'push.off': { en: 'Notifications are off', fa: 'اعلان‌ها خاموش است', ar: 'الإشعارات متوقفة' },
  'push.turn_on': { en: 'Turn on', fa: 'روشن کردن', ar: 'تفعيل' },
  'push.turn_off': { en: 'Turn off', fa: 'خاموش کردن', ar: 'إيقاف' },
  'push.refused': {
    en: "Notifications are blocked. Allow them in your browser's settings for this site, then turn them on here.",
    fa: 'اعلان‌ها مسدود است. در تنظیمات مرورگر به این سایت اجازه بدهید و سپس اینجا روشنشان کنید.',
    ar: 'الإشعارات محظورة. اسمح بها لهذا الموقع في إعدادات المتصفح، ثم فعّلها هنا.',
  },
  'push.unsupported': {
    en: 'This browser cannot show notifications. On an iPhone or iPad, add Payam to the Home Screen first.',
    fa: 'این مرورگر اعلان نشان نمی‌دهد. در آیفون و آی‌پد، نخست پیام را به صفحهٔ اصلی بیفزایید.',
    ar: 'هذا المتصفح لا يدعم الإشعارات. على آيفون أو آيباد، أضف پيام إلى الشاشة الرئيسية أولًا.',
  },
  'push.insecure': {
    en: 'Browsers allow notifications only on an https address. Ask whoever runs this server for one.',
    fa: 'مرورگرها فقط در آدرس https اجازهٔ اعلان می‌دهند. آن را از مدیر این سرور بخواهید.',
    ar: 'لا تسمح المتصفحات بالإشعارات إلا عبر عنوان https. اطلبه من مسؤول هذا الخادم.',
  },
  'push.unreachable': {
    en: 'The browser could not reach its push service. It may be blocked on this network, or off in a private window.',
    fa: 'مرورگر به سرویس اعلان خود نرسید. شاید در این شبکه مسدود یا در پنجرهٔ ناشناس خاموش باشد.',
    ar: 'لم يصل المتصفح إلى خدمة الإشعارات. قد تكون محظورة على هذه الشبكة أو متوقفة في النافذة الخاصة.',
  },
});
