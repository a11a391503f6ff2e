/** Case folding. The form under which spellings count as one word: no case, no ё, no Cyrillic stress marks, one apostrophe. */
export function fold(word: string): string {
  const lower = word.toLowerCase();
  if (!/[^ -~а-я]/.test(lower)) return lower;
  return lower
    .normalize('NFC')
    .replace(/(?<=\p{Script=Cyrillic})[\u0300\u0301]|[\u00ad\u2060]/gu, '')
    .replaceAll('ё', 'е')
    .replaceAll('’', "'");
}
