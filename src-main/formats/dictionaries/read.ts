import { isUtf8 } from 'node:buffer';
import type { Message } from '../../../src-messages/index.ts';
import type { OriginalFile } from '../../engines/original-file.ts';
import { Problem } from '../../engines/problem.ts';
import { decodeText, encodingOf, unpack } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { decodeXml } from '../bytes/xml-records.ts';
import { BINARY } from '../bytes/unicode.ts';
import { xmlRoot } from '../bytes/xml.ts';
import { isZip, unzipFiles } from '../bytes/zip.ts';
import { orUnknown } from '../file-languages.ts';
import { readTable, tableBody, withChosenColumns, type FileSettings } from '../tables/index.ts';
import { leftOutOf } from '../documents/left-out.ts';
import { documentFormat } from '../documents/tables.ts';
import { usedColumns } from '../tables/rows.ts';
import { isWorkbookOrDocument, readWorkbook, type Workbook } from '../tables/workbook.ts';
import { orient } from './direction.ts';
import { skippedMessages, type Draft } from './draft.ts';
import { baseName, findPart, isDsl, isToolbox, mayBeDictionary, oneDictionary, partOf } from './file-set.ts';
import { savedText } from './kept-text.ts';
import type { ReadDictionary, ReadOptions } from './model.ts';
import { parseGlossary } from './table/glossary.ts';
import { parseRows } from './table/read.ts';
import { withCompanions } from './xml/companions.ts';

/** A dictionary, with the name of its format for the user. */
type Result = ReadDictionary & { readonly format: string };

/** Reads one dictionary: a file, its several files in any order, or a zip archive of them. */
export async function readDictionary(files: readonly InputFile[], options: ReadOptions): Promise<Result> {
  if (files.length === 0) throw new Problem('lexicon.noFiles');
  const chosen = oneDictionary(files.flatMap(unpacked));
  const file = chosen[0]!;
  const result = await readByFormat(chosen, options);
  if (result.dictionary.articles.length === 0) throw new Problem('lexicon.noEntries', { file: file.name });
  return result.original?.format === 'lift' ? withLiftFolder(result, result.original, file, files) : result;
}

/** Keeps all else that came with a LIFT file, and takes the alphabet from its writing systems. */
async function withLiftFolder(
  result: Result,
  original: OriginalFile,
  main: InputFile,
  given: readonly InputFile[],
): Promise<Result> {
  const archive = given.find((file) => isZip(file) && main.name.startsWith(`${file.name}/`));
  const path = archive ? main.name.slice(archive.name.length + 1) : baseName(main.name);
  const companions = archive
    ? unzipFiles(archive, (name) => name !== path && !name.startsWith('__MACOSX/'))
    : given.filter((file) => file !== main).map(({ name, bytes }) => ({ name: placeInFolder(name), bytes }));
  const alphabet = (await import('./lift/alphabet.ts')).alphabetIn(companions, result.dictionary.from);
  const dictionary = alphabet ? { ...result.dictionary, alphabet } : result.dictionary;
  return { ...result, dictionary, original: withCompanions(original, path, companions) };
}

function placeInFolder(name: string): string {
  return /\.ldml$/i.test(name) ? `WritingSystems/${baseName(name)}` : baseName(name);
}

/** A dictionary in the encoding and the columns that the user chose for its file. */
export async function readDictionaryAs(
  files: readonly InputFile[],
  options: ReadOptions,
  { encoding, columns }: FileSettings = {},
): Promise<Result> {
  const [file] = files;
  if (!file || files.length > 1 || !(encoding || columns)) return readDictionary(files, options);
  const hints = { language: options.to, encoding };
  if (!columns) {
    const text = decodeText(file, hints);
    const kept = await readKeptText(file, text, options, encoding);
    if (kept?.articles.length) return { ...orient(file.name, kept, options), format: kept.format };
    // A byte-order mark overrules whatever encoding the text itself declares.
    const bytes = Buffer.from(`\ufeff${text}`);
    return readDictionary([{ name: file.name, bytes, decoded: { encoding: 'utf-8', text } }], options);
  }
  const languages = orUnknown(options);
  const format =
    documentFormat(file) ??
    (isWorkbookOrDocument(file) ? 'XLSX' : /\.csv(\.gz)?$/i.test(file.name) ? 'CSV' : 'TSV');
  const workbook = isWorkbookOrDocument(file) ? readWorkbook(file) : undefined;
  const table = workbook?.rows ?? readTable(file, hints);
  const rows = withChosenColumns(table, languages, columns);
  const draft = parseRows(file.name, format, rows, languages);
  const skipped = [
    ...draft.skipped,
    ...skippedMessages({
      'skipped.columns': usedColumns(tableBody(table, languages).rows).length - usedColumns(rows).length,
    }),
    ...(workbook ? besideTable(file, workbook) : []),
  ];
  return {
    ...orient(file.name, { ...draft, skipped, declared: languages, suggested: undefined }, options),
    format,
  };
}

