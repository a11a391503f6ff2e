/**
 * A parallel concordance: keyword-in-context lines, their translations and their collocations.
 *
 * - `query.ts` parses what is typed into phrases, and `search.ts` finds a phrase in one language.
 *   `sides.ts` decides which language that is.
 * - `part.ts` reads pairs with extraction's corpus, lemmas and word alignment.
 * - `translations.ts` groups hits by their linked words, `collocations.ts` ranks their neighbours by logDice, and
 *   `order.ts` sorts them.
 * - `concordance.ts` holds the parts, follows edits, and answers questions. Before the pairs have been read, it
 *   answers from the few that `preview.ts` picks.
 *
 * A hit's node is the words that were searched for. A key is a number shared by all the forms of a word.
 */
export { Concordance } from './concordance.ts';
export type {
  Collocation,
  ConcordanceOptions,
  ConcordancePair,
  Line,
  Question,
  Summary,
  TranslationCount,
} from './model.ts';
