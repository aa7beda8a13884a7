import VenetianMask from 'lucide-solid/icons/venetian-mask';
import { lazy } from 'solid-js';
import { t } from '../locales/anonymous/admin.ts';
import type { Pages } from '../shell/Sections.tsx';

export const pages: Pages = [
  {
    path: 'anonymous',
    title: () => t('anonymous.chats'),
    icon: VenetianMask,
    content: lazy(() => import('./AdminChats.tsx')),
  },
];
