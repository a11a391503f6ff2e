const RIGHT_TO_LEFT_SCRIPTS = new Set([
  'Arab',
  'Hebr',
  'Syrc',
  'Thaa',
  'Nkoo',
  'Adlm',
  'Rohg',
  'Mand',
  'Samr',
]);
const RIGHT_TO_LEFT_LETTER =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

function isRightToLeft(language: string): boolean {
  try {
    return RIGHT_TO_LEFT_SCRIPTS.has(new Intl.Locale(language).maximize().script ?? '');
  } catch {
    return false;
  }
}

/**
 * The attributes of an element that holds a text. Its first letter decides the direction, unless the language is
 * written right to left: then an empty field runs that way, and so does a text that only starts with a Latin word.
 */
export function inLanguage(language: string | undefined, text = ''): { lang?: string; dir: 'rtl' | 'auto' } {
  const isRtl =
    language !== undefined && (!text || RIGHT_TO_LEFT_LETTER.test(text)) && isRightToLeft(language);
  return { lang: language, dir: isRtl ? 'rtl' : 'auto' };
}
