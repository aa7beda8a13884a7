import VenetianMask from 'lucide-solid/icons/venetian-mask';
import { lazy } from 'solid-js';
import type { Pages } from '../shell/Sections.tsx';
import { t } from './admin-strings.ts';

export const pages: Pages = [
  {
    path: 'anonymous',
    title: () => t('anonymous.chats'),
    icon: VenetianMask,
    content: lazy(() => import('./AdminChats.tsx')),
  },
];
