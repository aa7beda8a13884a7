import type { Strings } from '../core/translator.ts';

export const shared = {
  name: { en: 'Name', fa: 'نام', ar: 'الاسم' },
  add: { en: 'Add', fa: 'افزودن', ar: 'إضافة' },
  create: { en: 'Create', fa: 'ساختن', ar: 'إنشاء' },
  actions: { en: 'Actions for {name}', fa: 'گزینه‌های {name}', ar: 'إجراءات {name}' },
  'delete.title': { en: 'Delete {name}?', fa: '{name} حذف شود؟', ar: 'حذف {name}؟' },
  until: { en: 'Until {when}', fa: 'تا {when}', ar: 'حتى {when}' },
  active: { en: 'Active', fa: 'فعال', ar: 'نشط' },
  suspended: { en: 'Suspended', fa: 'معلق', ar: 'موقوف' },
  expired: { en: 'Expired', fa: 'منقضی', ar: 'منتهٍ' },
  requests: { en: 'Requests', fa: 'درخواست‌ها', ar: 'الطلبات' },
  spaces: { en: 'Spaces', fa: 'فضاها', ar: 'المساحات' },
  model: { en: 'Model name', fa: 'نام مدل', ar: 'اسم النموذج' },
} satisfies Strings;
