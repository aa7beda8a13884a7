import type { JSX, ParentProps } from 'solid-js';
import { t } from '../locales/index.ts';
import { confirm } from '../ui/overlays/confirm.tsx';

/** A named link could say one thing and lead to another, so it shows its address before it opens. */
export function Link(props: ParentProps<{ href: string; named: boolean; tabindex: number }>): JSX.Element {
  function onClick(event: MouseEvent): void {
    const isContextMenu = event.button === 2;
    if (!props.named || isContextMenu || event.defaultPrevented) return;
    event.preventDefault();
    void askAndOpen(props.href);
  }

  return (
    <a
      href={props.href}
      target="_blank"
      rel="noopener noreferrer"
      dir={props.named ? undefined : 'ltr'}
      title={props.named ? props.href : undefined}
      tabindex={props.tabindex}
      onClick={onClick}
      onAuxClick={onClick}
    >
      {props.children}
    </a>
  );
}

async function askAndOpen(href: string): Promise<void> {
  // The host is named apart, as the start of `https://bank.example@other.example` misleads.
  const { host, pathname } = new URL(href);
  const title = t('link.question', { host: host || pathname });
  if (await confirm({ title, text: `\u2066${href}\u2069`, action: t('link.open') }))
    window.open(href, '_blank', 'noopener,noreferrer');
}
