/** Case folding. The form under which spellings count as one word: no case, no ё, no Cyrillic stress marks, one apostrophe. */
export function fold(word: string): string {
  if (isPlainLowerCase(word)) return word;
  const lower = word.toLowerCase();
  if (!/[^ -~а-я]/.test(lower)) return lower;
  return withoutStressMarks(lower.normalize('NFC')).replaceAll('ё', 'е').replaceAll('’', "'");
}

/** A word without Cyrillic stress marks, soft hyphens and word joiners. */
export function withoutStressMarks(word: string): string {
  return word.replace(/(?<=\p{Script=Cyrillic})[\u0300\u0301]|[\u00ad\u2060]/gu, '');
}

/** Whether a word has only small English or Russian letters. Most do, and then need none of Unicode's case tables. */
export function isPlainLowerCase(word: string): boolean {
  for (let at = 0; at < word.length; at++) {
    const code = word.charCodeAt(at);
    if ((code < 0x61 || code > 0x7a) && (code < 0x430 || code > 0x44f)) return false;
  }
  return true;
}
