import Globe from 'lucide-solid/icons/globe';
import MailPlus from 'lucide-solid/icons/mail-plus';
import { useNavigate } from '@solidjs/router';
import Bookmark from 'lucide-solid/icons/bookmark';
import Contact from 'lucide-solid/icons/contact-round';
import Megaphone from 'lucide-solid/icons/megaphone';
import MessageCircle from 'lucide-solid/icons/message-circle';
import Moon from 'lucide-solid/icons/moon';
import Settings from 'lucide-solid/icons/settings';
import Shield from 'lucide-solid/icons/shield-check';
import Sparkles from 'lucide-solid/icons/sparkles';
import Sun from 'lucide-solid/icons/sun';
import Users from 'lucide-solid/icons/users-round';
import { lazy } from 'solid-js';
import { useOpenChatWith } from '../chats/actions.ts';
import { t } from '../locales/services/entry.ts';
import { createOffer, isOffered } from '../services/parts/offer.ts';
import { useSession } from '../session/index.ts';
import { chooseTheme, isDark } from '../shell/preferences.ts';
import type { MenuItem, MenuOptions } from '../ui/overlays/Menu.tsx';
import { openOverlay } from '../ui/overlays/overlays.tsx';

const NewGroup = lazy(() => import('../groups/NewGroup.tsx'));

export function useMainMenu(): () => MenuOptions['items'] {
  const { me, info } = useSession();
  const navigate = useNavigate();
  const openChatWith = useOpenChatWith();
  const offer = createOffer();
  return () => [
    { label: t('saved_messages'), icon: Bookmark, onSelect: () => openChatWith(me().id) },
    { label: t('contacts'), icon: Contact, onSelect: () => navigate('/contacts') },
    isOffered(offer) && { label: t('assistants'), icon: Sparkles, onSelect: () => navigate('/services') },
    create('group'),
    create('channel'),
    { label: t('directory'), icon: Globe, onSelect: () => navigate('/directory') },
    (me().role === 'admin' || !!info()?.members_invite) && {
      label: t('menu.invite'),
      icon: MailPlus,
      onSelect: () => navigate('/settings/invitations'),
    },
    { label: t('settings'), icon: Settings, onSelect: () => navigate('/settings') },
    me().role === 'admin' && { label: t('menu.admin'), icon: Shield, onSelect: () => navigate('/admin') },
    isDark()
      ? { label: t('theme.to_light'), icon: Sun, onSelect: () => chooseTheme('light') }
      : { label: t('theme.to_dark'), icon: Moon, onSelect: () => chooseTheme('dark') },
  ];
}

export function useComposeMenu(): () => MenuOptions['items'] {
  const navigate = useNavigate();
  return () => [
    { label: t('chat.new'), icon: MessageCircle, onSelect: () => navigate('/contacts') },
    create('group'),
    create('channel'),
  ];
}

function create(type: 'group' | 'channel'): MenuItem {
  return {
    label: t(`${type}.new`),
    icon: type === 'group' ? Users : Megaphone,
    onSelect: () => openOverlay((close) => <NewGroup type={type} onClose={close} />),
  };
}