function besideTable({ name }: InputFile, { otherSheets, leftOut = [] }: Workbook): Message[] {
  return [...skippedMessages({ 'skipped.sheets': otherSheets }), ...leftOutOf(name, leftOut)];
}

function unpacked(file: InputFile): InputFile[] {
  if (!isZip(file) || isWorkbookOrDocument(file)) return [file];
  const members = unzipFiles(file, mayBeDictionary);
  if (members.length === 0) throw new Problem('lexicon.emptyArchive', { file: file.name });
  return members.map(({ name, bytes }) => ({ name: `${file.name}/${name}`, bytes }));
}

async function readByFormat(files: readonly InputFile[], options: ReadOptions): Promise<Result> {
  const file = files[0]!;
  const finish = (draft: Draft): Result => ({ ...orient(file.name, draft, options), format: draft.format });
  if (findPart(files, 'index') && !findPart(files, 'ifo'))
    return finish((await import('./dictd.ts')).readDictd(files, options.to));
  if (partOf(file.name) && !isPairList(files))
    return finish((await import('./stardict/read.ts')).readStarDict(files));
  if (isWorkbookOrDocument(file)) {
    const workbook = readWorkbook(file);
    const draft = parseRows(file.name, workbook.format, workbook.rows, orUnknown(options));
    return finish({ ...draft, skipped: [...draft.skipped, ...besideTable(file, workbook)] });
  }
  const text = startOfSoundXml(file) ?? decodeText(file, { language: options.to });
  const root = xmlRoot(text);
  if (root) return readXml(file.name, root, decodeXml(file, options.to), options);
  const kept = await readKeptText(file, text, options);
  return finish(kept ?? parseGlossary(file.name, text, orUnknown(options)));
}

/** XML in valid UTF-8 with no control characters needs none of the checks of `decodeText`, and is decoded only once. */
function startOfSoundXml(file: InputFile): string | undefined {
  const bytes = unpack(file);
  const start = bytes.toString('utf8', 0, 1 << 16);
  if (!xmlRoot(start) || !isUtf8(bytes) || bytes.toString('latin1').search(BINARY) >= 0) return undefined;
  return encodingOf({ name: file.name, bytes }) === 'utf-8' ? start : undefined;
}

/** DSL and Toolbox are read from the text as it was saved, so that they can be given back in its encoding. */
async function readKeptText(
  file: InputFile,
  text: string,
  options: ReadOptions,
  encoding?: string,
): Promise<Draft | undefined> {
  const hints = { language: options.to, encoding };
  if (isDsl(file.name, text)) return (await import('./dsl/read.ts')).parseDsl(savedText(file, hints));
  if (isToolbox(text))
    return (await import('./toolbox/read.ts')).parseToolbox(savedText(file, hints), options);
  return undefined;
}

/** People also give the extension `.dict` to a plain list of pairs. */
function isPairList([file, ...others]: readonly InputFile[]): boolean {
  if (others.length > 0 || partOf(file!.name) !== 'dict') return false;
  const start = unpack(file!).toString('latin1', 0, 4096);
  const lines = start.split('\n').filter((line) => line.trim());
  return lines.filter((line) => /\S(\t| @ )\S/.test(line)).length * 2 > lines.length;
}

async function readXml(file: string, root: string, text: string, options: ReadOptions): Promise<Result> {
  switch (root) {
    case 'lift':
      return { format: 'LIFT', ...(await import('./lift/read.ts')).parseLift(file, text, options) };
    case 'tbx':
    case 'TBX':
    case 'martif':
      return { format: 'TBX', ...(await import('./tbx/read.ts')).parseTbx(file, text, options) };
    case 'TEI':
    case 'TEI.2':
    case 'teiCorpus':
      return { format: 'TEI Lex-0', ...(await import('./tei/read.ts')).parseTei(file, text, options) };
    case 'LexicalResource':
      return {
        format: 'WN-LMF',
        ...(await import('./wn-lmf/read-dictionary.ts')).parseWnLmf(file, text, options),
      };
    default:
      throw new Problem('lexicon.otherXml', { file, root });
  }
}
