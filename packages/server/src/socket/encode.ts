// Writes what superjson would for our values, which are JSON plus dates, at a fraction of its cost.

interface Encoded {
  json: string;
  /** Paths to the dates, each starting with a dot. */
  dates: string[];
}

const encodedEvents = new WeakMap<object, Encoded>();
let lastBatch: { events: unknown[]; text: string } = { events: [], text: '{"json":[]}' };

export function encodeValue(value: unknown): string {
  if (value === undefined) return '{"json":null,"meta":{"values":["undefined"],"v":1}}';
  const { json, dates } = encode(value);
  return envelope(json, dates);
}

/** Each event is encoded once, however many receive it; members of one chat usually share the whole array too. */
export function encodeEvents(events: object[]): string {
  const same =
    events.length === lastBatch.events.length && events.every((event, n) => event === lastBatch.events[n]);
  if (same) return lastBatch.text;
  const parts = events.map((event) => {
    const encoded = encodedEvents.get(event) ?? encode(event);
    encodedEvents.set(event, encoded);
    return encoded;
  });
  const dates = parts.flatMap((part, n) => part.dates.map((path) => `.${n}${path}`));
  lastBatch = { events, text: envelope(`[${parts.map((part) => part.json).join(',')}]`, dates) };
  return lastBatch.text;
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
