import type { Corpus } from './corpus.ts';
import type { Term } from './entries.ts';
import {
  SOURCE_PLURAL,
  SOURCE_SINGULAR,
  TARGET_PLURAL,
  TARGET_SINGULAR,
  type LinkTable,
} from './link-table.ts';
import { addTo, greatest } from './numbering.ts';
import type { Lemma } from './form.ts';
import { CLASSES } from './word-classes.ts';

export interface Headword {
  readonly term: Term;
  readonly lemma: Lemma;
  /** Its places, in the link table. */
  readonly rows: readonly number[];
}

/** A plural needs this many like links to show a meaning of its own. */
const LEAST_LINKS = 3;

/** Its usual translation must have this share of its links, and at most `RARE` of the other forms' links. */
const USUAL = 0.4;
const RARE = 0.1;

/** A translation is shown in the plural if it has this many plurals to each singular, where the headword has none. */
const PLURALS_TO_A_SINGULAR = 5;

const NOUN = CLASSES.indexOf('noun');

/** The lemmas of the source, and the plurals that mean something else: `arms`, `выборы`. */
export function findHeadwords(corpus: Corpus, table: LinkTable): Headword[] {
  const { source } = corpus;
  return source.lemmas.flatMap((lemma): Headword[] => {
    const rows = table.rowsOf(lemma.number);
    if (rows.length === 0 || source.analysisOf(table.position(rows[0]!)).kind === 'number') return [];
    const plural = hasOwnMeaning(corpus, table, rows) && source.grammar?.plural(lemma.text);
    if (!plural || source.findLemma(plural)) return [{ term: lemma, lemma, rows }];
    return [
      { term: lemma, lemma, rows: rows.filter((row) => !table.has(row, SOURCE_PLURAL)) },
      { term: { text: plural }, lemma, rows: rows.filter((row) => table.has(row, SOURCE_PLURAL)) },
    ];
  });
}

function hasOwnMeaning({ target }: Corpus, table: LinkTable, rows: readonly number[]): boolean {
  const plurals = rows.filter((row) => table.has(row, SOURCE_PLURAL) && table.lemma(row) >= 0);
  if (plurals.length < LEAST_LINKS) return false;
  const others = rows.filter(
    (row) => table.lemma(row) >= 0 && (table.has(row, SOURCE_SINGULAR) || table.wordClass(row) !== NOUN),
  );
  const stemOf = (row: number): number => target.lemmas[table.lemma(row)]!.stem;
  const counts = new Map<number, number>();
  for (const row of plurals) addTo(counts, stemOf(row), 1);
  const usual = greatest(counts);
  if (others.length < LEAST_LINKS || counts.get(usual)! < Math.max(LEAST_LINKS, USUAL * plurals.length))
    return false;
  return others.filter((row) => stemOf(row) === usual).length <= RARE * others.length;
}

/** A translation's lemma, or its plural where the meaning lies in that: `election` is `выборы`, not `выбор`. */
export function shownTranslation(
  { target }: Corpus,
  table: LinkTable,
  headword: Headword,
  lemma: Lemma,
  rows: readonly number[],
): Term {
  let [plurals, singulars] = [0, 0];
  for (const row of rows) {
    if (table.wordClass(row) !== NOUN || (headword.term === headword.lemma && table.has(row, SOURCE_PLURAL)))
      continue;
    if (table.has(row, TARGET_PLURAL)) plurals++;
    if (table.has(row, TARGET_SINGULAR)) singulars++;
  }
  const plural =
    plurals >= Math.max(LEAST_LINKS, PLURALS_TO_A_SINGULAR * singulars) && target.grammar?.plural(lemma.text);
  return plural ? { text: plural } : lemma;
}
