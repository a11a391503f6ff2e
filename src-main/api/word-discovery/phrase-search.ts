import type { Languages } from '../../engines/languages/codes.ts';
import type { Span } from '../../engines/text/span.ts';
import { spellingsOf, tonePlacements } from '../../engines/text/tones.ts';
import { findSentences, indexedWords, type Hit } from '../../store/alignment/word-index.ts';
import type { Db } from '../../store/database.ts';
import { sentenceTexts } from '../../store/word-discovery/texts.ts';

/** The sentences that a concordance found in one language, and what to mark in any sentence of that language. */
export interface Search {
  readonly hits: readonly Hit[];
  marks(text: string): Span[];
}

/**
 * Searches a language whose spaces separate syllables. Those typed must stand in a row, with the tone marks placed either
 * way, and are marked as one; a comma separates words that may stand anywhere.
 */
export function searchSyllables(db: Db, languages: Languages, query: string, most: number): Search {
  const words = query
    .split(/[,;]/)
    .map((word) => indexedWords(word).slice(0, most))
    .filter((syllables) => syllables.length > 0)
    .slice(0, most);
  const patterns = words.map(
    (syllables) => new RegExp(String.raw`(?<![\p{L}\p{N}])${spellingsOf(syllables)}(?![\p{L}\p{N}])`, 'giu'),
  );
  const marks = (text: string): Span[] =>
    patterns.flatMap((pattern) =>
      Array.from(text.matchAll(pattern), ({ index, 0: { length } }) => ({
        start: index,
        end: index + length,
      })),
    );
  const hits = words.length === 0 ? [] : findSentences(db, languages, words.flat().map(tonePlacements));
  if (words.every((syllables) => syllables.length === 1)) return { hits, marks };
  const texts = sentenceTexts(
    db,
    hits.map(({ sentence }) => sentence),
  );
  return { hits: hits.filter((_, k) => patterns.every((pattern) => texts[k]!.search(pattern) >= 0)), marks };
}
