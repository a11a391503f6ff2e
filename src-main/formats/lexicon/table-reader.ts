import { Problem } from '../../engines/problem.ts';
import { findColumns, type Columns } from '../columns.ts';
import { NUMBER } from '../frame.ts';
import { isOwnHeading } from '../header.ts';
import type { Languages } from '../languages.ts';
import type { Row } from '../table.ts';
import { emptyArticle, emptySense, skippedMessages } from './draft.ts';
import type { Draft, DraftArticle, DraftSense } from './draft.ts';
import { isPartOfSpeech, partOfSpeechOf } from './parts-of-speech.ts';
import { fieldHeaded, parseExamples, parseList, type Field } from './table-columns.ts';

type Places = Partial<Record<Field, number>>;

/**
 * Rows with the same headword, part of speech and homograph number make an entry. Each row is a sense,
 * unless a column numbers the senses.
 */
export function parseRows(file: string, format: string, table: readonly Row[], languages: Languages): Draft {
  const columns = inOwnDirection(findColumns(table, languages));
  const { rows, source, target, header, named } = columns;
  const { places, unread } = placeFields(columns);
  const isPlain = Object.keys(places).length === 0;
  const articles = new Map<string, DraftArticle>();
  const numbered = new Map<string, DraftSense>();
  // An export lists entries that have no translation yet; in a glossary such a line is unfinished.
  const keepsUntranslated = isOwnHeading(header?.[source]);
  let incomplete = 0;

  for (const row of rows) {
    const [headword, text] = [row[source], row[target]];
    if (!headword || !(text || keepsUntranslated)) {
      incomplete++;
      continue;
    }
    const cell = (field: Field): string => row[places[field] ?? -1] ?? '';
    const key = isPlain
      ? headword
      : [headword, cell('partOfSpeech'), cell('homograph'), cell('entryId')].join('\t');
    let article = articles.get(key);
    if (!article) articles.set(key, (article = emptyArticle(headword)));
    if (isPlain) {
      if (text) article.senses.push({ translations: [{ text }], labels: [], notes: [], examples: [] });
      continue;
    }
    fillArticle(article, cell);
    const number = cell('sense') || cell('senseId');
    if (!(text || number || cell('definition') || cell('notes') || cell('examples'))) continue;
    let sense = number ? numbered.get(`${key}\t${number}`) : undefined;
    if (!sense) article.senses.push((sense = emptySense()));
    if (number) numbered.set(`${key}\t${number}`, sense);
    fillSense(sense, text, cell, header ? parseList : (note) => (note ? [note] : []));
  }

  const narrow = rows.filter((row) => row.length < 2).length;
  if (articles.size === 0 || (!header && narrow > rows.length - incomplete))
    throw new Problem('file.notGlossary', { file });
  const skipped = skippedMessages({ 'skipped.halfLines': incomplete, 'skipped.columns': unread });
  return { format, declared: named, articles: [...articles.values()], skipped };
}

/** The further columns describe the headword, so an export is read as written and reversed afterwards. */
function inOwnDirection(columns: Columns): Columns {
  const { source, target, header, named } = columns;
  if (!isOwnHeading(header?.[target])) return columns;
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
    const field = header ? fieldHeaded(header[at] ?? '') : fieldHolding(sample);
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
  if (cell('variants')) article.variants = parseList(cell('variants'));
  if (cell('pronunciation')) article.pronunciation = cell('pronunciation');
  if (cell('partOfSpeech')) article.partOfSpeech ??= partOfSpeechOf(cell('partOfSpeech'));
  article.labels = joined(article.labels, parseList(cell('entryLabels')));
  article.notes = joined(article.notes, parseList(cell('entryNotes')));
}

function fillSense(
  sense: DraftSense,
  text: string | undefined,
  cell: (field: Field) => string,
  parseNotes: (cell: string) => string[],
): void {
  const labels = parseList(cell('translationLabels'));
  if (text) sense.translations.push(labels.length > 0 ? { text, labels } : { text });
  if (cell('senseId')) sense.id = cell('senseId');
  if (cell('definition')) sense.definition = cell('definition');
  if (cell('synset')) sense.synset = cell('synset');
  sense.labels = joined(sense.labels, parseList(cell('labels')));
  sense.notes = joined(sense.notes, parseNotes(cell('notes')));
  if (cell('examples')) sense.examples = sense.examples.concat(parseExamples(cell('examples')));
}

/** People repeat a label or a note on each row that it concerns. */
function joined(old: string[], added: string[]): string[] {
  return added.length === 0 ? old : old.concat(added.filter((item) => !old.includes(item)));
}
