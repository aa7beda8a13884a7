import type { Section } from './pages.ts';

export const faq: Section[] = [
  {
    en: [
      'How do I start an anonymous chat?',
      'Create a chat, and give its code, link or QR code to one person. You can both write as soon as they join. Neither of you needs an account.',
    ],
    fa: [
      'چطور گفت‌وگوی ناشناس را آغاز کنم؟',
      'گفت‌وگویی بسازید و کد، لینک یا کد QR آن را به یک نفر بدهید. همین که او بپیوندد، هر دو می‌توانید بنویسید. هیچ‌کدام به حساب کاربری نیاز ندارید.',
    ],
    ar: [
      'كيف أبدأ محادثة مجهولة؟',
      'أنشئ محادثة، وأعطِ رمزها أو رابطها أو رمز QR لشخص واحد. يمكنكما الكتابة فور انضمامه، ولا يحتاج أي منكما إلى حساب.',
    ],
  },
  {
    en: [
      'Can a third person get in?',
      'No. An invitation admits only the first person who presses Join; opening or previewing the link does not use it. Payam cannot tell you who that person is, so pass the invitation in a way you trust.',
    ],
    fa: [
      'نفر سومی هم می‌تواند وارد شود؟',
      'نه. دعوت فقط نخستین کسی را راه می‌دهد که «پیوستن» را بزند؛ باز کردن یا پیش‌نمایش لینک آن را مصرف نمی‌کند. پیام نمی‌داند آن شخص کیست، پس دعوت را از راهی مطمئن بفرستید.',
    ],
    ar: [
      'هل يستطيع شخص ثالث الدخول؟',
      'لا. تُدخل الدعوة أول من يضغط «انضمام» فقط، وفتح الرابط أو معاينته لا يستهلكها. لا يعرف پيام من هو ذلك الشخص، فأرسل الدعوة بطريقة تثق بها.',
    ],
  },
  {
    en: [
      'Can anyone else read it?',
      'The admin area never shows messages. But the chat is not end-to-end encrypted, so whoever controls the server or its database could read them. The Privacy page has the details.',
    ],
    fa: [
      'کس دیگری می‌تواند آن را بخواند؟',
      'بخش مدیریت هرگز پیام‌ها را نشان نمی‌دهد. اما گفت‌وگو رمزگذاری سرتاسری ندارد و کسی که سرور یا پایگاه داده‌اش را در اختیار دارد می‌تواند آن‌ها را بخواند. جزئیات در صفحهٔ حریم خصوصی آمده است.',
    ],
    ar: [
      'هل يستطيع أحد آخر قراءتها؟',
      'لا تعرض صفحة الإدارة الرسائل أبدًا. لكن المحادثة ليست مشفّرة بين الطرفين، فيستطيع قراءتها من يتحكم في الخادم أو قاعدة بياناته. التفاصيل في صفحة الخصوصية.',
    ],
  },
  {
    en: [
      'When does a chat end?',
      'When either of you closes it, when one of you has been away for 6 minutes while the other waits, or 24 hours after it was created. Whoever runs the server can change both times.',
    ],
    fa: [
      'گفت‌وگو کی تمام می‌شود؟',
      'وقتی یکی از شما آن را ببندد، وقتی یکی ۶ دقیقه غایب و دیگری منتظر باشد، یا ۲۴ ساعت پس از ساخته شدن. گردانندهٔ سرور می‌تواند هر دو زمان را تغییر دهد.',
    ],
    ar: [
      'متى تنتهي المحادثة؟',
      'حين يغلقها أحدكما، أو يغيب أحدكما ٦ دقائق والآخر ينتظر، أو بعد ٢٤ ساعة من إنشائها. ويستطيع من يدير الخادم تغيير المدتين.',
    ],
  },
  {
    en: [
      'What if I reload, or lose my connection?',
      'The chat goes on in the same tab, and messages wait for you. It cannot move to another device, and a closed chat cannot be brought back.',
    ],
    fa: [
      'اگر صفحه را تازه کنم یا اتصالم قطع شود چه؟',
      'گفت‌وگو در همان زبانه ادامه می‌یابد و پیام‌ها منتظرتان می‌مانند. نمی‌شود آن را به دستگاه دیگری برد، و گفت‌وگوی بسته برنمی‌گردد.',
    ],
    ar: [
      'ماذا لو أعدت تحميل الصفحة أو انقطع اتصالي؟',
      'تستمر المحادثة في علامة التبويب نفسها، وتنتظرك الرسائل. لا يمكن نقلها إلى جهاز آخر، ولا استعادتها بعد إغلاقها.',
    ],
  },
  {
    en: [
      'What can I send?',
      'Text only, up to 140 characters a message. Files, pictures and groups need an account.',
    ],
    fa: [
      'چه چیزی می‌توانم بفرستم؟',
      'فقط متن، تا ۱۴۰ کاراکتر در هر پیام. برای فایل، عکس و گروه به حساب کاربری نیاز دارید.',
    ],
    ar: [
      'ماذا يمكنني أن أرسل؟',
      'نصًا فقط، حتى ١٤٠ حرفًا في الرسالة. أما الملفات والصور والمجموعات فتحتاج إلى حساب.',
    ],
  },
];
