import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';
import { entry } from './entry.ts';
import { shared } from './shared.ts';

const user = {
  dashboard: { en: 'Dashboard', fa: 'پیشخوان', ar: 'لوحة المتابعة' },
  'dashboard.text': {
    en: 'Plan, usage and tokens',
    fa: 'طرح، مصرف و توکن‌ها',
    ar: 'الخطة والاستهلاك والرموز',
  },
  none: { en: 'You have no subscription', fa: 'اشتراکی ندارید', ar: 'ليس لديك اشتراك' },
  'none.text': {
    en: 'Ask an admin of this server for a plan. Messaging works without one.',
    fa: 'از مدیر این سرور طرحی بخواهید. پیام‌رسانی به اشتراک نیاز ندارد.',
    ar: 'اطلب خطة من مدير هذا الخادم. المراسلة تعمل دون اشتراك.',
  },
  'suspended.text': {
    en: 'Your subscription is suspended until an admin resumes it. Your spaces are kept, but are closed until then.',
    fa: 'اشتراک شما تا وقتی مدیر آن را از سر نگیرد معلق است. فضاهایتان محفوظ می‌ماند، اما تا آن زمان بسته است.',
    ar: 'اشتراكك موقوف حتى يستأنفه مدير. مساحاتك محفوظة، لكنها مغلقة حتى ذلك الحين.',
  },
  'expired.text': {
    en: 'Your subscription ended on {when}. An admin can renew it. You can still read your conversations.',
    fa: 'اشتراک شما در {when} پایان یافت. مدیر می‌تواند آن را تمدید کند. گفت‌وگوهایتان را همچنان می‌توانید بخوانید.',
    ar: 'انتهى اشتراكك في {when}، ويستطيع مدير تجديده. ما زال بإمكانك قراءة محادثاتك.',
  },
  left: { en: '{left} of {limit} left', fa: '{left} از {limit} مانده', ar: 'بقي {left} من {limit}' },
  usage: { en: 'Requests a day', fa: 'درخواست در روز', ar: 'الطلبات في اليوم' },
  'usage.all': { en: 'All spaces', fa: 'همهٔ فضاها', ar: 'كل المساحات' },
  'usage.title': { en: 'Usage in the last 30 days', fa: 'مصرف ۳۰ روز اخیر', ar: 'الاستهلاك في آخر ٣٠ يومًا' },

  space: { en: 'Space', fa: 'فضا', ar: 'المساحة' },
  'space.new': { en: 'New space', fa: 'فضای تازه', ar: 'مساحة جديدة' },
  'space.none': {
    en: 'A space holds your conversations with assistants. Create one to begin.',
    fa: 'گفت‌وگوهای شما با دستیارها در فضا نگه داشته می‌شود. برای شروع یکی بسازید.',
    ar: 'تضم المساحة محادثاتك مع المساعدين. أنشئ واحدة لتبدأ.',
  },
  'space.closed': { en: 'This space is closed', fa: 'این فضا بسته است', ar: 'هذه المساحة مغلقة' },
  'space.gone': { en: 'There is no such space', fa: 'چنین فضایی ندارید', ar: 'هذه المساحة غير موجودة' },
  'space.used': {
    en: 'Requests in 30 days: {count}',
    fa: 'درخواست‌ها در ۳۰ روز: {count}',
    ar: 'الطلبات في ٣٠ يومًا: {count}',
  },
  'space.rename': { en: 'Rename', fa: 'تغییر نام', ar: 'إعادة التسمية' },
  'space.delete': {
    en: 'Its conversations are erased, and its tokens stop working.',
    fa: 'گفت‌وگوهایش پاک می‌شود و توکن‌هایش از کار می‌افتد.',
    ar: 'ستُمحى محادثاتها وتتوقف رموزها عن العمل.',
  },

  sessions: { en: 'Sessions', fa: 'نشست‌ها', ar: 'الجلسات' },
  'sessions.none': {
    en: 'None is open. A token lets a program of yours use a model.',
    fa: 'نشستی باز نیست. با توکن، برنامهٔ شما می‌تواند از مدل استفاده کند.',
    ar: 'لا جلسات مفتوحة. يتيح الرمز لبرنامجك استخدام نموذج.',
  },
  'session.external': { en: 'External', fa: 'بیرونی', ar: 'خارجية' },
  'session.internal': { en: 'In Payam', fa: 'درون پیام', ar: 'داخل پيام' },
  'session.add': { en: 'Add a service', fa: 'افزودن سرویس', ar: 'إضافة خدمة' },
  'session.end': { en: 'End session', fa: 'پایان نشست', ar: 'إنهاء الجلسة' },
  'session.end.text': {
    en: 'Its token stops working at once.',
    fa: 'توکن آن بی‌درنگ از کار می‌افتد.',
    ar: 'سيتوقف رمزها عن العمل فورًا.',
  },
  service: { en: 'Service', fa: 'سرویس', ar: 'الخدمة' },
  token: { en: 'Token', fa: 'توکن', ar: 'الرمز' },
  'token.new': { en: 'New token', fa: 'توکن تازه', ar: 'رمز جديد' },
  'token.text': {
    en: 'For any program that speaks OpenAI’s API. Its calls count against your plan.',
    fa: 'برای هر برنامه‌ای که با API شرکت OpenAI کار می‌کند. درخواست‌هایش از طرح شما کم می‌شود.',
    ar: 'لأي برنامج يتعامل مع واجهة OpenAI. تُحتسب طلباته من خطتك.',
  },
  'token.once': {
    en: 'Copy the token now: it is not shown again. It works as the API key until {when}.',
    fa: 'توکن را همین حالا کپی کنید؛ دوباره نمایش داده نمی‌شود. تا {when} به‌عنوان کلید API کار می‌کند.',
    ar: 'انسخ الرمز الآن، فلن يُعرض ثانية. يعمل مفتاحَ API حتى {when}.',
  },
  'token.link': { en: 'Gateway link', fa: 'لینک درگاه', ar: 'رابط البوابة' },
  'token.done': { en: 'Done', fa: 'تمام', ar: 'تم' },

  assistant: { en: 'Assistant', fa: 'دستیار', ar: 'المساعد' },
  'assistant.none': {
    en: 'No assistant is on offer yet',
    fa: 'هنوز دستیاری ارائه نشده است',
    ar: 'لا مساعد متاح بعد',
  },
  conversation: { en: 'Conversation', fa: 'گفت‌وگو', ar: 'المحادثة' },
  older: { en: 'Show earlier messages', fa: 'نمایش پیام‌های پیشین', ar: 'عرض الرسائل الأقدم' },
  question: { en: 'Question', fa: 'پرسش', ar: 'السؤال' },
  'question.hint': { en: 'Ask {name}', fa: 'از {name} بپرسید', ar: 'اسأل {name}' },
  'question.long': {
    en: 'A question holds at most {limit} characters. This one has {count}.',
    fa: 'پرسش حداکثر {limit} کاراکتر دارد. این یکی {count} کاراکتر است.',
    ar: 'الحد الأقصى لأحرف السؤال {limit}، وعددها هنا {count}.',
  },
  ask: { en: 'Send', fa: 'ارسال', ar: 'إرسال' },
  stop: { en: 'Stop', fa: 'توقف', ar: 'إيقاف' },
  'answer.waiting': { en: 'Thinking…', fa: 'در حال فکر کردن…', ar: 'جارٍ التفكير…' },
  'answer.stopped': { en: 'Stopped', fa: 'متوقف شد', ar: 'أُوقفت' },
  'answer.length': { en: 'Cut off at the length limit', fa: 'در سقف طول قطع شد', ar: 'قُطعت عند حد الطول' },
  'answer.content_filter': {
    en: 'Cut off by the model’s filter',
    fa: 'پالایهٔ مدل آن را قطع کرد',
    ar: 'قطعها مرشّح النموذج',
  },
  'answer.failed': { en: 'The answer broke off', fa: 'پاسخ نیمه‌کاره ماند', ar: 'انقطعت الإجابة' },
  'answer.empty': {
    en: 'The assistant gave no answer.',
    fa: 'دستیار پاسخی نداد.',
    ar: 'لم يقدّم المساعد إجابة.',
  },
  'answer.early': {
    en: 'You stopped before an answer came.',
    fa: 'پیش از رسیدن پاسخ، آن را متوقف کردید.',
    ar: 'أوقفت الطلب قبل وصول الإجابة.',
  },
} satisfies Strings;

export const t = withStrings({ ...entry, ...shared, ...user });
