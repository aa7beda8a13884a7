import type { Strings } from '../core/translator.ts';
import { withStrings } from '../index.ts';

const invites = {
  'join.invited.group': {
    en: 'You are invited to a group on Payam',
    fa: 'به گروهی در پیام دعوت شده‌اید',
    ar: 'أنت مدعو إلى مجموعة على پيام',
  },
  'join.invited.channel': {
    en: 'You are invited to a channel on Payam',
    fa: 'به کانالی در پیام دعوت شده‌اید',
    ar: 'أنت مدعو إلى قناة على پيام',
  },
  'join.group': { en: 'Join group', fa: 'پیوستن به گروه', ar: 'الانضمام إلى المجموعة' },
  'join.channel': { en: 'Join channel', fa: 'عضویت در کانال', ar: 'الاشتراك في القناة' },
  'join.ask': { en: 'Ask to join', fa: 'درخواست عضویت', ar: 'طلب الانضمام' },
  'join.asked': {
    en: 'Your request was sent. The chat will appear in your list once an admin lets you in.',
    fa: 'درخواست شما فرستاده شد. پس از تأیید مدیر، گفت‌وگو در فهرستتان می‌آید.',
    ar: 'أُرسل طلبك. ستظهر المحادثة في قائمتك بعد موافقة أحد المشرفين.',
  },
  'join.later': { en: 'Not now', fa: 'فعلاً نه', ar: 'ليس الآن' },
  'join.register': { en: 'Sign up and join', fa: 'ثبت‌نام و پیوستن', ar: 'إنشاء حساب والانضمام' },
  'join.login': { en: 'I already have an account', fa: 'حساب دارم', ar: 'لديّ حساب بالفعل' },
  'join.ask_again': {
    en: 'Ask whoever sent it for a new link.',
    fa: 'از فرستنده بخواهید لینک تازه‌ای بفرستد.',
    ar: 'اطلب رابطًا جديدًا ممن أرسله إليك.',
  },
  'join.home': { en: 'Open Payam', fa: 'رفتن به پیام', ar: 'فتح پيام' },

  'invites.text': {
    en: 'Anyone with a link can join, even before they have an account.',
    fa: 'هر کس لینک را داشته باشد می‌تواند بپیوندد، حتی اگر هنوز حساب نداشته باشد.',
    ar: 'يمكن لكل من لديه الرابط أن ينضم، حتى لو لم يكن لديه حساب بعد.',
  },
  'invite.lifetime': { en: 'Works for', fa: 'مدت اعتبار', ar: 'مدة الصلاحية' },
  'invite.hour': { en: '1 hour', fa: '۱ ساعت', ar: 'ساعة' },
  'invite.day': { en: '1 day', fa: '۱ روز', ar: 'يوم' },
  'invite.week': { en: '1 week', fa: '۱ هفته', ar: 'أسبوع' },
  'invite.always': { en: 'Always', fa: 'همیشه', ar: 'دائمًا' },
  'invite.create': { en: 'Create link', fa: 'ساخت لینک', ar: 'إنشاء رابط' },
  'invite.created': { en: 'Link created', fa: 'لینک ساخته شد', ar: 'أُنشئ الرابط' },
  'invite.expires': {
    en: 'Expires: {day}, {time}',
    fa: 'تا {day}، ساعت {time}',
    ar: 'حتى {day}، الساعة {time}',
  },
  'invite.endless': { en: 'Never expires', fa: 'بدون انقضا', ar: 'لا تنتهي صلاحيته' },
  'invite.copy': { en: 'Copy link', fa: 'کپی لینک', ar: 'نسخ الرابط' },
  'invite.copied': { en: 'Link copied', fa: 'لینک کپی شد', ar: 'نُسخ الرابط' },
  'invite.revoke': { en: 'Revoke link', fa: 'باطل کردن لینک', ar: 'إلغاء الرابط' },
  'invite.revoke.text': {
    en: 'Nobody else can join with this link. Those who already have will stay.',
    fa: 'دیگر کسی با این لینک نمی‌تواند بپیوندد. کسانی که پیوسته‌اند می‌مانند.',
    ar: 'لن ينضم أحد بهذا الرابط بعد الآن، ويبقى من انضم من قبل.',
  },
} satisfies Strings;

export const t = withStrings(invites);
