import fc from 'fast-check';
import superjson from 'superjson';
import { expect, test } from 'vitest';
import { encodeEvents, encodeValue } from '../../src/socket/encode.ts';

// Keys are field names from the code; a user's text is only ever a value.
const key = fc.constantFrom('id', 'type', 'created_at', 'json', 'meta', 'values');
const leaf = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.integer(),
  fc.boolean(),
  fc.constant(null),
  fc.date({ noInvalidDate: true }),
);
const { event, value } = fc.letrec<{ event: object; value: unknown }>((tie) => ({
  event: fc.dictionary(key, tie('value'), { maxKeys: 4, noNullPrototype: true }),
  value: fc.oneof({ maxDepth: 3 }, leaf, fc.array(tie('value'), { maxLength: 3 }), tie('event')),
}));

test('superjson reads back any reply that the fast encoder writes', () => {
  const reply = fc.oneof(event, fc.array(value), fc.constantFrom(undefined, null, true, 7, 'text'));
  fc.assert(
    fc.property(reply, (sent) => void expect(superjson.parse(encodeValue(sent))).toEqual(sent)),
    { seed: 1404, numRuns: 500 },
  );
});

test('and any batches, however they share events', () => {
  const batches = fc
    .array(event, { minLength: 1, maxLength: 4 })
    .chain((events) => fc.array(fc.shuffledSubarray(events)));
  const property = fc.property(batches, (all) => {
    for (const batch of all) expect(superjson.parse(encodeEvents(batch))).toEqual(batch);
  });
  fc.assert(property, { seed: 1404, numRuns: 200 });
});

test('a message reads back the same from its event and from the reply to its send', () => {
  const property = fc.property(event, (message) => {
    const batch = [{ type: 'ready' }, { type: 'message', message }, { type: 'message', message, more: 1 }];
    expect(superjson.parse(encodeEvents(batch))).toEqual(batch);
    expect(superjson.parse(encodeValue(message))).toEqual(message);
  });
  fc.assert(property, { seed: 1404, numRuns: 200 });
});
