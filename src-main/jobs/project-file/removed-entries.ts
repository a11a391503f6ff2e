/** What keys, past exports and imported files still hold of entries and sentences as they once read. */
import { SIDES, type Side } from '../../engines/alignment/model.ts';
import { contentOf } from '../../engines/dictionary/articles.ts';
import type { Article } from '../../engines/dictionary/model.ts';
import { unpointed } from '../../engines/dictionary/texts.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { SegmentPair } from '../../formats/bitext/segment-pair.ts';
import type { Db } from '../../store/database.ts';
import { IN_LANGUAGES } from '../../store/dictionary/dictionaries.ts';
import { contentOfFile, listImportedFiles, saveFileContent } from '../../store/dictionary/files.ts';
import { readContent } from '../../store/file-contents.ts';
import { packFile, unpack } from '../dictionary/packing.ts';
import { unspaced, type Tell } from './removed-texts.ts';

const LANGUAGES = 'source_language AS "from", target_language AS "to"';

/** New keys, by `placeOf` the old ones. */
type RenewedKeys = ReadonlyMap<string, string>;

const placeOf = ({ from, to }: Languages, key: string | null): string => JSON.stringify([from, to, key]);

/** Returns a function that finds an entry's stored article. */
function articleFinder(db: Db, { from, to }: Languages): (key: string | null) => string | undefined {
  const select = db
    .prepare<object, string | null>(`SELECT article FROM entries WHERE ${IN_LANGUAGES} AND key = @key`)
    .pluck();
  return (key) => select.get({ from, to, key }) ?? undefined;
}

/**
 * An entry is filed under the headword that it first had. That stays where the project shows it anyway: as an extracted
 * word, in an imported file, or in an article that refers to it.
 */
export function renewKeys(db: Db): RenewedKeys {
  const renewed = new Map<string, string>();
  for (const languages of db.prepare<[], Languages>(`SELECT ${LANGUAGES} FROM dictionaries`).all()) {
    const column = (query: string): string[] => db.prepare<Languages, string>(query).pluck().all(languages);
    const needed = new Set([
      ...column(`SELECT ifnull(inherited_key, headword) FROM extracted_entries WHERE ${IN_LANGUAGES}`),
      ...column(`SELECT headword FROM form_corrections WHERE ${IN_LANGUAGES}`),
      ...listImportedFiles(db, languages).flatMap(({ digest }) => contentOfFile(db, digest).keys),
    ]);
    const entries = db
      .prepare<Languages, { id: number; key: string; headword: string | null }>(
        `SELECT id, key, headword FROM entries WHERE ${IN_LANGUAGES}`,
      )
      .all(languages);
    const taken = new Set([...needed, ...entries.map(({ key }) => key)]);
    let mentioned: Set<string> | undefined;
    for (const { id, key, headword } of entries) {
      const first = key.split('\t')[0]!;
      if (headword === null || needed.has(key) || unpointed(first) === unpointed(headword)) continue;
      mentioned ??= new Set(
        column(
          `SELECT atom FROM entries, json_tree(article) AS part
           WHERE ${IN_LANGUAGES} AND part.key = 'headword' AND part.path != '$'`,
        ),
      );
      if (mentioned.has(first)) continue;
      let free = headword;
      for (let number = 2; taken.has(free); number++) free = `${headword}\t${number}`;
      taken.add(free);
      db.prepare('UPDATE entries SET key = ? WHERE id = ?').run(free, id);
      renewed.set(placeOf(languages, key), free);
    }
  }
  return renewed;
}

/** Whether each text in a value stands somewhere in `json`. Ids are passed over, since a format may make up its own. */
function isWithin(value: unknown, json: string): boolean {
  if (typeof value === 'string') return json.includes(JSON.stringify(value).slice(1, -1));
  if (typeof value !== 'object' || value === null) return true;
  return Object.entries(value).every(
    ([field, part]) => ['id', 'targetId'].includes(field) || isWithin(part, json),
  );
}

/** An export is remembered without the entries that have lost some text since. A corrected copy of those is merged two ways. */
export function trimExports(db: Db, renewed: RenewedKeys, tell: Tell): void {
  const exports = db
    .prepare<[], Languages & { id: number; digest: string }>(
      `SELECT id, digest, ${LANGUAGES} FROM dictionary_exports`,
    )
    .all();
  let trimmed = 0;
  for (const { id, digest, ...languages } of exports) {
    const content = contentOfFile(db, digest);
    const find = articleFinder(db, languages);
    const kept = unpack<Article[]>(content.parts[0]!).flatMap((article, at) => {
      const key = renewed.get(placeOf(languages, content.keys[at]!)) ?? content.keys[at]!;
      const json = find(key);
      return json && isWithin(article, json) ? { key, article } : [];
    });
    const keys = kept.map(({ key }) => key);
    if (keys.length < content.keys.length) trimmed++;
    else if (keys.every((key, at) => key === content.keys[at])) continue;
    if (keys.length === 0) db.prepare('DELETE FROM dictionary_exports WHERE id = ?').run(id);
    else {
      const parts = packFile(kept.map(({ article }) => article));
      db.prepare('UPDATE dictionary_exports SET digest = ? WHERE id = ?').run(
        saveFileContent(db, { keys, parts }),
        id,
      );
    }
  }
  tell('removed.exports', trimmed);
}

/**
 * An imported file is kept as it came, since exports are made from it and merges start from it. This counts its records
 * that the project no longer shows as they are there.
 */
export function countKeptRecords(db: Db, tell: Tell): void {
  type File = Languages & { id: number; name: string; digest: string };
  for (const file of db.prepare<[], File>(`SELECT name, digest, ${LANGUAGES} FROM dictionary_files`).all()) {
    const { keys, parts } = contentOfFile(db, file.digest);
    const find = articleFinder(db, file);
    const earlier = unpack<Article[]>(parts[0]!).filter((article, at) => {
      const json = find(keys[at]!);
      return !json || (contentOf(article) !== contentOf(JSON.parse(json)) && !isWithin(article, json));
    });
    tell('removed.kept.file', earlier.length, { file: file.name });
  }
  const sentences = db
    .prepare<[number, Side], [number, string]>(
      `SELECT origin, group_concat(text, '' ORDER BY position) FROM sentences WHERE pair_id = ? AND side = ? GROUP BY origin`,
    )
    .raw();
  for (const { id, name, digest } of db.prepare<[], File>('SELECT id, name, digest FROM memories').all()) {
    const texts = SIDES.map((side) => new Map(sentences.all(id, side)));
    const earlier = unpack<SegmentPair[]>(readContent(db, digest)[0]!).filter((pair, origin) =>
      SIDES.some((side, at) => !unspaced(texts[at]!.get(origin) ?? '').includes(unspaced(pair[side]))),
    );
    tell('removed.kept.file', earlier.length, { file: name });
  }
}
