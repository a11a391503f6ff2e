import { t, type Message } from '../../../src-messages/index.ts';
import type { Block } from '../../engines/names/list-blocks.ts';
import { Problem } from '../../engines/problem.ts';
import { fold } from '../../engines/text/fold.ts';
import { fileName, offerFiles } from '../../jobs/download.ts';
import { saveComparison, setVerdicts, stateOf } from '../../store/names/comparisons.ts';
import { allBlocks, getNameList, namesById, replaceNames } from '../../store/names/lists.ts';
import type { PairList } from '../../store/names/pair-list.ts';
import { PAIR_STATUSES, type Compared, type PairFilter, type PairIds } from '../../store/names/records.ts';
import { ReviewList } from '../review-list.ts';
import type { Workspace } from '../workspace.ts';
import { editNameList } from './edits.ts';
import type { NamesHandlers } from './handlers.ts';
import { matchingOf } from './matching.ts';
import { findPairs, forgetPairs, pairsOf } from './pairs.ts';

type Methods =
  | 'compare'
  | 'comparison'
  | 'pairs'
  | 'locatePair'
  | 'judge'
  | 'confirmIdentical'
  | 'removeDuplicates'
  | 'exportPairs';

function review(list: PairList, filter: PairFilter): ReviewList<number, PairIds> {
  return new ReviewList(
    () => list.rows(filter),
    (place, pair) => list.hasIds(place, pair),
  );
}

export function comparisonHandlers(workspace: Workspace): NamesHandlers<Methods> {
  const { jobs } = workspace;
  const titlesOf = ({ id, other }: Compared): Message['values'] => ({
    title: getNameList(workspace.project.db, id).title,
    other: getNameList(workspace.project.db, other).title,
  });
  const blocksOf = ({ id, other }: Compared): { blocks: Block[]; otherBlocks?: Block[] } => ({
    blocks: allBlocks(workspace.project.db, id),
    otherBlocks: id === other ? undefined : allBlocks(workspace.project.db, other),
  });
  const kindOf = ({ id, other }: Compared): 'duplicates' | 'matches' =>
    id === other ? 'duplicates' : 'matches';

  return {
    'names.compare': async ({ lists, method, tuning }) => {
      const { project } = workspace;
      const { db } = project;
      const label = { id: `names.job.${kindOf(lists)}`, values: titlesOf(lists) } as const;
      const state = stateOf(db, lists);
      const pairs = await jobs.run(label, 'compareNames', {
        ...blocksOf(lists),
        matching: matchingOf(workspace, method),
        tuning,
      });
      project.write(() => saveComparison(db, lists, { method, state, pairs }));
      forgetPairs(project);
      workspace.changed('names');
    },
    'names.comparison': ({ lists }) => findPairs(workspace.project, lists)?.summary() ?? null,
    'names.pairs': async ({ lists, filter, offset, limit }) => {
      const { project } = workspace;
      const list = pairsOf(project, lists);
      const [firstOf, secondOf] = [namesById(project.db, lists.id), namesById(project.db, lists.other)];
      const { total, items } = review(list, filter).page({ offset, limit }, (place) => {
        const { first, second, status } = list.pairAt(place);
        return { first: firstOf(first)!, second: secondOf(second) ?? null, status };
      });
      const { method } = list.comparison;
      // Either of two duplicates may have a component that the other lacks.
      const required = method.required ?? (lists.id === lists.other ? 1 : null);
      // The thread with the index may be busy for seconds with a long list.
      const parts = await jobs.resident('name pairs').call('explainPairs', {
        pairs: items.map(({ first, second }) => [first.name, second?.name ?? '']),
        matching: matchingOf(workspace, { ...method, required }),
      });
      return { total, items: items.map((item, at) => ({ ...item, parts: parts[at]! })) };
    },
    'names.locatePair': ({ lists, filter, pair }) => {
      const list = findPairs(workspace.project, lists);
      return list ? review(list, filter).locate(pair) : null;
    },
    'names.judge': ({ lists, pair, verdict }) => {
      const { project } = workspace;
      if (review(pairsOf(project, lists), 'all').locate(pair) === null) throw new Problem('project.gone');
      const place = { list: lists.id, comparison: { other: lists.other, pair } };
      editNameList(project, `names.edit.${verdict ?? 'reopen'}`, place, () =>
        setVerdicts(project.db, lists, [pair], verdict),
      );
    },
    'names.confirmIdentical': ({ lists }) => {
      const { project } = workspace;
      const list = pairsOf(project, lists);
      const [firstOf, secondOf] = [namesById(project.db, lists.id), namesById(project.db, lists.other)];
      // `Smith` is at no distance from `Adam Smith`, and a name may have been edited since it was compared.
      const pairs = list
        .pairsAt(list.closest())
        .filter(({ first, second }) => fold(firstOf(first)!.name) === fold(secondOf(second)!.name));
      const place = { list: lists.id, comparison: { other: lists.other } };
      editNameList(project, 'names.edit.confirmIdentical', place, () =>
        setVerdicts(project.db, lists, pairs, 'same'),
      );
      return pairs.length;
    },
    'names.removeDuplicates': ({ id }) => {
      const { project } = workspace;
      const list = pairsOf(project, { id, other: id });
      const later = list.pairsAt(list.rows('same')).map(({ first }) => first);
      return editNameList(
        project,
        'names.edit.removeDuplicates',
        { list: id, comparison: { other: id } },
        () => replaceNames(project.db, id, later, null),
      );
    },
    'names.exportPairs': async ({ lists, filter, format }) => {
      const { project } = workspace;
      const list = pairsOf(project, lists);
      const name = fileName(t(`names.file.${kindOf(lists)}`, titlesOf(lists)));
      const file = await jobs.run({ id: 'job.export' }, 'writePairs', {
        name,
        format,
        ...blocksOf(lists),
        pairs: list.comparison.pairs,
        statuses: list.statuses,
        statusNames: PAIR_STATUSES.map((status) => `names.status.${status}` as const),
        places: list.rows(filter),
      });
      return offerFiles(name, [file]);
    },
  };
}
