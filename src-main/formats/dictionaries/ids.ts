import { hash } from 'node:crypto';
import { translationsOf } from '../../engines/dictionary/articles.ts';
import type { Article } from '../../engines/dictionary/model.ts';

export interface ArticleIds {
  readonly entry: string;
  readonly senses: readonly string[];
}

/** Allocates ids, each of them once. */
export class IdPool {
  readonly #repeats = new Map<string, number>();

  has(id: string): boolean {
    return this.#repeats.has(id);
  }

  /** The id itself while it is free, and after that `id-2`, `id-3`… */
  take(id: string): string {
    let free = id;
    while (this.has(free)) {
      const repeat = this.#repeats.get(id)! + 1;
      this.#repeats.set(id, repeat);
      free = `${id}-${repeat}`;
    }
    this.#repeats.set(free, 1);
    return free;
  }
}

/**
 * A unique id for each entry and sense. A given id stays with its first owner. A derived one is made of the
 * headword, the part of speech and the sense's number, so it outlasts changes to translations and to other entries.
 */
export function assignIds(
  articles: readonly Article[],
  spellSense: (derived: string) => string = (derived) => derived,
  pool = new IdPool(),
): ArticleIds[] {
  const keep = ({ id }: { id?: string }): string | undefined =>
    id && !pool.has(id) ? pool.take(id) : undefined;
  const given = articles.map((article) => ({ entry: keep(article), senses: article.senses.map(keep) }));

  return articles.map((article, index) => {
    const entry = given[index]!.entry ?? pool.take(deriveId(article, pool));
    const senses = given[index]!.senses.map((id, at) => id ?? pool.take(spellSense(`${entry}.${at + 1}`)));
    return { entry, senses };
  });
}

function deriveId(article: Article, pool: IdPool): string {
  const id = wordId(article.headword, article.partOfSpeech);
  if (!pool.has(id)) return id;
  const meaning = translationsOf(article)[0] ?? article.senses[0]?.definition ?? '';
  return `${id}-${digest(meaning).slice(0, 6)}`;
}

export function wordId(word: string, partOfSpeech: string | undefined): string {
  return (partOfSpeech ? `${word}-${partOfSpeech}` : word).replaceAll(' ', '_');
}

/** The same name always gives the same UUID. Version 5 takes its digits from SHA-1, and version 8 from SHA-256. */
export function nameBasedUuid(name: string, version: 5 | 8 = 5): string {
  const hex = digest(name, version === 5 ? 'sha1' : 'sha256');
  return [
    hex.slice(0, 8),
    hex.slice(8, 12),
    version + hex.slice(13, 16),
    `8${hex.slice(17, 20)}`,
    hex.slice(20, 32),
  ].join('-');
}

function digest(text: string, algorithm = 'sha1'): string {
  return hash(algorithm, text);
}

/** Letters that every edition of XML 1.0 allows in a name. Java's validators still follow the narrow fourth. */
const LETTERS =
  'A-Za-z_À-ÖØ-öø-ıĴ-ľŁ-ňŊ-žƀ-ǃǍ-ǰɐ-ʨḀ-ẛẠ-ỹΆΈ-ΊΌΎ-ΡΣ-ώЁ-ЌЎ-яё-ќў-ҁҐ-ӄԱ-Ֆա-ֆა-ჶ' +
  '\\u05d0-\\u05ea\\u0621-\\u063a\\u0641-\\u064a\\u0905-\\u0939ぁ-ゔァ-ヺ\\u4e00-\\u9fa5\\uac00-\\ud7a3';
const UNFIT = new RegExp(`^[^${LETTERS}]|[^${LETTERS}\\d.-]|_(?=x[\\dA-F]{4})`, 'g');

/** An id as an XML name. A character that a name cannot hold is spelt `_x0020_`, as SQL/XML and .NET do it. */
export function toXmlName(id: string): string {
  return id.replace(UNFIT, (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`);
}

export function fromXmlName(name: string): string {
  if (!name.includes('_x')) return name;
  return name.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** The ids of all the elements in some records of an XML file, as they are written there. */
export function idsInRecords(records: readonly { readonly text: string }[]): string[] {
  return records.flatMap(({ text }) =>
    Array.from(text.matchAll(/\s(?:xml:)?id\s*=\s*(["'])(.*?)\1/g), ([, , id]) => id!),
  );
}
