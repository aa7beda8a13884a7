import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';

const report = {
  'report.person': { en: 'Report {name}', fa: 'گزارش {name}', ar: 'الإبلاغ عن {name}' },
  'report.person.text': {
    en: 'The server’s admins will see this profile and your name, but none of your chats. The person is not told.',
    fa: 'مدیران سرور این پروفایل و نام شما را می‌بینند، ولی گفت‌وگوهایتان را نه. به این شخص خبر داده نمی‌شود.',
    ar: 'سيرى مديرو الخادم هذا الملف الشخصي واسمك، دون محادثاتك. ولن يُخطَر صاحبه.',
  },
  'report.message': { en: 'Report message', fa: 'گزارش پیام', ar: 'الإبلاغ عن الرسالة' },
  'report.message.text': {
    en: 'The server’s admins will get a copy of this one message, with your name. Its sender is not told.',
    fa: 'مدیران سرور فقط کپی همین پیام را همراه نام شما می‌بینند. به فرستنده خبر داده نمی‌شود.',
    ar: 'ستصل مديري الخادم نسخة من هذه الرسالة وحدها مع اسمك. ولن يُخطَر مرسلها.',
  },
  'report.reason': {
    en: 'What is wrong? (optional)',
    fa: 'مشکل چیست؟ (اختیاری)',
    ar: 'ما المشكلة؟ (اختياري)',
  },
  'report.send': { en: 'Send report', fa: 'ارسال گزارش', ar: 'إرسال البلاغ' },
  'report.sent': {
    en: 'Your report was sent to the admins.',
    fa: 'گزارش شما برای مدیران فرستاده شد.',
    ar: 'أُرسل بلاغك إلى المديرين.',
  },
} satisfies Strings;

export const t = withStrings(report);
