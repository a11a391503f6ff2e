import { swapped } from './respelling.ts';

const LATIN = 'aceopxyëiïkrnumbABCEHKMOPTXYËIÏ';
const CYRILLIC = 'асеорхуёіїкгпитьАВСЕНКМОРТХУЁІЇ';

const pairs = (from: string, to: string): Map<string, string> =>
  new Map(from.split('').map((letter, at) => [letter, to[at]!]));

/** Digits too, as text recognition mistakes them. */
const SCRIPTS = [
  { letter: /\p{Script=Cyrillic}/u, twins: pairs(`${LATIN}0346`, `${CYRILLIC}озчб`) },
  { letter: /\p{Script=Latin}/u, twins: pairs(`${CYRILLIC}015`, `${LATIN}ols`) },
];

/** The word in Cyrillic alone and in Latin alone, where its other letters have twins there. */
export function inOneScript(word: string): string[] {
  return SCRIPTS.flatMap(({ letter, twins }) => {
    const signs = word.split('').map((sign) => twins.get(sign) ?? sign);
    const text = signs.join('');
    return text !== word && signs.every((sign) => letter.test(sign) || !/\p{L}/u.test(sign)) ? [text] : [];
  });
}

export function isMixed(word: string): boolean {
  return /\d/.test(word) || SCRIPTS.every(({ letter }) => letter.test(word));
}

/** Whether Latin and Cyrillic letters touch. In `IT-отдел` they do not. */
export function mixesScripts(word: string): boolean {
  return /\p{Script=Latin}\p{Script=Cyrillic}|\p{Script=Cyrillic}\p{Script=Latin}/u.test(word);
}

/** The words that a word's digits may stand in, in its own script and capitals. `1` is l or i. */
export function digitsAsLetters(word: string): string[] {
  const script = /\d/.test(word) && SCRIPTS.find(({ letter }) => letter.test(word));
  if (!script) return [];
  const isShouted = !/\p{Ll}/u.test(word);
  return [...new Set([word, word.replaceAll('1', 'i'), word.replace('1', 'i')])]
    .map((text) => text.replace(/\d/g, (digit) => script.twins.get(digit) ?? digit))
    .filter((text) => !/\d/.test(text) && !mixesScripts(text))
    .flatMap((text) =>
      isShouted
        ? [text.toUpperCase()]
        : /^\d/.test(word)
          ? [text, text[0]!.toUpperCase() + text.slice(1)]
          : [text],
    );
}

/** What text recognition reads, and what was printed. The costs are on the scale of the typo model's weights. */
const MISREAD = [
  { cost: 4, pairs: 'rn>m m>rn cl>d vv>w ii>u li>h ri>n ьі>ы ьi>ы ьг>ы' },
  { cost: 7.5, pairs: 'l>i i>l c>e e>c b>h h>b u>n n>u f>t н>и и>н п>н п>и п>л г>т ш>щ ь>ы с>е с>о' },
].flatMap(({ cost, pairs: listed }) =>
  listed.split(' ').map((pair) => [...(pair.split('>') as [string, string]), cost] as const),
);

/** A word in lower case with one misreading undone, in every way, and the cost of that misreading. */
export function* misreadings(word: string): Generator<[printed: string, cost: number]> {
  for (const [read, printed, cost] of MISREAD)
    if (word.includes(read)) for (const text of swapped(word, read, printed)) yield [text, cost];
}

/** Matches a Latin or a Cyrillic letter if the sample has one, and a letter of any other script likewise. */
export function letterLike(sample: string): RegExp {
  const classes = [...SCRIPTS.map(({ letter }) => letter), /[^\P{L}\p{Script=Latin}\p{Script=Cyrillic}]/u];
  const found = classes.filter((letter) => letter.test(sample));
  return new RegExp(found.map(({ source }) => source).join('|') || '(?!)', 'u');
}
