import type { Strings } from '../core/translator.ts';

export const chats = {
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
    fa: 'هر پیام حداکثر {limit} کاراکتر دارد.',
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
  group_invites_restricted: {
    en: 'Someone you chose does not let you add them to groups. Send them an invite link.',
    fa: 'یکی از کسانی که انتخاب کرده‌اید اجازه نمی‌دهد او را به گروه اضافه کنید. برایش لینک دعوت بفرستید.',
    ar: 'أحد من اخترتهم لا يسمح لك بإضافته إلى المجموعات. أرسل إليه رابط دعوة.',
  },
  too_many_strangers: {
    en: 'While your account is new, you can reach up to {limit} people who do not have you as a contact.',
    fa: 'تا وقتی حسابتان تازه است، می‌توانید حداکثر با {limit} نفر که شما را در مخاطبانشان ندارند ارتباط بگیرید.',
    ar: 'ما دام حسابك جديدًا، فالحد الأقصى لمن تتواصل معهم ممن لست في جهات اتصالهم هو {limit}.',
  },
  username_not_found: {
    en: 'Nobody has that username.',
    fa: 'کسی این نام کاربری را ندارد.',
    ar: 'لا أحد يحمل اسم المستخدم هذا.',
  },
  blocked: {
    en: 'A block between you prevents this.',
    fa: 'این کار به‌دلیل مسدودسازی ممکن نیست.',
    ar: 'تعذّر ذلك بسبب الحظر.',
  },
  invite_not_found: {
    en: 'This invitation has expired or was withdrawn.',
    fa: 'این دعوت‌نامه منقضی یا باطل شده است.',
    ar: 'انتهت صلاحية الدعوة أو أُلغيت.',
  },
  too_many_invites: {
    en: 'Revoke an invitation before making another.',
    fa: 'برای ساخت دعوت‌نامهٔ تازه، یکی را باطل کنید.',
    ar: 'ألغِ دعوة قبل إنشاء أخرى.',
  },
  forwarded_message: {
    en: 'A forwarded message cannot be edited.',
    fa: 'پیام هدایت‌شده را نمی‌توان ویرایش کرد.',
    ar: 'لا يمكن تعديل رسالة معاد توجيهها.',
  },
  invalid_emoji: {
    en: 'React with a single emoji.',
    fa: 'فقط با یک ایموجی واکنش نشان دهید.',
    ar: 'تفاعل برمز تعبيري واحد.',
  },
  too_many_reactions: {
    en: 'This message cannot take more reactions.',
    fa: 'این پیام جای واکنش بیشتری ندارد.',
    ar: 'لا تقبل هذه الرسالة تفاعلات أخرى.',
  },
  too_many_pins: {
    en: 'Unpin something before pinning more.',
    fa: 'ابتدا سنجاق یکی را بردارید.',
    ar: 'ألغِ تثبيت عنصر قبل تثبيت غيره.',
  },
  file_not_found: { en: 'That file is gone.', fa: 'این فایل دیگر وجود ندارد.', ar: 'لم يعد الملف موجودًا.' },
  upload_not_found: {
    en: 'The upload has expired. Try again.',
    fa: 'مهلت آپلود تمام شده است. دوباره تلاش کنید.',
    ar: 'انتهت مهلة الرفع. أعد المحاولة.',
  },
  wrong_offset: {
    en: 'The upload was interrupted. Try again.',
    fa: 'آپلود نیمه‌کاره ماند. دوباره تلاش کنید.',
    ar: 'انقطع الرفع. أعد المحاولة.',
  },
  file_too_large: { en: 'That file is too large.', fa: 'حجم این فایل زیاد است.', ar: 'حجم الملف كبير جدًا.' },
  storage_quota_spent: {
    en: 'Your storage is full. Delete some files first.',
    fa: 'فضای شما پر شده است. ابتدا چند فایل را حذف کنید.',
    ar: 'مساحتك ممتلئة. احذف بعض الملفات أولًا.',
  },
  disk_full: {
    en: 'The server has no room for files right now. Try again later.',
    fa: 'سرور فعلاً جایی برای فایل ندارد. بعداً دوباره تلاش کنید.',
    ar: 'لا توجد مساحة للملفات على الخادم الآن. أعد المحاولة لاحقًا.',
  },
  push_service_unknown: {
    en: 'This server cannot send notifications to this browser.',
    fa: 'این سرور نمی‌تواند به این مرورگر اعلان بفرستد.',
    ar: 'لا يستطيع الخادم إرسال إشعارات إلى هذا المتصفح.',
  },
} satisfies Strings;
