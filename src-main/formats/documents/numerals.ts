/** The numbers of lists and headings, as word processors and browsers write them. */

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
const ALPHABETS = {
  latin: 'abcdefghijklmnopqrstuvwxyz',
  russian: 'абвгдежзиклмнопрстуфхцчшщыэюя',
  greek: 'αβγδεζηθικλμνξοπρστυφχψω',
  circled: '①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳',
};
const LARGEST = 3999;

function roman(number: number): string {
  const [letters, value] = ROMAN.find(([, least]) => least <= number) ?? [];
  return letters ? letters + roman(number - value!) : '';
}

/** After the last letter come `aa`, `bb` and so on. */
function lettered(alphabet: string): (number: number) => string {
  return (number) => alphabet[(number - 1) % alphabet.length]!.repeat(Math.ceil(number / alphabet.length));
}

function chinese(number: number): string {
  if (number > 99) return String(number);
  const [tens, units] = [Math.floor(number / 10), number % 10];
  return `${tens > 1 ? ' 一二三四五六七八九'[tens] : ''}${tens ? '十' : ''}${' 一二三四五六七八九'[units]}`.trim();
}

function inDigits(zero: string): (number: number) => string {
  return (number) =>
    String(number).replace(/\d/g, (digit) => String.fromCharCode(zero.charCodeAt(0) + Number(digit)));
}

/** By the names that DOCX and CSS give a format, and the samples that ODT and HTML give. */
const FORMATS: readonly (readonly [names: RegExp, write: (number: number) => string])[] = [
  [/^i$|roman$/i, roman],
  [/^a$|(letter|alpha|latin)$/i, lettered(ALPHABETS.latin)],
  [/^russian|^а,/i, lettered(ALPHABETS.russian)],
  [/greek$|^α,/i, lettered(ALPHABETS.greek)],
  [/^decimalEnclosedCircle|^①/, lettered(ALPHABETS.circled)],
  [/^decimalZero|leading-zero$|^01,/, (number) => String(number).padStart(2, '0')],
  [/^(chinese|japanese|taiwanese)Counting|^ideographDigital|^cjk-ideographic|-informal$|^一/, chinese],
  [/^decimalFullWidth|^１/, inDigits('０')],
  [/^arabic-indic|^١/, inDigits('٠')],
];

/** A format that is not known, such as numbers in words, gives digits. */
export function numeral(number: number, format: string): string {
  const write = number >= 1 && number <= LARGEST && FORMATS.find(([names]) => names.test(format))?.[1];
  if (!write) return String(number);
  return /^\p{Lu}|upper/u.test(format.replace('Upper', 'upper'))
    ? write(number).toUpperCase()
    : write(number);
}
