import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';
import { account } from './account.ts';

const settings = {
  'device.name': { en: '{browser} on {system}', fa: '{browser} در {system}', ar: '{browser} على {system}' },
  'device.unknown': { en: 'Unknown device', fa: 'دستگاه ناشناس', ar: 'جهاز غير معروف' },
  'device.current': { en: 'This device', fa: 'همین دستگاه', ar: 'هذا الجهاز' },
  'device.active': { en: 'Last active {when}', fa: 'آخرین فعالیت {when}', ar: 'آخر نشاط {when}' },
  'device.address': { en: 'Address {ip}', fa: 'آدرس {ip}', ar: 'العنوان {ip}' },
  'device.moved': { en: 'Address changed', fa: 'آدرس عوض شده', ar: 'تغيّر العنوان' },
  'device.addresses': {
    en: 'Address {ip}; signed in from {first_ip}',
    fa: 'آدرس {ip}؛ ورود از {first_ip}',
    ar: 'العنوان {ip}؛ وكان الدخول من {first_ip}',
  },
  'device.end': { en: 'End session', fa: 'پایان نشست', ar: 'إنهاء الجلسة' },
  'device.end.label': { en: 'Sign out {name}', fa: 'خارج کردن {name}', ar: 'إنهاء جلسة {name}' },
  'device.end.text': {
    en: '{name} will be signed out at once.',
    fa: '{name} بی‌درنگ از حساب خارج می‌شود.',
    ar: 'ستنتهي جلسة {name} فورًا.',
  },
  'devices.text': {
    en: 'These are signed in to your account. If one is not yours, end its session and change your password.',
    fa: 'این دستگاه‌ها وارد حساب شما شده‌اند. اگر یکی را نمی‌شناسید، نشستش را پایان دهید و رمز عبور را عوض کنید.',
    ar: 'هذه الأجهزة متصلة بحسابك. إن لم يكن أحدها لك فأنهِ جلسته وغيّر كلمة المرور.',
  },
  'devices.end': {
    en: 'End all other sessions',
    fa: 'پایان همهٔ نشست‌های دیگر',
    ar: 'إنهاء كل الجلسات الأخرى',
  },
  'devices.end.text': {
    en: 'Every device but this one will be signed out.',
    fa: 'همهٔ دستگاه‌ها جز همین یکی از حساب خارج می‌شوند.',
    ar: 'ستنتهي الجلسات على كل الأجهزة عدا هذا الجهاز.',
  },

  'privacy.phone': {
    en: 'Who sees my phone number',
    fa: 'چه کسی شمارهٔ تلفنم را ببیند',
    ar: 'من يرى رقم هاتفي',
  },
  'privacy.image': { en: 'Who sees my photo', fa: 'چه کسی عکسم را ببیند', ar: 'من يرى صورتي' },
  'privacy.bio': { en: 'Who sees my bio', fa: 'چه کسی معرفی‌ام را ببیند', ar: 'من يرى نبذتي' },
  'privacy.last_seen': {
    en: 'Who sees when I am online',
    fa: 'چه کسی آخرین بازدیدم را ببیند',
    ar: 'من يرى آخر ظهور لي',
  },
  'privacy.find_by_phone': {
    en: 'Who finds me by my phone number',
    fa: 'چه کسی من را با شماره‌ام پیدا کند',
    ar: 'من يعثر عليّ برقم هاتفي',
  },
  'privacy.group_invites': {
    en: 'Who adds me to groups and channels',
    fa: 'چه کسی من را به گروه و کانال اضافه کند',
    ar: 'من يضيفني إلى المجموعات والقنوات',
  },
  'privacy.note': {
    en: 'Whoever finds you by your whole phone number sees that number.',
    fa: 'هر که شما را با شمارهٔ کاملتان پیدا کند، آن شماره را می‌بیند.',
    ar: 'من يعثر عليك برقم هاتفك كاملًا يرى ذلك الرقم.',
  },
  'audience.everyone': { en: 'Everyone', fa: 'همه', ar: 'الجميع' },
  'audience.contacts': { en: 'Contacts', fa: 'مخاطبانم', ar: 'جهات اتصالي' },
  'audience.nobody': { en: 'Nobody', fa: 'هیچ‌کس', ar: 'لا أحد' },
  receipts: { en: 'Read receipts', fa: 'رسید خواندن', ar: 'إشعارات القراءة' },
  'receipts.hint': {
    en: 'Others can see when you have read their messages.',
    fa: 'دیگران می‌بینند که پیامشان را خوانده‌اید.',
    ar: 'يرى الآخرون أنك قرأت رسائلهم.',
  },
  blocked: { en: 'Blocked people', fa: 'افراد مسدودشده', ar: 'المحظورون' },
  'blocked.none': { en: 'You have blocked nobody.', fa: 'کسی را مسدود نکرده‌اید.', ar: 'لم تحظر أحدًا.' },
  'blocked.lift': { en: 'Unblock', fa: 'رفع مسدودی', ar: 'إلغاء الحظر' },

  'storage.used': {
    en: '{used} of {quota} used',
    fa: '{used} از {quota} پر شده است',
    ar: 'المستخدَم {used} من {quota}',
  },
  'storage.text': {
    en: 'The files you upload count here. Delete the messages that hold them to make room.',
    fa: 'فایل‌هایی که بارگذاری می‌کنید اینجا حساب می‌شوند. برای آزاد کردن فضا، پیام‌های حاوی آن‌ها را حذف کنید.',
    ar: 'تُحسب هنا الملفات التي ترفعها. احذف الرسائل التي تحويها لتحرير المساحة.',
  },

  'export.text': {
    en: 'Get a copy of your profile, contacts, chats and files in one zip file. Unpack it and open index.html to read it; the same data is there as JSON.',
    fa: 'نسخه‌ای از نمایه، مخاطبان، گفت‌وگوها و فایل‌هایتان را در یک فایل فشرده بگیرید. برای خواندن، آن را باز کنید و سراغ index.html بروید؛ همین داده‌ها به‌صورت JSON هم در آن هست.',
    ar: 'احصل على نسخة من ملفك وجهات اتصالك ومحادثاتك وملفاتك في ملف مضغوط واحد. فُكَّ ضغطه وافتح index.html لقراءته؛ والبيانات نفسها فيه بصيغة JSON.',
  },
  'export.holds': {
    en: 'Chats: {chats}. Files: {files} ({size}).',
    fa: '{chats} گفت‌وگو و {files} فایل ({size})',
    ar: 'المحادثات: {chats}. الملفات: {files} ({size}).',
  },
  'export.download': { en: 'Download my data', fa: 'دریافت داده‌هایم', ar: 'تنزيل بياناتي' },
  'export.started': { en: 'The download has started.', fa: 'دریافت آغاز شد.', ar: 'بدأ التنزيل.' },
  'export.note': {
    en: 'It holds other people’s messages too, and has no password. Keep it somewhere safe.',
    fa: 'پیام‌های دیگران هم در آن هست و رمز عبور ندارد. جای امنی نگهش دارید.',
    ar: 'يضم رسائل الآخرين أيضًا، وليست له كلمة مرور. احفظه في مكان آمن.',
  },
} satisfies Strings;

export const t = withStrings({ ...account, ...settings });
