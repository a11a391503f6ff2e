/**
 * Converts between formats. The input is read as a bitext (detect-bitext.ts) or else as a dictionary, turned into the
 * other kind if the output format needs that, and written.
 */
import { say, type Message } from '../../../src-messages/index.ts';
import { withAdditions } from '../../engines/dictionary/additions.ts';
import { plainSense, termPairs } from '../../engines/dictionary/articles.ts';
import type { Dictionary } from '../../engines/dictionary/model.ts';
import { published } from '../../engines/dictionary/published.ts';
import { Problem } from '../../engines/problem.ts';
import { writeLineAligned } from '../bitext/line-aligned.ts';
import { unchangedMemory } from '../bitext/memory/write-back.ts';
import type { ColumnChoice } from '../bitext/table.ts';
import { writeTmx } from '../bitext/tmx.ts';
import { writeXliff } from '../bitext/xliff-writer.ts';
import type { InputFile } from '../bytes/input.ts';
import { textFile, type OutputFile } from '../bytes/output.ts';
import { isZip } from '../bytes/zip.ts';
import { skippedMessages } from '../dictionaries/draft.ts';
import { stemOf } from '../dictionaries/file-set.ts';
import { readDictionary, writeDictionary } from '../dictionaries/index.ts';
import { isForReaders, lossesOf, lossesOfFile, type WrittenFormat } from '../dictionaries/losses.ts';
import type { ReadDictionary } from '../dictionaries/model.ts';
import { writeOmegaT } from '../dictionaries/table/write.ts';
import { UNKNOWN, type GivenLanguages } from '../file-languages.ts';
import { tableFile } from '../tables/index.ts';
import type { Cell } from '../tables/tsv.ts';
import { readIfBitext, type Bitext } from './detect-bitext.ts';
import { kindOfFormat, needsLanguages, type ConvertFormat, type Kind } from './output-formats.ts';

export interface Conversion extends GivenLanguages {
  readonly format: ConvertFormat | 'txt';
  readonly kind?: Kind | undefined;
  /** Those of a table of pairs, where the user names them. */
  readonly columns?: ColumnChoice | undefined;
  /** What the new files are called, without an extension. */
  readonly name: string;
  readonly version: string;
  /** Set where the output is a zip archive. `any` leaves the format open: a FieldWorks archive then stays one. */
  readonly archive?: 'any' | 'given' | undefined;
  /** A second dictionary, whose new entries and senses are added to the first. */
  readonly additions?: readonly InputFile[] | undefined;
}

type Pairs = Pick<Bitext, 'from' | 'to' | 'pairs'>;
type Source = Dictionary & Pick<ReadDictionary, 'original'>;

/** The files of a bitext or a dictionary in another format, and what was read and skipped on the way. */
export async function convert(
  files: readonly InputFile[],
  conversion: Conversion,
): Promise<{ files: OutputFile[]; report: Message[] }> {
  const { from, to, name, version } = conversion;
  const file = files[0]!.name;
  const report: Message[] = [];
  const wanted = kindOfFormat(conversion.format) ?? conversion.kind;
  const read =
    readIfBitext(files[0]!, conversion, conversion.kind ?? wanted) ??
    (await readAndReport(files, { from, to }, report));
  const source = conversion.additions ? await merged(file, read, conversion.additions, report) : read;
  if ('pairs' in source) {
    const halves = source.pairs.filter((pair) => !pair.source || !pair.target).length;
    const values = { file, format: source.format, pairs: source.pairs.length, halves };
    report.push({ id: 'convert.readBitext', values });
    if (source.original)
      return {
        report,
        files: [{ name: `${name}.${conversion.format}`, bytes: unchangedMemory(source.original) }],
      };
    report.push(...source.leftOut.map(skippedLine));
  }

  const isBitext = wanted ? wanted === 'bitext' : 'pairs' in source;
  const original = 'pairs' in source ? undefined : source.original;
  const asked =
    conversion.archive === 'any' && original?.format === 'lift' && isZip(files[0]!)
      ? 'lift'
      : conversion.format;
  const plain = isBitext ? 'lines' : original?.format === 'toolbox' ? 'toolbox' : 'omegat';
  const format = asked === 'txt' ? plain : asked;
  if (
    needsLanguages(format) &&
    original?.format !== format &&
    (source.from === UNKNOWN || source.to === UNKNOWN)
  )
    throw new Problem('convert.needsLanguages', { file });
  const tellLosses = (written: WrittenFormat, dictionary: Dictionary): void => {
    report.push(...lossesOf(written, dictionary, original).map(lostLine));
  };
  if (format === 'tmx' || format === 'xliff' || format === 'lines' || isBitext) {
    if (!('pairs' in source)) tellLosses('pairs', source);
    return {
      report,
      files: writeBitext(format, 'pairs' in source ? source : toBitext(file, source), conversion),
    };
  }
  const dictionary = 'pairs' in source ? toDictionary(file, source, report) : source;
  const written = isForReaders(format) ? published(dictionary.articles) : dictionary.articles;
  if (written.length === 0) throw new Problem('convert.nothingToWrite', { file });
  tellLosses(format, dictionary);
  if (format === 'omegat') {
    if (termPairs(written).length === 0) throw new Problem('convert.noTranslations', { file });
    return { report, files: [textFile(`${name}.txt`, writeOmegaT(dictionary))] };
  }
  if (original?.format !== format)
    return { report, files: await writeDictionary(format, name, dictionary, { version }) };
  const companions = conversion.archive ? original.companions : [];
  const count = original.companions.length - companions.length;
  if (count > 0) report.push({ id: 'xmlDictionary.companionsLeft', values: { count } });
  return {
    report,
    files: await writeDictionary(format, name, dictionary, {
      version,
      original: { ...original, companions },
    }),
  };
}

