/**
 * Cross-references. One names its target by id, and otherwise by the headword that the target had when the reference
 * was made. An entry's key is the headword that it first had, so both ways outlast a renaming.
 */
import type { Article, CrossReference, Sense } from './model.ts';
import { withSubentries } from './texts.ts';

export function referencesOf(article: Article): CrossReference[] {
  return withSubentries(article)
    .flatMap((entry) => [entry, ...entry.senses])
    .flatMap(({ references = [] }) => references);
}

export function mapReferences<Entry extends Article>(
  article: Entry,
  change: (reference: CrossReference) => CrossReference,
): Entry {
  const own = <Part extends Article | Sense>(part: Part): Part =>
    part.references ? { ...part, references: part.references.map(change) } : part;
  return {
    ...own(article),
    senses: article.senses.map(own),
    ...(article.subentries && { subentries: article.subentries.map((one) => mapReferences(one, change)) }),
  };
}

/** The article or the subentry that has this id, or a sense with it. */
export function holderOf(article: Article, id: string): Article | undefined {
  return withSubentries(article).find(
    (entry) => entry.id === id || entry.senses.some((one) => one.id === id),
  );
}
