import type { Strings } from '../core/translator.ts';

const ended = {
  en: 'Your session has ended. Sign in again.',
  fa: 'نشست شما پایان یافته است. دوباره وارد شوید.',
  ar: 'انتهت جلستك. سجّل الدخول من جديد.',
};

export const accounts = {
  not_signed_in: { en: 'Sign in first.', fa: 'ابتدا وارد شوید.', ar: 'سجّل الدخول أولًا.' },
  invalid_token: ended,
  token_expired: ended,
  session_ended: ended,
  wrong_password: { en: 'That password is wrong.', fa: 'رمز عبور درست نیست.', ar: 'كلمة المرور غير صحيحة.' },
  foreign_origin: {
    en: 'The server does not accept requests from this address.',
    fa: 'سرور از این آدرس درخواست نمی‌پذیرد.',
    ar: 'لا يقبل الخادم طلبات من هذا العنوان.',
  },
  invalid_username: {
    en: 'Use 3 to 32 Latin letters, digits or underscores.',
    fa: '۳ تا ۳۲ حرف لاتین، رقم یا زیرخط بنویسید.',
    ar: 'استخدم من ٣ إلى ٣٢ حرفًا لاتينيًا أو رقمًا أو شرطة سفلية.',
  },
  invalid_phone: {
    en: 'Enter a phone number of 7 to 15 digits.',
    fa: 'شمارهٔ تلفن باید ۷ تا ۱۵ رقم باشد.',
    ar: 'أدخل رقم هاتف من ٧ إلى ١٥ رقمًا.',
  },
  invalid_keyword: {
    en: 'Search with letters and digits only.',
    fa: 'فقط با حرف و رقم جست‌وجو کنید.',
    ar: 'ابحث بالأحرف والأرقام فقط.',
  },
  invalid_image: {
    en: 'That file is not a picture Payam can read.',
    fa: 'این فایل تصویرِ خوانایی نیست.',
    ar: 'هذا الملف ليس صورة يمكن قراءتها.',
  },
  image_too_large: {
    en: 'That picture is too large.',
    fa: 'حجم این تصویر زیاد است.',
    ar: 'حجم الصورة كبير جدًا.',
  },
  image_not_found: {
    en: 'That picture is gone.',
    fa: 'این تصویر دیگر وجود ندارد.',
    ar: 'لم تعد الصورة موجودة.',
  },
  password_too_short: {
    en: 'Use at least {limit} characters.',
    fa: 'دست‌کم {limit} کاراکتر بنویسید.',
    ar: 'الحد الأدنى لعدد الأحرف {limit}.',
  },
  wrong_current_password: {
    en: 'That is not your current password.',
    fa: 'رمز عبور فعلی درست نیست.',
    ar: 'كلمة المرور الحالية غير صحيحة.',
  },
  username_taken: {
    en: 'That username is taken.',
    fa: 'این نام کاربری قبلاً گرفته شده است.',
    ar: 'اسم المستخدم محجوز.',
  },
  phone_taken: {
    en: 'That number already has an account.',
    fa: 'با این شماره قبلاً حساب ساخته شده است.',
    ar: 'لهذا الرقم حساب بالفعل.',
  },
  user_not_found: { en: 'There is no such user.', fa: 'چنین کاربری پیدا نشد.', ar: 'لا يوجد مستخدم كهذا.' },
  not_your_account: {
    en: 'You can only change your own account.',
    fa: 'فقط حساب خودتان را می‌توانید تغییر دهید.',
    ar: 'يمكنك تعديل حسابك فقط.',
  },
  too_many_attempts: {
    en: 'Too many wrong tries. Try again later.',
    fa: 'تلاش‌های نادرست زیاد شد. بعداً دوباره امتحان کنید.',
    ar: 'محاولات خاطئة كثيرة. حاول لاحقًا.',
  },
  account_banned: { en: 'This account is banned.', fa: 'این حساب مسدود شده است.', ar: 'هذا الحساب محظور.' },
  last_admin: {
    en: 'The server needs one admin. Make someone else an admin first.',
    fa: 'سرور دست‌کم یک مدیر لازم دارد. اول کس دیگری را مدیر کنید.',
    ar: 'يحتاج الخادم إلى مدير. عيّن مديرًا آخر أولًا.',
  },
  invitation_invalid: {
    en: 'This invitation no longer works.',
    fa: 'این دعوت‌نامه دیگر کار نمی‌کند.',
    ar: 'لم تعد هذه الدعوة صالحة.',
  },
  too_many_invitations: {
    en: 'You can have {limit} invitations at a time.',
    fa: 'حداکثر {limit} دعوت‌نامهٔ فعال می‌توانید داشته باشید.',
    ar: 'الحد الأقصى لدعواتك السارية: {limit}.',
  },
  setting_locked: {
    en: 'That is set in the server’s environment, and can only be changed there.',
    fa: 'این مورد در محیط سرور تنظیم شده و فقط همان‌جا عوض می‌شود.',
    ar: 'هذا محدد في بيئة الخادم، ولا يتغير إلا هناك.',
  },
  registration_closed: {
    en: 'This server is not taking new accounts.',
    fa: 'ثبت‌نام در این سرور بسته است.',
    ar: 'التسجيل مغلق في هذا الخادم.',
  },
  session_not_found: {
    en: 'That session has already ended.',
    fa: 'این نشست پیش‌تر پایان یافته است.',
    ar: 'انتهت هذه الجلسة من قبل.',
  },
  wrong_recovery_code: {
    en: 'That recovery code is wrong or already used.',
    fa: 'کد بازیابی نادرست است یا قبلاً استفاده شده است.',
    ar: 'رمز الاسترداد غير صحيح أو مستخدم من قبل.',
  },
  invalid_recovery_token: {
    en: 'This recovery has expired. Start again.',
    fa: 'مهلت بازیابی تمام شده است. از نو شروع کنید.',
    ar: 'انتهت مهلة الاسترداد. ابدأ من جديد.',
  },
  invalid_passkey: {
    en: 'That passkey was not accepted.',
    fa: 'این کلید عبور پذیرفته نشد.',
    ar: 'لم يُقبل مفتاح المرور.',
  },
  passkey_not_found: {
    en: 'There is no such passkey.',
    fa: 'چنین کلید عبوری پیدا نشد.',
    ar: 'لا يوجد مفتاح مرور كهذا.',
  },
  too_many_passkeys: {
    en: 'Remove a passkey before adding another.',
    fa: 'برای افزودن کلید عبور تازه، یکی را حذف کنید.',
    ar: 'أزل مفتاح مرور قبل إضافة آخر.',
  },
  server_admin_required: {
    en: 'Only an admin of this server can do that.',
    fa: 'این کار فقط از مدیران سرور برمی‌آید.',
    ar: 'هذا الإجراء لمديري الخادم فقط.',
  },
  password_needs_digit: {
    en: 'Include a digit.',
    fa: 'دست‌کم یک رقم بگذارید.',
    ar: 'أضف رقمًا واحدًا على الأقل.',
  },
  password_needs_special: {
    en: 'Include a special character, such as ! or #.',
    fa: 'دست‌کم یک نماد مانند ! یا # بگذارید.',
    ar: 'أضف رمزًا خاصًا مثل ! أو #.',
  },
  password_has_username: {
    en: 'Leave your username out of your password.',
    fa: 'نام کاربری نباید در رمز عبور باشد.',
    ar: 'لا تضع اسم المستخدم في كلمة المرور.',
  },
  password_reused: {
    en: 'You used that password recently. Choose another.',
    fa: 'این رمز عبور را به‌تازگی داشته‌اید. رمز عبور دیگری انتخاب کنید.',
    ar: 'استخدمت كلمة المرور هذه مؤخرًا. اختر غيرها.',
  },
} satisfies Strings;
