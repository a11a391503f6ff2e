/** Turns each headword's ranked translations into a draft entry. */
import { addTo } from '../../collections/maps.ts';
import type { PartOfSpeech } from '../../dictionary/model.ts';
import { hasCapital } from '../../morphology/letter-case.ts';
import type { Corpus, Occurrence } from '../corpus/corpus.ts';
import type { Lemma } from '../lemmas/form.ts';
import { WIDER, WRONG_KIND, type LinkTable } from '../linking/link-table.ts';
import type { WordLinks } from '../linking/word-links.ts';
import type { Example, WordForm } from '../model.ts';
import { isSupported } from './confidence.ts';
import { meanStrength, type DraftEntry, type Term, type Translation } from './entries.ts';
import { aspectsOf, grammarOf } from './grammar.ts';
import { nameAsWritten, shownTranslation, type Headword } from './headwords.ts';
import {
  COMPOUND_LETTERS,
  fixedTranslation,
  phrasalTranslation,
  withSmallWord,
} from './phrase-translations.ts';
import { rankTranslations, usualPartOfSpeech, type Ranked } from './ranking.ts';
import { Senses } from './senses.ts';

/** A corpus with its links, and what else the making of entries needs. */
export interface Linked {
  readonly corpus: Corpus;
  readonly links: WordLinks;
  readonly table: LinkTable;

  /** The lemmas, of either side, that the editor has named. */
  readonly corrected: ReadonlySet<Lemma>;
  readonly isBrief: boolean;
  pickExamples(occurrences: readonly Occurrence[]): Example[];
}

/** A word gives way to a phrase that it is part of in this share of its links, and below that only follows it. */
const PHRASE_LEADS = 0.75;
const PHRASE_FOLLOWS = 0.3;

/** Beside a much longer headword it gives way sooner, being likely to translate only a part: `vice` for `Vizepräsident`. */
const COMPOUND_LEADS = 0.5;

/** The best translation's score times the headword's frequency must reach this. Below it most entries are wrong. */
const LEAST_EVIDENCE = 0.15;

/** A function word is linked to something wherever it stands, so it needs this much of the score times the count. */
const LEAST_FUNCTION_EVIDENCE = 0.5;

/** A word seen this often gets an entry however doubtful its links are, unless it is known to be an article or the like. */
const FREQUENT = 5;

export function draftEntries(linked: Linked, headwords: readonly Headword[]): DraftEntry[] {
  const { corpus, table, isBrief } = linked;
  const rankings = rankTranslations(corpus, table, headwords, aspectsOf(corpus.target.morphology));
  const senses = isBrief ? undefined : new Senses(corpus, table, headwords, rankings);

  return headwords.flatMap((headword, index): DraftEntry[] => {
    const ranked = rankings[index]!;
    const best = ranked[0];
    if (!best) return [];
    const { frequency, term, phrase } = headword;
    const isFunctionWord =
      !phrase && corpus.source.analysisOf(table.position(best.rows[0]!)).kind === 'function';
    if (!isCredible(linked, headword, best, isFunctionWord)) return [];
    const supported = ranked.filter(
      ({ score, rows, strength }) =>
        senses && isSupported({ score, count: rows.length, strength }, frequency),
    );
    const numbers = supported.length > 1 ? senses!.number(headword, supported) : [];
    const translations = ranked.flatMap((one) =>
      translationsOf(linked, headword, one, isFunctionWord, numbers[supported.indexOf(one)]),
    );
    return [
      {
        term,
        partOfSpeech: translations[0]!.partOfSpeech,
        isFunctionWord,
        frequency,
        forms: isBrief || phrase ? undefined : formsOf(linked, headword),
        translations,
      },
    ];
  });
}

