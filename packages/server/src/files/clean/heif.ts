import { children, content, erase, Fields, find, type Box } from './boxes.ts';
import type { Patches } from './patches.ts';
import { unreadable, type Source } from './source.ts';
import { UsedBytes } from './used-bytes.ts';

const KEPT_BOXES = new Set(['hdlr', 'dinf', 'pitm', 'iloc', 'iinf', 'iref', 'iprp', 'idat', 'grpl']);
/** Coded pictures, and those that are derived from others. */
const PICTURES = new Set(['hvc1', 'lhv1', 'av01', 'avc1', 'vvc1', 'unci', 'grid', 'iovl', 'iden', 'tmap']);
/** Properties in which a person or a program writes freely. */
const FREE_PROPERTIES = new Set(['udes', 'altt', 'uuid']);
const [IN_FILE, IN_META] = [0, 1];

/**
 * HEIC and AVIF list their pictures and their metadata as items. This marks the pictures' bytes as used, and gives
 * every other item a type that no reader knows. Orientation and colour are properties, which stay.
 */
export async function cleanItems(
  source: Source,
  meta: Box,
  patches: Patches,
  used: UsedBytes,
): Promise<void> {
  const boxes = await children(source, meta, 4);
  const named = (type: string): Box | undefined => boxes.find((box) => box.type === type);
  for (const box of boxes) if (!KEPT_BOXES.has(box.type)) erase(patches, box);
  const properties = await find(source, named('iprp'), 'ipco');
  for (const box of properties ? await children(source, properties) : []) {
    if (FREE_PROPERTIES.has(box.type)) erase(patches, box);
  }

  const pictures = await keepPictures(source, named('iinf') ?? unreadable('no items'), patches);
  const locations = new Fields(await content(source, named('iloc') ?? unreadable('no locations')));
  const inlineData = named('idat');
  const usedInline = new UsedBytes();
  for (const { id, method, start, length } of extents(locations)) {
    if (!pictures.has(id)) continue;
    // A length of zero means all of the data, which leaves no way to tell picture from metadata.
    if (length === 0) unreadable('a picture of unknown length');
    if (method === IN_FILE) used.add(start, length);
    else if (method === IN_META && inlineData) usedInline.add(inlineData.start + start, length);
    else unreadable('a picture inside another item');
  }
  if (inlineData) for (const gap of usedInline.gapsIn([inlineData])) patches.blank(gap);
}

async function keepPictures(source: Source, list: Box, patches: Patches): Promise<Set<number>> {
  const pictures = new Set<number>();
  const countBytes = (await source.byte(list.start)) === 0 ? 2 : 4;
  for (const item of await children(source, list, 4 + countBytes)) {
    const version = await source.byte(item.start);
    if (version < 2) unreadable('an item with no type');
    const idBytes = version === 2 ? 2 : 4;
    const typeAt = item.start + 4 + idBytes + 2;
    const type = await source.text(typeAt, 4);
    if (type === 'jpeg' || type === 'j2k1') unreadable('a picture with metadata of its own');
    if (PICTURES.has(type)) pictures.add((await source.read(item.start + 4, idBytes)).readUIntBE(0, idBytes));
    else patches.write(typeAt, Buffer.from('null'));
  }
  return pictures;
}

function* extents(fields: Fields): Generator<{ id: number; method: number; start: number; length: number }> {
  const version = fields.next(4) >>> 24;
  const widths = fields.next(2);
  const [offsetBytes, lengthBytes, baseBytes] = [widths >> 12, (widths >> 8) & 15, (widths >> 4) & 15];
  const indexBytes = version > 0 ? widths & 15 : 0;
  const idBytes = version < 2 ? 2 : 4;
  if (lengthBytes === 0) unreadable('items of unknown length');
  for (let items = fields.next(idBytes); items > 0; items--) {
    const id = fields.next(idBytes);
    const method = version > 0 ? fields.next(2) & 15 : IN_FILE;
    fields.next(2);
    const base = fields.next(baseBytes);
    for (let count = fields.next(2); count > 0; count--) {
      fields.next(indexBytes);
      yield { id, method, start: base + fields.next(offsetBytes), length: fields.next(lengthBytes) };
    }
  }
}
