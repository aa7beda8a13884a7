import QrCode from 'lucide-solid/icons/qr-code';
import type { JSX } from 'solid-js';
import { t } from '../locales/people/directory.ts';
import { IconButton } from '../ui/buttons/IconButton.tsx';
import { share } from './share.tsx';

export function ShareButton(props: { username: string | null }): JSX.Element {
  return (
    <IconButton label={t('share')} onClick={() => share(props.username ?? '')}>
      <QrCode />
    </IconButton>
  );
}
