import type { JSX } from 'solid-js';
import { LanguageRow, MessageLengthRow, PhoneRegionRow, RetentionRow } from './choices.tsx';
import { NameRow, PictureRow, SettingRows } from './rows.tsx';

export default function Server(): JSX.Element {
  return (
    <SettingRows>
      <PictureRow />
      <NameRow />
      <LanguageRow />
      <PhoneRegionRow />
      <MessageLengthRow />
      <RetentionRow />
    </SettingRows>
  );
}
