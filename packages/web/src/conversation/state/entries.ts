import { type Formatted, formattedOf, type Message, type Outgoing } from '@payam/client';

/** One row of the list: a stored message, or one still in the outbox. */
export interface Entry {
  /** The same before and after the server accepts a message, so that its bubble is never rebuilt. */
  key: string;
  sender: number;
  formatted: Formatted;
  created_at: Date;
  message: Message | null;
  outgoing: Outgoing | null;
}

/** A longer silence than this starts a new run of bubbles. */
const RUN_GAP_MS = 10 * 60_000;

// Sources are immutable, so a row whose source is unchanged keeps its identity and is not drawn again.
const known = new WeakMap<Message | Outgoing, Entry>();

function entryOf(source: Message | Outgoing, sender: number): Entry {
  let entry = known.get(source);
  if (!entry) {
    const message = 'id' in source ? source : null;
    entry = {
      key: source.client_id === null ? `#${message?.id}` : `${sender}:${source.client_id}`,
      sender,
      formatted: formattedOf(source),
      created_at: source.created_at,
      message,
      outgoing: 'id' in source ? null : source,
    };
    known.set(source, entry);
  }
  return entry;
}

export function buildEntries(messages: readonly Message[], outbox: readonly Outgoing[], me: number): Entry[] {
  const stored = messages.map((message) => entryOf(message, message.sender));
  if (outbox.length === 0) return stored;
  // Another tab may have delivered what this one still has in its outbox.
  const keys = new Set(stored.map((entry) => entry.key));
  return stored.concat(outbox.map((outgoing) => entryOf(outgoing, me)).filter(({ key }) => !keys.has(key)));
}

export function sameDay(before: Entry | undefined, after: Entry): boolean {
  return before?.created_at.toDateString() === after.created_at.toDateString();
}

/** Whether two neighbours are drawn as one run, under one name and avatar. */
export function sameRun(before: Entry | undefined, after: Entry | undefined): boolean {
  if (!before || !after || before.message?.system || after.message?.system) return false;
  return (
    before.sender === after.sender &&
    sameDay(before, after) &&
    Math.abs(after.created_at.getTime() - before.created_at.getTime()) <= RUN_GAP_MS
  );
}

export function firstUnread(entries: readonly Entry[], read_seq: number, me: number): Entry | undefined {
  return entries.find(
    ({ message, sender }) => message && !message.system && message.seq > read_seq && sender !== me,
  );
}
