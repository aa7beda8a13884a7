import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';

export const account = {
  tagline: { en: 'Close to the people who matter', fa: 'نزدیکِ آن‌ها که دوستشان دارید', ar: 'قريبًا ممن تحب' },
  login: { en: 'Sign in', fa: 'ورود', ar: 'تسجيل الدخول' },
  'login.title': { en: 'Sign in to Payam', fa: 'ورود به پیام', ar: 'تسجيل الدخول إلى پيام' },
  'login.new': { en: 'New here?', fa: 'حساب ندارید؟', ar: 'ليس لديك حساب؟' },
  register: { en: 'Create account', fa: 'ساخت حساب', ar: 'إنشاء حساب' },
  'register.title': { en: 'Join Payam', fa: 'به پیام بپیوندید', ar: 'انضم إلى پيام' },
  invitations: { en: 'Invitations', fa: 'دعوت‌نامه‌ها', ar: 'الدعوات' },
  'register.known': { en: 'Already have an account?', fa: 'حساب دارید؟', ar: 'لديك حساب؟' },
  'register.closed': { en: 'Registration is closed', fa: 'ثبت‌نام بسته است', ar: 'التسجيل مغلق' },
  'register.closed.text': {
    en: 'This server takes new accounts by invitation. Ask whoever runs it for one.',
    fa: 'عضویت در این سرور فقط با دعوت‌نامه است. از مدیر آن دعوت‌نامه بخواهید.',
    ar: 'التسجيل في هذا الخادم بالدعوة فقط. اطلب دعوة من مديره.',
  },

  firstname: { en: 'First name', fa: 'نام', ar: 'الاسم الأول' },
  lastname: { en: 'Last name', fa: 'نام خانوادگی', ar: 'اسم العائلة' },
  optional: { en: 'Optional', fa: 'اختیاری', ar: 'اختياري' },
  'username.hint': {
    en: 'Latin letters, digits and underscores.',
    fa: 'حرف لاتین، رقم و زیرخط.',
    ar: 'أحرف لاتينية وأرقام وشرطات سفلية.',
  },
  'bio.hint': {
    en: 'A line about you, up to 100 characters.',
    fa: 'یک خط دربارهٔ خودتان، تا ۱۰۰ کاراکتر.',
    ar: 'سطر عنك، حتى ١٠٠ حرف.',
  },
  profile: { en: 'Profile', fa: 'نمایه', ar: 'الملف الشخصي' },
  'profile.saved': { en: 'Your profile is saved.', fa: 'نمایهٔ شما ذخیره شد.', ar: 'تم حفظ ملفك الشخصي.' },

  'photo.add': { en: 'Add a photo', fa: 'افزودن عکس', ar: 'إضافة صورة' },
  'photo.change': { en: 'Change photo', fa: 'تغییر عکس', ar: 'تغيير الصورة' },
  'photo.remove': { en: 'Remove photo', fa: 'حذف عکس', ar: 'إزالة الصورة' },
  'photo.crop': { en: 'Crop your photo', fa: 'برش عکس', ar: 'قصّ الصورة' },
  'photo.crop.hint': {
    en: 'Drag the photo, or move it with the arrow keys.',
    fa: 'عکس را بکشید یا با کلیدهای جهت جابه‌جا کنید.',
    ar: 'اسحب الصورة أو حرّكها بمفاتيح الأسهم.',
  },
  'photo.zoom': { en: 'Zoom', fa: 'بزرگ‌نمایی', ar: 'التكبير' },
  'photo.use': { en: 'Use photo', fa: 'تأیید عکس', ar: 'استخدام الصورة' },

  password: { en: 'Password', fa: 'رمز عبور', ar: 'كلمة المرور' },
  'rule.password_too_short': {
    en: 'At least {count} characters',
    fa: 'دست‌کم {count} کاراکتر',
    ar: { few: '{count} أحرف على الأقل', other: '{count} حرفًا على الأقل' },
  },
  'rule.password_needs_digit': { en: 'A digit', fa: 'یک رقم', ar: 'رقم واحد' },
  'rule.password_needs_special': {
    en: 'A special character, such as ! or #',
    fa: 'یک نماد، مانند ! یا #',
    ar: 'رمز خاص، مثل ! أو #',
  },
  'rule.password_has_username': {
    en: 'Without your username',
    fa: 'بدون نام کاربری شما',
    ar: 'دون اسم المستخدم',
  },
  'rule.history': {
    en: { one: 'Not your current password', other: 'None of your last {count} passwords' },
    fa: 'غیر از {count} رمز عبور اخیرتان',
    ar: {
      one: 'غير كلمة مرورك الحالية',
      two: 'غير آخر كلمتي مرور',
      few: 'غير آخر {count} كلمات مرور',
      other: 'غير آخر {count} كلمة مرور',
    },
  },
  'rule.met': { en: 'Met:', fa: 'رعایت شده:', ar: 'مستوفى:' },
  'rule.unmet': { en: 'Not met:', fa: 'رعایت نشده:', ar: 'غير مستوفى:' },
  'password.forgot': {
    en: 'Forgot your password?',
    fa: 'رمز عبور را فراموش کرده‌اید؟',
    ar: 'نسيت كلمة المرور؟',
  },
  'password.current': { en: 'Current password', fa: 'رمز عبور فعلی', ar: 'كلمة المرور الحالية' },
  'password.new': { en: 'New password', fa: 'رمز عبور جدید', ar: 'كلمة المرور الجديدة' },
  'password.repeat': { en: 'Repeat the password', fa: 'تکرار رمز عبور', ar: 'أعد كتابة كلمة المرور' },
  'password.differs': {
    en: 'The two passwords differ.',
    fa: 'دو رمز عبور یکسان نیستند.',
    ar: 'كلمتا المرور غير متطابقتين.',
  },
  'password.change': { en: 'Change password', fa: 'تغییر رمز عبور', ar: 'تغيير كلمة المرور' },
  'password.changed': {
    en: 'Your password is changed.',
    fa: 'رمز عبور شما تغییر کرد.',
    ar: 'تم تغيير كلمة المرور.',
  },

  notifications: { en: 'Notifications', fa: 'اعلان‌ها', ar: 'الإشعارات' },
  privacy: { en: 'Privacy', fa: 'حریم خصوصی', ar: 'الخصوصية' },
  passkeys: { en: 'Passkeys', fa: 'کلیدهای عبور', ar: 'مفاتيح المرور' },
  totp: { en: 'Two-step sign-in', fa: 'ورود دومرحله‌ای', ar: 'التحقق بخطوتين' },
  oidc: { en: 'Single sign-on', fa: 'ورود یکپارچه', ar: 'الدخول الموحّد' },
  codes: { en: 'Recovery codes', fa: 'کدهای بازیابی', ar: 'رموز الاسترداد' },
  devices: { en: 'Devices', fa: 'دستگاه‌ها', ar: 'الأجهزة' },
  storage: { en: 'Storage', fa: 'فضای ذخیره', ar: 'مساحة التخزين' },
  export: { en: 'Your data', fa: 'داده‌های شما', ar: 'بياناتك' },
  admin: { en: 'Administration', fa: 'مدیریت سرور', ar: 'إدارة الخادم' },

  appearance: { en: 'Language and theme', fa: 'زبان و ظاهر', ar: 'اللغة والمظهر' },
  language: { en: 'Language', fa: 'زبان', ar: 'اللغة' },
  theme: { en: 'Theme', fa: 'ظاهر', ar: 'المظهر' },
  'theme.system': { en: 'System', fa: 'خودکار', ar: 'تلقائي' },
  'theme.light': { en: 'Light', fa: 'روشن', ar: 'فاتح' },
  'theme.dark': { en: 'Dark', fa: 'تیره', ar: 'داكن' },

  sign_out: { en: 'Sign out', fa: 'خروج از حساب', ar: 'تسجيل الخروج' },
  'sign_out.text': {
    en: 'Drafts and stored chats will be erased from this browser. Your messages stay on the server.',
    fa: 'پیش‌نویس‌ها و گفت‌وگوهای ذخیره‌شده از این مرورگر پاک می‌شوند. پیام‌هایتان روی سرور می‌مانند.',
    ar: 'ستُمحى المسودات والمحادثات المخزّنة من هذا المتصفح، وتبقى رسائلك على الخادم.',
  },
  'sign_out.unsent': {
    en: 'Some messages have not been sent. They will be erased from this browser, with your drafts.',
    fa: 'چند پیام هنوز ارسال نشده‌اند و همراه پیش‌نویس‌ها از این مرورگر پاک می‌شوند.',
    ar: 'بعض الرسائل لم تُرسل بعد، وستُمحى من هذا المتصفح مع مسوداتك.',
  },
  'account.delete': { en: 'Delete account', fa: 'حذف حساب', ar: 'حذف الحساب' },
  'account.delete.erased': {
    en: 'Deleting your account erases your profile and contacts, takes you out of every chat, and frees your username and phone number.',
    fa: 'با حذف حساب، نمایه و مخاطبانتان پاک می‌شوند، از همهٔ گفت‌وگوها بیرون می‌روید و نام کاربری و شمارهٔ تلفنتان آزاد می‌شود.',
    ar: 'حذف الحساب يمحو ملفك الشخصي وجهات اتصالك، ويخرجك من كل المحادثات، ويتيح اسم المستخدم ورقم الهاتف لغيرك.',
  },
  'account.delete.kept': {
    en: 'The people you wrote to keep those messages. Groups that you own pass to another member.',
    fa: 'پیام‌هایی که فرستاده‌اید نزد گیرندگان می‌مانند. گروه‌هایی که مالکشان هستید به عضو دیگری می‌رسند.',
    ar: 'تبقى الرسائل التي أرسلتها عند مستلميها، وتنتقل مجموعاتك إلى عضو آخر.',
  },
  'account.delete.mine': { en: 'Delete my account', fa: 'حذف حساب من', ar: 'حذف حسابي' },
  'account.delete.passkey': {
    en: 'Confirm with a passkey instead',
    fa: 'تأیید با کلید عبور',
    ar: 'التأكيد بمفتاح مرور',
  },
  'account.delete.confirm': {
    en: 'The account {username} will be deleted. This cannot be undone.',
    fa: 'حساب {username} حذف می‌شود. این کار برگشت ندارد.',
    ar: 'سيُحذف الحساب {username}، ولا يمكن التراجع عن ذلك.',
  },
  'account.delete.forever': { en: 'Delete for good', fa: 'حذف برای همیشه', ar: 'حذف نهائي' },
  'account.deleted': { en: 'Your account is deleted.', fa: 'حساب شما حذف شد.', ar: 'تم حذف حسابك.' },
} satisfies Strings;

export const t = withStrings(account);
