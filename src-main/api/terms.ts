import type { TermPair } from '../engines/text/term-pair.ts';
import { acceptedTerms } from '../store/entries.ts';
import { glossaryTerms } from '../store/glossaries.ts';
import type { Project } from '../store/project.ts';
import type { Languages } from '../store/records.ts';

/** The translations that the project vouches for: the user's own dictionaries and the accepted entries. */
export function knownTerms({ db }: Project, { from, to }: Languages): TermPair[] {
  return glossaryTerms(db, { from, to }).concat(acceptedTerms(db, { from, to }));
}
