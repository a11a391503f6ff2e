const LATIN = 'aceopxyëiïkrnumbABCEHKMOPTXYËIÏ';
const CYRILLIC = 'асеорхуёіїкгпитьАВСЕНКМОРТХУЁІЇ';

const pairs = (from: string, to: string): Map<string, string> =>
  new Map(from.split('').map((letter, at) => [letter, to[at]!]));

/** Digits too, as text recognition mistakes them. */
const SCRIPTS = [
  { letter: /\p{Script=Cyrillic}/u, twins: pairs(`${LATIN}036`, `${CYRILLIC}озб`) },
  { letter: /\p{Script=Latin}/u, twins: pairs(`${CYRILLIC}01`, `${LATIN}ol`) },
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

/** Matches a Latin or a Cyrillic letter if the sample has one, and a letter of any other script likewise. */
export function letterLike(sample: string): RegExp {
  const classes = [...SCRIPTS.map(({ letter }) => letter), /[^\P{L}\p{Script=Latin}\p{Script=Cyrillic}]/u];
  const found = classes.filter((letter) => letter.test(sample));
  return new RegExp(found.map(({ source }) => source).join('|') || '(?!)', 'u');
}
