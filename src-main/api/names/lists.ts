import { looksLikePeople } from '../../engines/names/people/person.ts';
import { Problem } from '../../engines/problem.ts';
import { dropVerdicts } from '../../store/names/comparisons.ts';
import * as store from '../../store/names/lists.ts';
import type { Context } from '../context.ts';
import { readingLabel, receive } from '../transfer.ts';
import { addLines, addText, editNameList, tidyName } from './edits.ts';
import type { NamesHandlers } from './handlers.ts';
import { addSampleNames } from './sample.ts';

type Methods =
  | 'list'
  | 'rename'
  | 'remove'
  | 'addSample'
  | 'preview'
  | 'import'
  | 'add'
  | 'editName'
  | 'removeName'
  | 'arePeople'
  | 'locate';

const JUDGED_NAMES = { offset: 0, limit: 500 };

export function listHandlers(context: Context): NamesHandlers<Methods> {
  const { jobs } = context;
  const replaceName = (id: number, nameId: number, by: Parameters<typeof store.replaceNames>[3]): void => {
    if (store.replaceNames(context.project.db, id, [nameId], by) === 0) throw new Problem('project.gone');
  };
  return {
    'names.list': () => store.listNameLists(context.project.db),
    'names.rename': ({ id, title }) =>
      editNameList(context.project, 'edit.rename', { list: id }, () =>
        store.renameNameList(context.project.db, id, title),
      ),
    'names.remove': ({ id }) =>
      editNameList(context.project, 'edit.remove', { list: id }, () =>
        store.removeNameList(context.project.db, id),
      ),
    'names.addSample': () => addSampleNames(context),
    'names.preview': ({ file, encoding }) =>
      jobs.run(readingLabel(file.name), 'previewNames', {
        file: receive(file),
        encoding,
      }),
    'names.import': async ({ into, file, ...layout }) => {
      const { project } = context;
      const label = readingLabel(file.name);
      return addLines(
        { project, jobs },
        into,
        await jobs.run(label, 'readNameList', { file: receive(file), ...layout }),
      );
    },
    'names.add': ({ into, text }) => addText(context, into, text),
    'names.editName': ({ id, nameId, ...typed }) =>
      editNameList(context.project, 'edit.editName', { list: id, name: nameId }, () => {
        const { db } = context.project;
        const edited = tidyName(typed);
        // A verdict was about the name as it read then. Left in place, it could get another person removed.
        if (store.namesById(db, id)(nameId)?.name !== edited.name) dropVerdicts(db, id, nameId);
        replaceName(id, nameId, edited);
      }),
    'names.removeName': ({ id, nameId, shownIn }) =>
      editNameList(
        context.project,
        'names.edit.removeName',
        { list: id, name: nameId, comparison: shownIn },
        () => replaceName(id, nameId, null),
      ),
    'names.arePeople': ({ id }) =>
      looksLikePeople(store.pageOfNames(context.project.db, id, JUDGED_NAMES).items.map(({ name }) => name)),
    'names.locate': ({ id, nameId }) => store.rowOfName(context.project.db, id, nameId),
  };
}
