import type { Strings } from '../core/translator.ts';

const wrongCode = {
  en: 'That code is wrong or already used.',
  fa: 'این کد اشتباه است یا قبلاً استفاده شده.',
  ar: 'الرمز خاطئ أو مستخدم من قبل.',
};

export const signIn = {
  code_required: { en: 'Enter the code.', fa: 'کد را وارد کنید.', ar: 'أدخل الرمز.' },
  wrong_code: wrongCode,
  wrong_current_code: wrongCode,
  totp_already_on: { en: 'It is already on.', fa: 'از قبل روشن است.', ar: 'إنه مفعّل بالفعل.' },
  totp_not_set_up: {
    en: 'Two-step sign-in is not set up.',
    fa: 'ورود دومرحله‌ای راه‌اندازی نشده است.',
    ar: 'لم يُعدّ التحقق بخطوتين.',
  },
  totp_unreadable: {
    en: "The server cannot check the app's codes. Use a recovery code.",
    fa: 'سرور نمی‌تواند کد برنامه را بررسی کند. از کد بازیابی استفاده کنید.',
    ar: 'يتعذر على الخادم فحص رموز التطبيق. استخدم رمز استرداد.',
  },
  totp_required: {
    en: 'First turn on two-step sign-in for your account.',
    fa: 'اول ورود دومرحله‌ای حساب خودتان را روشن کنید.',
    ar: 'فعّل أولًا التحقق بخطوتين لحسابك.',
  },
  passwords_disabled: {
    en: 'This server uses single sign-on only.',
    fa: 'این سرور فقط ورود یکپارچه دارد.',
    ar: 'يستخدم هذا الخادم الدخول الموحّد فقط.',
  },
  confirmation_required: {
    en: 'First confirm that it is you.',
    fa: 'اول هویتتان را تأیید کنید.',
    ar: 'أكّد هويتك أولًا.',
  },
  last_way_in: {
    en: 'You would have no way to sign in.',
    fa: 'دیگر راهی برای ورود نخواهید داشت.',
    ar: 'لن تبقى لك طريقة للدخول.',
  },
  oidc_not_configured: {
    en: 'This server has no single sign-on.',
    fa: 'این سرور ورود یکپارچه ندارد.',
    ar: 'لا يوفر هذا الخادم الدخول الموحّد.',
  },
  oidc_unavailable: {
    en: 'The sign-in provider cannot be reached.',
    fa: 'سرویس ورود در دسترس نیست.',
    ar: 'تعذّر الوصول إلى مزوّد الدخول.',
  },
  oidc_failed: {
    en: 'The sign-in was declined or has expired. Start again.',
    fa: 'ورود رد شد یا مهلتش گذشت. از اول شروع کنید.',
    ar: 'رُفض الدخول أو انتهت مهلته. ابدأ من جديد.',
  },
  oidc_taken: {
    en: 'That account is linked to another one here.',
    fa: 'آن حساب به حساب دیگری در اینجا وصل است.',
    ar: 'ذلك الحساب مربوط بحساب آخر هنا.',
  },
  oidc_other_account: {
    en: 'That is not the account linked to yours.',
    fa: 'این همان حسابی نیست که وصل کرده‌اید.',
    ar: 'ليس هذا الحساب المربوط بحسابك.',
  },
  oidc_link_required: {
    en: 'First set up single sign-on, and link your own account.',
    fa: 'اول ورود یکپارچه را راه بیندازید و حساب خودتان را وصل کنید.',
    ar: 'أعدّ الدخول الموحّد أولًا واربط حسابك به.',
  },
} satisfies Strings;
