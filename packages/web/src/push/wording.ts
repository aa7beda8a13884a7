import type { Attachment } from '@payam/client';

/** The service worker cannot read localStorage, so the app leaves it the chosen language's words in this cache. */
export const WORDING = { cache: 'wording', url: '/wording.json' };

export interface Wording {
  lang: string;
  dir: 'ltr' | 'rtl';
  attachments: Record<Attachment['kind'], string>;
}
