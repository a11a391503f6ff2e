import { addTo, greatest } from '../../collections/maps.ts';
import type { PartOfSpeech } from '../../dictionary/model.ts';
import { hasCapital, inCaseOf } from '../../morphology/letter-case.ts';
import { editDistance } from '../../text/distance.ts';
import { fold } from '../../text/fold.ts';
import { soundKey } from '../../text/sound-key.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { Side } from '../corpus/side.ts';
import type { Analysis, Lemma } from '../lemmas/form.ts';
import { CLASSES } from '../lemmas/word-classes.ts';
import {
  SOURCE_PLURAL,
  SOURCE_SINGULAR,
  TARGET_PLURAL,
  TARGET_SINGULAR,
  type LinkTable,
} from '../linking/link-table.ts';
import type { Term } from './entries.ts';
import type { Linked } from './word-entries.ts';

export interface Headword {
  readonly term: Term;
  readonly lemma: Lemma;
  /** Where it is not that of the words at its places. */
  readonly partOfSpeech?: PartOfSpeech | undefined;
  /** Its places, in the link table. */
  readonly rows: readonly number[];
  /** How often it occurs, inside set phrases too. */
  readonly frequency: number;
  /** For a set phrase, whose rows are each that of one of its words: where it starts at each row. */
  readonly phrase?: { readonly length: number; readonly starts: ReadonlyMap<number, number> };
}

type Word = Omit<Headword, 'frequency'>;

/** A form needs this many links to one translation to show a meaning of its own. */
const LEAST_LINKS = 3;

/** Its usual translation must have this share of its links, and at most `RARE` of the other forms' links. */
const USUAL = 0.4;
const RARE = 0.1;

/** A plural needs a greater share, since it often has a synonym of its singular's translation by chance. */
const USUAL_OF_PLURAL = 0.7;

/** A translation is shown in the plural if it has this many plurals to each singular, where the headword has none. */
const PLURALS_TO_A_SINGULAR = 5;

/** The least weight of a participle's reading as a word of its own, where the morphology lists it so. */
const LISTED_WEIGHT = 0.2;

const VERB = CLASSES.indexOf('verb');
const NOUN = CLASSES.indexOf('noun');

/** The lemmas of the source, and the forms that have a meaning of their own: `arms`, `выборы`, `born`. */
export function findHeadwords({ corpus, table, corrected }: Linked, taken: Uint8Array): Headword[] {
  const { source } = corpus;
  const headwords = source.lemmas.map((lemma): Word => ({
    term: lemma,
    lemma,
    rows: table.rowsOf(lemma.number),
  }));
  for (const { number } of source.lemmas.filter((lemma) => !corrected.has(lemma))) {
    for (const [{ lemma, reading }, rows] of ownParticiples(corpus, table, headwords[number]!.rows)) {
      const [verb, own, moved] = [headwords[number]!, headwords[lemma.number]!, new Set(rows)];
      headwords[number] = { ...verb, rows: verb.rows.filter((row) => !moved.has(row)) };
      headwords[lemma.number] = { ...own, partOfSpeech: reading.partOfSpeech, rows: [...own.rows, ...rows] };
    }
  }
  return headwords
    .filter(({ rows }) => rows.length > 0 && source.analysisOf(table.position(rows[0]!)).kind !== 'number')
    .filter((word) => corrected.has(word.lemma) || !isStrayParticiple(corpus, table, word))
    .flatMap((word) => (corrected.has(word.lemma) ? word : withOwnPlural(corpus, table, word)))
    .map(({ term, lemma, partOfSpeech, rows }) => ({
      term,
      lemma,
      partOfSpeech,
      rows: rows.filter((row) => !taken[table.position(row)]),
      frequency: rows.length,
    }));
}

/** A rare form as in `the stolen car` is a use of `steal`, which has its own entry, and no adjective. */
function isStrayParticiple({ source }: Corpus, table: LinkTable, { rows }: Word): boolean {
  if (rows.length >= LEAST_LINKS) return false;
  const position = table.position(rows[0]!);
  const { reading } = source.analysisOf(position);
  return (
    source.formOf(position).count <= LEAST_LINKS &&
    reading.isConverted === true &&
    reading.weight <= LISTED_WEIGHT &&
    source
      .formOf(position)
      .analyses.some((other) => other.reading.verbForm && table.rowsOf(other.lemma.number).length > 0)
  );
}

function withOwnPlural(corpus: Corpus, table: LinkTable, headword: Word): Word[] {
  const { lemma, rows } = headword;
  const plurals = rows.filter((row) => table.has(row, SOURCE_PLURAL));
  if (plurals.length < LEAST_LINKS) return [headword];
  const singulars = rows.filter((row) => table.has(row, SOURCE_SINGULAR));
  const others = singulars.length > 0 ? singulars : rows.filter((row) => table.wordClass(row) !== NOUN);
  const text =
    differ(corpus, table, plurals, others, RARE, USUAL_OF_PLURAL) &&
    corpus.source.grammar?.plural?.(lemma.text);
  if (!text || corpus.source.findLemma(text)) return [headword];
  return [
    { ...headword, rows: rows.filter((row) => !table.has(row, SOURCE_PLURAL)) },
    { term: { text }, lemma, rows: plurals },
  ];
}

