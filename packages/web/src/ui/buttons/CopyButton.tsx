import Copy from 'lucide-solid/icons/copy';
import type { JSX } from 'solid-js';
import { t } from '../../locales/parts.ts';
import { Button } from './Button.tsx';
import { copyText } from './clipboard.ts';

export function CopyButton(props: { text: string }): JSX.Element {
  return (
    <Button variant="secondary" onClick={() => void copyText(props.text)}>
      <Copy size={18} />
      {t('copy')}
    </Button>
  );
}
