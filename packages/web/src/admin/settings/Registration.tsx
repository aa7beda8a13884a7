import { DefaultGroups } from './DefaultGroups.tsx';
import type { JSX } from 'solid-js';
import { SettingRows, SwitchRow } from './rows.tsx';

export default function Registration(): JSX.Element {
  return (
    <SettingRows>
      <SwitchRow name="registration_open" />
      <SwitchRow name="members_invite" />
      <SwitchRow name="phone_required" />
      <SwitchRow name="passwords_enabled" />
      <SwitchRow name="totp_required_for_admins" />
      <DefaultGroups />
    </SettingRows>
  );
}
