import type { Strings } from '../core/translator.ts';

/** The app never makes such a request unless it is older than its server. */
const outdated = {
  en: 'The server did not understand. Reload the page.',
  fa: 'سرور درخواست را نفهمید. صفحه را دوباره باز کنید.',
  ar: 'لم يفهم الخادم الطلب. أعد تحميل الصفحة.',
};
const busy = {
  en: 'The server is busy. Try again in a moment.',
  fa: 'سرور شلوغ است. کمی بعد دوباره تلاش کنید.',
  ar: 'الخادم مشغول. حاول بعد قليل.',
};

export const general = {
  invalid_input: { en: 'That value is not valid.', fa: 'این مقدار معتبر نیست.', ar: 'هذه القيمة غير صالحة.' },
  missing_field: { en: 'Fill this in.', fa: 'این بخش را پر کنید.', ar: 'هذا الحقل مطلوب.' },
  invalid_text: {
    en: 'This text has characters that cannot be stored.',
    fa: 'این متن کاراکترهایی دارد که ذخیره نمی‌شوند.',
    ar: 'في النص رموز لا يمكن حفظها.',
  },
  too_long: {
    en: 'Use at most {limit} characters.',
    fa: 'حداکثر {limit} کاراکتر بنویسید.',
    ar: 'الحد الأقصى لعدد الأحرف {limit}.',
  },
  malformed_body: outdated,
  invalid_cursor: outdated,
  socket_required: outdated,
  route_not_found: outdated,
  method_not_allowed: outdated,
  not_implemented: outdated,
  body_too_large: {
    en: 'That is too large to send.',
    fa: 'حجم آن برای ارسال زیاد است.',
    ar: 'الحجم أكبر من أن يُرسل.',
  },
  rate_limited: {
    en: 'Too many tries. Wait a little.',
    fa: 'تعداد تلاش‌ها زیاد شد. کمی صبر کنید.',
    ar: 'محاولات كثيرة. انتظر قليلًا.',
  },
  overloaded: busy,
  database_unavailable: busy,
  internal_error: {
    en: 'Something went wrong. Try again.',
    fa: 'مشکلی پیش آمد. دوباره تلاش کنید.',
    ar: 'حدث خطأ. حاول مرة أخرى.',
  },
  network_error: {
    en: 'Cannot reach the server. Check your connection.',
    fa: 'سرور در دسترس نیست. اتصال خود را بررسی کنید.',
    ar: 'تعذّر الوصول إلى الخادم. تحقق من اتصالك.',
  },
} satisfies Strings;
