import type { Failure } from '@payam/client';
import type { Strings } from './translator.ts';

/** The app never makes such a request unless it is older than its server. */
const outdated = {
  en: 'The server did not understand. Reload the page.',
  fa: 'سرور درخواست را نفهمید. صفحه را دوباره باز کنید.',
  ar: 'لم يفهم الخادم الطلب. أعد تحميل الصفحة.',
};
const busy = {
  en: 'The server is busy. Try again in a moment.',
  fa: 'سرور شلوغ است. کمی بعد دوباره تلاش کنید.',
  ar: 'الخادم مشغول. حاول بعد قليل.',
};
const ended = {
  en: 'Your session has ended. Sign in again.',
  fa: 'نشست شما پایان یافته است. دوباره وارد شوید.',
  ar: 'انتهت جلستك. سجّل الدخول من جديد.',
};

export const errors: Strings<Failure['reason']> = {
  invalid_input: { en: 'That value is not valid.', fa: 'این مقدار معتبر نیست.', ar: 'هذه القيمة غير صالحة.' },
  missing_field: { en: 'Fill this in.', fa: 'این بخش را پر کنید.', ar: 'هذا الحقل مطلوب.' },
  invalid_text: {
    en: 'This text has characters that cannot be stored.',
    fa: 'این متن نویسه‌هایی دارد که ذخیره نمی‌شوند.',
    ar: 'في النص رموز لا يمكن حفظها.',
  },
  too_long: {
    en: 'Use at most {limit} characters.',
    fa: 'حداکثر {limit} نویسه بنویسید.',
    ar: 'الحد الأقصى لعدد الأحرف {limit}.',
  },
  malformed_body: outdated,
  invalid_cursor: outdated,
  socket_required: outdated,
  route_not_found: outdated,
  method_not_allowed: outdated,
  body_too_large: {
    en: 'That is too large to send.',
    fa: 'حجم آن برای ارسال زیاد است.',
    ar: 'الحجم أكبر من أن يُرسل.',
  },
  rate_limited: {
    en: 'Too many tries. Wait a little.',
    fa: 'تعداد تلاش‌ها زیاد شد. کمی صبر کنید.',
    ar: 'محاولات كثيرة. انتظر قليلًا.',
  },
  overloaded: busy,
  database_unavailable: busy,
  internal_error: {
    en: 'Something went wrong. Try again.',
    fa: 'مشکلی پیش آمد. دوباره تلاش کنید.',
    ar: 'حدث خطأ. حاول مرة أخرى.',
  },
  network_error: {
    en: 'Cannot reach the server. Check your connection.',
    fa: 'سرور در دسترس نیست. اتصال خود را بررسی کنید.',
    ar: 'تعذّر الوصول إلى الخادم. تحقق من اتصالك.',
  },
  not_signed_in: { en: 'Sign in first.', fa: 'ابتدا وارد شوید.', ar: 'سجّل الدخول أولًا.' },
  invalid_token: ended,
  token_expired: ended,
  session_ended: ended,
  wrong_password: { en: 'That password is wrong.', fa: 'گذرواژه درست نیست.', ar: 'كلمة المرور غير صحيحة.' },
  foreign_origin: {
    en: 'The server does not accept requests from this address.',
    fa: 'سرور از این نشانی درخواست نمی‌پذیرد.',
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
    fa: 'دست‌کم {limit} نویسه بنویسید.',
    ar: 'الحد الأدنى لعدد الأحرف {limit}.',
  },
  wrong_current_password: {
    en: 'That is not your current password.',
    fa: 'گذرواژهٔ فعلی درست نیست.',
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
  contact_exists: {
    en: 'They are already in your contacts.',
    fa: 'این شخص در مخاطبان شما هست.',
    ar: 'هذا الشخص في جهات اتصالك بالفعل.',
  },
  contact_is_self: {
    en: 'You cannot add yourself.',
    fa: 'نمی‌توانید خودتان را اضافه کنید.',
    ar: 'لا يمكنك إضافة نفسك.',
  },
  contact_not_found: {
    en: 'They are not in your contacts.',
    fa: 'این شخص در مخاطبان شما نیست.',
    ar: 'هذا الشخص ليس في جهات اتصالك.',
  },
  too_many_contacts: {
    en: 'You can have at most {limit} contacts.',
    fa: 'حداکثر {limit} مخاطب می‌توانید داشته باشید.',
    ar: 'الحد الأقصى لجهات الاتصال {limit}.',
  },
  chat_not_found: {
    en: 'This chat does not exist, or you are not in it.',
    fa: 'این گفت‌وگو وجود ندارد یا شما عضو آن نیستید.',
    ar: 'هذه المحادثة غير موجودة أو لست عضوًا فيها.',
  },
  chat_read_only: {
    en: 'Nothing more can be sent in this chat.',
    fa: 'دیگر نمی‌توان در این گفت‌وگو پیام فرستاد.',
    ar: 'لم يعد الإرسال ممكنًا في هذه المحادثة.',
  },
  group_full: {
    en: 'A group holds at most {limit} members.',
    fa: 'هر گروه حداکثر {limit} عضو دارد.',
    ar: 'الحد الأقصى لأعضاء المجموعة {limit}.',
  },
  member_not_found: {
    en: 'They are not in this group.',
    fa: 'این شخص عضو گروه نیست.',
    ar: 'هذا الشخص ليس في المجموعة.',
  },
  admin_required: {
    en: 'Only an admin can do that.',
    fa: 'این کار فقط از مدیران برمی‌آید.',
    ar: 'هذا الإجراء للمشرفين فقط.',
  },
  owner_required: {
    en: 'Only the owner can do that.',
    fa: 'این کار فقط از مالک گروه برمی‌آید.',
    ar: 'هذا الإجراء لمالك المجموعة فقط.',
  },
  message_blank: { en: 'Write something first.', fa: 'ابتدا چیزی بنویسید.', ar: 'اكتب شيئًا أولًا.' },
  message_too_long: {
    en: 'A message holds at most {limit} characters.',
    fa: 'هر پیام حداکثر {limit} نویسه دارد.',
    ar: 'الحد الأقصى لأحرف الرسالة {limit}.',
  },
  message_not_found: {
    en: 'That message is gone.',
    fa: 'این پیام دیگر وجود ندارد.',
    ar: 'لم تعد الرسالة موجودة.',
  },
  not_your_message: {
    en: 'That message is someone else’s.',
    fa: 'این پیام از آنِ شما نیست.',
    ar: 'هذه الرسالة ليست لك.',
  },
  system_message: {
    en: 'That cannot be done to a group notice.',
    fa: 'این کار روی اعلان‌های گروه ممکن نیست.',
    ar: 'لا يمكن فعل ذلك بإشعارات المجموعة.',
  },
};