/** The rows of each form of a verb that is better listed by itself, with its reading as a word of its own. */
function ownParticiples(corpus: Corpus, table: LinkTable, rows: readonly number[]): [Analysis, number[]][] {
  if (rows.length < 2 * LEAST_LINKS) return [];
  const byForm = Map.groupBy(
    rows.filter((row) => table.wordClass(row) === VERB),
    (row) => corpus.source.formOf(table.position(row)),
  );
  return [...byForm].flatMap(([{ analyses, folded }, own]): [Analysis, number[]][] => {
    const converted = analyses.find(
      ({ lemma, reading }) =>
        reading.isConverted && reading.weight >= LISTED_WEIGHT && lemma.folded === folded,
    );
    const isParticiple = analyses.some(
      ({ reading }) => reading.verbForm === 'participle' || reading.verbForm === 'gerund',
    );
    if (
      !converted ||
      !isParticiple ||
      own.length < LEAST_LINKS ||
      converted.lemma === corpus.source.analysisOf(table.position(own[0]!)).lemma
    )
      return [];
    const isOwn = new Set(own);
    return differ(
      corpus,
      table,
      own,
      rows.filter((row) => !isOwn.has(row)),
      0,
    )
      ? [[converted, own]]
      : [];
  });
}

/** Whether some places have a usual translation that the others hardly ever have. */
function differ(
  { target }: Corpus,
  table: LinkTable,
  some: readonly number[],
  others: readonly number[],
  tolerance: number,
  usualShare = USUAL,
): boolean {
  const stemsOf = (rows: readonly number[]): number[] =>
    rows.filter((row) => table.lemma(row) >= 0).map((row) => target.lemmas[table.lemma(row)]!.stem);
  const own = stemsOf(some);
  if (own.length < LEAST_LINKS) return false;
  const counts = new Map<number, number>();
  for (const stem of own) addTo(counts, stem, 1);
  const usual = greatest(counts);
  if (counts.get(usual)! < Math.max(LEAST_LINKS, usualShare * own.length)) return false;
  const rest = stemsOf(others);
  return (
    rest.length >= LEAST_LINKS && rest.filter((stem) => stem === usual).length <= tolerance * rest.length
  );
}

/** A word is taken for a name if it has a capital at this share of the places where that tells anything. */
const CAPITALISED = 0.9;

/**
 * The translation of a name, where it is spelt like a common word: `Том` is no form of `тот`. Of the lemma and the
 * forms at `positions`, that which sounds most like the name. A common word in a title has a capital, but another sound.
 */
export function nameAsWritten(
  target: Side,
  name: string,
  lemma: Lemma,
  positions: readonly number[],
): Term | undefined {
  const inside = positions.filter((position) => !target.opensSentence(position));
  const capitals = inside.filter((position) => hasCapital(target.spellingOf(position))).length;
  if (capitals === 0 || capitals < CAPITALISED * inside.length) return undefined;
  const counts = new Map<string, number>();
  for (const position of positions) addTo(counts, target.spellingOf(position), 1);
  if (!hasCapital(name)) return { text: greatest(counts) };
  const sound = soundKey(fold(name));
  const spellings = [inCaseOf(greatest(counts), lemma.text), ...counts.keys()].filter(hasCapital);
  const distances = spellings.map((text) => editDistance(sound, soundKey(fold(text)), 1));
  const least = Math.min(...distances);
  return least <= 1 ? { text: spellings[distances.indexOf(least)]! } : undefined;
}

/** A translation's lemma, or its plural where the meaning lies in that: `election` is `выборы`, not `выбор`. */
export function shownTranslation(
  { source, target }: Corpus,
  table: LinkTable,
  headword: Headword,
  lemma: Lemma,
  rows: readonly number[],
): Term {
  let [plurals, singulars, ratio] = [0, 0, 1];
  for (const row of rows) {
    if (table.wordClass(row) !== NOUN || isCounted(source, table.position(row))) continue;
    if (headword.term === headword.lemma) {
      if (table.has(row, SOURCE_PLURAL) || !(table.has(row, SOURCE_SINGULAR) || table.showsNumber)) continue;
      // `people` and `arms` are no singulars themselves, so for them a majority is enough.
      if (table.has(row, SOURCE_SINGULAR)) ratio = PLURALS_TO_A_SINGULAR;
    }
    if (table.has(row, TARGET_PLURAL)) plurals++;
    if (table.has(row, TARGET_SINGULAR)) singulars++;
  }
  const plural = plurals >= Math.max(LEAST_LINKS, ratio * singulars) && target.grammar?.plural?.(lemma.text);
  return plural ? { text: plural } : lemma;
}

/** A unit may stay singular after a number, and so says nothing of its translation's: `fünf Dollar`, `Millionen Dollar`. */
function isCounted(side: Side, position: number): boolean {
  if (!side.followsWord(position)) return false;
  const { kind, reading } = side.analysisOf(position - 1);
  return (
    kind === 'number' ||
    reading.partOfSpeech === 'numeral' ||
    (reading.partOfSpeech === 'noun' && reading.number === 'plural')
  );
}
