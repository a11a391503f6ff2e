import type { Message } from '../../../src-messages/index.ts';
import { translationsOf } from '../../engines/dictionary/articles.ts';
import { baseLanguage, type Languages } from '../../engines/languages/codes.ts';
import { guessLanguage } from '../../engines/languages/guess.ts';
import { Problem } from '../../engines/problem.ts';
import { bitextLanguages } from '../../formats/bitext/languages.ts';
import { isMemory, memoryLanguages, readPairs } from '../../formats/bitext/read.ts';
import { decodeOnce, encodingOf } from '../../formats/bytes/decode.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import { xmlRoot } from '../../formats/bytes/xml.ts';
import { isZip } from '../../formats/bytes/zip.ts';
import { languagesIn } from '../../formats/dictionaries/direction.ts';
import { isDsl, partOf } from '../../formats/dictionaries/file-set.ts';
import { readDictionaryAs } from '../../formats/dictionaries/read.ts';
import { isHunalign } from '../../formats/dictionaries/table/glossary.ts';
import { orUnknown, UNKNOWN, type GivenLanguages } from '../../formats/file-languages.ts';
import { parseTable } from '../../formats/tables/delimiters.ts';
import { tableBody, type ChosenColumns, type FileSettings } from '../../formats/tables/index.ts';
import { findColumns } from '../../formats/tables/language-columns.ts';
import type { Row } from '../../formats/tables/rows.ts';
import { findPairColumns, type PairColumns } from '../../formats/tables/unheaded-columns.ts';
import { isWorkbookOrDocument, readWorkbook } from '../../formats/tables/workbook.ts';

const SHOWN_ROWS = 20;
const SAMPLED_PAIRS = 300;

interface Request {
  readonly kind: 'bitext' | 'dictionary';
  readonly files: readonly InputFile[];
  readonly usual: Languages;
  readonly chosen: GivenLanguages;
  readonly reading: FileSettings;
}

/** The start of a bitext or a dictionary. */
export interface PairsPreview {
  readonly encoding: string | undefined;
  /** Those chosen, or else those that the file names or seems to be in. */
  readonly languages: Languages;
  /** How many pairs or entries would be imported. */
  readonly count: number;
  /** A table's own rows, its header among them. Of any other file, a source and its translation. */
  readonly rows: readonly (readonly string[])[];
  /** For a table alone. */
  readonly columns: ChosenColumns | undefined;
  /** What the text of the two sides seems to be in, unless the file states its languages. */
  readonly guessed: GivenLanguages;
  readonly isIdentical: boolean;
  /** Whether `columns` is only a guess, which the user must confirm or change. */
  readonly areColumnsInDoubt: boolean;
  /** A phrase for each kind of thing in the file that the pairs lack. */
  readonly leftOut: readonly Message[];
  /** Whether the file is kept whole, for an export in its own format. */
  readonly isKept: boolean;
}

type Pair = readonly [source: string, target: string];

interface Read {
  readonly languages: Languages;
  readonly pairs: readonly Pair[];
  readonly leftOut?: readonly Message[];
}

/** What a lone file holds before it is taken as pairs: text, rows, both, or neither for an archive. */
function contentOf({ kind, files, reading, usual }: Request): {
  files: readonly InputFile[];
  text?: string;
  table?: Row[];
} {
  const file = files[0]!;
  if (files.length > 1 || partOf(file.name)) return { files };
  if (isWorkbookOrDocument(file)) return { files, table: readWorkbook(file).rows };
  if (isZip(file)) return { files };
  const textFile = decodeOnce(file, { language: usual.to, encoding: reading.encoding });
  const { text } = textFile.decoded;
  const isTable = !(
    xmlRoot(text) ||
    (kind === 'bitext' && isMemory(text)) ||
    isDsl(file.name, text) ||
    isHunalign(text)
  );
  return { files: [textFile], text, table: isTable ? parseTable(text) : undefined };
}

/** The pairs of the files, and the languages that they were read in: those given, or else the files' own. */
async function pairsIn(request: Request, given: GivenLanguages, text = ''): Promise<Read> {
  const { kind, files, reading } = request;
  if (kind === 'bitext') {
    const { name } = files[0]!;
    const languages = bitextLanguages(name, memoryLanguages(name, text) ?? [], given, true);
    const { pairs, leftOut } = readPairs(files[0]!, languages, reading);
    return { languages, leftOut, pairs: pairs.map((pair) => [pair.source, pair.target]) };
  }
  const { from, to, articles } = (await readDictionaryAs(files, given, reading)).dictionary;
  const pairs = articles.map((article): Pair => [article.headword, translationsOf(article).join(', ')]);
  return { languages: { from, to }, pairs };
}

function isSame(one: string, other: string): boolean {
  return baseLanguage(one) === baseLanguage(other);
}

function sampleOf<Item>(items: readonly Item[]): Item[] {
  const step = Math.ceil(items.length / SAMPLED_PAIRS);
  return items.filter((_, index) => index % step === 0);
}

function guessSides(rows: readonly Row[], usual: Languages, source = 0, target = 1): GivenLanguages {
  const sample = sampleOf(rows);
  const [from, to] = [source, target].map((column) =>
    guessLanguage(sample.map((row) => row[column] ?? '').join(' '), [usual.from, usual.to]),
  );
  return { from, to };
}

