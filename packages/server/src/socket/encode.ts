// Writes what superjson would for our values, which are JSON plus dates, at a fraction of its cost.

interface Encoded {
  json: string;
  /** Paths to the dates, each starting with a dot. */
  dates: string[];
}

/** Events and their messages, which never change once published. */
const published = new WeakMap<object, Encoded>();
let lastBatch: { events: unknown[]; text: string } = { events: [], text: '{"json":[]}' };

export function encodeValue(value: unknown): string {
  if (value === undefined) return '{"json":null,"meta":{"values":["undefined"],"v":1}}';
  // The reply to a send is a message that has usually just gone out in an event.
  const { json, dates } = published.get(value as object) ?? encode(value);
  return envelope(json, dates);
}

/** Each event is encoded once, however many receive it; members of one chat usually share the whole array too. */
export function encodeEvents(events: object[]): string {
  const same =
    events.length === lastBatch.events.length && events.every((event, n) => event === lastBatch.events[n]);
  if (same) return lastBatch.text;
  const dates: string[] = [];
  const items = events.map((event, n) => {
    const encoded = encodeEvent(event);
    for (const path of encoded.dates) dates.push(`.${n}${path}`);
    return encoded.json;
  });
  lastBatch = { events, text: envelope(`[${items.join(',')}]`, dates) };
  return lastBatch.text;
}

function encodeEvent(event: object): Encoded {
  if (!holdsOnlyMessage(event)) return encodeOnce(event);
  const { json, dates } = encodeOnce(event.message);
  return { json: `{"type":"message","message":${json}}`, dates: dates.map((path) => `.message${path}`) };
}

function holdsOnlyMessage(event: object): event is { message: object } {
  return 'message' in event && 'type' in event && event.type === 'message' && Object.keys(event).length === 2;
}

function encodeOnce(value: object): Encoded {
  let encoded = published.get(value);
  if (!encoded) published.set(value, (encoded = encode(value)));
  return encoded;
}

function encode(value: unknown): Encoded {
  const dates: string[] = [];
  findDates(value, '', dates);
  return { json: JSON.stringify(value), dates };
}

function findDates(value: unknown, path: string, found: string[]): void {
  if (value instanceof Date) found.push(path);
  else if (typeof value === 'object' && value !== null) {
    for (const key in value) {
      const inner = (value as Record<string, unknown>)[key];
      if (typeof inner === 'object' && inner !== null) findDates(inner, `${path}.${key}`, found);
    }
  }
}

function envelope(json: string, dates: string[]): string {
  if (dates.length === 0) return `{"json":${json}}`;
  const values = dates.map((path) => `"${path.slice(1)}":["Date"]`).join(',');
  return `{"json":${json},"meta":{"values":{${values}},"v":1}}`;
}
