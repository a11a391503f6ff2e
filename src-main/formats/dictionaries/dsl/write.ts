import type { Article, Dictionary } from '../../../engines/dictionary/model.ts';
import { published } from '../../../engines/dictionary/published.ts';
import { baseLanguage } from '../../../engines/languages/codes.ts';
import { englishName, statedLanguage } from '../../../engines/languages/names.ts';
import type { OriginalRecord } from '../../../engines/original-file.ts';
import { plainLine } from '../../bytes/spaces.ts';
import { UNKNOWN } from '../../file-languages.ts';
import type { DraftArticle } from '../draft.ts';
import { IdPool } from '../ids.ts';
import { encodeText, joinRecords } from '../kept-text.ts';
import { giveIds, withCurrentLinks } from '../links.ts';
import type { WriteOptions } from '../model.ts';
import { editCard, isUnchanged } from './edit.ts';
import { cardLines } from './markup.ts';
import { ParsedCard, type Dialect } from './parsed-card.ts';
import { sourceLines, type DslFrame } from './read.ts';

/**
 * Lingvo DSL. An imported file keeps its encoding, header and cards. A new one is in UTF-16 with a byte-order mark and
 * Windows line ends, which every version of Lingvo compiles.
 */
export function writeDsl(
  dictionary: Dictionary,
  { original, onlyChanged }: Pick<WriteOptions, 'original' | 'onlyChanged'> = {},
): Uint8Array {
  const kept = original?.format === 'dsl' ? original : undefined;
  const frame = kept ? (JSON.parse(kept.frame) as DslFrame) : newFrame(dictionary);
  const dialect = {
    target: frame.target ? new RegExp(frame.target, 'u') : undefined,
    language: dictionary.from === UNKNOWN ? '[lang]' : `[lang name="${lingvoName(dictionary.from)}"]`,
  };
  const articles = withCurrentLinks(published(dictionary.articles));
  const byId = new Map(articles.toReversed().map((article) => [article.id, article]));
  const left = new Set(articles);

  // An article that is renamed leaves the card that it shared.
  const cards = (kept?.records ?? []).map((record) => {
    const found = record.ids.flatMap((id) => byId.get(id) ?? []);
    const names = new Set(found.map(({ headword }) => headword));
    const headword = names.size > 1 ? parse(record, dialect).card.articles[0]!.headword : undefined;
    const staying = names.has(headword!) ? headword : found[0]?.headword;
    const own = found.filter((article) => article.headword === staying && left.delete(article));
    return { record, own };
  });
  const added = Map.groupBy(left, ({ headword }) => plainLine(headword));
  const taken = new Set([
    ...added.keys(),
    ...cards.flatMap(({ own }) => own.map(({ headword }) => headword)),
  ]);
  for (const { own } of cards) for (const variant of own[0]?.variants ?? []) taken.add(variant);

  const old = cards.flatMap(({ record, own }) => {
    const joining = (own[0] && added.get(own[0].headword)) ?? [];
    if (own[0]) added.delete(own[0].headword);
    const text = record.ids.length > 0 ? cardText(record, own, joining, dialect, frame.lineEnd) : record.text;
    return onlyChanged && text === record.text ? [] : text;
  });
  const isFree = (variant: string): boolean => !taken.has(variant) && Boolean(taken.add(variant));
  const fresh = Array.from(added.values(), (homographs) =>
    [...cardLines(homographs, dialect.language, isFree), ''].join(frame.lineEnd),
  );
  return encodeText(joinRecords(frame, old, fresh), frame, 'utf-16le');
}

function newFrame({ title, from, to }: Dictionary): DslFrame {
  const header = [
    `#NAME "${plainLine(title).replaceAll('"', "'")}"`,
    ...(from === UNKNOWN ? [] : [`#INDEX_LANGUAGE "${lingvoName(from)}"`]),
    ...(to === UNKNOWN ? [] : [`#CONTENTS_LANGUAGE "${lingvoName(to)}"`]),
  ];
  return { header: header.join('\r\n'), encoding: 'utf-16le', hasByteOrderMark: true, lineEnd: '\r\n' };
}

/** A name that would be read back as another language gives way to the code: `Ga` is also the code of Irish. */
function lingvoName(code: string): string {
  const name = englishName(code)?.replaceAll(' ', '');
  return name && statedLanguage(name) === baseLanguage(code) ? name : code;
}

/** `tail` is the last line end and the empty lines after it. */
function parse({ text }: OriginalRecord, dialect: Dialect): { card: ParsedCard; tail: string } {
  const source = sourceLines(text);
  const length = source.findLastIndex((line) => line.trim()) + 1;
  const lines = source.slice(0, length).map((line) => line.replace(/\r?\r?\n$|\r$/, ''));
  const tail = source[length - 1]!.slice(lines.at(-1)!.length) + source.slice(length).join('');
  return { card: new ParsedCard(lines, dialect), tail };
}

function cardText(
  record: OriginalRecord,
  own: readonly Article[],
  joining: readonly Article[],
  dialect: Dialect,
  lineEnd: string,
): string {
  if (own.length === 0) return '';
  const { card, tail } = parse(record, dialect);
  let number = 0;
  const numbered = (article: Article, at: number): Article => {
    number = article.homograph ?? (at < own.length ? 1 : number + 1);
    return { ...article, homograph: number };
  };
  const wanted = joining.length > 0 ? [...own, ...joining].map(numbered) : own;
  if (isUnchanged(card, wanted)) return record.text;
  const pool = new IdPool();
  for (const [at, article] of card.articles.entries())
    giveIds(Object.assign(article as DraftArticle, { id: record.ids[at] }), pool);
  const sources = wanted.map(({ id = '' }, at) => (at < own.length ? record.ids.indexOf(id) : -1));
  return editCard(card, wanted, sources).join(lineEnd) + tail;
}
