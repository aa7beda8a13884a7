import type { Chat } from '@payam/client';
import { type Accessor, createContext, useContext } from 'solid-js';
import { createIntent, type Intent } from './intent.ts';
import { createReactions, type Reactions } from './reactions.ts';
import { createSearch, type Search } from './search.ts';
import { createSelection, type Selection } from './selection.ts';
import { createTimeline, type Timeline } from './timeline.ts';

/** What the parts of an open chat share. Menus and dialogs are drawn outside it, and are handed it. */
export interface Scope {
  chat: Accessor<Chat>;
  timeline: Timeline;
  intent: Intent;
  selection: Selection;
  reactions: Reactions;
  search: Search;
}

export const ScopeContext = createContext<Scope>();

export function createScope(chat: Accessor<Chat>): Scope {
  const timeline = createTimeline(chat);
  return {
    chat,
    timeline,
    intent: createIntent(timeline.chat_id),
    selection: createSelection(timeline),
    reactions: createReactions(timeline),
    search: createSearch(),
  };
}

export function useScope(): Scope {
  const scope = useContext(ScopeContext);
  if (!scope) throw new Error('No chat is open here.');
  return scope;
}
