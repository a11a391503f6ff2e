/**
 * Finds the two columns of a table of sentence pairs that has no header. Numbers, dates, ids, labels and sparse comments
 * are passed over. If more than two columns remain, each language takes the one that is in its script, or else the one
 * that clearly reads as that language.
 */
import type { Languages } from '../../engines/languages/codes.ts';
import { languageFit } from '../../engines/languages/guess.ts';
import { MAX_COLUMNS } from '../bytes/limits.ts';
import { isInReverse, isInScriptOf, UNKNOWN } from '../file-languages.ts';
import { findColumns, parseConfidence, sample, type Columns } from './language-columns.ts';
import { endsSentence, NUMBER, SAMPLE_ROWS, type Row } from './rows.ts';

export interface PairColumns extends Columns {
  /** The columns that could as well be meant, if `source` and `target` are only a guess. */
  readonly rivals?: readonly number[];
}

/** A column reads as a language if it fits it this well, and by this much better than any other column does. */
const GOOD_FIT = 0.85;
const CLEAR_LEAD = 0.06;
/** Chance alone gives two columns of one language a lead of up to this, divided by the root of their length. */
const CHANCE_LEAD = 2.8;
/** On less text than this, a language is not told from another of its script. */
const SHORTEST_SAMPLE = 30;
/** A column that is filled less often than this, beside the fullest, holds comments. */
const SPARSE = 0.3;

const DATE =
  /^(\d{1,4}[-./]\d\d?[-./]\d{1,4}|\d{8}|(\d\d? )?\p{L}{3,9}\.? (\d\d?,? )?\d{4})([T~ ,]+[\d:.+-]+ ?(Z|[AP]M|UTC)?)?$/iu;
/** `s12`, `menu.open`, `BTN_OK`, `saveFile`, a path, an address or a language with its region. */
const ID = /^(?=[!-~]+$)(.*(\d|\w[_./:#@]+\w|[a-z][A-Z]).*|[a-z]{2}-[A-Za-z]{2}|[A-Z]{2}-[A-Z]{2})$/;

const isText = (cell: string): boolean =>
  /\p{L}/u.test(cell) && !NUMBER.test(cell) && !DATE.test(cell) && !ID.test(cell);
const isPhrase = (cell: string): boolean => /[ \p{sc=Han}\p{sc=Thai}]/u.test(cell) || endsSentence(cell);

function candidatesIn(rows: readonly Row[]): number[] {
  const width = Math.min(MAX_COLUMNS, Math.max(...rows.map((row) => row.length)));
  const cells = Array.from({ length: width }, (_, column) => rows.flatMap((row) => row[column] || []));
  const mostly = (column: number, test: (cell: string) => boolean): boolean =>
    cells[column]!.filter(test).length * 2 > cells[column]!.length;
  let columns = [...cells.keys()].filter((column) => mostly(column, isText));
  const narrow = (test: (column: number) => boolean): void => {
    if (columns.filter(test).length >= 2) columns = columns.filter(test);
  };
  // The output of an aligner has its two texts, a score, and then anything.
  const [first, second] = columns;
  if (first === 0 && second === 1 && width > 2 && mostly(2, (cell) => parseConfidence(cell) !== undefined))
    return [0, 1];
  const fullest = Math.max(...columns.map((column) => cells[column]!.length));
  narrow((column) => cells[column]!.length >= SPARSE * fullest);
  narrow((column) => new Set(cells[column]).size * 2 > cells[column]!.length);
  // Two columns of words before their examples are a glossary, and not labels.
  if (columns.slice(0, 2).some((column) => mostly(column, isPhrase)))
    narrow((column) => mostly(column, isPhrase));
  return columns;
}

/** The columns that may be in a language, likeliest first. There is one alone if it is clear. */
function columnsIn(language: string, texts: ReadonlyMap<number, string>): number[] {
  if (language === UNKNOWN) return [...texts.keys()];
  const inScript = [...texts.keys()].filter((column) => isInScriptOf(texts.get(column)!, language));
  if (inScript.length < 2) return inScript.length === 1 ? inScript : [...texts.keys()];
  const length = Math.min(...inScript.map((column) => texts.get(column)!.length));
  if (length < SHORTEST_SAMPLE) return inScript;
  const lead = Math.max(CLEAR_LEAD, CHANCE_LEAD / Math.sqrt(length));
  const fits = new Map(inScript.map((column) => [column, languageFit(texts.get(column)!, language)]));
  const best = Math.max(...fits.values());
  return best < GOOD_FIT ? inScript : inScript.filter((column) => best - fits.get(column)! < lead);
}

/** The columns of a table of sentence pairs: those that its header names, or else those that its cells show. */
export function findPairColumns(table: readonly Row[], languages: Languages): PairColumns {
  const found = findColumns(table, languages);
  if (found.header || found.rows.length === 0) return found;
  const { rows } = found;
  const step = Math.ceil(rows.length / SAMPLE_ROWS);
  const sampled = rows.filter((_, index) => index % step === 0);
  const candidates = candidatesIn(sampled);
  if (candidates.length < 2) return found;

  const texts = new Map(candidates.map((column) => [column, sample(sampled, column)]));
  const [sources, targets] = [columnsIn(languages.from, texts), columnsIn(languages.to, texts)];
  if (candidates.length === 2) {
    const [first, second] = candidates as [number, number];
    const isReversed =
      isInReverse(texts.get(first)!, texts.get(second)!, languages) ||
      (sources.includes(second) && targets.includes(first) && sources.length + targets.length < 4);
    return isReversed ? { rows, source: second, target: first } : { rows, source: first, target: second };
  }
  const without = (own: number[], other: number[]): number[] =>
    other.length === 1 && own.length > 1 ? own.filter((column) => column !== other[0]) : own;
  const [from, to] = [without(sources, targets), without(targets, sources)];
  const source = from[0]!;
  const target = [...to, ...candidates].find((column) => column !== source)!;
  const isClear = from.length === 1 && to.length === 1 && target === to[0];
  return isClear ? { rows, source, target } : { rows, source, target, rivals: candidates };
}
