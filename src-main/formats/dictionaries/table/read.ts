import type { Article, Sense } from '../../../engines/dictionary/model.ts';
import type { Languages } from '../../../engines/languages/codes.ts';
import { Problem } from '../../../engines/problem.ts';
import { findColumns, isExportHeading, type Columns } from '../../tables/language-columns.ts';
import { NUMBER, type Row } from '../../tables/rows.ts';
import {
  emptyArticle,
  emptySense,
  kindOf,
  skippedMessages,
  type Draft,
  type DraftArticle,
  type DraftSense,
} from '../draft.ts';
import { linkReferences } from '../links.ts';
import { isPartOfSpeech, partOfSpeechOf } from '../parts-of-speech.ts';
import {
  FIELD_HEADINGS,
  parseExamples,
  parseGrammar,
  parseList,
  parseReferences,
  type Field,
} from './columns.ts';

type Places = Partial<Record<Field, number>>;

/**
 * Rows with the same headword, part of speech and homograph number make an entry. Each row is a sense,
 * unless a column numbers the senses.
 */
export function parseRows(file: string, format: string, table: readonly Row[], languages: Languages): Draft {
  const columns = inOwnDirection(findColumns(table, languages));
  const { source, target, header, named } = columns;
  // An export lists entries that have no translation yet; in a glossary such a line is unfinished.
  const keepsUntranslated = isExportHeading(header?.[source]);
  const rows = columns.rows.filter((row) => row[source] && (row[target] || keepsUntranslated));
  const narrow = header ? 0 : columns.rows.filter((row) => row.length < 2).length;
  if (rows.length === 0 || narrow > rows.length) throw new Problem('file.notGlossary', { file });

  const { places, unread } = placeFields(columns);
  const whole = { ...columns, rows };
  const articles = Object.keys(places).length === 0 ? plainArticles(whole) : fullArticles(whole, places);
  const halves = columns.rows.length - rows.length;
  const skipped = skippedMessages({ 'skipped.halfLines': halves, 'skipped.columns': unread });
  return { format, declared: named, articles, skipped };
}

/** The largest tables are bare pairs, so these are read with as few allocations as can be. */
function plainArticles({ rows, source, target }: Columns): Article[] {
  const none: readonly never[] = [];
  const articles = new Map<string, Article & { senses: Sense[] }>();
  let article: (Article & { senses: Sense[] }) | undefined;
  for (const row of rows) {
    const headword = row[source]!;
    const text = row[target];
    const sense = text && { translations: [{ text }], labels: none, notes: none, examples: none };
    if (article?.headword !== headword) article = articles.get(headword);
    if (!article)
      articles.set(
        headword,
        (article = { headword, labels: none, notes: none, senses: sense ? [sense] : [] }),
      );
    else if (sense) article.senses.push(sense);
  }
  return [...articles.values()];
}

function fullArticles({ rows, source, target, header }: Columns, places: Places): Article[] {
  const articles = new Map<string, DraftArticle>();
  const numbered = new Map<string, DraftSense>();
  const parents = new Map<DraftArticle, { id: string; headword: string; kind: string }>();
  // An export's column `Homograph` only tells repeated headwords apart, and is empty for the first.
  const isNumbered = rows.some((row) => row[places.homograph ?? -1] === '1');
  const parseNotes = header ? parseList : (note: string): string[] => (note ? [note] : []);
  for (const row of rows) {
    const cell = (field: Field): string => (places[field] === undefined ? '' : (row[places[field]] ?? ''));
    const key = [
      row[source],
      cell('partOfSpeech'),
      cell('homograph'),
      cell('homographNumber'),
      cell('entryId'),
      cell('mainEntry'),
    ].join('\t');
    let article = articles.get(key);
    if (!article) articles.set(key, (article = emptyArticle(row[source]!)));
    fillArticle(article, cell);
    const homograph = cell('homographNumber') || (isNumbered ? cell('homograph') : '');
    if (/^[1-9]\d*$/.test(homograph)) article.homograph = Number(homograph);
    if (cell('mainEntry'))
      parents.set(article, { id: cell('mainEntryId'), headword: cell('mainEntry'), kind: cell('kind') });
    const number = cell('sense') || cell('senseId');
    if (!(row[target] || number || cell('definition') || cell('notes') || cell('examples'))) continue;
    let sense = number ? numbered.get(`${key}\t${number}`) : undefined;
    if (!sense) article.senses.push((sense = emptySense()));
    if (number) numbered.set(`${key}\t${number}`, sense);
    fillSense(sense, row[target], cell, parseNotes);
  }
  const main = nest([...articles.values()], parents);
  linkReferences(main);
  return main;
}

