export type Ending = 's' | 'ed' | 'ing' | 'er' | 'est';

const ENDINGS: readonly Ending[] = ['s', 'ed', 'ing', 'er', 'est'];

export function endingOf(word: string): Ending | undefined {
  return ENDINGS.find((ending) => word.endsWith(ending) && word.length >= ending.length + 2);
}

/** What a word with a regular ending may be made from, likeliest first. */
export function basesOf(word: string, ending: Ending): string[] {
  const rest = word.slice(0, -ending.length);
  if (ending === 's') {
    if (rest.endsWith('s')) return [];
    if (rest.endsWith('ie')) return rest.length > 3 ? [`${rest.slice(0, -2)}y`, rest] : [rest];
    if (/(ss|x|ch|sh)e$/.test(rest)) return [rest.slice(0, -1), rest];
    return /[szo]e$/.test(rest) ? [rest, rest.slice(0, -1)] : [rest];
  }
  if (!/[aeiouy]/.test(rest)) return [];
  if (rest.endsWith('i') && ending !== 'ing') return [`${rest.slice(0, -1)}y`, `${rest}e`, rest];
  if (/([^aeiou])\1$/.test(rest)) return [rest, rest.slice(0, -1), `${rest}e`];
  // A short last syllable would have doubled its consonant: `hoping` is not from `hop`.
  if (/^[^aeiou]*[aeiou][^aeiouwxy]$/.test(rest)) return [`${rest}e`];
  return /[^aeiou][aeiou][^aeiouwxy]$|[eu]$|th$/.test(rest) ? [`${rest}e`, rest] : [rest, `${rest}e`];
}

/** Every spelling that a regular form of the lemma might have. Most are not words. */
export function regularSpellings(lemma: string): string[] {
  const bases = [lemma, lemma.replace(/e$/, ''), lemma.replace(/y$/, 'i'), lemma + lemma.slice(-1)];
  return bases.flatMap((base) => [...ENDINGS, 'es'].map((ending) => base + ending));
}
