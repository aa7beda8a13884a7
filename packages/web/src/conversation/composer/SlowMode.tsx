import { createEffect, createMemo, createSignal, onCleanup, type JSX } from 'solid-js';
import { formatSpan } from '../../locales/format.ts';
import { formatWait } from '../../locales/measures.ts';
import { t } from '../../locales/moderation/groups.ts';
import { useSession } from '../../session/index.ts';
import { useScope } from '../state/scope.ts';

/** Says why a message waits. The count is an estimate from what is on screen: the outbox goes by the server's. */
export default function SlowMode(): JSX.Element {
  const { chat, timeline } = useScope();
  const { me } = useSession();
  const [now, setNow] = createSignal(Date.now());
  const lastPost = createMemo(() => {
    const last = timeline.history()?.messages.findLast(({ sender, system }) => sender === me().id && !system);
    return last?.created_at.getTime() ?? 0;
  });
  const secondsLeft = (): number => {
    const { slow_mode } = chat();
    return Math.min(slow_mode, slow_mode - Math.floor((now() - lastPost()) / 1000));
  };

  createEffect(() => {
    if (secondsLeft() <= 0) return;
    const timer = setTimeout(() => setNow(Date.now()), 1000);
    onCleanup(() => clearTimeout(timer));
  });

  return (
    <p>
      {secondsLeft() > 0
        ? t('slow_mode.wait', { span: formatWait(secondsLeft()) })
        : t('slow_mode.note', { span: formatSpan(chat().slow_mode) })}
    </p>
  );
}
