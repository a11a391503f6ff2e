import { t } from '../../../src-messages/index.ts';
import type { ListedName } from '../../engines/transcription/index.ts';
import { recordedAccuracy } from '../../engines/transcription/learning/held-out.ts';
import { parseNames, speltFirst } from '../../formats/lists/names.ts';
import { writeSpreadsheetTsv } from '../../formats/tables/tsv.ts';
import { inBatches } from '../../jobs/batches.ts';
import * as store from '../../store/rules/rule-sets.ts';
import type { Context, Handlers } from '../context.ts';
import type { NameFilter } from '../contract.ts';
import { offer, readingLabel, receive } from '../transfer.ts';
import { appendNames, editRuleSet } from './edits.ts';
import { latestResults, namesOf } from './list-results.ts';

const GAP_EXAMPLES = 3;

export function testNameHandlers(context: Context): Handlers<'trial'> {
  const resultsOf = latestResults(context);
  const get = (id: number): store.RuleSetRecord => store.getRuleSet(context.project.db, id);

  /** The whole list needs no results, so it follows the typing at once however long it is. */
  const filtered = async (
    id: number,
    filter: NameFilter,
  ): Promise<{ names: readonly ListedName[]; indexes?: ArrayLike<number> }> => {
    if (filter.kind === 'all') return { names: namesOf(context.project, id) };
    const listResults = await resultsOf(id);
    const { names } = listResults;
    if (filter.kind === 'rule') return { names, indexes: listResults.touched.get(filter.line) ?? [] };
    if (filter.kind !== 'gap') return { names, indexes: listResults[filter.kind] };
    const group = listResults.gapGroups.find(
      ({ letter, context }) => letter === filter.letter && context === filter.context,
    );
    return { names, indexes: group?.names ?? [] };
  };

  const typedNames = async (text: string, typed: string): Promise<ListedName[]> => {
    const listed = parseNames(typed);
    return listed.some(({ expected }) => expected)
      ? speltFirst(listed, await context.jobs.resident('rules').call('ruleLetters', { text }))
      : listed;
  };

  return {
    'trial.size': ({ id }) => namesOf(context.project, id).length,
    'trial.places': ({ id }) => get(id).places,
    'trial.markPlaces': ({ id, places }) =>
      editRuleSet(context.project, places ? 'edit.markPlaces' : 'edit.markPeople', id, ({ listId }) =>
        store.markAsPlaces(context.project.db, listId, places),
      ),
    'trial.names': async ({ id, filter, offset, limit }) => {
      const { names, indexes } = await filtered(id, filter);
      const total = (indexes ?? names).length;
      const page = Array.from({ length: Math.min(limit, total - offset) }, (_, row) => {
        const index = indexes?.[offset + row] ?? offset + row;
        return { ...names[index]!, index };
      });
      const results = await context.jobs
        .resident('rules')
        .call('transcribePage', { ...get(id), names: page });
      return { total, items: page.map((item, row) => ({ ...item, ...results[row]! })) };
    },
    'trial.previewNames': ({ id, file, ...reading }) =>
      context.jobs.run(readingLabel(file.name), 'previewNameFile', {
        file: receive(file),
        text: get(id).text,
        ...reading,
      }),
    'trial.addNames': async ({ id, names, ...reading }) => {
      const { project, jobs } = context;
      const { text } = get(id);
      const added = await (typeof names === 'string'
        ? typedNames(text, names).then(inBatches)
        : jobs.run(readingLabel(names.name), 'readNameFile', { file: receive(names), text, ...reading }));
      return appendNames({ project, jobs }, id, added);
    },
    'trial.editName': ({ id, index, ...name }) =>
      editRuleSet(context.project, 'edit.editName', id, ({ listId }) =>
        store.updateName(context.project.db, listId, index, name),
      ),
    'trial.removeNames': ({ id, index }) =>
      editRuleSet(context.project, 'edit.removeNames', id, ({ listId }) => {
        if (index === undefined) store.clearNames(context.project.db, listId);
        else store.removeName(context.project.db, listId, index);
      }),
    'trial.trace': ({ id, name }) => context.jobs.resident('rules').call('traceName', { ...get(id), name }),
    'trial.whyNot': ({ id, ...asked }) =>
      context.jobs.resident('rules').call('whyNot', { ...get(id), ...asked }),
    'trial.coverage': async ({ id }) => {
      const { hits, gapGroups, graded, right, withinThree, fixed, broken } = await resultsOf(id);
      const gaps = gapGroups.reduce((sum, { count }) => sum + count, 0);
      const heldOut = recordedAccuracy(get(id).text);
      return { hits, gaps, graded, right, withinThree, fixed: fixed.length, broken: broken.length, heldOut };
    },
    'trial.gaps': async ({ id, offset, limit }) => {
      const { gapGroups, names } = await resultsOf(id);
      const items = gapGroups.slice(offset, offset + limit).map(({ names: indexes, ...group }) => ({
        ...group,
        examples: indexes.slice(0, GAP_EXAMPLES).map((index) => names[index]!.name),
      }));
      return { total: gapGroups.length, items };
    },
    'trial.allPacks': ({ id, name }) =>
      context.jobs
        .resident('all packs')
        .call('readByAllPacks', { resources: context.installation.resources, name, places: get(id).places }),
    'trial.exportNames': ({ id }) => {
      const rows = namesOf(context.project, id).map(({ name, expected = '' }) => [name, expected]);
      const header = [t('rules.editName.name'), t('rules.editName.expected')];
      return offer(
        t('rules.export.namesFile', { title: get(id).title }),
        'tsv',
        writeSpreadsheetTsv([header, ...rows]),
      );
    },
    'trial.export': async ({ id }) => {
      const { title, text, places } = get(id);
      const names = namesOf(context.project, id).map(({ name }) => name);
      const rows = await context.jobs.run({ id: 'job.transcribe' }, 'transcribeNames', {
        text,
        places,
        names,
      });
      return offer(title, 'tsv', writeSpreadsheetTsv(rows));
    },
  };
}
