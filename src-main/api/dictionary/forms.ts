import type { FormCorrection } from '../../engines/extraction/model.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import { addCorrection } from '../../store/dictionary/form-corrections.ts';
import type { ListedEntry } from '../../store/dictionary/listed-entry.ts';
import type { Project } from '../../store/project.ts';
import type { EntryStatus } from '../../store/records.ts';
import type { Args } from '../contract.ts';
import { DictionaryEditor } from './editor.ts';
import { mergeEntries } from './references.ts';

type Request = Omit<Args<'dictionary.correctForms'>, 'languages'>;

/** Returns the key of the entry that has the remaining forms. */
export function correctForms(project: Project, languages: Languages, request: Request): string {
  const { key, headword, splitOff } = request;
  const dictionary = new DictionaryEditor(project, languages);
  const { list } = dictionary;
  const listed = dictionary.listed(key);
  const owner = listed.extracted?.headword;
  if (owner === undefined) throw new Problem('forms.notExtracted', { headword: listed.headword });
  const { forms } = list.evidence(listed);
  const leaving = new Map(splitOff.map((split) => [split.form, split.headword]));
  for (const [form, goesTo] of leaving) {
    if (!forms.some(({ text }) => text === form))
      throw new Problem('forms.unknown', { form, headword: owner });
    if (goesTo === headword) throw new Problem('forms.sameHeadword', { form, headword });
  }
  if (leaving.size > 0 && leaving.size === forms.length) throw new Problem('forms.noneLeft');

  const into = headword === owner ? undefined : list.extractedAs(headword);
  if (into?.status === 'merged') throw new Problem('forms.intoMerged', { headword });

  return dictionary.edit('edit.entry.forms', listed.headword, () => {
    const add = (kind: FormCorrection['kind'], word: string, goesTo: string, from: string): void =>
      addCorrection(project.db, languages, { kind, word, headword: goesTo, owner: from });
    // A form can take the old headword only when the others have given it up.
    for (const [form, goesTo] of leaving) if (goesTo !== owner) add('split', form, goesTo, owner);
    if (headword !== owner) add(into ? 'merge' : 'rename', owner, headword, owner);
    for (const [form, goesTo] of leaving) if (goesTo === owner) add('split', form, goesTo, headword);
    for (const goesTo of leaving.values()) {
      const line = list.extractedAs(goesTo) ?? list.get(goesTo);
      if (line?.status === 'merged') dictionary.setStatus(line.key, 'open');
    }
    if (into) return joinDecisions(dictionary, listed, into, headword);
    const { article, ...state } = dictionary.store.get(key);
    if (article && (headword !== owner || leaving.size === 0))
      dictionary.put(key, { ...state, article: { ...article, headword } });
    return key;
  });
}

/** An article goes where its forms go. A rejected entry stays listed by itself, and so does one that joins a rejected one. */
function joinDecisions(
  dictionary: DictionaryEditor,
  from: ListedEntry,
  into: ListedEntry,
  headword: string,
): string {
  if (from.status === 'rejected' || into.status === 'rejected') return into.key;
  if (!from.hasArticle) {
    if (into.status === 'open' && !into.hasArticle)
      dictionary.setStatus(into.key, from.status as EntryStatus);
    dictionary.setStatus(from.key, 'open');
    return into.key;
  }
  if (into.hasArticle) return mergeEntries(dictionary, from.key, into.key);
  const state = dictionary.store.get(from.key);
  dictionary.put(from.key, { status: 'merged', article: null });
  return dictionary.put(into.key, { ...state, article: { ...state.article!, headword } });
}
