import { translationsOf } from '../../engines/dictionary/articles.ts';
import type { Article } from '../../engines/dictionary/model.ts';
import { otherForms, otherTexts, searchKey } from '../../engines/dictionary/texts.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { Db } from '../database.ts';
import type { History } from '../history.ts';
import type { EditRecord, EntryState } from '../records.ts';
import { readPages, ROWS_IN_STEP, type Steps } from '../slices.ts';
import { IN_LANGUAGES, noteDictionary } from './dictionaries.ts';

const AS_EXTRACTED: EntryState = { status: 'open', article: null };

/** What the list needs of a row of `entries`. The last five repeat the article, and are null without one. */
export type EditedRow = [
  id: number,
  key: string,
  status: EntryState['status'],
  isImported: 0 | 1 | null,
  headword: string | null,
  partOfSpeech: string | null,
  translations: string | null,
  homograph: number | null,
  otherForms: string | null,
];

interface StateRow {
  readonly status: EntryState['status'];
  readonly article: string | null;
  /** The history of an earlier format lacks it. */
  readonly origin?: EntryState['origin'] | null;
}

const toState = ({ status, article, origin }: StateRow): EntryState => ({
  status,
  article: JSON.parse(article ?? 'null'),
  ...(origin && { origin }),
});

const EDITED_ROWS = `
  SELECT id, key, status, origin = 'imported', headword, part_of_speech, translations, homograph,
    iif(other_text IS NULL, (SELECT group_concat(value, char(9)) FROM json_each(article, '$.variants')), other_forms)
  FROM entries WHERE +${IN_LANGUAGES}`;

export function listEdited(db: Db, languages: Languages, ids: readonly number[]): EditedRow[] {
  return db
    .prepare<object, EditedRow>(`${EDITED_ROWS} AND id IN (SELECT value FROM json_each(@ids)) ORDER BY id`)
    .raw()
    .all({ ...languages, ids: JSON.stringify(ids) });
}

export function* readAllEdited(db: Db, languages: Languages, take: (row: EditedRow) => void): Steps {
  const page = db
    .prepare<object, EditedRow>(`${EDITED_ROWS} AND id > @after ORDER BY id LIMIT ${ROWS_IN_STEP}`)
    .raw();
  yield* readPages<EditedRow, void>((last) => page.all({ ...languages, after: last?.[0] ?? 0 }), take);
}

interface KeyedArticle {
  readonly key: string;
  readonly article: Article;
}

export interface EntryStore {
  get(key: string): EntryState;
  put(key: string, state: EntryState): void;
  /** The articles that first had this headword, whatever they have now. */
  firstNamed(headword: string): KeyedArticle[];
  /** The articles in which some field is exactly this text. It reads them all. */
  containing(text: string): KeyedArticle[];
}

const searchedText = (article: Article): string => searchKey(otherTexts(article).join('\n'));

/** Reads and writes what the editor has made of the entries of one dictionary. */
export function entryStore(db: Db, languages: Languages): EntryStore {
  const select = db.prepare<object, StateRow>(
    `SELECT status, article, origin FROM entries WHERE ${IN_LANGUAGES} AND key = @key`,
  );
  const upsert = db.prepare(
    `INSERT INTO entries VALUES (NULL, @from, @to, @key, @status, @headword, @partOfSpeech, @translations, @article,
       @origin, @homograph, @otherForms, @otherText)
     ON CONFLICT (source_language, target_language, key) DO UPDATE SET
       status = @status, headword = @headword, part_of_speech = @partOfSpeech, translations = @translations, article = @article,
       origin = @origin, homograph = @homograph, other_forms = @otherForms, other_text = @otherText`,
  );
  const where = (condition: string, text: string): KeyedArticle[] =>
    db
      .prepare<object, { key: string; article: string }>(
        `SELECT key, article FROM entries WHERE ${condition} AND article IS NOT NULL`,
      )
      .all({ ...languages, text })
      .map(({ key, article }) => ({ key, article: JSON.parse(article) }));
  let isNoted = false;
  return {
    get(key) {
      const row = select.get({ ...languages, key });
      return row ? toState(row) : AS_EXTRACTED;
    },
    put(key, { status, article, origin }) {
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
        partOfSpeech: article && (article.partOfSpeech ?? article.senses[0]?.partOfSpeech ?? ''),
        translations: article && translationsOf(article).join('; '),
        article: text,
        origin: origin ?? null,
        homograph: article?.homograph ?? null,
        otherForms: (article && otherForms(article).join('\t')) || null,
        otherText: article && searchedText(article),
      });
    },
    // The key of a homograph is its headword, a tab and a number.
    firstNamed: (headword) => where(`${IN_LANGUAGES} AND key >= @text AND key < @text || char(10)`, headword),
    containing: (text) => where(`+${IN_LANGUAGES} AND instr(article, @text)`, JSON.stringify(text)),
  };
}

/** The search keys of the fields that the list does not show, for the entries that have such fields. */
export function listOtherTexts(
  db: Db,
  languages: Languages,
  ids?: readonly number[],
): [key: string, text: string][] {
  const chosen = ids ? 'AND id IN (SELECT value FROM json_each(@ids))' : '';
  return db
    .prepare<object, [string, string | null, string | null]>(
      // A row saved in an earlier format has only its article.
      `SELECT key, other_text, iif(other_text IS NULL, article, NULL) FROM entries
       WHERE +${IN_LANGUAGES} AND other_text IS NOT '' AND headword IS NOT NULL ${chosen}`,
    )
    .raw()
    .all({ ...languages, ids: JSON.stringify(ids) })
    .map(([key, text, article]) => [key, text ?? searchedText(JSON.parse(article!))]);
}

/** An entry's article as it is stored, for a reader that may not need to parse it. */
export interface StoredArticle extends Pick<EntryState, 'status'> {
  readonly id: number;
  readonly key: string;
  readonly json: string;
}

/** In the order in which they were made, from the row after `after`. */
export function storedArticles(
  db: Db,
  languages: Languages,
  { after = 0, limit = -1 } = {},
): StoredArticle[] {
  return db
    .prepare<object, StoredArticle>(
      `SELECT id, key, status, article AS json FROM entries
       WHERE id > @after AND +${IN_LANGUAGES} AND article IS NOT NULL ORDER BY id LIMIT @limit`,
    )
    .all({ ...languages, after, limit });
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

/** The headwords that a person wrote or imported and has not rejected, translated or not. */
export function ownHeadwords(db: Db, languages: Languages): string[] {
  return db
    .prepare<Languages, string>(
      `SELECT headword FROM entries
       WHERE +${IN_LANGUAGES} AND headword IS NOT NULL AND status != 'rejected' AND origin IS NOT 'candidates'`,
    )
    .pluck()
    .all(languages);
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
