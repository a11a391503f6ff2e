import type { PartOfSpeech } from '../../dictionary/model.ts';
import { isAcronym } from '../../morphology/letter-case.ts';
import { pickExamples, type Corpus, type Occurrence } from '../corpus/corpus.ts';
import { CLASSES } from '../lemmas/word-classes.ts';
import { LinkTable, WIDER, WRONG_KIND } from '../linking/link-table.ts';
import type { WordLinks } from '../linking/word-links.ts';
import { MOST_CANDIDATES, type DraftEntry, type Term, type Translation } from './entries.ts';
import { findHeadwords, shownTranslation, type Headword } from './headwords.ts';
import { rankTranslations, type Ranked } from './ranking.ts';
import { phrasalTranslation } from './phrase-translations.ts';

/** A word gives way to a phrase that it is part of in this share of its links, and below that only follows it. */
const PHRASE_LEADS = 0.75;
const PHRASE_FOLLOWS = 0.3;

/** The best translation's score times the headword's frequency must reach this. Below it most entries are wrong. */
const LEAST_EVIDENCE = 0.2;

/** A function word is linked to something wherever it stands, so it needs this much of the score times the count. */
const LEAST_FUNCTION_EVIDENCE = 0.5;

/** The entries for single words. */
export function findWords(corpus: Corpus, links: WordLinks): DraftEntry[] {
  const table = new LinkTable(corpus, links);
  const headwords = findHeadwords(corpus, table);
  const rankings = rankTranslations(corpus, table, headwords);

  /** The word, and the phrase that it is part of where the headword stands for all of that. */
  function translationsOf(
    headword: Headword,
    { lemma, score, rows }: Ranked,
    mayBeWider: boolean,
  ): Translation[] {
    const occurrencesOf = (chosen: readonly number[]): Occurrence[] =>
      chosen.map((row) => table.occurrence(row));
    const word = (chosen: readonly number[]): Translation =>
      translation(
        shownTranslation(corpus, table, headword, lemma, rows),
        chosen.length,
        corpus.examples > 0 ? occurrencesOf(chosen) : [],
      );
    const translation = (term: Term, count: number, occurrences: readonly Occurrence[]): Translation => ({
      term,
      score: (score * count) / rows.length,
      count,
      examples: pickExamples(corpus, occurrences),
    });
    const least = Math.max(2, PHRASE_FOLLOWS * rows.length);
    const wider = mayBeWider && rows.length > 1 ? rows.filter((row) => table.has(row, WIDER)) : [];
    const found = wider.length >= least ? phrasalTranslation(corpus, links, occurrencesOf(wider)) : undefined;
    if (!found || found.occurrences.length < least) return [word(rows)];
    const phrase = translation(found.term, found.occurrences.length, found.occurrences);
    if (phrase.count < PHRASE_LEADS * rows.length) return [word(rows), phrase];
    const inPhrase = new Set(found.occurrences.map((occurrence) => occurrence.source));
    const alone = rows.filter((row) => !inPhrase.has(table.position(row)));
    return alone.length > 0 ? [phrase, word(alone)] : [phrase];
  }

  return headwords.flatMap((headword, index): DraftEntry[] => {
    const ranked = rankings[index]!;
    const best = ranked[0];
    if (!best) return [];
    const isFunctionWord = corpus.source.analysisOf(table.position(best.rows[0]!)).kind === 'function';
    if (!isCredible(table, headword, best, isFunctionWord)) return [];
    const partOfSpeech = headword.partOfSpeech ?? usualPartOfSpeech(table, best.rows);
    const translations = ranked
      .flatMap((candidate) =>
        translationsOf(
          headword,
          candidate,
          !isFunctionWord && (partOfSpeech !== 'name' || isAcronym(headword.term.text)),
        ),
      )
      .sort((a, b) => b.score - a.score)
      .slice(0, MOST_CANDIDATES);
    return [
      {
        term: headword.term,
        partOfSpeech,
        isFunctionWord,
        frequency: headword.rows.length,
        translations,
      },
    ];
  });
}

function usualPartOfSpeech(table: LinkTable, rows: readonly number[]): PartOfSpeech | undefined {
  const counts = CLASSES.map(() => 0);
  for (const row of rows) counts[table.wordClass(row)]!++;
  return CLASSES[counts.indexOf(Math.max(...counts))];
}

/** An article has no translation into Russian, and a word whose only link is a doubtful one is better left out. */
function isCredible(
  table: LinkTable,
  headword: Headword,
  { score, rows }: Ranked,
  isFunctionWord: boolean,
): boolean {
  const isEnough = isFunctionWord
    ? score * rows.length >= LEAST_FUNCTION_EVIDENCE
    : score * headword.rows.length >= LEAST_EVIDENCE;
  return isEnough && rows.some((row) => !table.has(row, WRONG_KIND));
}
