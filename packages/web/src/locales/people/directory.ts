import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';

const directory = {
  share: { en: 'Share', fa: 'اشتراک‌گذاری', ar: 'مشاركة' },
  'share.title': { en: 'Link and QR code', fa: 'لینک و کد QR', ar: 'الرابط ورمز QR' },
  'share.qr': { en: 'QR code of the link', fa: 'کد QR لینک', ar: 'رمز QR للرابط' },
  'directory.search': {
    en: 'Search groups and channels',
    fa: 'جست‌وجوی گروه و کانال',
    ar: 'البحث عن مجموعات وقنوات',
  },
  'directory.nothing': { en: 'Nothing found', fa: 'چیزی پیدا نشد', ar: 'لا نتائج' },
  'directory.none': { en: 'No public groups yet', fa: 'هنوز گروه عمومی‌ای نیست', ar: 'لا مجموعات عامة بعد' },
  'directory.none.text': {
    en: 'A group or channel appears here when its owner gives it a public link.',
    fa: 'هر گروه یا کانالی که مالکش برای آن لینک عمومی بسازد اینجا دیده می‌شود.',
    ar: 'تظهر المجموعة أو القناة هنا عندما يمنحها مالكها رابطًا عامًا.',
  },
  'directory.joined': { en: 'Joined', fa: 'عضو هستید', ar: 'منضم' },
  'directory.join.group': { en: 'Join group', fa: 'پیوستن به گروه', ar: 'الانضمام إلى المجموعة' },
  'directory.join.channel': { en: 'Join channel', fa: 'عضویت در کانال', ar: 'الاشتراك في القناة' },
  'directory.ask': { en: 'Ask to join', fa: 'درخواست عضویت', ar: 'طلب الانضمام' },
  'directory.open': { en: 'Open', fa: 'باز کردن', ar: 'فتح' },
  'directory.write': { en: 'Send a message', fa: 'فرستادن پیام', ar: 'إرسال رسالة' },
  'directory.unlist': { en: 'Make private', fa: 'خصوصی کردن', ar: 'تحويل إلى خاصة' },
  'directory.unlist.text': {
    en: '“{title}” leaves the directory and loses its link. Its members stay.',
    fa: '«{title}» از فهرست گروه‌های عمومی برداشته می‌شود و لینکش از کار می‌افتد. اعضایش می‌مانند.',
    ar: 'تُزال «{title}» من الدليل ويتوقف رابطها، ويبقى أعضاؤها.',
  },
  public: { en: 'Public link', fa: 'لینک عمومی', ar: 'الرابط العام' },
  'public.text': {
    en: 'With a username it is listed among the public groups. Anyone on this server can then join, and read all that was written before.',
    fa: 'با داشتن نام کاربری، در فهرست گروه‌های عمومی می‌آید. آن وقت هر کسی در این سرور می‌تواند عضو شود و همهٔ پیام‌های قبلی را بخواند.',
    ar: 'باسم مستخدم تظهر بين المجموعات العامة، فيمكن لأي شخص على هذا الخادم أن ينضم ويقرأ كل ما كُتب من قبل.',
  },
  'public.username': { en: 'Username', fa: 'نام کاربری', ar: 'اسم المستخدم' },
  'public.hint': {
    en: 'Leave it empty to stay private.',
    fa: 'برای خصوصی ماندن، خالی بگذارید.',
    ar: 'اتركه فارغًا لتبقى خاصة.',
  },
} satisfies Strings;

export const t = withStrings(directory);
