import { contentOf, translationsOf } from '../../engines/dictionary/articles.ts';
import { withDraft } from '../../engines/dictionary/drafts.ts';
import { reversedArticles, withExample } from '../../engines/dictionary/editing.ts';
import { tidied } from '../../engines/dictionary/texts.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { Position } from '../../engines/paging.ts';
import { Problem } from '../../engines/problem.ts';
import { getAlphabet, listDictionaries, reversed, setAlphabet } from '../../store/dictionary/dictionaries.ts';
import { acceptedArticles, entryVersions } from '../../store/dictionary/entries.ts';
import { listImportedFiles } from '../../store/dictionary/files.ts';
import type { ListedEntry } from '../../store/dictionary/listed-entry.ts';
import type { EntryFilter } from '../../store/records.ts';
import type { Handlers } from '../context.ts';
import type { Entry, EntryAt } from '../contract.ts';
import { hasKey, ReviewList } from '../review-list.ts';
import type { Workspace } from '../workspace.ts';
import { DictionaryEditor } from './editor.ts';
import { exportDictionary, planExport } from './export.ts';
import { extractDictionary } from './extraction.ts';
import { correctForms } from './forms.ts';
import { recogniseWords } from './recognition.ts';
import { findTarget, mergeEntries } from './references.ts';
import { previewReplacement, replaceInEntries } from './replace.ts';
import { suggestSynsets } from './synsets.ts';
import { wholeEntry } from './whole-entry.ts';

