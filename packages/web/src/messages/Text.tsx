import { type JSX, createMemo } from 'solid-js';
import { useOpenChatWith } from '../chats/actions.ts';
import { t } from '../locales/index.ts';
import { useSession } from '../session/index.ts';
import { parseMarks, type Span } from '../text/format.ts';
import { toast, toastError } from '../ui/feedback/toast.tsx';
import styles from './Text.module.css';

/** A message's text, with its marks drawn as elements. Nothing that was typed is ever read as HTML. */
export function Text(props: { content: string; tabindex: number }): JSX.Element {
  const spans = createMemo(() => parseMarks(props.content));

  function draw(span: Span): JSX.Element {
    switch (span.type) {
      case 'text':
        return span.text;
      case 'bold':
        return <strong>{span.spans.map(draw)}</strong>;
      case 'italic':
        return <em>{span.spans.map(draw)}</em>;
      case 'code':
      case 'block':
        return (
          <code class={styles[span.type]} dir="auto">
            {span.text}
          </code>
        );
      case 'mention':
        return <Mention username={span.text.slice(1)} tabindex={props.tabindex} />;
      case 'link':
        return (
          <a href={span.href} target="_blank" rel="noopener noreferrer" dir="ltr" tabindex={props.tabindex}>
            {span.text}
          </a>
        );
    }
  }

  return <>{spans().map(draw)}</>;
}

/** It has no address, since whom it names is known only once the server is asked. */
function Mention(props: { username: string; tabindex: number }): JSX.Element {
  const { payam, live, me } = useSession();
  const openChatWith = useOpenChatWith();
  const isNamed = (user: { username: string | null }): boolean =>
    user.username?.toLowerCase() === props.username.toLowerCase();

  async function open(): Promise<void> {
    const user =
      [...live.state.users.values()].find(isNamed) ?? (await payam.searchUsers(props.username)).find(isNamed);
    if (user) openChatWith(user.id);
    else toast(t('mention.unknown', { name: `@${props.username}` }));
  }

  return (
    <span
      role="link"
      class={styles.mention}
      // In right-to-left text, the @ would otherwise land at the far end of its name.
      dir="ltr"
      data-me={isNamed(me()) ? '' : undefined}
      tabindex={props.tabindex}
      onClick={() => void open().catch(toastError)}
      onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.click()}
    >
      @{props.username}
    </span>
  );
}
