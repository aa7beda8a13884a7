import type { Strings } from '../core/translator.ts';

export const common = {
  payam: { en: 'Payam', fa: 'پیام', ar: 'پيام' },
  back: { en: 'Back', fa: 'بازگشت', ar: 'رجوع' },
  cancel: { en: 'Cancel', fa: 'انصراف', ar: 'إلغاء' },
  close: { en: 'Close', fa: 'بستن', ar: 'إغلاق' },
  delete: { en: 'Delete', fa: 'حذف', ar: 'حذف' },
  loading: { en: 'Loading…', fa: 'در حال بارگیری…', ar: 'جارٍ التحميل…' },
  retry: { en: 'Try again', fa: 'تلاش دوباره', ar: 'إعادة المحاولة' },
  save: { en: 'Save', fa: 'ذخیره', ar: 'حفظ' },
  search: { en: 'Search', fa: 'جست‌وجو', ar: 'بحث' },
  you: { en: 'You', fa: 'شما', ar: 'أنت' },

  today: { en: 'Today', fa: 'امروز', ar: 'اليوم' },
  yesterday: { en: 'Yesterday', fa: 'دیروز', ar: 'أمس' },
  online: { en: 'online', fa: 'آنلاین', ar: 'متصل الآن' },
  'seen.recently': { en: 'last seen recently', fa: 'آخرین بازدید به‌تازگی', ar: 'آخر ظهور منذ وقت قريب' },
  'seen.now': { en: 'last seen just now', fa: 'آخرین بازدید همین الان', ar: 'آخر ظهور قبل لحظات' },
  'seen.when': { en: 'last seen {when}', fa: 'آخرین بازدید {when}', ar: 'آخر ظهور {when}' },
  'seen.today': { en: 'last seen at {time}', fa: 'آخرین بازدید ساعت {time}', ar: 'آخر ظهور الساعة {time}' },
  'seen.yesterday': {
    en: 'last seen yesterday at {time}',
    fa: 'آخرین بازدید دیروز ساعت {time}',
    ar: 'آخر ظهور أمس الساعة {time}',
  },

  username: { en: 'Username', fa: 'نام کاربری', ar: 'اسم المستخدم' },
  phone: { en: 'Phone number', fa: 'شمارهٔ تلفن', ar: 'رقم الهاتف' },
  bio: { en: 'Bio', fa: 'معرفی', ar: 'نبذة' },
  reveal: { en: 'Show what I typed', fa: 'نمایش نوشته', ar: 'إظهار ما كتبت' },
  'search.clear': { en: 'Clear', fa: 'پاک کردن', ar: 'مسح' },

  'connection.connecting': { en: 'Connecting…', fa: 'در حال اتصال…', ar: 'جارٍ الاتصال…' },
  'connection.offline': { en: 'Waiting for the network…', fa: 'در انتظار شبکه…', ar: 'في انتظار الشبكة…' },
  not_found: { en: 'There is no such page', fa: 'چنین صفحه‌ای نداریم', ar: 'هذه الصفحة غير موجودة' },
  'not_found.home': { en: 'Go to your chats', fa: 'رفتن به گفت‌وگوها', ar: 'الذهاب إلى المحادثات' },
  crashed: { en: 'This screen could not be shown', fa: 'این صفحه باز نشد', ar: 'تعذّر عرض هذه الصفحة' },
  'crashed.text': {
    en: 'Your drafts and unsent messages are safe.',
    fa: 'پیش‌نویس‌ها و پیام‌های ارسال‌نشدهٔ شما محفوظ‌اند.',
    ar: 'مسوداتك ورسائلك غير المرسلة محفوظة.',
  },
  'crashed.reload': { en: 'Reload', fa: 'بارگیری دوباره', ar: 'إعادة التحميل' },
} satisfies Strings;
