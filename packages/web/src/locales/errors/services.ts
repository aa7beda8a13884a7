import type { Strings } from '../core/translator.ts';

const gone = { en: 'That no longer exists.', fa: 'این مورد دیگر وجود ندارد.', ar: 'لم يعد هذا موجودًا.' };
const wrongSession = {
  en: 'This session cannot be used for that.',
  fa: 'این نشست برای این کار نیست.',
  ar: 'لا تصلح هذه الجلسة لذلك.',
};

export const services = {
  subscription_inactive: {
    en: 'You have no active subscription.',
    fa: 'اشتراک فعالی ندارید.',
    ar: 'ليس لديك اشتراك نشط.',
  },
  request_quota_spent: {
    en: 'Your plan’s requests are used up.',
    fa: 'سهمیهٔ درخواست‌های طرح شما تمام شده است.',
    ar: 'نفدت طلبات خطتك.',
  },
  space_quota_spent: {
    en: 'Your plan allows no more spaces.',
    fa: 'طرح شما فضای بیشتری نمی‌دهد.',
    ar: 'لا تسمح خطتك بمساحات أخرى.',
  },
  session_limit_reached: {
    en: 'Your plan allows no more sessions at once. End one first.',
    fa: 'طرح شما نشست هم‌زمان بیشتری نمی‌دهد. نخست یکی را پایان دهید.',
    ar: 'لا تسمح خطتك بجلسات متزامنة أخرى. أنهِ إحداها أولًا.',
  },
  space_required: { en: 'Choose a space.', fa: 'یک فضا انتخاب کنید.', ar: 'اختر مساحة.' },
  gateway_not_found: {
    en: 'No gateway serves this model for you.',
    fa: 'هیچ درگاهی این مدل را به شما ارائه نمی‌دهد.',
    ar: 'لا توجد بوابة تقدّم لك هذا النموذج.',
  },
  service_session_ended: {
    en: 'This session has ended.',
    fa: 'این نشست پایان یافته است.',
    ar: 'انتهت هذه الجلسة.',
  },
  session_is_single_service: wrongSession,
  service_not_in_session: wrongSession,
  space_not_found: gone,
  service_not_found: gone,
  model_not_found: gone,
  plan_not_found: gone,
  subscription_not_found: gone,
  organization_not_found: gone,
  plan_in_use: {
    en: 'Subscriptions still have this plan.',
    fa: 'هنوز اشتراک‌هایی این طرح را دارند.',
    ar: 'ما زالت هناك اشتراكات على هذه الخطة.',
  },
  invalid_url: {
    en: 'Enter an http or https address.',
    fa: 'یک آدرس http یا https وارد کنید.',
    ar: 'أدخل عنوان http أو https.',
  },
  answer_cut_off: {
    en: 'The model reached its length limit before it wrote an answer.',
    fa: 'مدل پیش از نوشتن پاسخ به سقف طول رسید.',
    ar: 'بلغ النموذج حد الطول قبل أن يكتب إجابة.',
  },
  upstream_failed: {
    en: 'The model’s gateway failed.',
    fa: 'درگاه مدل با خطا روبه‌رو شد.',
    ar: 'تعطّلت بوابة النموذج.',
  },
  upstream_refused: {
    en: 'The model refused the request.',
    fa: 'مدل درخواست را نپذیرفت.',
    ar: 'رفض النموذج الطلب.',
  },
  upstream_busy: {
    en: 'The model is busy. Try again in a moment.',
    fa: 'مدل شلوغ است. کمی بعد دوباره تلاش کنید.',
    ar: 'النموذج مشغول. حاول بعد قليل.',
  },
  upstream_timeout: {
    en: 'The model took too long to answer.',
    fa: 'پاسخ مدل بیش از حد طول کشید.',
    ar: 'تأخر النموذج في الإجابة.',
  },
} satisfies Strings;
