import { Problem } from '../../engines/problem.ts';
import type { ListedName } from '../../engines/transcription/index.ts';
import type { Db } from '../database.ts';
import type { History } from '../history.ts';
import type { Titled } from '../records.ts';
import type { Steps } from '../slices.ts';

export interface RuleSetRecord extends Titled {
  readonly text: string;
  readonly listId: number;
  /** Whether the names of its list are those of places. */
  readonly places: boolean;
}

/** Part of format version 3. NULL, as in the rows of older history, marks a list of people. */
export const PLACES_SCHEMA = 'ALTER TABLE name_lists ADD COLUMN places INTEGER;';

export function listRuleSets(db: Db): Titled[] {
  return db.prepare<[], Titled>('SELECT id, title FROM rule_sets ORDER BY id').all();
}

export function getRuleSet(db: Db, id: number): RuleSetRecord {
  const row = db
    .prepare<[number], Omit<RuleSetRecord, 'places'> & { places: number | null }>(
      `SELECT id, title, text, list_id AS listId, (SELECT places FROM name_lists WHERE id = list_id) AS places
       FROM rule_sets WHERE id = ?`,
    )
    .get(id);
  if (!row) throw new Problem('project.gone');
  return { ...row, places: row.places === 1 };
}

export function markAsPlaces(db: Db, listId: number, places: boolean): void {
  db.prepare('UPDATE name_lists SET places = @mark WHERE id = @listId AND places IS NOT @mark').run({
    listId,
    mark: places ? 1 : null,
  });
}

/** Adds a rule set with an empty list of names to try it on. */
export function addRuleSet(db: Db, title: string, text: string): number {
  const list = db.prepare('INSERT INTO name_lists (title) VALUES (?)').run(title).lastInsertRowid;
  const insert = db.prepare('INSERT INTO rule_sets (title, text, list_id) VALUES (?, ?, ?)');
  return Number(insert.run(title, text, list).lastInsertRowid);
}

export function updateRuleSet(db: Db, id: number, field: 'title' | 'text', value: string): void {
  db.prepare(`UPDATE rule_sets SET ${field} = @value WHERE id = @id AND ${field} != @value`).run({
    id,
    value,
  });
}

export function removeRuleSet(db: Db, { id, listId }: RuleSetRecord): void {
  clearNames(db, listId);
  db.prepare('DELETE FROM name_lists WHERE id = ?').run(listId);
  db.prepare('DELETE FROM rule_sets WHERE id = ?').run(id);
}

export function listNames(db: Db, listId: number): ListedName[] {
  return db
    .prepare<[number], [string, string | null]>(
      'SELECT name, expected FROM names WHERE list_id = ? ORDER BY id',
    )
    .raw()
    .all(listId)
    .map(([name, expected]) => (expected === null ? { name } : { name, expected }));
}

export function countNames(db: Db, listId: number): number {
  return db.prepare<[number], number>('SELECT count(*) FROM names WHERE list_id = ?').pluck().get(listId)!;
}

export function* addNames(db: Db, listId: number, names: Iterable<ListedName>): Steps {
  const insert = db.prepare('INSERT INTO names (list_id, name, expected) VALUES (?, ?, ?)');
  for (const { name, expected } of names) yield void insert.run(listId, name, expected ?? null);
}

const NAME_AT = 'id = (SELECT id FROM names WHERE list_id = ? ORDER BY id LIMIT 1 OFFSET ?)';

export function updateName(db: Db, listId: number, index: number, { name, expected }: ListedName): void {
  db.prepare(`UPDATE names SET name = ?, expected = ? WHERE ${NAME_AT}`).run(
    name,
    expected ?? null,
    listId,
    index,
  );
}

export function removeName(db: Db, listId: number, index: number): void {
  db.prepare(`DELETE FROM names WHERE ${NAME_AT}`).run(listId, index);
}

export function clearNames(db: Db, listId: number): void {
  db.prepare('DELETE FROM names WHERE list_id = ?').run(listId);
}

/** The texts that a rule set has had, latest first, each with the edit that replaced it. */
export function* earlierTexts(
  history: History,
  { id, text }: RuleSetRecord,
): Generator<{ edit: number; replacedAt: number; text: string }, void> {
  let later = text;
  for (const { edit, madeAt, row } of history.pastStates<{ text: string }>('rule_sets', id)) {
    if (!row) return;
    if (row.text !== later) yield { edit, replacedAt: madeAt, text: row.text };
    later = row.text;
  }
}