/** The word, and the phrase that it is part of where the headword stands for all of that. */
function translationsOf(
  linked: Linked,
  headword: Headword,
  ranked: Ranked,
  isFunctionWord: boolean,
  sense: number | undefined,
): Translation[] {
  const { corpus, links, table, corrected } = linked;
  const { lemma, score, rows, perfective } = ranked;
  const { phrase: setPhrase } = headword;
  const occurrencesOf = (chosen: readonly number[]): Occurrence[] =>
    chosen.map((row) =>
      setPhrase
        ? { ...table.occurrence(row), source: setPhrase.starts.get(row)!, sourceLength: setPhrase.length }
        : table.occurrence(row),
    );
  const theirs = corpus.target.analysisOf(links.targetAt[table.position(rows[0]!)]!).reading.partOfSpeech;
  const name =
    ranked.partOfSpeech === 'name' && !setPhrase && !hasCapital(lemma.text) && !corrected.has(lemma)
      ? nameAsWritten(
          corpus.target,
          headword.term.text,
          lemma,
          rows.map((row) => links.targetAt[table.position(row)]!),
        )
      : undefined;
  // `Monday` and `Russian` are no names, for all their capitals.
  const isNoName =
    ranked.partOfSpeech === 'name' &&
    !name &&
    /^\p{Ll}/u.test(lemma.text) &&
    (theirs === 'noun' || theirs === 'adjective');
  const partOfSpeech = setPhrase
    ? (headword.partOfSpeech ?? phraseClass(theirs))
    : isNoName
      ? theirs
      : ranked.partOfSpeech;
  const wording = (term: Term, occurrences: readonly Occurrence[]): Translation => ({
    term,
    score: (score * occurrences.length) / rows.length,
    count: occurrences.length,
    strength: meanStrength(occurrences),
    partOfSpeech,
    sense,
    examples: linked.pickExamples(occurrences),
  });
  const word = (chosen: readonly number[]): Translation => {
    const term =
      name ??
      ranked.imperfective ??
      (corrected.has(lemma) ? lemma : shownTranslation(corpus, table, headword, lemma, rows));
    const partnerCount = perfective
      ? chosen.filter((row) => table.lemma(row) === perfective.number).length
      : 0;
    const isPlural = term !== lemma && !ranked.imperfective;
    return {
      term,
      score: (score * chosen.length) / rows.length,
      count: chosen.length,
      strength: ranked.strength,
      partOfSpeech,
      sense,
      grammar: name
        ? undefined
        : isPlural
          ? 'plural'
          : perfective
            ? 'imperfective'
            : grammarOf(corpus.target.morphology, lemma.text, theirs),
      aspectPartner:
        partnerCount > 0 && !name ? { translation: perfective!.text, count: partnerCount } : undefined,
      isName: theirs === 'name' || name !== undefined,
      examples: corpus.examples > 0 ? linked.pickExamples(occurrencesOf(chosen)) : [],
    };
  };

  const mayHaveSmallWord =
    !setPhrase &&
    !isFunctionWord &&
    !perfective &&
    corpus.target.grammar &&
    (partOfSpeech === 'verb' || partOfSpeech === 'adverb');
  const small = mayHaveSmallWord && withSmallWord(corpus, links, occurrencesOf(rows), partOfSpeech);
  if (small) return [{ ...wording(small.term, small.occurrences), score }];
  if (setPhrase && partOfSpeech !== 'verb') {
    const fixed = fixedTranslation(corpus, links, occurrencesOf(rows));
    return [fixed ? { ...wording(fixed.term, fixed.occurrences), score } : word(rows)];
  }
  const least = Math.max(Math.min(2, headword.rows.length), PHRASE_FOLLOWS * rows.length);
  const wider =
    isFunctionWord || setPhrase || rows.length < least ? [] : rows.filter((row) => table.has(row, WIDER));
  const found = wider.length >= least ? phrasalTranslation(corpus, links, occurrencesOf(wider)) : undefined;
  if (!found || found.occurrences.length < least) return [word(rows)];
  const phrase = wording(found.term, found.occurrences);
  const isCompound =
    headword.lemma.text.length >= COMPOUND_LETTERS && headword.lemma.text.length >= 1.5 * lemma.text.length;
  if (phrase.count < (isCompound ? COMPOUND_LEADS : PHRASE_LEADS) * rows.length)
    return partOfSpeech === 'name' ? [word(rows)] : [word(rows), phrase];
  const inPhrase = new Set(found.occurrences.map((occurrence) => occurrence.source));
  const alone = rows.filter((row) => !inPhrase.has(table.position(row)));
  // The phrase keeps the word's place among the other translations.
  return [{ ...phrase, score }, ...(alone.length > 0 ? [word(alone)] : [])];
}

/** A phrase of small words does the work of its translation, which is an adverb's unless that is a small word too. */
function phraseClass(theirs: PartOfSpeech | undefined): PartOfSpeech | undefined {
  return theirs === undefined || theirs === 'preposition' || theirs === 'conjunction' || theirs === 'pronoun'
    ? theirs
    : 'adverb';
}

function formsOf({ corpus: { source }, table }: Linked, { rows }: Headword): WordForm[] {
  const counts = new Map<string, number>();
  for (const row of rows) addTo(counts, source.formOf(table.position(row)).text, 1);
  return Array.from(counts, ([text, count]) => ({ text, count })).sort((a, b) => b.count - a.count);
}

/** An article has no translation into Russian, and a rare word whose only link is a doubtful one is better left out. */
function isCredible(
  { table, corrected }: Linked,
  { rows: all, lemma }: Headword,
  { score, rows }: Ranked,
  isFunctionWord: boolean,
): boolean {
  if (corrected.has(lemma)) return true;
  if (all.length >= FREQUENT && !(isFunctionWord && usualPartOfSpeech(table, all))) return true;
  const isEnough = isFunctionWord
    ? score * rows.length >= LEAST_FUNCTION_EVIDENCE
    : score * all.length >= LEAST_EVIDENCE;
  return isEnough && (2 * rows.length > all.length + 1 || rows.some((row) => !table.has(row, WRONG_KIND)));
}
