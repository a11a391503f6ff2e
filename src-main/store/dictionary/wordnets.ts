import type { Synset, Wordnet } from '../../engines/dictionary/model.ts';
import { fold } from '../../engines/text/fold.ts';
import type { Db } from '../database.ts';
import type { Resource } from '../records.ts';

/** A project has at most one wordnet for a language. */
export function findWordnet(
  db: Db,
  language: string,
): (Resource & { header: Omit<Wordnet, 'synsets'> }) | undefined {
  const row = db
    .prepare<[string], Resource & { header: string }>(
      'SELECT id, title, size, header FROM wordnets WHERE language = ?',
    )
    .get(language);
  return row && { ...row, header: JSON.parse(row.header) };
}

export function removeWordnet(db: Db, id: number): void {
  for (const table of ['synset_members', 'synsets'])
    db.prepare(`DELETE FROM ${table} WHERE wordnet_id = ?`).run(id);
  db.prepare('DELETE FROM wordnets WHERE id = ?').run(id);
}

export function setWordnet(db: Db, language: string, { synsets, ...header }: Wordnet): void {
  const old = findWordnet(db, language);
  if (old) removeWordnet(db, old.id);
  const id = db
    .prepare('INSERT INTO wordnets VALUES (NULL, ?, ?, ?, ?)')
    .run(language, header.title, synsets.length, JSON.stringify(header)).lastInsertRowid;
  const insertSynset = db.prepare('INSERT INTO synsets VALUES (NULL, ?, ?, ?)');
  const insertMember = db.prepare('INSERT INTO synset_members VALUES (NULL, ?, ?, ?)');
  for (const synset of synsets) {
    const row = insertSynset.run(id, synset.id, JSON.stringify(synset)).lastInsertRowid;
    for (const member of new Set(synset.members.map(fold))) insertMember.run(id, member, row);
  }
}

export function synsetsWithMember(db: Db, wordnet: number, word: string): Synset[] {
  return db
    .prepare<[number, string], string>(
      `SELECT synset FROM synset_members AS member JOIN synsets ON synsets.id = synset_id
       WHERE member.wordnet_id = ? AND word = ? ORDER BY synset_id`,
    )
    .pluck()
    .all(wordnet, fold(word))
    .map((synset) => JSON.parse(synset));
}

export function synsetsById(db: Db, wordnet: number, ids: readonly string[]): Synset[] {
  return db
    .prepare<[number, string], string>(
      'SELECT synset FROM synsets WHERE wordnet_id = ? AND key IN (SELECT value FROM json_each(?))',
    )
    .pluck()
    .all(wordnet, JSON.stringify(ids))
    .map((synset) => JSON.parse(synset));
}
