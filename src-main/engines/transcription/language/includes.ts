import { Line, Mistake, type Inclusion } from './line.ts';
import { readStatement, type Statement } from './statements.ts';
import { hint } from './suggest.ts';
import { splitLines } from './tokens.ts';

export interface IncludedFile {
  /** The same however the file is named. */
  readonly id: string;
  readonly text: string;
}

/** The files that an `include` line can name. */
export interface Library {
  /** The id of the file being compiled, if it has one. */
  readonly main?: string;
  readonly find: (name: string, includer: string | undefined) => IncludedFile | undefined;
  /** The names to suggest. */
  readonly names: () => readonly string[];
}

export interface StatementLine {
  readonly line: Line;
  readonly statement: Statement;
}

export type Report = (line: Pick<Line, 'number' | 'inclusion'>, mistake: Mistake) => void;

const MAX_LINES = 500_000;
const MAX_CHARACTERS = 50_000_000;
const MAX_FILES = 100;

/** Runs one step of reading a line, and reports its mistake. */
export function attempt(report: Report, line: Parameters<Report>[0], read: () => void): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    report(line, error);
  }
}

/** The statements of a file and of all that it includes, a list a file, each file before those that it overrides. */
export function readFiles(source: string, library: Library | undefined, report: Report): StatementLine[][] {
  // Each file comes after its own includes, so one that two others include is overridden by both.
  const files: { lines: StatementLine[]; inclusion: { layer: number } | undefined }[] = [];
  const seen = new Set<string>();

  function visit(text: string, chain: readonly (string | undefined)[], inclusion?: Inclusion): void {
    const lines = readLines(text, inclusion, report);
    for (const { line } of lines.filter(({ statement }) => statement === 'include')) {
      attempt(report, line, () => {
        const place = { start: line.here.start, end: line.span.end };
        const name = line.takePhrase('rule.includeForm');
        const file = library?.find(name, chain.at(-1));
        if (!file)
          throw new Mistake(place, 'rule.unknownInclude', { name, ...hint(name, library?.names() ?? []) });
        if (chain.includes(file.id)) throw new Mistake(place, 'rule.circularInclude', { name });
        if (seen.has(file.id)) return;
        if (seen.size >= MAX_FILES) throw new Mistake(place, 'rule.tooManyIncludes', { limit: MAX_FILES });
        seen.add(file.id);
        visit(file.text, [...chain, file.id], { file: name, by: inclusion?.by ?? line, layer: 0 });
      });
    }
    files.push({ lines, inclusion });
  }

  visit(source, [library?.main]);
  return files.reverse().map(({ lines, inclusion }, layer) => {
    if (inclusion) inclusion.layer = layer;
    return lines;
  });
}

function readLines(source: string, inclusion: Inclusion | undefined, report: Report): StatementLine[] {
  const texts = splitLines(source.slice(0, MAX_CHARACTERS + 1), MAX_LINES + 1);
  if (source.length > MAX_CHARACTERS || texts.length > MAX_LINES) {
    const values = { lines: MAX_LINES, characters: MAX_CHARACTERS };
    report({ number: 1, inclusion }, new Mistake({ start: 0, end: 1 }, 'ruleFile.tooLong', values));
    return [];
  }
  const lines: StatementLine[] = [];
  for (const [index, text] of texts.entries()) {
    attempt(report, { number: index + 1, inclusion }, () => {
      const line = new Line(text, index + 1, inclusion);
      if (line.next) lines.push({ line, statement: readStatement(line) });
    });
  }
  return lines;
}
