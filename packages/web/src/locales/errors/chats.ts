import type { Strings } from '../translator.ts';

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
  blocked: {
    en: 'A block between you prevents this.',
    fa: 'این کار به‌دلیل مسدودسازی ممکن نیست.',
    ar: 'تعذّر ذلك بسبب الحظر.',
  },
} satisfies Strings;
