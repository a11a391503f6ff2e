import { termPairs } from '../../engines/dictionary/articles.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { TermPair } from '../../engines/text/term-pair.ts';
import { reversed } from '../../store/dictionary/dictionaries.ts';
import { acceptedArticles } from '../../store/dictionary/entries.ts';
import { glossaryTerms } from '../../store/dictionary/glossaries.ts';
import type { Project } from '../../store/project.ts';

/** The translations that the project vouches for: the user's own dictionaries, and entries accepted in either direction. */
export function knownTerms({ db }: Project, { from, to }: Languages): TermPair[] {
  const languages = { from, to };
  const opposite = termPairs(acceptedArticles(db, reversed(languages))).map(({ source, target }) => ({
    source: target,
    target: source,
  }));
  return glossaryTerms(db, languages).concat(termPairs(acceptedArticles(db, languages)), opposite);
}
