import { merged } from '../../engines/dictionary/editing.ts';
import type { Article, CrossReference } from '../../engines/dictionary/model.ts';
import { holderOf, mapReferences, referencesOf } from '../../engines/dictionary/references.ts';
import { unpointed, withSubentries } from '../../engines/dictionary/texts.ts';
import type { ReferenceTarget } from '../contract.ts';
import type { DictionaryEditor } from './editor.ts';

/** The entry that a reference leads to, with the headword that it has now, or null if the dictionary lacks it. */
export function findTarget(dictionary: DictionaryEditor, reference: CrossReference): ReferenceTarget | null {
  const { targetId, headword } = reference;
  const isThere = ({ key }: { key: string }): boolean =>
    !['rejected', 'merged'].includes(dictionary.listed(key).status);
  const first = (
    entries: readonly { key: string; article: Article }[],
    holder: (article: Article) => Article | undefined,
  ): ReferenceTarget | undefined =>
    entries.filter(isThere).flatMap(({ key, article }) => {
      const found = holder(article);
      return found ? { key, headword: found.headword, homograph: found.homograph } : [];
    })[0];
  const hasId = (article: Article): Article | undefined => holderOf(article, targetId!);
  const hasHeadword = (article: Article): Article | undefined =>
    withSubentries(article).find((entry) => unpointed(entry.headword) === unpointed(headword)) ??
    (article.variants?.includes(headword) ? article : undefined);

  // The look-up by key is quick, and nearly always enough. The others read the whole dictionary.
  const { store } = dictionary;
  const named = store.firstNamed(headword);
  const found = targetId
    ? (first(named, hasId) ?? first(store.containing(targetId), hasId) ?? first(named, hasHeadword))
    : (first(named, hasHeadword) ??
      first(named, (article) => article) ??
      first(store.containing(headword), hasHeadword));
  return found ?? null;
}

/** Within an edit, turns the references that lead to one article to another. */
function redirectReferences(dictionary: DictionaryEditor, from: Article, to: Article): void {
  const isAffected = ({ targetId }: CrossReference): boolean => targetId === from.id;
  if (!from.id || from.id === to.id) return;
  for (const { key, article } of dictionary.store.containing(from.id)) {
    if (!referencesOf(article).some(isAffected)) continue;
    dictionary.put(key, {
      ...dictionary.store.get(key),
      article: mapReferences(article, (reference) =>
        isAffected(reference) ? { ...reference, targetId: to.id, headword: to.headword } : reference,
      ),
    });
  }
}

/** Merges one entry's article into another's, which is accepted, and returns the key of that one. */
export function mergeEntries(dictionary: DictionaryEditor, key: string, into: string): string {
  const [kept, other] = [dictionary.article(into), dictionary.article(key)];
  dictionary.put(key, { status: 'merged', article: null });
  dictionary.write(into, merged(kept, other), 'accepted');
  redirectReferences(dictionary, other, kept);
  return into;
}