/** Puts each subentry in the entry with the id that it names, or else in the nearest above it with that headword. */
function nest(
  entries: readonly DraftArticle[],
  parents: ReadonlyMap<DraftArticle, { id: string; headword: string; kind: string }>,
): DraftArticle[] {
  if (parents.size === 0) return [...entries];
  const main = entries.filter((entry) => !parents.has(entry)).reverse();
  const byId = new Map(main.map((entry) => [entry.id, entry]));
  const byHeadword = new Map(main.map((entry) => [entry.headword, entry]));
  return entries.filter((entry) => {
    const named = parents.get(entry);
    if (!named) return byHeadword.set(entry.headword, entry);
    const parent = byId.get(named.id) ?? byHeadword.get(named.headword);
    const kind = named.kind === 'idiom' || named.kind === 'derived' ? named.kind : kindOf(entry.headword);
    if (parent) (parent.subentries ??= []).push({ ...entry, kind });
    else (entry.references ??= []).push({ type: 'main entry', headword: named.headword });
    return !parent;
  });
}

/** The further columns describe the headword, so an export is read as written and reversed afterwards. */
function inOwnDirection(columns: Columns): Columns {
  const { source, target, header, named } = columns;
  if (!isExportHeading(header?.[target])) return columns;
  return { ...columns, source: target, target: source, named: { from: named?.to, to: named?.from } };
}

/** With no header, a column of parts of speech is known by its content, and the first other text is a comment. */
function placeFields({ rows, source, target, header }: Columns): { places: Places; unread: number } {
  const places: Places = {};
  let unread = 0;
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const cells = Array.from({ length: width }, (): string[] => []);
  for (const row of rows) {
    for (let at = 0; at < row.length; at++) if (row[at] && cells[at]!.length < 100) cells[at]!.push(row[at]!);
  }
  for (const [at, sample] of cells.entries()) {
    if (at === source || at === target || sample.length === 0) continue;
    const field = header ? FIELD_HEADINGS.roleOf(header[at] ?? '') : fieldHolding(sample);
    if (field && places[field] === undefined) places[field] = at;
    else unread++;
  }
  return { places, unread };
}

function fieldHolding(cells: readonly string[]): Field | undefined {
  if (cells.every((cell) => NUMBER.test(cell))) return undefined;
  return cells.filter((cell) => isPartOfSpeech(partOfSpeechOf(cell))).length > 0.8 * cells.length
    ? 'partOfSpeech'
    : 'notes';
}

function fillArticle(article: DraftArticle, cell: (field: Field) => string): void {
  if (cell('entryId')) article.id = cell('entryId');
  if (cell('variants')) article.variants = joined([...(article.variants ?? [])], parseList(cell('variants')));
  if (cell('pronunciation'))
    article.pronunciation = extended(article.pronunciation, cell('pronunciation'), ', ');
  if (cell('partOfSpeech')) article.partOfSpeech ??= partOfSpeechOf(cell('partOfSpeech'));
  article.labels = joined(article.labels, parseList(cell('entryLabels')));
  article.notes = joined(article.notes, parseList(cell('entryNotes')));
  if (cell('lexeme')) article.lexeme = extended(article.lexeme, cell('lexeme'), ', ');
  annotate(article, cell('grammar'), cell('entryReferences'), cell('doNotPublish'));
}

function annotate(
  holder: DraftArticle | DraftSense,
  grammar: string,
  references: string,
  withheld: string,
): void {
  if (grammar) holder.grammar = { ...holder.grammar, ...parseGrammar(grammar) };
  if (references) holder.references = [...(holder.references ?? []), ...parseReferences(references)];
  if (withheld && !/^(no|false|0|-|нет|ложь)$/i.test(withheld)) holder.doNotPublish = true;
}

function fillSense(
  sense: DraftSense,
  text: string | undefined,
  cell: (field: Field) => string,
  parseNotes: (cell: string) => string[],
): void {
  const labels = parseList(cell('translationLabels'));
  const [partOfSpeech, grammar] = [cell('translationPartOfSpeech'), cell('translationGrammar')];
  if (text) {
    sense.translations.push({
      text,
      ...(labels.length > 0 && { labels }),
      ...(partOfSpeech && { partOfSpeech: partOfSpeechOf(partOfSpeech) }),
      ...(grammar && { grammar: parseGrammar(grammar) }),
    });
  }
  if (cell('sensePartOfSpeech')) sense.partOfSpeech = partOfSpeechOf(cell('sensePartOfSpeech'));
  annotate(sense, cell('senseGrammar'), cell('references'), cell('senseDoNotPublish'));
  if (cell('senseId')) sense.id = cell('senseId');
  if (cell('definition')) sense.definition = extended(sense.definition, cell('definition'), '; ');
  if (cell('synset')) sense.synset = cell('synset');
  sense.labels = joined(sense.labels, parseList(cell('labels')));
  sense.notes = joined(sense.notes, parseNotes(cell('notes')));
  if (cell('examples'))
    sense.examples = sense.examples.concat(parseExamples(cell('examples'), cell('exampleSources')));
}

/** A field that holds one text takes in a different one from a later row. */
function extended(old: string | undefined, added: string, separator: string): string {
  if (!old) return added;
  return (separator + old + separator).includes(separator + added + separator)
    ? old
    : old + separator + added;
}

/** People repeat a label or a note on each row that it concerns. */
function joined(old: string[], added: string[]): string[] {
  return added.length === 0 ? old : old.concat(added.filter((item) => !old.includes(item)));
}
