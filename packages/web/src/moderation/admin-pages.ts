import Flag from 'lucide-solid/icons/flag';
import { lazy } from 'solid-js';
import { t } from '../locales/moderation/queue.ts';
import type { Pages } from '../shell/Sections.tsx';

export const pages: Pages = [
  { path: 'reports', title: () => t('reports'), icon: Flag, content: lazy(() => import('./Reports.tsx')) },
];
