import { withStrings } from '../index.ts';

export const t = withStrings({
  photo: { en: 'Photo', fa: 'عکس', ar: 'صورة' },
  photos: {
    en: '{count} photos',
    fa: '{count} عکس',
    ar: { two: 'صورتان', few: '{count} صور', other: '{count} صورة' },
  },
  video: { en: 'Video', fa: 'ویدیو', ar: 'فيديو' },
  voice: { en: 'Voice message', fa: 'پیام صوتی', ar: 'رسالة صوتية' },
  audio: { en: 'Audio', fa: 'فایل صوتی', ar: 'ملف صوتي' },
  file: { en: 'File', fa: 'فایل', ar: 'ملف' },
  files: {
    en: '{count} files',
    fa: '{count} فایل',
    ar: { two: 'ملفان', few: '{count} ملفات', other: '{count} ملفًا' },
  },
  'photo.named': { en: 'Photo: {name}', fa: 'عکس: {name}', ar: 'صورة: {name}' },
  'video.named': { en: 'Video: {name}', fa: 'ویدیو: {name}', ar: 'فيديو: {name}' },
  download: { en: 'Download {name}', fa: 'بارگیری {name}', ar: 'تنزيل {name}' },
  play: { en: 'Play {name}', fa: 'پخش {name}', ar: 'تشغيل {name}' },
  pause: { en: 'Pause {name}', fa: 'مکث {name}', ar: 'إيقاف {name} مؤقتًا' },
  stop: { en: 'Stop playing', fa: 'توقف پخش', ar: 'إيقاف التشغيل' },
  playing: { en: 'Now playing', fa: 'در حال پخش', ar: 'قيد التشغيل' },
  speed: { en: 'Speed: {speed}', fa: 'سرعت: {speed}', ar: 'السرعة: {speed}' },
  position: { en: 'Position', fa: 'جای پخش', ar: 'موضع التشغيل' },
  'position.of': { en: '{at} of {all}', fa: '{at} از {all}', ar: '{at} من {all}' },
  'play.failed': {
    en: 'That could not be played. Try again, or download it.',
    fa: 'پخش نشد. دوباره تلاش کنید یا آن را بارگیری کنید.',
    ar: 'تعذّر التشغيل. أعد المحاولة أو نزّل الملف.',
  },

  attach: { en: 'Attach files', fa: 'پیوست فایل', ar: 'إرفاق ملفات' },
  drop: { en: 'Drop files to attach them', fa: 'فایل‌ها را اینجا رها کنید', ar: 'أفلت الملفات لإرفاقها' },
  'drop.folder': {
    en: 'Folders cannot be sent. Open it and choose its files.',
    fa: 'پوشه را نمی‌توان فرستاد. فایل‌های درون آن را انتخاب کنید.',
    ar: 'لا يمكن إرسال مجلد. اختر الملفات التي بداخله.',
  },
  uploads: { en: 'Attached files', fa: 'فایل‌های پیوست', ar: 'الملفات المرفقة' },
  'upload.as_file': { en: 'Send as file', fa: 'ارسال به صورت فایل', ar: 'إرسال كملف' },
  'upload.as_file.hint': {
    en: 'Photos keep their full size and quality.',
    fa: 'عکس‌ها با اندازه و کیفیت اصلی فرستاده می‌شوند.',
    ar: 'تحتفظ الصور بحجمها وجودتها الأصليين.',
  },
  'upload.sending': { en: 'Uploading {name}', fa: 'در حال بارگذاری {name}', ar: 'جارٍ رفع {name}' },
  'upload.done': { en: '{name} is attached', fa: '{name} پیوست شد', ar: 'تم إرفاق {name}' },
  'upload.cancel': { en: 'Cancel {name}', fa: 'لغو {name}', ar: 'إلغاء {name}' },
  'upload.remove': { en: 'Remove {name}', fa: 'برداشتن {name}', ar: 'إزالة {name}' },
  'upload.too_large': {
    en: 'Too large. The limit is {size}.',
    fa: 'حجمش زیاد است. حداکثر {size}.',
    ar: 'الحجم كبير جدًا. الحد الأقصى {size}.',
  },
  'upload.too_many': {
    en: 'A message holds up to {count} files.',
    fa: 'هر پیام حداکثر {count} فایل دارد.',
    ar: 'تتسع الرسالة لـ {count} ملفات كحد أقصى.',
  },
  record: { en: 'Record a voice message', fa: 'ضبط پیام صوتی', ar: 'تسجيل رسالة صوتية' },
});
