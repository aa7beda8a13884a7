import Copy from 'lucide-solid/icons/copy';
import type { JSX } from 'solid-js';
import { t } from '../locales/parts.ts';
import { Button } from './Button.tsx';
import { toast } from './toast.tsx';

export function CopyButton(props: { text: string }): JSX.Element {
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(props.text);
      toast(t('copied'));
    } catch {
      // Pages on plain http have no clipboard.
      toast(t('copy.refused'));
    }
  };
  return (
    <Button variant="secondary" onClick={() => void copy()}>
      <Copy size={18} />
      {t('copy')}
    </Button>
  );
}
