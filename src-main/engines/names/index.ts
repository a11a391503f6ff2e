/**
 * Fuzzy search in a list of names. A name is divided into components, such as a given name and a surname
 * (`components.ts`). Each distinct component of the list is a *term*, and `records.ts` holds which names have it.
 *
 * 1. A `Comparison` finds the terms near each component of the query: by edit distance (`lk/`), by a shared phonetic
 *    code (`by-sound.ts`, `phonetic/`), or across scripts (`by-script.ts`).
 * 2. For each name with such terms, `query-reading.ts` pairs its components with the query's and sums the distances.
 * 3. `ranking.ts` orders the hits, and `explain.ts` marks the letters that differ.
 *
 * `NameIndex` runs these steps, and `duplicates.ts` searches a list for its own names. People's names, with
 * their initials and patronymics, are compared in a way of their own, in `people/`.
 */
export { findDuplicates } from './duplicates.ts';
export type {
  IndexOptions,
  MatchedPart,
  NameGroup,
  NameHit,
  NameMatch,
  SearchOptions,
  Variants,
} from './model.ts';
export { NameIndex } from './name-index.ts';
export { phoneticCodes } from './phonetic/codes.ts';
export { NAME_DEFAULTS, NAME_LIMITS, PHONETIC_CODES, type PhoneticCode } from './settings.ts';
