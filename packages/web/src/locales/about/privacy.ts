import type { Section } from './pages.ts';

export const privacy: Section[] = [
  {
    en: [
      'What this page covers',
      'It tells what the Payam software does with an anonymous chat. Anyone can run Payam, and its authors receive nothing from this server. Chats between accounts are different: the server keeps their history.',
    ],
    fa: [
      'موضوع این صفحه',
      'اینجا می‌خوانید که نرم‌افزار پیام با گفت‌وگوی ناشناس چه می‌کند. هر کسی می‌تواند پیام را راه بیندازد و سازندگانش چیزی از این سرور دریافت نمی‌کنند. گفت‌وگوی میان حساب‌ها فرق دارد: تاریخچهٔ آن روی سرور می‌ماند.',
    ],
    ar: [
      'موضوع هذه الصفحة',
      'تشرح ما يفعله برنامج پيام بالمحادثة المجهولة. يستطيع أي أحد تشغيل پيام، ولا يصل إلى مؤلفيه شيء من هذا الخادم. أما المحادثات بين الحسابات فمختلفة: يحتفظ الخادم بسجلها.',
    ],
  },
  {
    en: [
      'No end-to-end encryption',
      'Messages pass through the server as readable text, so whoever runs it, or breaks into it, could read them. On the way they are encrypted only if this site’s address begins with https.',
    ],
    fa: [
      'بدون رمزگذاری سرتاسری',
      'پیام‌ها به‌صورت متن خوانا از سرور می‌گذرند؛ پس گردانندهٔ سرور، یا کسی که به آن نفوذ کند، می‌تواند آن‌ها را بخواند. در مسیر هم فقط وقتی رمزگذاری می‌شوند که آدرس این سایت با https آغاز شود.',
    ],
    ar: [
      'لا تشفير بين الطرفين',
      'تمر الرسائل بالخادم نصًا مقروءًا، فيستطيع قراءتها من يديره أو من يخترقه. ولا تُشفَّر في الطريق إلا إذا بدأ عنوان هذا الموقع بـ https.',
    ],
  },
  {
    en: [
      'What the server stores',
      'A message sits in the database until the other person’s browser has taken it, and is then deleted. Until a chat is erased, the server also holds its invitation code, its status and times, when each person was last there, and hashes of their secret tokens and of their recent messages’ ids. A closed chat is erased once its last messages are taken, or else about twenty minutes later at most.',
    ],
    fa: [
      'آنچه سرور نگه می‌دارد',
      'هر پیام تا وقتی مرورگر طرف مقابل آن را نگرفته در پایگاه داده می‌ماند و سپس حذف می‌شود. تا پاک شدن گفت‌وگو، سرور این‌ها را هم دارد: کد دعوت، وضعیت و زمان‌های گفت‌وگو، آخرین حضور هر نفر، و هشِ توکن‌های محرمانه و شناسه‌های پیام‌های اخیر. گفت‌وگوی بسته با تحویل آخرین پیام‌هایش پاک می‌شود، وگرنه حداکثر حدود بیست دقیقه بعد.',
    ],
    ar: [
      'ما يخزّنه الخادم',
      'تبقى الرسالة في قاعدة البيانات حتى يستلمها متصفح الطرف الآخر، ثم تُحذف. وإلى أن تُمحى المحادثة يحتفظ الخادم أيضًا برمز الدعوة، وحالة المحادثة وأوقاتها، وآخر حضور لكل طرف، وبصمات رمزيهما السريين ومعرّفات رسائلهما الأخيرة. وتُمحى المحادثة المغلقة فور استلام آخر رسائلها، وإلا فبعد نحو عشرين دقيقة على الأكثر.',
    ],
  },
  {
    en: [
      'Deleted is not shredded',
      'Deleted rows can linger in the files of the PostgreSQL database and in its write-ahead log (WAL) until that space is reused. A backup keeps whatever it caught.',
    ],
    fa: [
      'حذف، نابودی کامل نیست',
      'ردیف‌های حذف‌شده ممکن است تا وقتی جایشان دوباره به کار نرفته، در فایل‌های پایگاه دادهٔ PostgreSQL و گزارش تراکنش‌های آن (WAL) بمانند. نسخهٔ پشتیبان هم هر چه را گرفته باشد نگه می‌دارد.',
    ],
    ar: [
      'الحذف ليس إتلافًا',
      'قد تبقى الصفوف المحذوفة في ملفات قاعدة بيانات PostgreSQL وفي سجل الكتابة المسبقة (WAL) إلى أن يُعاد استخدام مساحتها. وتحتفظ النسخة الاحتياطية بكل ما التقطته.',
    ],
  },
  {
    en: [
      'Who you are',
      'No name, account or network address is stored with a chat or logged. The server does see your address, and holds it in memory for a minute to limit abuse. If you are signed in, your browser also sends its cookies; a private window avoids that. A proxy in front of the server may keep logs of its own. There is no third-party analytics: the server only counts chats created and joined.',
    ],
    fa: [
      'هویت شما',
      'هیچ نام، حساب یا آدرس شبکه‌ای همراه گفت‌وگو ذخیره یا ثبت نمی‌شود. البته سرور آدرس شما را می‌بیند و برای جلوگیری از سوءاستفاده یک دقیقه در حافظه نگه می‌دارد. اگر وارد حساب شده باشید، مرورگر کوکی‌هایش را هم می‌فرستد؛ در پنجرهٔ خصوصی چنین نیست. پراکسیِ جلوی سرور ممکن است گزارش‌های خودش را داشته باشد. آمارگیر بیرونی در کار نیست: سرور فقط ساختن گفت‌وگوها و پیوستن به آن‌ها را می‌شمارد.',
    ],
    ar: [
      'هويتك',
      'لا يُخزَّن مع المحادثة ولا يُسجَّل اسم أو حساب أو عنوان شبكة. لكن الخادم يرى عنوانك ويبقيه في الذاكرة دقيقة للحد من إساءة الاستخدام. وإن كنت مسجّل الدخول أرسل متصفحك ملفات تعريف الارتباط أيضًا، والنافذة الخاصة تجنّبك ذلك. وقد يحتفظ وكيل أمام الخادم بسجلاته. ولا تحليلات لطرف ثالث: يعدّ الخادم فقط مرات إنشاء المحادثات والانضمام إليها.',
    ],
  },
  {
    en: [
      'What your browser stores',
      'The history and your secret token are kept only in the tab’s session storage, and are wiped when the chat closes. A browser that reopens closed tabs can bring that storage back, so close the chat before the tab. Nothing stops the other person from keeping a copy.',
    ],
    fa: [
      'آنچه مرورگر شما نگه می‌دارد',
      'تاریخچه و توکن محرمانهٔ شما فقط در حافظهٔ نشستِ همان زبانه می‌ماند و با بسته شدن گفت‌وگو پاک می‌شود. مرورگری که زبانه‌های بسته را دوباره باز می‌کند ممکن است این حافظه را هم برگرداند؛ پس پیش از زبانه، گفت‌وگو را ببندید. هیچ چیز مانع نسخه‌برداری طرف مقابل نیست.',
    ],
    ar: [
      'ما يخزّنه متصفحك',
      'يُحفظ السجل ورمزك السري في تخزين الجلسة لعلامة التبويب فقط، ويُمحيان عند إغلاق المحادثة. والمتصفح الذي يعيد فتح علامات التبويب المغلقة قد يعيد ذلك التخزين، فأغلق المحادثة قبل علامة التبويب. ولا شيء يمنع الطرف الآخر من الاحتفاظ بنسخة.',
    ],
  },
];
