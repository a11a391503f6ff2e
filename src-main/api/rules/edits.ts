import type { MessageId } from '../../../src-messages/index.ts';
import type { ListedName } from '../../engines/transcription/index.ts';
import type { Project } from '../../store/project.ts';
import type { EditRecord } from '../../store/records.ts';
import {
  addNames,
  addRuleSet,
  getRuleSet,
  updateRuleSet,
  type RuleSetRecord,
} from '../../store/rules/rule-sets.ts';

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
    addNames(db, getRuleSet(db, id).listId, names);
    return id;
  };
  return history.edit(create, (id) => record('edit.addRules', id, title));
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
