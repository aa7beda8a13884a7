import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';
import { shared } from './shared.ts';

const admin = {
  change: { en: 'Edit', fa: 'ویرایش', ar: 'تعديل' },
  whole: {
    en: 'Enter a whole number from {min} to {max}.',
    fa: 'عددی صحیح از {min} تا {max} وارد کنید.',
    ar: 'أدخل عددًا صحيحًا من {min} إلى {max}.',
  },
  user: { en: 'User', fa: 'کاربر', ar: 'المستخدم' },
  'user.hint': {
    en: 'Search by name or username.',
    fa: 'نام یا نام کاربری را جست‌وجو کنید.',
    ar: 'ابحث بالاسم أو اسم المستخدم.',
  },
  'user.none': { en: 'No account matches.', fa: 'حسابی پیدا نشد.', ar: 'لا حساب مطابق.' },
  'user.choose': {
    en: 'Choose a user from the list.',
    fa: 'کاربری را از فهرست انتخاب کنید.',
    ar: 'اختر مستخدمًا من القائمة.',
  },

  gateways: { en: 'Gateways', fa: 'درگاه‌ها', ar: 'البوابات' },
  'gateways.text': {
    en: 'A gateway is an OpenAI-compatible API, such as Ollama. Users see no assistants until they have one.',
    fa: 'درگاه یک API سازگار با OpenAI است، مانند Ollama. کاربران تا درگاهی نداشته باشند دستیاری نمی‌بینند.',
    ar: 'البوابة واجهة متوافقة مع OpenAI، مثل Ollama. لا يرى المستخدمون المساعدين حتى تتوفر لهم بوابة.',
  },
  'gateways.none': { en: 'No gateways yet', fa: 'هنوز درگاهی نیست', ar: 'لا بوابات بعد' },
  'gateways.add': { en: 'Add a gateway', fa: 'افزودن درگاه', ar: 'إضافة بوابة' },
  'gateways.delete': {
    en: 'Its models stop answering, unless another gateway serves them.',
    fa: 'مدل‌هایش دیگر پاسخ نمی‌دهند، مگر درگاه دیگری آن‌ها را ارائه دهد.',
    ar: 'ستتوقف نماذجها عن الإجابة ما لم تقدّمها بوابة أخرى.',
  },
  url: { en: 'Address', fa: 'آدرس', ar: 'العنوان' },
  'url.hint': { en: 'Such as {example}', fa: 'مانند {example}', ar: 'مثل {example}' },
  'url.drops': {
    en: 'Changing the address drops the stored key, so enter the key again with it.',
    fa: 'با تغییر آدرس، کلید ذخیره‌شده پاک می‌شود؛ کلید را هم دوباره وارد کنید.',
    ar: 'تغيير العنوان يحذف المفتاح المحفوظ، فأدخل المفتاح معه من جديد.',
  },
  key: { en: 'API key', fa: 'کلید API', ar: 'مفتاح API' },
  'key.hint': {
    en: 'If the provider needs one. It is never shown again.',
    fa: 'اگر سرویس‌دهنده کلید می‌خواهد. دوباره نمایش داده نمی‌شود.',
    ar: 'إن احتاجه المزوّد. لن يُعرض ثانية.',
  },
  'key.kept': {
    en: 'Leave it empty to keep the stored key.',
    fa: 'برای نگه داشتن کلید ذخیره‌شده، خالی بگذارید.',
    ar: 'اتركه فارغًا للإبقاء على المفتاح المحفوظ.',
  },
  'key.stored': { en: 'Has a key', fa: 'کلید دارد', ar: 'لها مفتاح' },
  'key.remove': { en: 'Remove the key', fa: 'حذف کلید', ar: 'إزالة المفتاح' },
  'key.remove.text': {
    en: 'The gateway will be called without a key.',
    fa: 'درگاه بدون کلید فراخوانده خواهد شد.',
    ar: 'ستُستدعى البوابة دون مفتاح.',
  },
  models: { en: 'Models', fa: 'مدل‌ها', ar: 'النماذج' },
  'models.hint': {
    en: 'Their names at the gateway, with commas between.',
    fa: 'نامشان در درگاه، جداشده با ویرگول.',
    ar: 'أسماؤها في البوابة، مفصولة بفواصل.',
  },
  serves: { en: 'Serves', fa: 'در خدمتِ', ar: 'تخدم' },
  'serves.all': { en: 'Everyone (default)', fa: 'همه (پیش‌فرض)', ar: 'الجميع (الافتراضية)' },
  'serves.everyone': { en: 'Everyone', fa: 'همه', ar: 'الجميع' },
  'serves.admins': { en: 'Admins', fa: 'مدیران', ar: 'المديرون' },
  'serves.chosen': { en: 'Chosen people', fa: 'افراد منتخب', ar: 'أشخاص محددون' },
  'serves.nobody': { en: 'Nobody', fa: 'هیچ‌کس', ar: 'لا أحد' },
  connect: { en: 'Connect a model', fa: 'اتصال مدل', ar: 'ربط نموذج' },
  'connect.text': {
    en: 'Offer any OpenAI-compatible model as an assistant. Payam asks it one short question first, to see that it works. Each person’s limits are under Plans.',
    fa: 'هر مدل سازگار با OpenAI می‌تواند دستیار شود. برای آزمایش، اول یک سؤال کوتاه از آن پرسیده می‌شود. سقف مصرف هر نفر در بخش طرح‌هاست.',
    ar: 'قدّم أي نموذج متوافق مع OpenAI مساعدًا. يسأله پيام سؤالًا قصيرًا أولًا ليتأكد من عمله. حدود كل شخص في صفحة الخطط.',
  },
  'connect.audience': { en: 'Who may use it', fa: 'چه کسانی استفاده کنند', ar: 'من يستخدمه' },
  'connect.submit': { en: 'Connect', fa: 'اتصال', ar: 'ربط' },
  'connect.failed': { en: '{summary} {cause}', fa: '{summary} {cause}', ar: '{summary} {cause}' },
  'connect.done': { en: '{model} is connected.', fa: 'مدل {model} وصل شد.', ar: 'تم ربط {model}.' },
  'connect.open': { en: 'Open the assistants', fa: 'باز کردن دستیارها', ar: 'فتح المساعدين' },
  check: { en: 'Check connection', fa: 'بررسی اتصال', ar: 'فحص الاتصال' },
  'check.ok': { en: 'Connected.', fa: 'اتصال برقرار است.', ar: 'الاتصال يعمل.' },
  'check.listed': { en: 'It lists: {models}', fa: 'مدل‌های آن: {models}', ar: 'نماذجها: {models}' },
  'check.missing': {
    en: 'Set here, but not listed there: {models}',
    fa: 'اینجا ثبت شده ولی در درگاه نیست: {models}',
    ar: 'مسجّلة هنا وغير موجودة هناك: {models}',
  },

  catalog: { en: 'Model services', fa: 'سرویس‌های مدل', ar: 'خدمات النماذج' },
  'catalog.text': {
    en: 'Each one offers a gateway’s model to users, as an assistant and as an API.',
    fa: 'هر سرویس، یک مدلِ درگاه را به‌صورت دستیار و API به کاربران ارائه می‌دهد.',
    ar: 'تقدّم كل خدمة نموذجًا من بوابة للمستخدمين، مساعدًا وواجهة برمجية.',
  },
  'catalog.none': { en: 'No model services yet', fa: 'هنوز سرویس مدلی نیست', ar: 'لا خدمات نماذج بعد' },
  'catalog.add': { en: 'Add a service', fa: 'افزودن سرویس', ar: 'إضافة خدمة' },
  'catalog.delete': {
    en: 'Users can no longer ask it, or open their conversations with it.',
    fa: 'کاربران دیگر نمی‌توانند از آن بپرسند یا گفت‌وگوهایشان با آن را باز کنند.',
    ar: 'لن يستطيع المستخدمون سؤالها ولا فتح محادثاتهم معها.',
  },
  'catalog.unserved': { en: 'No gateway', fa: 'بدون درگاه', ar: 'بلا بوابة' },
  abstract: { en: 'Abstract', fa: 'چکیده', ar: 'الملخص' },
  'abstract.hint': {
    en: 'Tells users what it is good for.',
    fa: 'به کاربران می‌گوید به چه کار می‌آید.',
    ar: 'يخبر المستخدمين بما تصلح له.',
  },

  plan: { en: 'Plan', fa: 'طرح', ar: 'الخطة' },
  plans: { en: 'Plans', fa: 'طرح‌ها', ar: 'الخطط' },
  'plans.text': {
    en: 'A plan sets a subscriber’s limits. A change applies to everyone who has it.',
    fa: 'طرح، سقف‌های مشترک را تعیین می‌کند. هر تغییر برای همهٔ دارندگانش اعمال می‌شود.',
    ar: 'تحدد الخطة حدود المشترك، ويسري أي تغيير على كل أصحابها.',
  },
  'plans.none': { en: 'No plans yet', fa: 'هنوز طرحی نیست', ar: 'لا خطط بعد' },
  'plans.add': { en: 'Add a plan', fa: 'افزودن طرح', ar: 'إضافة خطة' },
  'plans.delete': {
    en: 'Only a plan that nobody has can be deleted.',
    fa: 'فقط طرحی حذف می‌شود که کسی آن را ندارد.',
    ar: 'لا تُحذف إلا خطة لا يملكها أحد.',
  },
  'plans.first': { en: 'Add a plan first.', fa: 'نخست طرحی اضافه کنید.', ar: 'أضف خطة أولًا.' },
  'plans.detail': {
    en: 'Requests: {max_requests} · Spaces: {max_spaces} · Sessions: {max_sessions} · Minutes a session: {session_minutes}',
    fa: 'درخواست: {max_requests}، فضا: {max_spaces}، نشست: {max_sessions}، دقیقهٔ هر نشست: {session_minutes}',
    ar: 'الطلبات: {max_requests}، المساحات: {max_spaces}، الجلسات: {max_sessions}، دقائق الجلسة: {session_minutes}',
  },
  max_sessions: { en: 'Sessions at once', fa: 'نشست هم‌زمان', ar: 'الجلسات المتزامنة' },
  session_minutes: { en: 'Minutes a session', fa: 'دقیقهٔ هر نشست', ar: 'دقائق الجلسة' },

  subscriptions: { en: 'Subscriptions', fa: 'اشتراک‌ها', ar: 'الاشتراكات' },
  'subscriptions.text': {
    en: 'A subscription gives a user a plan until a date. Messaging needs none.',
    fa: 'اشتراک، طرحی را تا تاریخی به کاربر می‌دهد. پیام‌رسانی به آن نیاز ندارد.',
    ar: 'يمنح الاشتراك المستخدم خطة حتى تاريخ معيّن. المراسلة لا تحتاج إليه.',
  },
  'subscriptions.none': { en: 'No subscriptions yet', fa: 'هنوز اشتراکی نیست', ar: 'لا اشتراكات بعد' },
  'subscriptions.add': { en: 'Grant a subscription', fa: 'اعطای اشتراک', ar: 'منح اشتراك' },
  'subscriptions.used': {
    en: '{plan} · Requests used: {used} of {limit}',
    fa: '{plan}، درخواست‌های مصرف‌شده: {used} از {limit}',
    ar: '{plan}، الطلبات المستهلكة: {used} من {limit}',
  },
  days: { en: 'Days', fa: 'تعداد روز', ar: 'عدد الأيام' },
  renew: { en: 'Renew', fa: 'تمدید', ar: 'تجديد' },
  'renew.text': {
    en: 'Requests count from zero again, and a suspension is lifted. Spaces stay.',
    fa: 'شمارش درخواست‌ها از صفر آغاز و تعلیق برداشته می‌شود. فضاها می‌مانند.',
    ar: 'يبدأ عدّ الطلبات من الصفر ويُرفع الإيقاف، وتبقى المساحات.',
  },
  suspend: { en: 'Suspend', fa: 'تعلیق', ar: 'إيقاف' },
  resume: { en: 'Resume', fa: 'ازسرگیری', ar: 'استئناف' },

  organizations: { en: 'Organizations', fa: 'سازمان‌ها', ar: 'المؤسسات' },
  'organizations.text': {
    en: 'Members use their organization’s gateways before the default one.',
    fa: 'اعضا پیش از درگاه پیش‌فرض، از درگاه‌های سازمان خود استفاده می‌کنند.',
    ar: 'يستخدم الأعضاء بوابات مؤسستهم قبل البوابة الافتراضية.',
  },
  'organizations.none': { en: 'No organizations yet', fa: 'هنوز سازمانی نیست', ar: 'لا مؤسسات بعد' },
  'organizations.add': { en: 'Add an organization', fa: 'افزودن سازمان', ar: 'إضافة مؤسسة' },
  'organizations.delete': {
    en: 'Its gateways will then serve nobody.',
    fa: 'درگاه‌هایش دیگر به کسی خدمت نمی‌دهند.',
    ar: 'لن تخدم بواباتها أحدًا بعد ذلك.',
  },
  people: { en: 'Members', fa: 'اعضا', ar: 'الأعضاء' },
  'people.none': { en: 'No members yet.', fa: 'هنوز عضوی ندارد.', ar: 'لا أعضاء بعد.' },
  'people.remove': { en: 'Remove {name}', fa: 'حذف {name}', ar: 'إزالة {name}' },
} satisfies Strings;

export const t = withStrings({ ...shared, ...admin });
