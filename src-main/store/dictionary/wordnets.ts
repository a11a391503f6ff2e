import type { Synset, Wordnet } from '../../engines/dictionary/model.ts';
import { fold } from '../../engines/text/fold.ts';
import type { Db } from '../database.ts';
import type { Resource } from '../records.ts';
import type { Steps } from '../slices.ts';
import { reserveId } from '../version-4.ts';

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

export function* removeWordnet(db: Db, id: number): Steps {
  db.prepare('DELETE FROM wordnets WHERE id = ?').run(id);
  for (const table of ['synset_members', 'synsets']) {
    const some = db.prepare(
      `DELETE FROM ${table} WHERE id IN (SELECT id FROM ${table} WHERE wordnet_id = ? LIMIT 200)`,
    );
    while (some.run(id).changes > 0) yield;
  }
}

/** The new wordnet takes the place of the old in one step, once all its synsets are there. */
export function* setWordnet(
  db: Db,
  language: string,
  header: Omit<Wordnet, 'synsets'>,
  synsets: Iterable<Synset>,
): Steps {
  const id = reserveId(db, 'wordnets');
  const insertSynset = db.prepare('INSERT INTO synsets VALUES (NULL, ?, ?, ?)');
  const insertMember = db.prepare('INSERT INTO synset_members VALUES (NULL, ?, ?, ?)');
  let size = 0;
  for (const synset of synsets) {
    const row = insertSynset.run(id, synset.id, JSON.stringify(synset)).lastInsertRowid;
    for (const member of new Set(synset.members.map(fold))) insertMember.run(id, member, row);
    size++;
    yield;
  }
  const old = findWordnet(db, language);
  db.prepare('DELETE FROM wordnets WHERE language = ?').run(language);
  db.prepare('INSERT INTO wordnets VALUES (?, ?, ?, ?, ?)').run(
    id,
    language,
    header.title,
    size,
    JSON.stringify(header),
  );
  if (old) yield* removeWordnet(db, old.id);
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
