import type { Strings } from '../core/translator.ts';

/** For the admins' action log. */
export const serviceActions = {
  'did.create_plan': { en: 'Plan added', fa: 'افزودن طرح', ar: 'إضافة خطة' },
  'did.update_plan': { en: 'Plan changed', fa: 'ویرایش طرح', ar: 'تعديل خطة' },
  'did.delete_plan': { en: 'Plan deleted', fa: 'حذف طرح', ar: 'حذف خطة' },
  'did.create_gateway': { en: 'Gateway added', fa: 'افزودن درگاه', ar: 'إضافة بوابة' },
  'did.update_gateway': { en: 'Gateway changed', fa: 'ویرایش درگاه', ar: 'تعديل بوابة' },
  'did.delete_gateway': { en: 'Gateway deleted', fa: 'حذف درگاه', ar: 'حذف بوابة' },
  'did.create_service': { en: 'Service added', fa: 'افزودن سرویس', ar: 'إضافة خدمة' },
  'did.update_service': { en: 'Service changed', fa: 'ویرایش سرویس', ar: 'تعديل خدمة' },
  'did.delete_service': { en: 'Service deleted', fa: 'حذف سرویس', ar: 'حذف خدمة' },
  'did.create_organization': { en: 'Organization added', fa: 'افزودن سازمان', ar: 'إضافة مؤسسة' },
  'did.update_organization': { en: 'Organization changed', fa: 'ویرایش سازمان', ar: 'تعديل مؤسسة' },
  'did.delete_organization': { en: 'Organization deleted', fa: 'حذف سازمان', ar: 'حذف مؤسسة' },
  'did.add_to_organization': {
    en: 'Added to an organization',
    fa: 'افزودن به سازمان',
    ar: 'إضافة إلى مؤسسة',
  },
  'did.remove_from_organization': {
    en: 'Removed from an organization',
    fa: 'حذف از سازمان',
    ar: 'إزالة من مؤسسة',
  },
  'did.connect_model': { en: 'Model connected', fa: 'اتصال مدل', ar: 'ربط نموذج' },
  'did.grant_subscription': { en: 'Subscription granted', fa: 'اعطای اشتراک', ar: 'منح اشتراك' },
  'did.update_subscription': { en: 'Subscription changed', fa: 'تغییر اشتراک', ar: 'تعديل اشتراك' },
  'did.suspend_subscription': { en: 'Subscription suspended', fa: 'تعلیق اشتراک', ar: 'إيقاف اشتراك' },
} satisfies Strings;