function stated({ from, to }: Languages): GivenLanguages {
  return { from: from === UNKNOWN ? undefined : from, to: to === UNKNOWN ? undefined : to };
}

/**
 * The languages that the user chose; or else the first that are `found`, unless they are the usual ones, in which case the
 * usual direction is kept.
 */
function chooseLanguages({ chosen, usual }: Request, ...found: (GivenLanguages | undefined)[]): Languages {
  const [from, to] = (['from', 'to'] as const).map((side) => found.map((one) => one?.[side]).find(Boolean));
  const mayBe = (code: string | undefined, other: string): boolean => !code || isSame(code, other);
  const areUsual =
    (mayBe(from, usual.to) && mayBe(to, usual.from)) || (mayBe(from, usual.from) && mayBe(to, usual.to));
  const own = areUsual ? {} : { from, to };
  return { from: chosen.from ?? own.from ?? usual.from, to: chosen.to ?? own.to ?? usual.to };
}

/** A table names its languages in a header or in its file's name, or shows them in its cells. */
function readAsTable(request: Request, table: readonly Row[]): Promise<Read> {
  const { usual, reading, files } = request;
  const found = findColumns(table, orUnknown({}));
  const own =
    request.kind === 'bitext' && !found.header ? findPairColumns(table, chooseLanguages(request)) : undefined;
  const inOrder = own && {
    source: Math.min(own.source, own.target),
    target: Math.max(own.source, own.target),
  };
  const { source, target } = reading.columns ?? inOrder ?? found;
  const guessed = guessSides(found.rows, usual, source, target);
  const headed = findColumns(table, usual).named;
  const namesUsual = [headed?.from, headed?.to].every(
    (code) => !code || isSame(code, usual.from) || isSame(code, usual.to),
  );
  const named = headed?.to && namesUsual ? usual : found.named;
  const stating = reading.columns ? [] : [named, languagesIn(files[0]!.name)];
  const languages = chooseLanguages(request, ...stating, guessed);
  const columns = reading.columns ?? columnsIn(request, table, languages).doubtful;
  return pairsIn({ ...request, reading: { ...reading, columns } }, languages);
}

/** The columns that are detected. They are also `doubtful` if others could as well be meant. */
function columnsIn(
  { kind }: Request,
  table: readonly Row[],
  languages: Languages,
): { columns: ChosenColumns; doubtful?: ChosenColumns | undefined } {
  const { source, target, header, rivals }: PairColumns = (kind === 'bitext' ? findPairColumns : findColumns)(
    table,
    languages,
  );
  const columns = { source, target, hasHeader: Boolean(header) };
  return { columns, doubtful: rivals && columns };
}

/** A memory or an XML dictionary may hold many languages, so the usual ones are looked for first. */
function readAsXml(request: Request, text: string): Promise<Read> {
  return pairsIn(request, chooseLanguages(request)).catch(async (error: unknown) => {
    if (!(error instanceof Problem) || !error.detail.id.endsWith('.otherLanguages')) throw error;
    const own = stated((await pairsIn(request, {}, text)).languages);
    if (request.kind === 'dictionary') return pairsIn(request, chooseLanguages(request, own));
    // A memory's own languages may be other regions of the usual ones, and must not be taken for those.
    return pairsIn(request, { from: request.chosen.from ?? own.from, to: request.chosen.to ?? own.to });
  });
}

async function readAsDictionary(request: Request): Promise<Read & { isStated: boolean }> {
  const own = await pairsIn(request, {});
  const { from, to } = own.languages;
  const languages = chooseLanguages(request, stated(own.languages), guessSides(own.pairs, request.usual));
  const read =
    isSame(from, languages.from) && isSame(to, languages.to) ? own : await pairsIn(request, languages);
  return { pairs: read.pairs, languages, isStated: from !== UNKNOWN && to !== UNKNOWN };
}

async function readAny(
  request: Request,
  text = '',
  table?: readonly Row[],
): Promise<Read & { isStated: boolean }> {
  if (table) return { ...(await readAsTable(request, table)), isStated: false };
  const isXml = xmlRoot(text) !== undefined;
  if (isXml || request.kind === 'bitext') return { ...(await readAsXml(request, text)), isStated: isXml };
  return readAsDictionary(request);
}

async function previewPairs(request: Request): Promise<PairsPreview> {
  const { reading } = request;
  const { files, text, table } = contentOf(request);
  const { languages, pairs, isStated, leftOut = [] } = await readAny({ ...request, files }, text, table);
  const body = table && tableBody(table, languages);
  const detected = table && columnsIn(request, table, languages);
  const isKept = request.kind === 'bitext' && xmlRoot(text ?? '') !== undefined;
  const sample = sampleOf(pairs);
  return {
    encoding: text === undefined ? undefined : encodingOf(files[0]!, { language: languages.to, ...reading }),
    languages,
    count: pairs.length,
    rows: (body?.rows ?? pairs).slice(0, SHOWN_ROWS),
    columns: detected && (reading.columns ?? detected.columns),
    areColumnsInDoubt: !reading.columns && detected?.doubtful !== undefined,
    leftOut,
    isKept,
    guessed: isStated ? {} : guessSides(sample, languages),
    isIdentical: sample.filter(([source, target]) => source === target).length > 0.8 * sample.length,
  };
}

export const tasks = { previewPairs };
