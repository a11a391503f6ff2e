import { Problem } from '../engines/problem.ts';
import { writeSpreadsheetTsv, type Cell } from '../formats/tsv.ts';
import { countEntries, decideEntry, listEntries, listLanguages, locateEntry } from '../store/entries.ts';
import { listExamples } from '../store/extractions.ts';
import { addGlossary, listGlossaries, removeGlossary } from '../store/glossaries.ts';
import type { Entry } from '../store/records.ts';
import type { Handlers } from './context.ts';
import { extractDictionary } from './extraction.ts';
import { projectFile } from './folders.ts';
import { offer, receive } from './transfer.ts';
import type { Workspace } from './workspace.ts';

/** The columns of `slovnik extract`. A translation that the editor typed has no score or count. */
function exportedRows({ headword, candidates, decision }: Entry): Cell[][] {
  if (decision?.status === 'rejected') return [];
  const translations = decision?.translations ?? candidates.slice(0, 1).map(({ translation }) => translation);
  return translations.map((translation) => {
    const found = candidates.find((candidate) => candidate.translation === translation);
    const figures = found ? [Number(found.score.toFixed(3)), found.count] : ['', ''];
    return [decision?.correctedHeadword ?? headword, translation, ...figures];
  });
}

export function dictionaryHandlers(workspace: Workspace): Handlers<'dictionary'> {
  return {
    'dictionary.languages': () => listLanguages(workspace.project.db),
    'dictionary.extract': async ({ languages, method }) => {
      const count = await extractDictionary(workspace, languages, method);
      workspace.changed('dictionary');
      return count;
    },
    'dictionary.counts': ({ languages }) => countEntries(workspace.project.db, languages),
    'dictionary.entries': ({ languages, filter, ...range }) =>
      listEntries(workspace.project.db, languages, filter, range),
    'dictionary.locate': ({ languages, filter, headword }) =>
      locateEntry(workspace.project.db, languages, filter, headword),
    'dictionary.examples': ({ languages, headword }) =>
      listExamples(workspace.project.db, languages, headword),
    'dictionary.decide': ({ languages, headword, decision }) => {
      const { db, history } = workspace.project;
      history.edit(
        () => decideEntry(db, languages, headword, decision),
        () => ({
          label: { id: `edit.entry.${decision?.status ?? 'open'}`, values: { title: headword } },
          place: { screen: 'dictionary', languages, headword },
        }),
      );
    },
    'dictionary.export': ({ languages, unreviewed }) => {
      const { db, file } = workspace.project;
      const { items } = listEntries(db, languages, { status: unreviewed ? 'all' : 'accepted', search: '' });
      const rows = items.flatMap(exportedRows);
      if (rows.length === 0) throw new Problem('entry.noneAccepted');
      return offer(
        `${projectFile(file).name}.${languages.from}-${languages.to}`,
        'tsv',
        writeSpreadsheetTsv(rows),
      );
    },
    'dictionary.glossaries': ({ languages }) => listGlossaries(workspace.project.db, languages),
    'dictionary.addGlossary': async ({ languages, file }) => {
      const { db, history } = workspace.project;
      const label = { id: 'job.read', values: { title: file.name } } as const;
      const terms = await workspace.jobs.run(label, 'readGlossary', { file: receive(file), languages });
      history.edit(
        () => addGlossary(db, languages, file.name, terms),
        () => ({ label: { id: 'edit.addGlossary' }, place: { screen: 'dictionary', languages } }),
      );
    },
    'dictionary.removeGlossary': ({ languages, id }) => {
      const { db, history } = workspace.project;
      history.edit(
        () => removeGlossary(db, id),
        () => ({ label: { id: 'edit.removeGlossary' }, place: { screen: 'dictionary', languages } }),
      );
    },
  };
}
