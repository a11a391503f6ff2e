/** Caverphone 1 and 2: a word is rewritten by a fixed list of replacements, then cut or padded with 1s. */

type Step = readonly [pattern: RegExp, replacement: string];

/** Steps are written `pattern>replacement`. Capitals are final, 2 marks a silent letter and 3 a vowel. */
function steps(...lines: string[]): Step[] {
  return lines
    .flatMap((line) => line.split(' '))
    .map((step) => step.split('>'))
    .map(([pattern, replacement]) => [new RegExp(pattern!, 'g'), replacement!]);
}

const SPELLINGS =
  '^gn>2n mb$>m2 cq>2q c(?=[iey])>s tch>2ch [cqx]>k v>f dg>2g ti(?=[oa])>si d>t ph>fh b>p sh>s2 z>s ^[aeiou]>A [aeiou]>3';
const CONSONANTS = '3gh3>3kh3 gh>22 g>k s+>S t+>T p+>P k+>K f+>F m+>M n+>N';

const FIRST = steps(
  '^(c|r|t|en)ough>$1ou2f',
  SPELLINGS,
  CONSONANTS,
  'w(?=h?[3y])>W w>2 ^h>A h>2 r(?=[3y])>R r>2 l(?=[3y])>L l>2 j>y y3>Y3 y>2 [23]>',
);

const SECOND = steps(
  'e$> ^(c|r|t|en|tr)ough>$1ou2f',
  SPELLINGS,
  'j>y ^y3>Y3 ^y>A y>3',
  CONSONANTS,
  'w(?=h?3)>W w$>3 w>2 ^h>A h>2 r3>R3 r$>3 r>2 l3>L3 l$>3 l>2 2> 3$>A 3>',
);

function encode(word: string, rules: readonly Step[], length: number): string {
  let code = word.toLowerCase();
  for (const [pattern, replacement] of rules) code = code.replace(pattern, replacement);
  return code.padEnd(length, '1').slice(0, length);
}

/** Hood's code of 2002. */
export function caverphone1(word: string): string {
  return encode(word, FIRST, 6);
}

/** Its revision of 2004. */
export function caverphone2(word: string): string {
  return encode(word, SECOND, 10);
}