/** The additions are read in the dictionary's direction, and name its languages if it does not. */
async function merged(
  file: string,
  first: Bitext | Source,
  files: readonly InputFile[],
  report: Message[],
): Promise<Source> {
  const dictionary = 'pairs' in first ? toDictionary(file, first, report) : first;
  const [from, to] = [dictionary.from, dictionary.to].map((code) => (code === UNKNOWN ? undefined : code));
  const read =
    readIfBitext(files[0]!, { from, to }, 'dictionary') ?? (await readAndReport(files, { from, to }, report));
  const additions = 'pairs' in read ? toDictionary(files[0]!.name, read, report) : read;
  for (const source of [first, read]) if ('pairs' in source) report.push(...source.leftOut.map(skippedLine));
  if (!('pairs' in read) && read.original) report.push(...lossesOfFile(read.original).map(lostLine));
  const { articles, counts } = withAdditions(dictionary.articles, additions.articles);
  report.push({ id: 'convert.merged', values: counts });
  return { ...dictionary, from: from ?? additions.from, to: to ?? additions.to, articles };
}

async function readAndReport(
  files: readonly InputFile[],
  given: GivenLanguages,
  report: Message[],
): Promise<Source> {
  const { dictionary, format, skipped, original } = await readDictionary(files, given);
  const senses = dictionary.articles.flatMap((article) => article.senses);
  const translations = senses.reduce((sum, sense) => sum + sense.translations.length, 0);
  const counts = { entries: dictionary.articles.length, senses: senses.length, translations };
  report.push(
    { id: 'convert.readDictionary', values: { file: files[0]!.name, format, ...counts } },
    ...skipped.map(skippedLine),
  );
  return { ...dictionary, original };
}

function skippedLine(what: Message): Message {
  return { id: 'convert.skipped', values: { what: say(what) } };
}

function lostLine(what: Message): Message {
  return { id: 'convert.lost', values: { what: say(what) } };
}

function toBitext(file: string, { from, to, articles }: Dictionary): Pairs {
  const pairs = termPairs(published(articles));
  if (pairs.length === 0) throw new Problem('convert.noTranslations', { file });
  return { from, to, pairs };
}

/** Each distinct source becomes a headword, as suits a list of terms kept in a translation memory. */
function toDictionary(file: string, { from, to, pairs }: Bitext, report: Message[]): Dictionary {
  const whole = pairs.filter(({ source, target }) => source && target);
  report.push(...skippedMessages({ 'skipped.halfPairs': pairs.length - whole.length }).map(skippedLine));
  const articles = Array.from(
    Map.groupBy(whole, ({ source }) => source),
    ([headword, group]) => ({
      headword,
      labels: [],
      notes: [],
      senses: [plainSense([...new Set(group.map(({ target }) => target))])],
    }),
  );
  return { title: stemOf(file), from, to, articles };
}

function writeBitext(
  format: ConvertFormat,
  { from, to, pairs }: Pairs,
  { name, version }: Conversion,
): OutputFile[] {
  if (format === 'tmx') return [textFile(`${name}.tmx`, writeTmx(pairs, { from, to, version }))];
  if (format === 'xliff')
    return [textFile(`${name}.xlf`, writeXliff([{ title: name, pairs }], { from, to, version }))];
  if (format === 'lines') return writeLineAligned(name, pairs, { from, to });
  const rows = pairs.map(({ source, target, confidence }): Cell[] =>
    confidence === undefined ? [source, target] : [source, target, confidence],
  );
  if (format === 'xlsx') return [tableFile(name, format, [[`Source (${from})`, `Target (${to})`], ...rows])];
  return [tableFile(name, format === 'csv' ? format : 'tsv', rows)];
}
