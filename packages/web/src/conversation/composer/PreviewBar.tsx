import Link from 'lucide-solid/icons/link';
import X from 'lucide-solid/icons/x';
import type { JSX } from 'solid-js';
import { t } from '../../locales/index.ts';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import styles from './Composer.module.css';

/** Names the link that will get a preview. Nothing is fetched before the send. */
export function PreviewBar(props: { link: string; onRemove: (event: Event) => void }): JSX.Element {
  return (
    <div class={styles.intent}>
      <Link />
      <div>
        <span class="truncated">{t('preview.of', { host: new URL(props.link).host })}</span>
      </div>
      <IconButton label={t('preview.remove')} onClick={(event) => props.onRemove(event)}>
        <X />
      </IconButton>
    </div>
  );
}
