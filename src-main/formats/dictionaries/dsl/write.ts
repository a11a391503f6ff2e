import type { Article, Dictionary, Sense } from '../../../engines/dictionary/model.ts';
import { englishName } from '../../../engines/languages/names.ts';
import { plainLine } from '../../bytes/spaces.ts';
import { UNKNOWN } from '../../file-languages.ts';

/** Lingvo DSL, in UTF-16 with a byte-order mark and Windows line ends, which every version of Lingvo compiles. */
export function writeDsl({ title, from, to, articles }: Dictionary): Uint8Array {
  const [source, target] = [from, to].map((code) => (englishName(code) ?? code).replaceAll(' ', ''));
  const header = [
    `#NAME "${plainLine(title).replaceAll('"', "'")}"`,
    ...(from === UNKNOWN ? [] : [`#INDEX_LANGUAGE "${source}"`]),
    ...(to === UNKNOWN ? [] : [`#CONTENTS_LANGUAGE "${target}"`]),
  ];
  // Lingvo refuses a second card with the same headword, so homographs share one, under Roman numerals.
  const cards = Map.groupBy(articles, ({ headword }) => plainLine(headword));
  const taken = new Set(cards.keys());
  const language = from === UNKNOWN ? '[lang]' : `[lang name="${source}"]`;
  const blocks = Array.from(cards, ([headword, homographs]) => {
    const variants = homographs.flatMap((article) => article.variants ?? []).map(plainLine);
    const free = variants.filter((variant) => variant && !taken.has(variant) && taken.add(variant));
    const body = homographs.flatMap((article, index) => [
      ...(homographs.length > 1 ? [`[b]${roman(index + 1)}[/b]`] : []),
      ...articleLines(article, language),
    ]);
    // A card with no body would give its headword to the next card.
    const lines = body.length > 0 ? body : ['[m1]\\ [/m]'];
    return [...[headword, ...free].map(escapeHeadword), ...lines.map((line) => `\t${line}`)].join('\r\n');
  });
  return Buffer.from(`\ufeff${[header.join('\r\n'), ...blocks].join('\r\n\r\n')}\r\n`, 'utf16le');
}

function articleLines(
  { pronunciation, partOfSpeech, labels, notes, senses }: Article,
  language: string,
): string[] {
  const head = [
    ...(pronunciation ? [`\\[${zone('t', pronunciation)}\\]`] : []),
    ...[...(partOfSpeech ? [partOfSpeech] : []), ...labels].map((label) => zone('p', label)),
  ];
  return [
    ...(head.length > 0 ? [head.join(' ')] : []),
    ...notes.map((note) => `[m1]${zone('com', note)}[/m]`),
    ...senses.flatMap((sense, index) => {
      const isNumbered = senses.length > 1 || sense.translations.length === 0;
      return senseLines(sense, isNumbered ? [`${index + 1})`] : [], language);
    }),
  ];
}

function senseLines(sense: Sense, number: readonly string[], language: string): string[] {
  const translations = sense.translations.map(({ text, labels = [] }) =>
    [`[trn]${escapeTranslation(text)}[/trn]`, ...labels.map((label) => zone('p', label))].join(' '),
  );
  const first = [...number, ...sense.labels.map((label) => zone('p', label)), translations.join(', ')];
  const details = [
    ...(sense.definition ? [`[i]${zone('!trs', sense.definition)}[/i]`] : []),
    ...sense.notes.map((note) => zone('com', note)),
    ...sense.examples.map(
      ({ source, target }) =>
        `[*][ex]${language}${escape(source)}[/lang]${target && ` — ${escape(target)}`}[/ex][/*]`,
    ),
  ];
  return [`[m1]${first.join(' ').trim()}[/m]`, ...details.map((line) => `[m2]${line}[/m]`)];
}

function zone(tag: string, text: string): string {
  return `[${tag}]${escape(text)}[/${tag}]`;
}

function escape(text: string): string {
  return plainLine(text).replace(/[\\[\]{}~^@#<>]/g, '\\$&');
}

/** Escaped, a comma does not separate translations, a bracket opens no remark, and a number starts no sense. */
function escapeTranslation(text: string): string {
  return escape(text).replace(/[,;()]|^\d(?=\d?\.)/g, (found) => `\\${found}`);
}

function escapeHeadword(text: string): string {
  return escape(text).replace(/[()]/g, '\\$&');
}

function roman(number: number): string {
  const units = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];
  return 'X'.repeat(Math.floor(number / 10)) + units[number % 10]!;
}
