import Cable from 'lucide-solid/icons/cable';
import Building from 'lucide-solid/icons/building';
import Layers from 'lucide-solid/icons/layers';
import PlugZap from 'lucide-solid/icons/plug-zap';
import Sparkles from 'lucide-solid/icons/sparkles';
import Ticket from 'lucide-solid/icons/ticket';
import { lazy } from 'solid-js';
import { t } from '../../locales/services/admin.ts';
import type { Pages } from '../../shell/Sections.tsx';

/** The short way, then its parts in the order in which they are set up by hand. */
export const pages: Pages = [
  {
    path: 'assistant',
    title: () => t('connect'),
    icon: Cable,
    content: lazy(() => import('./Connect.tsx')),
  },
  {
    path: 'gateways',
    title: () => t('gateways'),
    icon: PlugZap,
    content: lazy(() => import('./Gateways.tsx')),
    wide: true,
  },
  {
    path: 'services',
    title: () => t('catalog'),
    icon: Sparkles,
    content: lazy(() => import('./Catalog.tsx')),
    wide: true,
  },
  {
    path: 'plans',
    title: () => t('plans'),
    icon: Layers,
    content: lazy(() => import('./Plans.tsx')),
    wide: true,
  },
  {
    path: 'subscriptions',
    title: () => t('subscriptions'),
    icon: Ticket,
    content: lazy(() => import('./Subscriptions.tsx')),
    wide: true,
  },
  {
    path: 'organizations',
    title: () => t('organizations'),
    icon: Building,
    content: lazy(() => import('./Organizations.tsx')),
    wide: true,
  },
];
