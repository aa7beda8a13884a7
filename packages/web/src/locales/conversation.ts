import type { Strings } from './translator.ts';

export const conversation = {
  'composer.placeholder': { en: 'Message', fa: 'پیام', ar: 'رسالة' },
} satisfies Strings;
