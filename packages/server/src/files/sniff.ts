import { fileTypeFromFile } from 'file-type';

export const SNIFFED_BYTES = 8192;
const UNKNOWN = 'application/octet-stream';

/** Formats that may be all text, and whose start no ordinary text shares. */
const TEXT_FORMATS = /^(%PDF-\d|%!PS|\{\\rtf|<\?xml |BEGIN:V(CARD|CALENDAR)|WEBVTT|-----BEGIN PGP)/;
/** Control characters other than tab, line and page breaks, DOS's end of file, and escape. */
// eslint-disable-next-line no-control-regex -- they are what tells binary data from text
const BINARY = /[\0-\x08\x0e-\x19\x1c-\x1f]/;

/**
 * A file's type, from its bytes. Some signatures are two or three letters, such as "BM" and "GIF", and UTF-16's mark
 * is also the start of an MPEG frame, so text is told apart first.
 */
export async function sniff(path: string, head: Buffer): Promise<string> {
  const text = asText(head);
  if (text && !TEXT_FORMATS.test(text)) {
    // Markup gets no type that could lead anything to render it.
    return text.trimStart().startsWith('<') ? UNKNOWN : 'text/plain';
  }
  const mime = (await fileTypeFromFile(path).catch(() => undefined))?.mime;
  if (text && (!mime || mime.startsWith('audio/'))) return 'text/plain';
  return mime === 'video/x-m4v' ? 'video/mp4' : (mime ?? UNKNOWN);
}

/** Enough of a reading to tell text from binary data. Without a mark, any 8-bit encoding passes. */
function asText(head: Buffer): string | undefined {
  const mark = head.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') return asUtf32(head, mark === 'fffe0000');
  let encoding = 'utf-8';
  if (mark.startsWith('fffe')) encoding = 'utf-16le';
  if (mark.startsWith('feff')) encoding = 'utf-16be';
  // As a stream, since the head may end inside a character.
  const text = new TextDecoder(encoding).decode(head, { stream: true });
  const brokenUtf16 = encoding !== 'utf-8' && text.includes('\ufffd');
  return BINARY.test(text) || brokenUtf16 ? undefined : text;
}

function asUtf32(head: Buffer, littleEndian: boolean): string | undefined {
  let text = '';
  for (let at = 4; at + 4 <= head.length; at += 4) {
    const point = littleEndian ? head.readUInt32LE(at) : head.readUInt32BE(at);
    if (point > 0x10ffff) return undefined;
    text += String.fromCodePoint(point);
  }
  return BINARY.test(text) ? undefined : text;
}
