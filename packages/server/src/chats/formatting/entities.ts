import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import { MAX_URL_LENGTH, safeUrl } from '../../shared/formatting/addresses.ts';
import { endOf, hrefOf } from '../../shared/formatting/entities.ts';
import { Entity } from '../../shared/models.ts';

const MAX_ENTITIES = 1000;
/** Of all a message's named links together, which its length does not count. */
const MAX_URLS_LENGTH = 32_768;

export const entitiesField = z
  .array(Entity)
  .max(MAX_ENTITIES)
  .nullish()
  .describe('With these, an empty list too, `content` is taken literally and no marks are read.');

/** Refuses entities that do not fit the text, and keeps of each only the fields of its type. */
export function checkEntities(text: string, entities: Entity[]): Entity[] {
  const urlsLength = entities.reduce((sum, { url = '' }) => sum + url.length, 0);
  if (urlsLength > MAX_URLS_LENGTH) {
    refuse('too_long', `The addresses in entities are longer than ${MAX_URLS_LENGTH} characters together.`, {
      field: 'entities',
      limit: MAX_URLS_LENGTH,
    });
  }
  return entities.flatMap((entity, index): Entity | [] => {
    const { type, offset, length, language, user_id } = entity;
    const url = entity.url?.trim().replaceAll(' ', '%20') ?? '';
    const fault = (what: string): never =>
      refuse('invalid_input', `entities.${index} ${what}.`, { field: 'entities' });

    if (endOf(entity) > text.length) fault(`ends after the text, which has ${text.length} UTF-16 units`);
    if (splitsPair(text, offset) || splitsPair(text, endOf(entity)))
      fault('starts or ends inside a character. Count in UTF-16 units');
    if (type === 'text_link' && !safeUrl(url))
      fault(
        `needs a url of at most ${MAX_URL_LENGTH} characters, with the scheme https, http, mailto or tel`,
      );

    if (type === 'text_link') return { type, offset, length, url };
    if (type === 'pre' && language) return { type, offset, length, language };
    if (type === 'mention' && user_id) return { type, offset, length, user_id };
    // Other messengers also mark addresses such as ftp://, which stay text here.
    if ((type === 'url' || type === 'email') && !hrefOf(text, entity)) return [];
    return { type, offset, length };
  });
}

function splitsPair(text: string, at: number): boolean {
  return (text.codePointAt(at - 1) ?? 0) > 0xffff;
}
