/** Headings in a text whose format does not mark them. Only a line that can hardly be anything else counts. */
import { markHeadings } from '../../engines/alignment/chapters.ts';
import type { Sentence } from '../../engines/alignment/model.ts';
import type { Span } from '../../engines/text/span.ts';

/** A heading and its span in the document's text. It is a whole paragraph, so a sentence starts at `start`. */
export interface Heading extends Span {
  /** 1 for the largest division. Where the format gives levels they are its own, and some may be unused. */
  readonly level: number;
  /** Its text on one line. */
  readonly title: string;
}

/** The names of a book's divisions, largest first. A text is often read before its language is known. */
const DIVISIONS = [
  'volume|vol\\.|том|band|tome|tomo|tom|svazek',
  'book|книга|buch|livre|libro|livro|księga|kniha',
  'part|часть|частина|teil|partie|parte|część|část|phần|act|действие|akt|acte|acto|atto',
  'chapter|глава|розділ|kapitel|chapitre|capítulo|capitolo|rozdział|kapitola|hoofdstuk|chương|canto|песнь',
];
const UNSPACED_DIVISIONS = ['卷巻', '篇編编', '部', '章回話话'];
const UNNUMBERED =
  /^(prolog(ue|o)?|prólogo|[eé]pilog(ue|o)?|epílogo|preface|préface|foreword|afterword|vorwort|nachwort|пролог|[эе]п[иі]лог|предисловие|послесловие)\.?$/i;

