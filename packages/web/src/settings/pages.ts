import MailPlus from 'lucide-solid/icons/mail-plus';
import Bell from 'lucide-solid/icons/bell';
import Building from 'lucide-solid/icons/building';
import Download from 'lucide-solid/icons/download';
import Fingerprint from 'lucide-solid/icons/fingerprint-pattern';
import HardDrive from 'lucide-solid/icons/hard-drive';
import KeyRound from 'lucide-solid/icons/key-round';
import Languages from 'lucide-solid/icons/languages';
import LifeBuoy from 'lucide-solid/icons/life-buoy';
import LockKeyhole from 'lucide-solid/icons/lock-keyhole';
import MonitorSmartphone from 'lucide-solid/icons/monitor-smartphone';
import ShieldEllipsis from 'lucide-solid/icons/shield-ellipsis';
import UserRound from 'lucide-solid/icons/user-round';
import UserRoundX from 'lucide-solid/icons/user-round-x';
import { lazy } from 'solid-js';
import { t } from '../locales/account/account.ts';
import { Notifications } from '../push/Notifications.tsx';
import { useSession } from '../session/index.ts';
import type { Pages } from '../shell/Sections.tsx';
import { Appearance } from './Appearance.tsx';
import { DeleteAccount } from './DeleteAccount.tsx';
import { Password } from './Password.tsx';
import { Privacy } from './Privacy.tsx';
import { Profile } from './Profile.tsx';
import { RecoveryCodes } from './RecoveryCodes.tsx';
import { SingleSignOn } from './sign-in/SingleSignOn.tsx';
import { Storage } from './Storage.tsx';
import { YourData } from './YourData.tsx';

// These bring libraries with them.
const Devices = lazy(() => import('./Devices.tsx'));
const Passkeys = lazy(() => import('./Passkeys.tsx'));
const TwoStep = lazy(() => import('./sign-in/TwoStep.tsx'));

const noPasswords = (): boolean => useSession().info()?.passwords_enabled === false;
const noProvider = (): boolean => !useSession().info()?.oidc;

export const pages: Pages = [
  { path: 'profile', title: () => t('profile'), icon: UserRound, content: Profile },
  { path: 'notifications', title: () => t('notifications'), icon: Bell, content: Notifications },
  { path: 'appearance', title: () => t('appearance'), icon: Languages, content: Appearance },
  { path: 'privacy', title: () => t('privacy'), icon: LockKeyhole, content: Privacy },
  { path: 'password', title: () => t('password'), icon: KeyRound, content: Password, hidden: noPasswords },
  { path: 'passkeys', title: () => t('passkeys'), icon: Fingerprint, content: Passkeys, hidden: noPasswords },
  { path: 'recovery', title: () => t('codes'), icon: LifeBuoy, content: RecoveryCodes, hidden: noPasswords },
  { path: 'two-step', title: () => t('totp'), icon: ShieldEllipsis, content: TwoStep },
  {
    path: 'single-sign-on',
    title: () => t('oidc'),
    icon: Building,
    content: SingleSignOn,
    hidden: noProvider,
  },
  { path: 'devices', title: () => t('devices'), icon: MonitorSmartphone, content: Devices },
  { path: 'storage', title: () => t('storage'), icon: HardDrive, content: Storage },
  { path: 'export', title: () => t('export'), icon: Download, content: YourData },
  { path: 'delete', title: () => t('account.delete'), icon: UserRoundX, content: DeleteAccount },
];

/** For those who may invite. */
export const invitationsPage: Pages[number] = {
  path: 'invitations',
  title: () => t('invitations'),
  icon: MailPlus,
  content: lazy(() => import('../invitations/Invitations.tsx')),
};
