import { type Formatted, nestEntities, type Piece } from '@payam/client';
import { createMemo, createSignal, type JSX, type ParentProps } from 'solid-js';
import { textDirection } from '../locales/core/direction.ts';
import { t } from '../locales/index.ts';
import { CodeBlock } from './CodeBlock.tsx';
import { Link } from './Link.tsx';
import { Mention } from './Mention.tsx';
import styles from './Text.module.css';

interface TextProps {
  formatted: Formatted;
  tabindex: number;
  /** Without it, a hashtag is only coloured. */
  onHashtag?: (hashtag: string) => void;
}

/** A message's text, with its entities drawn as elements. Nothing that was typed is ever read as HTML. */
export function Text(props: TextProps): JSX.Element {
  // A reaction makes a new message, which must not cost the reader their selection.
  const formatted = createMemo(() => props.formatted, undefined, {
    equals: (a, b) => a.text === b.text && JSON.stringify(a.entities) === JSON.stringify(b.entities),
  });
  const pieces = createMemo(() => nestEntities(formatted()));
  const [uncovered, setUncovered] = createSignal<string>();

  function Spoiler(spoiler: ParentProps): JSX.Element {
    const covered = (): boolean => uncovered() !== formatted().text;
    return (
      <span
        class={styles.spoiler}
        data-spoiler={covered() ? 'covered' : 'shown'}
        role={covered() ? 'button' : undefined}
        aria-label={covered() ? t('spoiler.show') : undefined}
        tabindex={covered() ? props.tabindex : -1}
        onClick={(event) => {
          // It may lie in a link, which is not to be opened unseen.
          if (covered()) event.preventDefault();
          setUncovered(formatted().text);
        }}
        onKeyDown={(event) => {
          if (!covered() || !['Enter', ' '].includes(event.key)) return;
          event.preventDefault();
          event.currentTarget.click();
        }}
      >
        <span>{spoiler.children}</span>
      </span>
    );
  }

  function draw(piece: Piece): JSX.Element {
    if (typeof piece === 'string') return piece;
    const { entity, text, href, children } = piece;
    const inner = (): JSX.Element => children.map(draw);
    switch (entity.type) {
      case 'bold':
        return <strong>{inner()}</strong>;
      case 'italic':
        return <em>{inner()}</em>;
      case 'underline':
        return <u>{inner()}</u>;
      case 'strikethrough':
        return <s>{inner()}</s>;
      case 'spoiler':
        return <Spoiler>{inner()}</Spoiler>;
      case 'code':
        return (
          <code class={styles.code} dir="auto">
            {inner()}
          </code>
        );
      case 'pre': {
        // Colouring would draw over a spoiler in it.
        const isPlain = children.every((child) => typeof child === 'string');
        return (
          <CodeBlock code={text} language={isPlain ? entity.language : undefined} tabindex={props.tabindex}>
            {inner()}
          </CodeBlock>
        );
      }
      case 'blockquote':
        return (
          <blockquote class={styles.quote} dir={textDirection(text)}>
            {inner()}
          </blockquote>
        );
      case 'mention':
        return (
          <Mention text={text} user_id={entity.user_id} tabindex={props.tabindex}>
            {inner()}
          </Mention>
        );
      case 'hashtag':
        if (!props.onHashtag) return <bdi class={styles.tag}>{inner()}</bdi>;
        return (
          <bdi
            role="link"
            class={styles.tag}
            tabindex={props.tabindex}
            onClick={(event) => event.defaultPrevented || props.onHashtag?.(text)}
            onKeyDown={(event) =>
              event.key === 'Enter' && !event.defaultPrevented && event.currentTarget.click()
            }
          >
            {inner()}
          </bdi>
        );
      case 'bot_command':
        return <bdi class={styles.tag}>{inner()}</bdi>;
      default:
        return href ? (
          <Link href={href} named={entity.type === 'text_link'} tabindex={props.tabindex}>
            {inner()}
          </Link>
        ) : (
          inner()
        );
    }
  }

  return <>{pieces().map(draw)}</>;
}
