import type { Strings } from '../core/translator.ts';

export const moderation = {
  banned_from_group: {
    en: 'This account is banned from the group.',
    fa: 'این حساب از گروه اخراج و مسدود شده است.',
    ar: 'هذا الحساب محظور من المجموعة.',
  },
  muted_in_group: {
    en: 'An admin has muted you in this group.',
    fa: 'یکی از مدیران شما را در این گروه ساکت کرده است.',
    ar: 'كتمك أحد المشرفين في هذه المجموعة.',
  },
  media_not_allowed: {
    en: 'Only admins can send files here.',
    fa: 'اینجا فقط مدیران می‌توانند فایل بفرستند.',
    ar: 'إرسال الملفات هنا للمشرفين فقط.',
  },
  slow_mode: {
    en: 'Slow mode is on. Wait a little.',
    fa: 'حالت آهسته روشن است. کمی صبر کنید.',
    ar: 'الوضع البطيء مفعّل. انتظر قليلًا.',
  },
  join_requested: {
    en: 'Your request to join was sent to the admins.',
    fa: 'درخواست عضویت شما برای مدیران فرستاده شد.',
    ar: 'أُرسل طلب انضمامك إلى المشرفين.',
  },
  join_request_not_found: {
    en: 'This request has been answered already.',
    fa: 'به این درخواست قبلاً پاسخ داده شده است.',
    ar: 'تم الرد على هذا الطلب من قبل.',
  },
  too_many_join_requests: {
    en: 'Too many people are waiting to join. Try later.',
    fa: 'صف درخواست‌های عضویت پر است. بعداً امتحان کنید.',
    ar: 'طلبات الانضمام كثيرة. حاول لاحقًا.',
  },
  report_not_found: {
    en: 'This report no longer exists.',
    fa: 'این گزارش دیگر وجود ندارد.',
    ar: 'لم يعد هذا البلاغ موجودًا.',
  },
  report_resolved: {
    en: 'This report has been dealt with already.',
    fa: 'به این گزارش قبلاً رسیدگی شده است.',
    ar: 'عولج هذا البلاغ من قبل.',
  },
} satisfies Strings;
