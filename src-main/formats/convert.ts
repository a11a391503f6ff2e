import { say, type Message } from '../../src-messages/index.ts';
import { plainSense, termPairs } from '../engines/lexicon/articles.ts';
import type { Lexicon } from '../engines/lexicon/model.ts';
import { Problem } from '../engines/problem.ts';
import { readIfBitext, type Bitext } from './convert-source.ts';
import { kindOfFormat, needsLanguages, type ConvertFormat, type Kind } from './convert-target.ts';
import type { InputFile } from './input.ts';
import { UNKNOWN, type GivenLanguages } from './languages.ts';
import { skippedMessages } from './lexicon/draft.ts';
import { stemOf } from './lexicon/file-set.ts';
import { readLexicon, writeLexicon } from './lexicon/index.ts';
import type { OutputFile } from './lexicon/model.ts';
import { writeOmegaT } from './lexicon/table-writer.ts';
import { writeLineAligned } from './line-aligned.ts';
import { textFile } from './output.ts';
import { writeTmx } from './tmx.ts';
import { writeCsv, writeSpreadsheetTsv, type Cell } from './tsv.ts';
import { writeXlsx } from './xlsx-writer.ts';

export interface Conversion extends GivenLanguages {
  readonly format: ConvertFormat | 'txt';
  readonly kind?: Kind | undefined;
  /** What the new files are called, without an extension. */
  readonly name: string;
  readonly version: string;
}

/** The files of a bitext or a dictionary in another format, and what was read and skipped on the way. */
export async function convert(
  files: readonly InputFile[],
  conversion: Conversion,
): Promise<{ files: OutputFile[]; report: Message[] }> {
  const { from, to, name, version } = conversion;
  const file = files[0]!.name;
  const report: Message[] = [];
  const wanted = kindOfFormat(conversion.format) ?? conversion.kind;
  const source =
    readIfBitext(files[0]!, { from, to }, conversion.kind ?? wanted) ??
    (await readDictionary(files, { from, to }, report));
  if ('pairs' in source) {
    const halves = source.pairs.filter((pair) => !pair.source || !pair.target).length;
    const values = { file, format: source.format, pairs: source.pairs.length, halves };
    report.push({ id: 'convert.readBitext', values });
  }

  const isBitext = wanted ? wanted === 'bitext' : 'pairs' in source;
  const format = conversion.format === 'txt' ? (isBitext ? 'lines' : 'omegat') : conversion.format;
  if (needsLanguages(format) && (source.from === UNKNOWN || source.to === UNKNOWN))
    throw new Problem('convert.needsLanguages', { file });
  if (format === 'tmx' || format === 'lines' || isBitext)
    return {
      report,
      files: writeBitext(format, 'pairs' in source ? source : toBitext(file, source), conversion),
    };
  const lexicon = 'pairs' in source ? toLexicon(file, source, report) : source;
  if (format === 'omegat') return { report, files: [textFile(`${name}.txt`, writeOmegaT(lexicon))] };
  return { report, files: await writeLexicon(format, name, lexicon, { version }) };
}

async function readDictionary(
  files: readonly InputFile[],
  given: GivenLanguages,
  report: Message[],
): Promise<Lexicon> {
  const { lexicon, format, skipped } = await readLexicon(files, given);
  const senses = lexicon.articles.flatMap((article) => article.senses);
  const translations = senses.reduce((sum, sense) => sum + sense.translations.length, 0);
  const counts = { entries: lexicon.articles.length, senses: senses.length, translations };
  report.push(
    { id: 'convert.readDictionary', values: { file: files[0]!.name, format, ...counts } },
    ...skipped.map(skippedLine),
  );
  return lexicon;
}

function skippedLine(what: Message): Message {
  return { id: 'convert.skipped', values: { what: say(what) } };
}

function toBitext(file: string, { from, to, articles }: Lexicon): Omit<Bitext, 'format'> {
  const pairs = termPairs(articles);
  if (pairs.length === 0) throw new Problem('convert.noTranslations', { file });
  return { from, to, pairs };
}

/** Each distinct source becomes a headword, as suits a list of terms kept in a translation memory. */
function toLexicon(file: string, { from, to, pairs }: Bitext, report: Message[]): Lexicon {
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
  { from, to, pairs }: Omit<Bitext, 'format'>,
  { name, version }: Conversion,
): OutputFile[] {
  if (format === 'tmx') return [textFile(`${name}.tmx`, writeTmx(pairs, { from, to, version }))];
  if (format === 'lines') return writeLineAligned(name, pairs, { from, to });
  const rows = pairs.map(({ source, target, confidence }): Cell[] =>
    confidence === undefined ? [source, target] : [source, target, confidence],
  );
  if (format === 'xlsx')
    return [writeXlsx(`${name}.xlsx`, [[`Source (${from})`, `Target (${to})`], ...rows])];
  return [textFile(`${name}.${format}`, format === 'csv' ? writeCsv(rows) : writeSpreadsheetTsv(rows))];
}
