import HeartPulse from 'lucide-solid/icons/heart-pulse';
import MailPlus from 'lucide-solid/icons/mail-plus';
import Server from 'lucide-solid/icons/server';
import { pages as moderation } from '../moderation/admin-pages.ts';
import Activity from 'lucide-solid/icons/activity';
import DoorOpen from 'lucide-solid/icons/door-open';
import ScrollText from 'lucide-solid/icons/scroll-text';
import UsersRound from 'lucide-solid/icons/users-round';
import { lazy } from 'solid-js';
import { pages as anonymous } from '../anonymous/admin-pages.ts';
import { t } from '../locales/admin/admin.ts';
import { pages as services } from '../services/admin/pages.ts';
import type { Pages } from '../shell/Sections.tsx';

export const pages: Pages = [
  {
    path: 'users',
    title: () => t('users'),
    icon: UsersRound,
    content: lazy(() => import('./Users.tsx')),
    wide: true,
  },
  {
    path: 'invitations',
    title: () => t('invitations'),
    icon: MailPlus,
    content: lazy(() => import('../invitations/Invitations.tsx')),
  },
  {
    path: 'registration',
    title: () => t('registration'),
    icon: DoorOpen,
    content: lazy(() => import('./settings/Registration.tsx')),
  },
  {
    path: 'server',
    title: () => t('server'),
    icon: Server,
    content: lazy(() => import('./settings/Server.tsx')),
  },
  ...moderation,
  {
    path: 'health',
    title: () => t('health'),
    icon: HeartPulse,
    content: lazy(() => import('./Health.tsx')),
  },
  ...anonymous,
  ...services,
  {
    path: 'load',
    title: () => t('load'),
    icon: Activity,
    content: lazy(() => import('./Load.tsx')),
    wide: true,
  },
  {
    path: 'log',
    title: () => t('log'),
    icon: ScrollText,
    content: lazy(() => import('./Log.tsx')),
    wide: true,
  },
];
