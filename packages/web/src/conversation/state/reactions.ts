import { MAX_IDS_PER_CALL, type Message } from '@payam/client';
import { createEffect, on } from 'solid-js';
import { createStore } from 'solid-js/store';
import { useSession } from '../../session/index.ts';
import { createReconnectEffect } from '../../session/reconnect.ts';
import { toastError } from '../../ui/feedback/toast.tsx';
import type { Timeline } from './timeline.ts';

export interface Reactions {
  isMine: (message: Message, emoji: string) => boolean;
  toggle: (message: Message, emoji: string) => void;
}

/** A message names only the first who reacted, and in a channel nobody. For those the server is asked. */
export function createReactions({ chat_id, history }: Timeline): Reactions {
  const { payam, me } = useSession();
  const [own, setOwn] = createStore<Record<number, { version: number; emoji: string[] } | undefined>>({});
  let asking = false;

  const isUnknown = ({ id, version, reactions }: Message): boolean =>
    reactions.some(({ user_ids, count }) => user_ids.length < count) && (own[id]?.version ?? 0) < version;

  async function ask(): Promise<void> {
    const unknown = asking ? [] : (history()?.messages.filter(isUnknown).slice(-MAX_IDS_PER_CALL) ?? []);
    if (unknown.length === 0) return;
    asking = true;
    const message_ids = unknown.map(({ id }) => id);
    const answer = await payam.api.reactions.mine.query({ chat_id, message_ids }).catch(() => undefined);
    asking = false;
    // The next change or connection asks again.
    if (!answer) return;
    for (const { id, version } of unknown) {
      const emoji = answer.items.flatMap((item) => (item.message_id === id ? item.emoji : []));
      setOwn(id, { version, emoji });
    }
    return ask();
  }
  createEffect(on(history, () => void ask()));
  createReconnectEffect(() => void ask());

  function isMine({ id, reactions }: Message, emoji: string): boolean {
    const reaction = reactions.find((other) => other.emoji === emoji);
    if (!reaction) return false;
    if (reaction.user_ids.includes(me().id)) return true;
    return reaction.user_ids.length < reaction.count && Boolean(own[id]?.emoji.includes(emoji));
  }

  return {
    isMine,
    toggle(message, emoji) {
      const { add, remove } = payam.api.reactions;
      (isMine(message, emoji) ? remove : add)
        .mutate({ chat_id, message_id: message.id, emoji })
        .catch(toastError);
    },
  };
}