export function dictionaryHandlers(workspace: Workspace): Handlers<'dictionary'> {
  const open = (languages: Languages): DictionaryEditor => new DictionaryEditor(workspace.project, languages);
  const review = (languages: Languages, filter: EntryFilter): ReviewList<ListedEntry, string> =>
    new ReviewList(() => workspace.project.entries(languages).filtered(filter), hasKey);
  const versions = (languages: Languages, key: string): ReturnType<typeof entryVersions> =>
    entryVersions(workspace.project.db, workspace.project.history, languages, key);

  const fullEntry = (languages: Languages, key: string): Entry =>
    wholeEntry(workspace.project, languages, key);

  const entryAt = (
    languages: Languages,
    filter: EntryFilter,
    { index, total, row }: Position<ListedEntry>,
  ): EntryAt => ({
    index,
    total,
    entry: row ? fullEntry(languages, row.key) : null,
    isApproximate: workspace.project.entries(languages).isApproximate(filter),
    names: workspace.project.entries(languages).names,
  });

  return {
    'dictionary.languages': () => listDictionaries(workspace.project.db),
    'dictionary.extract': async ({ languages, method }) => {
      const count = await extractDictionary(workspace, languages, method);
      workspace.changed('dictionary');
      return count;
    },
    'dictionary.counts': ({ languages }) => workspace.project.entries(languages).counts(),
    'dictionary.entries': async ({ languages, filter, ...range }) => {
      await recogniseWords(workspace, languages, filter);
      const list = workspace.project.entries(languages);
      return review(languages, filter).page(range, (entry) => list.summary(entry));
    },
    'dictionary.at': async ({ languages, filter, index }) => {
      await recogniseWords(workspace, languages, filter);
      return entryAt(languages, filter, review(languages, filter).at(index));
    },
    'dictionary.entry': ({ languages, key }) => fullEntry(languages, key),
    'dictionary.locate': ({ languages, filter, key }) => review(languages, filter).locate(key),
    'dictionary.decide': ({ languages, filter, key, status, translations, asDraft }) => {
      const dictionary = open(languages);
      const next = review(languages, filter).decide(key, status, () =>
        dictionary.edit(`edit.entry.${status}`, dictionary.listed(key).headword, () =>
          dictionary.choose(key, status, translations, asDraft),
        ),
      );
      return entryAt(languages, filter, next);
    },
    'dictionary.decideAll': async ({ languages, filter, status }) => {
      await recogniseWords(workspace, languages, filter);
      // Waiting for the import would decide on its entries too, which the user has not seen.
      if (workspace.project.history.holds('entries')) throw new Problem('import.stillSaving');
      const dictionary = open(languages);
      const changing = dictionary.list.filtered(filter).filter((entry) => entry.status !== status);
      dictionary.edit(
        `edit.entries.${status}`,
        '',
        () => void changing.forEach(({ key }) => dictionary.setStatus(key, status)),
      );
      return changing.length;
    },
    'dictionary.save': ({ languages, key, article, splitOff }) => {
      const dictionary = open(languages);
      const stored = key ? dictionary.article(key) : undefined;
      return dictionary.edit(key ? 'edit.entry.edited' : 'edit.entry.added', article.headword.trim(), () => {
        const saved = key
          ? dictionary.write(key, tidied(article, stored), 'accepted')
          : dictionary.add(tidied(article));
        for (const part of splitOff) dictionary.add(tidied(part, stored));
        return saved;
      });
    },
    'dictionary.write': ({ languages, key, article, run }) => {
      const dictionary = open(languages);
      const stored = key ? dictionary.store.get(key).article : null;
      const written = tidied(article, stored ?? undefined);
      if (key && contentOf(written) === contentOf(stored)) return key;
      return dictionary.edit(
        key ? 'edit.entry.edited' : 'edit.entry.added',
        written.headword,
        () => (key ? dictionary.write(key, written) : dictionary.add(written)),
        `entry ${run}`,
      );
    },
    'dictionary.targets': ({ languages, references }) =>
      references.map((reference) => findTarget(open(languages), reference)),
    'dictionary.previewReplacement': ({ languages, ...request }) =>
      previewReplacement(workspace.project, languages, request),
    'dictionary.replace': ({ languages, except, ...request }) =>
      replaceInEntries(workspace.project, languages, request, except),
    'dictionary.alphabet': ({ languages }) => getAlphabet(workspace.project.db, languages),
    'dictionary.setAlphabet': ({ languages, letters }) =>
      open(languages).edit(
        'edit.alphabet',
        '',
        () => void setAlphabet(workspace.project.db, languages, letters),
      ),
    'dictionary.attach': ({ languages, key, sense, example }) => {
      const dictionary = open(languages);
      const { headword, hasArticle } = dictionary.listed(key);
      const article = dictionary.article(key);
      // An example of a runner-up does not bring the best candidate in with it.
      const isAsItStands = hasArticle || typeof sense === 'number' || translationsOf(article).includes(sense);
      const start = isAsItStands ? article : withDraft(article, dictionary.senses(key, [sense]));
      dictionary.edit('edit.entry.example', headword, () =>
        dictionary.write(key, withExample(start, sense, example)),
      );
    },
    'dictionary.merge': ({ languages, key, into }) => {
      if (key === into) throw new Problem('entry.mergeWithItself');
      const dictionary = open(languages);
      dictionary.edit('edit.entry.merged', dictionary.listed(key).headword, () =>
        mergeEntries(dictionary, key, into),
      );
    },
    'dictionary.correctForms': ({ languages, ...request }) =>
      correctForms(workspace.project, languages, request),
    'dictionary.history': ({ languages, key }) => versions(languages, key),
    'dictionary.restore': ({ languages, key, edit }) => {
      const dictionary = open(languages);
      const version = versions(languages, key).find((past) => past.edit === edit);
      if (!version) throw new Problem('project.gone');
      dictionary.edit('edit.entry.restored', dictionary.listed(key).headword, () =>
        dictionary.put(key, version),
      );
    },
    'dictionary.addReversed': ({ languages }) => {
      const articles = acceptedArticles(workspace.project.db, reversed(languages));
      if (articles.length === 0) throw new Problem('entry.noneToReverse');
      const dictionary = open(languages);
      let added = 0;
      dictionary.edit(
        'edit.entries.reversed',
        '',
        () => void (added = dictionary.addMissing(reversedArticles(articles))),
      );
      return added;
    },
    'dictionary.synsets': ({ languages, ...sense }) => suggestSynsets(workspace.project, languages, sense),
    'dictionary.files': ({ languages }) =>
      listImportedFiles(workspace.project.db, languages).map(({ digest: _digest, ...file }) => file),
    'dictionary.planExport': (args) => planExport(workspace, args),
    'dictionary.export': (args) => exportDictionary(workspace, args),
  };
}
