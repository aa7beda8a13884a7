import { fits } from '@payam/server/shared/characters';
import { isDetected } from '@payam/server/shared/formatting/entities';
import { splitFormatted } from '@payam/server/shared/formatting/split';
import { hasHiddenMarks } from '@payam/server/shared/formatting/styles';
import { formattedOf } from '@payam/server/shared/formatting/visible';
import { writeMarks } from '@payam/server/shared/formatting/write';

/**
 * Cuts a text into messages within the limit, after a paragraph, line or word where it can. Marks are closed at
 * the end of a part and opened again in the next. Only blank parts are dropped.
 */
export function splitMessage(text: string, limit: number): string[] {
  const formatted = formattedOf({ content: text });
  const hasMarks = !formatted.entities.every(isDetected) && !fits(text, limit);
  // The marks count towards the limit, so the text gets less and less room until they fit too.
  for (let room = limit; hasMarks && room > limit / 4; room = Math.floor(room * 0.9)) {
    const parts = splitFormatted(formatted, room).map(writeMarks);
    // What is returned gets sent as it is, so it may not hold the composer's invisible marks.
    if (parts.every((part) => fits(part, limit) && !hasHiddenMarks(part))) return parts;
  }
  return splitFormatted({ text, entities: [] }, limit).map((part) => part.text);
}
