import { translationsOf } from '../../engines/dictionary/articles.ts';
import type { Article } from '../../engines/dictionary/model.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { Db } from '../database.ts';
import type { History } from '../history.ts';
import type { EditRecord, EntryState } from '../records.ts';
import { IN_LANGUAGES, noteDictionary } from './dictionaries.ts';

const AS_EXTRACTED: EntryState = { status: 'open', article: null };

/** What the list needs of a row of `entries`. The last three repeat the article, and are null without one. */
export type EditedRow = [
  id: number,
  key: string,
  status: EntryState['status'],
  headword: string | null,
  partOfSpeech: string | null,
  translations: string | null,
];

interface StateRow {
  readonly status: EntryState['status'];
  readonly article: string | null;
}

const toState = ({ status, article }: StateRow): EntryState => ({
  status,
  article: JSON.parse(article ?? 'null'),
});

export function listEdited(db: Db, languages: Languages, ids?: readonly number[]): EditedRow[] {
  const chosen = ids ? 'AND id IN (SELECT value FROM json_each(@ids))' : '';
  return db
    .prepare<object, EditedRow>(
      `SELECT id, key, status, headword, part_of_speech, translations FROM entries WHERE +${IN_LANGUAGES} ${chosen} ORDER BY id`,
    )
    .raw()
    .all({ ...languages, ids: JSON.stringify(ids) });
}

/** Reads and writes what the editor has made of the entries of one dictionary. */
export function entryStore(
  db: Db,
  languages: Languages,
): { get(key: string): EntryState; put(key: string, state: EntryState): void } {
  const select = db.prepare<object, StateRow>(
    `SELECT status, article FROM entries WHERE ${IN_LANGUAGES} AND key = @key`,
  );
  const upsert = db.prepare(
    `INSERT INTO entries VALUES (NULL, @from, @to, @key, @status, @headword, @partOfSpeech, @translations, @article)
     ON CONFLICT (source_language, target_language, key) DO UPDATE SET
       status = @status, headword = @headword, part_of_speech = @partOfSpeech, translations = @translations, article = @article`,
  );
  let isNoted = false;
  return {
    get(key) {
      const row = select.get({ ...languages, key });
      return row ? toState(row) : AS_EXTRACTED;
    },
    put(key, { status, article }) {
      const text = article && JSON.stringify(article);
      const old = select.get({ ...languages, key }) ?? AS_EXTRACTED;
      if (old.status === status && old.article === text) return;
      if (!isNoted) noteDictionary(db, languages);
      isNoted = true;
      upsert.run({
        ...languages,
        key,
        status,
        headword: article?.headword ?? null,
        partOfSpeech: article && (article.partOfSpeech ?? ''),
        translations: article && translationsOf(article).join('; '),
        article: text,
      });
    },
  };
}

export function acceptedArticles(db: Db, languages: Languages): Article[] {
  return db
    .prepare<Languages, string>(
      `SELECT article FROM entries WHERE ${IN_LANGUAGES} AND status = 'accepted' ORDER BY id`,
    )
    .pluck()
    .all(languages)
    .map((article) => JSON.parse(article));
}

export interface EntryVersion extends EntryState, Pick<EditRecord, 'label'> {
  /** The edit that ended this version, and when it was made. */
  readonly edit: number;
  readonly madeAt: number;
}

/** What an entry was before each edit of it, latest first. */
export function entryVersions(db: Db, history: History, languages: Languages, key: string): EntryVersion[] {
  const id = db
    .prepare<object, number>(`SELECT id FROM entries WHERE ${IN_LANGUAGES} AND key = @key`)
    .pluck()
    .get({ ...languages, key });
  if (id === undefined) return [];
  return Array.from(history.pastStates<StateRow>('entries', id), ({ row, ...edit }) => ({
    ...edit,
    ...(row ? toState(row) : AS_EXTRACTED),
  }));
}
