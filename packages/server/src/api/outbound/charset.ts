import { isUtf8 } from 'node:buffer';

/** Browsers look at 1,024 bytes, and start again if they meet a declaration later. */
const DECLARED_WITHIN = 65_536;
const BYTE_ORDER_MARKS: Record<string, string> = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };
const CHARSET = /charset\s*=\s*["']?\s*([\w:.-]+)/i;
const ARABIC_SCRIPT_PAGE =
  /<(?:html|body)\s[^<>]{0,500}\b(?:lang=["']?(?:fa|ar|ur)\b|dir=["']?rtl)|content-language["']?\s+content=["']?(?:fa|ar|ur)\b/i;

/** Text as a browser would read it: by its byte-order mark, its Content-Type, its own declaration, or a guess. */
export function decodeText(bytes: Buffer, contentType = ''): string {
  const start = bytes.toString('latin1', 0, DECLARED_WITHIN).replace(/<!--.*?(?:-->|$)/gs, '');
  const marked =
    BYTE_ORDER_MARKS[bytes.toString('hex', 0, 3)] ?? BYTE_ORDER_MARKS[bytes.toString('hex', 0, 2)];
  const labels = [marked, CHARSET.exec(contentType)?.[1], declaredIn(start)];
  const encoding = labels.find(isEncoding) ?? guess(bytes, start);
  // As a stream, a character that was cut in two is left out, and Node 20 does not take windows-1252 for Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

function declaredIn(start: string): string | undefined {
  const tags = start.match(/<meta\s[^<>]{1,500}/gi) ?? [];
  // A description may speak of a charset too.
  const declarations = tags.filter((tag) => /http-equiv/i.test(tag) || !/\scontent\s*=/i.test(tag));
  const inMeta = declarations.map((tag) => CHARSET.exec(tag)?.[1]).find(isEncoding);
  const label = inMeta ?? /^<\?xml[^>]{0,100}encoding=["']([\w-]+)/.exec(start)?.[1];
  // What could be read as ASCII is not UTF-16, whatever it says.
  return label?.replace(/^utf-16.*/i, 'utf-8');
}

function isEncoding(label: string | undefined): boolean {
  try {
    return label !== undefined && Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

function guess(bytes: Buffer, start: string): string {
  const withoutCutCharacter = bytes.subarray(0, bytes.findLastIndex((byte) => byte < 0x80) + 1);
  if (isUtf8(withoutCutCharacter)) return 'utf-8';
  return ARABIC_SCRIPT_PAGE.test(start) ? 'windows-1256' : 'windows-1252';
}
