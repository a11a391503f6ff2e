const BYTE_ORDER_MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

const SAMPLE = 1 << 16;

/** Control characters other than white space and the end-of-file mark of DOS. */
export const BINARY = /[[\p{Cc}&&\p{ASCII}]--[\s\cZ]]/gv;

export function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

/**
 * UTF-16 with no byte-order mark. Russian in it is also valid UTF-8, but the high bytes of its letters, spaces
 * and line ends are control characters, which 8-bit text lacks.
 */
export function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, SAMPLE);
  if (sample.toString('latin1').search(BINARY) < 0) return undefined;
  const readings = ['utf-16le', 'utf-16be']
    .map((encoding) => {
      const text = new TextDecoder(encoding).decode(sample, { stream: true });
      return { encoding, text, alphabetic: count(text, /[\t-\u1fff]/g) };
    })
    .filter(({ text, alphabetic }) => {
      const isClean = text.search(BINARY) < 0 && !/[\p{Co}\p{Cn}\ufffd]/u.test(text);
      // Any two ASCII bytes read as a Chinese character, so Chinese must show its own punctuation.
      return isClean && (alphabetic > text.length / 2 || /[。，、？！]/.test(text));
    });
  return readings.sort((a, b) => b.alphabetic - a.alphabetic)[0]?.encoding;
}

/**
 * Whether bytes that are not valid UTF-8 are still UTF-8 in part, given their lenient reading.
 * Text in a code page forms valid sequences too, but few, and seldom those of common letters.
 */
export function isDamagedUtf8(reading: string): boolean {
  const broken = count(reading, /\ufffd/g);
  const whole = count(reading, /[^\p{ASCII}\ufffd]/gu);
  const common = count(reading, /[\u00a0-\u017f\u0400-\u045f\u2010-\u2026]/g);
  return common >= broken || whole >= 4 * broken || /[а-яё]{5}/i.test(reading);
}

export function count(text: string, pattern: RegExp): number {
  let found = 0;
  for (const _ of text.matchAll(pattern)) found++;
  return found;
}
