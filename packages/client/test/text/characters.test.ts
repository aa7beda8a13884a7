import { expect, onTestFinished, test, vi } from 'vitest';
import { characters } from '../../src/index.ts';

test.each(['', 'a\r\nb\n', 'می\u200cخواهم', 'كِتَابٌ', '👩‍👩‍👧👍🏽❤️1️⃣', '🇮🇷🇩🇪🇫', 'e\u0301 한국 中文'])(
  'with no Intl.Segmenter, %j splits the same',
  (text) => {
    const wanted = characters(text);
    vi.stubGlobal('Intl', {});
    onTestFinished(() => void vi.unstubAllGlobals());
    expect(characters(text)).toEqual(wanted);
  },
);
