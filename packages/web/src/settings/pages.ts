import KeyRound from 'lucide-solid/icons/key-round';
import Languages from 'lucide-solid/icons/languages';
import UserRound from 'lucide-solid/icons/user-round';
import UserRoundX from 'lucide-solid/icons/user-round-x';
import type { Component } from 'solid-js';
import { t } from '../locales/account.ts';
import { Appearance } from './Appearance.tsx';
import { DeleteAccount } from './DeleteAccount.tsx';
import { Password } from './Password.tsx';
import { Profile } from './Profile.tsx';

export interface SettingsPage {
  /** The page is at /settings/<path>. */
  path: string;
  title: () => string;
  icon: Component;
  content: Component;
}

export const pages: [SettingsPage, ...SettingsPage[]] = [
  { path: 'profile', title: () => t('profile'), icon: UserRound, content: Profile },
  { path: 'password', title: () => t('password'), icon: KeyRound, content: Password },
  { path: 'appearance', title: () => t('appearance'), icon: Languages, content: Appearance },
  { path: 'delete', title: () => t('account.delete'), icon: UserRoundX, content: DeleteAccount },
];
