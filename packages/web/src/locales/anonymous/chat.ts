import { withStrings } from '../index.ts';

export const t = withStrings({
  'anonymous.title': { en: 'Anonymous chat', fa: 'گفت‌وگوی ناشناس', ar: 'محادثة مجهولة' },
  'anonymous.link': { en: 'Chat without an account', fa: 'گفت‌وگو بدون حساب', ar: 'محادثة بلا حساب' },
  'anonymous.tagline': {
    en: 'Two people, no account',
    fa: 'دو نفر، بدون حساب کاربری',
    ar: 'شخصان، بلا حساب',
  },
  'anonymous.invited': {
    en: 'You have an invitation for one.',
    fa: 'دعوت شده‌اید؛ دعوتی برای یک نفر.',
    ar: 'وصلتك دعوة، وهي تصلح لشخص واحد.',
  },
  'anonymous.member': { en: 'Have an account?', fa: 'حساب دارید؟', ar: 'لديك حساب؟' },
  'anonymous.login': { en: 'Sign in', fa: 'ورود', ar: 'تسجيل الدخول' },
  about: { en: 'About', fa: 'درباره', ar: 'حول' },
  source: { en: 'Source code', fa: 'کد منبع', ar: 'الشيفرة المصدرية' },

  'start.create': { en: 'Create a chat', fa: 'ساختن گفت‌وگو', ar: 'إنشاء محادثة' },
  'start.or': { en: 'or', fa: 'یا', ar: 'أو' },
  'start.code': { en: 'Invitation code or link', fa: 'کد یا لینک دعوت', ar: 'رمز الدعوة أو رابطها' },
  'start.join': { en: 'Join', fa: 'پیوستن', ar: 'انضمام' },
  'start.own': { en: 'Start a chat of my own', fa: 'خودم گفت‌وگویی می‌سازم', ar: 'بدء محادثة خاصة بي' },

  facts: { en: 'What is kept', fa: 'چه چیزی نگه داشته می‌شود', ar: 'ما الذي يُحفظ' },
  'fact.account': {
    en: 'No name, account or network address is stored with a chat.',
    fa: 'هیچ نام، حساب یا آدرس شبکه‌ای همراه گفت‌وگو ذخیره نمی‌شود.',
    ar: 'لا يُخزَّن مع المحادثة اسم ولا حساب ولا عنوان شبكة.',
  },
  'fact.server': {
    en: 'A message waits in the server’s database until it is delivered, and is then deleted. Traces can stay on its disk for a time.',
    fa: 'پیام تا رسیدن به مقصد در پایگاه دادهٔ سرور می‌ماند و سپس حذف می‌شود. ردّ آن ممکن است مدتی روی دیسک بماند.',
    ar: 'تنتظر الرسالة في قاعدة بيانات الخادم حتى تُسلَّم ثم تُحذف. وقد يبقى أثرها على القرص مدة.',
  },
  'fact.tab': {
    en: 'The history is kept only in this tab, and is wiped when the chat closes.',
    fa: 'تاریخچه فقط در همین زبانه می‌ماند و با بسته شدن گفت‌وگو پاک می‌شود.',
    ar: 'يُحفظ السجل في علامة التبويب هذه فقط، ويُمحى عند إغلاق المحادثة.',
  },
  'fact.encryption': {
    en: 'It is not end-to-end encrypted: whoever runs the server could read it.',
    fa: 'رمزگذاری سرتاسری ندارد: گردانندهٔ سرور می‌تواند آن را بخواند.',
    ar: 'ليست مشفّرة بين الطرفين: يستطيع من يدير الخادم قراءتها.',
  },

  off: {
    en: 'Anonymous chats are turned off',
    fa: 'گفت‌وگوی ناشناس خاموش است',
    ar: 'المحادثات المجهولة متوقفة',
  },
  'off.text': {
    en: 'On this server you need an account to talk.',
    fa: 'در این سرور برای گفت‌وگو به حساب کاربری نیاز دارید.',
    ar: 'تحتاج إلى حساب للتحدث على هذا الخادم.',
  },
  held: {
    en: 'This tab has an open chat',
    fa: 'در این زبانه گفت‌وگویی باز است',
    ar: 'لديك محادثة مفتوحة هنا',
  },
  'held.text': {
    en: 'For another one, close it or use a new tab.',
    fa: 'برای گفت‌وگویی دیگر، آن را ببندید یا زبانهٔ تازه‌ای باز کنید.',
    ar: 'لبدء محادثة أخرى أغلقها أو افتح علامة تبويب جديدة.',
  },
  'held.return': { en: 'Return to the chat', fa: 'بازگشت به گفت‌وگو', ar: 'العودة إلى المحادثة' },

  invitation: { en: 'Invite one person', fa: 'یک نفر را دعوت کنید', ar: 'ادعُ شخصًا واحدًا' },
  'invitation.text': {
    en: 'Whoever uses the invitation first gets in. Keep this tab open.',
    fa: 'هر کس زودتر از دعوت استفاده کند وارد می‌شود. این زبانه را باز نگه دارید.',
    ar: 'يدخل أول من يستخدم الدعوة. أبقِ علامة التبويب هذه مفتوحة.',
  },
  'invitation.code': { en: 'Code', fa: 'کد', ar: 'الرمز' },
  'invitation.link': { en: 'Link', fa: 'لینک', ar: 'الرابط' },
  'invitation.qr': { en: 'QR code of the link', fa: 'کد QR لینک', ar: 'رمز QR للرابط' },

  talker: { en: 'Talker', fa: 'هم‌صحبت', ar: 'المحاوِر' },
  'chat.messages': { en: 'Messages', fa: 'پیام‌ها', ar: 'الرسائل' },
  'chat.draft': { en: 'Nobody has joined yet', fa: 'هنوز کسی نپیوسته', ar: 'لم ينضم أحد بعد' },
  'chat.ready': { en: 'Open', fa: 'باز', ar: 'مفتوحة' },
  'chat.closed': { en: 'Closed', fa: 'بسته', ar: 'مغلقة' },
  'chat.close': { en: 'Close chat', fa: 'بستن گفت‌وگو', ar: 'إغلاق المحادثة' },
  'chat.wiped': {
    en: 'The history has been wiped from this tab.',
    fa: 'تاریخچه از این زبانه پاک شد.',
    ar: 'مُحي السجل من علامة التبويب هذه.',
  },
  'chat.again': { en: 'Start another chat', fa: 'آغاز گفت‌وگویی دیگر', ar: 'بدء محادثة أخرى' },
  closing: { en: 'Close this chat?', fa: 'این گفت‌وگو بسته شود؟', ar: 'إغلاق هذه المحادثة؟' },
  'closing.text': {
    en: 'It ends for both of you, and the history is wiped. This cannot be undone.',
    fa: 'گفت‌وگو برای هر دوی شما تمام و تاریخچه پاک می‌شود. این کار برگشت ندارد.',
    ar: 'ستنتهي لكليكما ويُمحى السجل. لا يمكن التراجع عن ذلك.',
  },
  'line.sending': { en: 'Sending', fa: 'در حال ارسال', ar: 'جارٍ الإرسال' },
  'line.failed': { en: 'Not sent', fa: 'ارسال نشد', ar: 'لم تُرسل' },
  'line.again': { en: 'Send again', fa: 'ارسال دوباره', ar: 'إعادة الإرسال' },

  'notice.created': { en: 'The chat is created.', fa: 'گفت‌وگو ساخته شد.', ar: 'أُنشئت المحادثة.' },
  'notice.joined': {
    en: 'You are both here. Say hello.',
    fa: 'هر دو اینجا هستید. سلام کنید.',
    ar: 'كلاكما هنا. ألقِ التحية.',
  },
  'notice.closed': { en: 'The chat was closed.', fa: 'گفت‌وگو بسته شد.', ar: 'أُغلقت المحادثة.' },
  'notice.abandoned': {
    en: 'The chat was closed, because one of you was away too long.',
    fa: 'گفت‌وگو بسته شد، چون یکی از شما مدت زیادی حاضر نبود.',
    ar: 'أُغلقت المحادثة لأن أحدكما غاب طويلًا.',
  },
  'notice.expired': {
    en: 'The chat was closed, because its time is up.',
    fa: 'گفت‌وگو بسته شد، چون زمانش به پایان رسید.',
    ar: 'أُغلقت المحادثة لانتهاء وقتها.',
  },
});
