/** Metaphone (Philips, 1990): a spelling in its context, and its sound. At each place the first that fits is taken. */
const RULES: readonly (readonly [spelling: string, sound: string])[] = [
  ['(?<=M)B$', ''],
  ['(?<=S)C(?=[IEY])', ''],
  ['(?<=S)C(?=H)', 'K'],
  ['C(?=IA|H)', 'X'],
  ['C(?=[IEY])', 'S'],
  ['C', 'K'],
  ['DG[IEY]', 'J'],
  ['D', 'T'],
  ['G(?=N|H(?![AEIOU]))', ''],
  ['G(?=[IEY])', 'J'],
  ['G', 'K'],
  ['(?<=[CSPTG])H|H(?![AEIOU])', ''],
  ['(?<=C)K', ''],
  ['P(?=H)', 'F'],
  ['Q', 'K'],
  ['S(?=H|I[OA])', 'X'],
  ['T(?=I[OA])', 'X'],
  ['T(?=CH)', ''],
  ['T(?=H)', '0'],
  ['V', 'F'],
  ['[WY](?![AEIOU])', ''],
  ['X', 'KS'],
  ['Z', 'S'],
  ['(?<!^)[AEIOU]', ''],
];

/** A repeated letter other than C is silent. Each rule is the group after that one. */
const SPELLING = new RegExp(
  ['([^C])(?<=\\1\\1)', ...RULES.map(([spelling]) => `(${spelling})`)].join('|'),
  'g',
);

/** The code of a word in capitals, at full length. `0` stands for the sound of TH, and `X` for that of SH. */
export function metaphone(word: string): string {
  return word
    .replace(/^([GKP](?=N)|A(?=E)|W(?=R))/, '')
    .replace(/^WH/, 'W')
    .replace(/^X/, 'S')
    .replace(SPELLING, (_, repeated?: string, ...groups: unknown[]) =>
      repeated ? '' : RULES[groups.findIndex(Boolean)]![1],
    );
}