const ROMAN = '(?=[IVXLC])C{0,3}(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})';
const NUMERAL = new RegExp(`^(?:\\d{1,3}|${ROMAN})\\.?$`);
/** How the numbers and ordinals begin in the languages of `DIVISIONS`. */
const NUMBER_WORD =
  /^(one|two|thr|thir|four|for|fi[vf]|six|seven|eigh|nin|ten|eleven|twe|first|second|last|перв|перш|втор|друг|трет|четв|п['’]?ят|шест|шост|се[дм]|сьом|вос[ье]м|дев|десят|один|дв[аеі]|три|сорок|шіст|послед|erst|eins|zw[eöa]|dr[ie]|vier|fünf|sech|sieb|acht|neun|zehn|elf|letzt|prem|prim|un|deux|troi|quat|cinq|sept|huit|neu|dix|segu|ter[cz]|[cq]uart|quint|se[xs]t|sé[pt]t?|o[ct]t|oit|no[vn]|d[eé]cim|pierwsz|drug|trzec|czwart|piąt|szóst|siódm|ósm|dzie|prvn|druh|třet|čtvrt|pát)\p{L}*\.?$/iu;
const NAMED = DIVISIONS.map((names) => new RegExp(`^(?:${names})$`, 'iu'));
const UNSPACED = /^第\s?[\d０-９一二三四五六七八九十百千〇零两]+\s?(.)(?:$|[\s:：、])/u;

/** In characters. */
const LONGEST = 100;
/** So many headings of one rank with no text between them are a table of contents. */
const CONTENTS_RUN = 3;
/** Of bare numbers as headings: the fewest that make a series, and the least text in each, which tells them from a list. */
const BARE = { series: 2, characters: 200 };

interface Found extends Span {
  readonly title: string;
  readonly rank: number;
}

export function findHeadings(text: string): Heading[] {
  const found: Found[] = [];
  for (const { 0: line, index } of text.matchAll(/^.+$/gm)) {
    const title = line.length < 2 * LONGEST ? line.trim() : '';
    if (!title || title.length > LONGEST) continue;
    const rank = NUMERAL.test(title) ? DIVISIONS.length : rankOf(title);
    if (rank < 0) continue;
    const start = index + line.indexOf(title);
    const end = start + title.length;
    const isInsideSentence =
      /[\p{Ll},][ \t]*\n[ \t]*$/u.test(text.slice(Math.max(0, start - 20), start)) &&
      found.at(-1)?.end !== index - 1;
    if (!isInsideSentence && !/^[ \t]*\n[ \t]*\p{Ll}/u.test(text.slice(end, end + 20)))
      found.push({ start, end, title, rank });
  }
  const headings = withoutStrayNumbers(withoutContents(found, text), text);
  const ranks = [...new Set(headings.map(({ rank }) => rank))].sort();
  return headings.map(({ rank, ...heading }) => ({ ...heading, level: ranks.indexOf(rank) + 1 }));
}

/** The sentences with their headings. Texts from format versions 1 and 2 have none stored, so theirs are looked for. */
export function withHeadings<Own extends Sentence>(sentences: readonly Own[]): readonly Own[] {
  if (sentences.some(({ heading }) => heading !== undefined)) return sentences;
  let text = '';
  const spans = sentences.map((sentence) => {
    text += sentence.startsParagraph ? '\n\n' : ' ';
    return { start: text.length, end: (text += sentence.text).length };
  });
  return markHeadings(sentences, spans, findHeadings(text));
}

/** The place in `DIVISIONS` of what the line names, or -1. */
function rankOf(line: string): number {
  if (UNNUMBERED.test(line)) return /^\p{Lu}/u.test(line) ? DIVISIONS.length - 1 : -1;
  const unit = UNSPACED.exec(line)?.[1];
  if (unit) return line.endsWith('。') ? -1 : UNSPACED_DIVISIONS.findIndex((units) => units.includes(unit));
  if (!/^[\p{Lu}\d]/u.test(line) || /[,;]$/.test(line)) return -1;
  const words = line.split(/[\s:–—-]+/).filter((word) => !/^the$/i.test(word));
  const isNumber = (word = ''): boolean => NUMERAL.test(word) || NUMBER_WORD.test(word);
  const named = (word = ''): number => NAMED.findIndex((names) => names.test(word));
  if (words.length === 2 && isNumber(words[0])) return named(words[1]!.replace(/\.$/, ''));
  if (!isNumber(words[1])) return -1;
  // `Chapter 2 The Storm` has a title, and `Chapter 2 tells of the storm.` is a sentence.
  const rest = words.slice(NUMBER_WORD.test(words[2] ?? '') ? 3 : 2);
  return /^\p{Ll}/u.test(rest[0] ?? '') ? -1 : named(words[0]);
}

function withoutContents(found: readonly Found[], text: string): Found[] {
  const runs: Found[][] = [];
  for (const [index, heading] of found.entries()) {
    const previous = found[index - 1];
    const isAdjacent = previous && !/\S/.test(text.slice(previous.end, heading.start));
    if (isAdjacent) runs.at(-1)!.push(heading);
    else runs.push([heading]);
  }
  return runs.flatMap((run) => {
    const ranks = Map.groupBy(run, ({ rank }) => rank);
    if (!ranks.values().some((same) => same.length >= CONTENTS_RUN)) return run;
    // The first chapter may follow the contents at once, and repeats the line with which they open.
    const label = ({ title }: Found): string =>
      title
        .toLowerCase()
        .split(/[\s.:]+/, 2)
        .join(' ');
    const again = run.findLastIndex((heading) => label(heading) === label(run[0]!));
    return again > 0 && run.length - again <= DIVISIONS.length ? run.slice(again) : [];
  });
}

/** A bare number is a heading in a series that starts from one. Page numbers have no empty lines around them, or break sentences. */
function withoutStrayNumbers(found: readonly Found[], text: string): Found[] {
  const isBare = ({ rank }: Found): boolean => rank === DIVISIONS.length;
  const bare = found.filter(isBare);
  const cutting = bare.filter(({ end }) => /^\s*\p{Ll}/u.test(text.slice(end, end + 20)));
  const isSeries =
    bare.length >= BARE.series &&
    bare.some(({ title }) => /^[1I]\.?$/.test(title)) &&
    text.length >= BARE.characters * bare.length &&
    cutting.length * 10 <= bare.length;
  return found.filter((heading) => isSeries || !isBare(heading));
}
