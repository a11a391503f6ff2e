import type { MessageId } from '../../../src-messages/index.ts';
import type { ListedName } from '../../engines/transcription/index.ts';
import { itemsOf, type Batches } from '../../jobs/batches.ts';
import type { Project } from '../../store/project.ts';
import type { EditRecord } from '../../store/records.ts';
import {
  addNames,
  addRuleSet,
  countNames,
  getRuleSet,
  updateRuleSet,
  type RuleSetRecord,
} from '../../store/rules/rule-sets.ts';
import { finish, type Steps } from '../../store/slices.ts';
import type { Work } from '../context.ts';
import { saveLarge } from '../saving.ts';

function record(label: MessageId, id: number, title: string): EditRecord {
  return { label: { id: label, values: { title } }, place: { screen: 'rules', id } };
}

export function createRuleSet(
  { db, history }: Project,
  title: string,
  text: string,
  names: readonly ListedName[] = [],
): number {
  const create = (): number => {
    const id = addRuleSet(db, title, text);
    finish(addNames(db, getRuleSet(db, id).listId, names));
    return id;
  };
  return history.edit(create, (id) => record('edit.addRules', id, title));
}

/** Adds names to the end of a rule set's list, and returns the index of the first. */
export function appendNames(
  { project, jobs }: Work,
  id: number,
  names: Batches<ListedName>,
): Promise<number> {
  const { db } = project;
  function* steps(): Steps<number> {
    const { listId } = getRuleSet(db, id);
    const first = countNames(db, listId);
    yield* addNames(db, listId, itemsOf(names));
    return first;
  }
  const describe = (): EditRecord => record('edit.addNames', id, getRuleSet(db, id).title);
  return saveLarge(
    { project, jobs },
    { steps: steps(), rows: names.length, holds: ['names', 'name_lists'], describe },
  );
}

export function editRuleSet(
  { db, history }: Project,
  label: MessageId,
  id: number,
  change: (set: RuleSetRecord) => void,
  runKey?: string,
): void {
  const set = getRuleSet(db, id);
  history.edit(
    () => change(set),
    () => record(label, id, set.title),
    runKey,
  );
}

export function writeRules(
  project: Project,
  label: MessageId,
  id: number,
  text: string,
  runKey?: string,
): void {
  editRuleSet(project, label, id, () => updateRuleSet(project.db, id, 'text', text), runKey);
}
