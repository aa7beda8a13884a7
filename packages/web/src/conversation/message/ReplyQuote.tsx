import { createMemo, type JSX } from 'solid-js';
import { t } from '../../locales/index.ts';
import { Quote } from '../../messages/Quote.tsx';
import { authorName, summaryOf } from '../../messages/summary.ts';
import { useScope } from '../state/scope.ts';

export function ReplyQuote(props: { reply_to: number; tabindex: number }): JSX.Element {
  const { chat, timeline } = useScope();
  // A reply that is still in the outbox has no entry in `quoted`.
  const original = createMemo(() => {
    const history = timeline.history();
    return history?.quoted.get(props.reply_to) ?? history?.messages.find(({ id }) => id === props.reply_to);
  });
  const shown = createMemo(() => {
    const message = original();
    return message ? { title: authorName(chat(), message.sender), text: summaryOf(message) } : undefined;
  });
  return (
    <Quote
      filled
      hint={t('message.in_reply')}
      title={shown()?.title ?? t('message.reply')}
      text={shown()?.text ?? '…'}
      tabindex={props.tabindex}
      disabled={original()?.deleted ?? true}
      onClick={() => void timeline.jumpTo(original()?.seq ?? 0, { focus: true })}
    />
  );
}
