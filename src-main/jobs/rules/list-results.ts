import { grade, groupGaps, type GapGroup, type Grade } from '../../engines/transcription/editing/index.ts';
import {
  measureCoverage,
  transcribe,
  type ListedName,
  type Coverage,
} from '../../engines/transcription/index.ts';
import { loadRules } from '../../resources/rules.ts';
import { onProgress } from '../progress.ts';
import { compiled } from './compiled.ts';

/** What a rule file does to a whole list. Names are given by their indexes, in order. */
export interface ListResults {
  readonly hits: Coverage['hits'];
  readonly gapGroups: readonly GapGroup[];
  readonly touched: ReadonlyMap<number, Int32Array>;
  /** How many names have an expected form, how many get it first, and how many within three variants. */
  readonly graded: number;
  readonly right: number;
  readonly withinThree: number;
  readonly gaps: Int32Array;
  readonly wrong: Int32Array;
  /** Against the previous text. */
  readonly fixed: Int32Array;
  readonly broken: Int32Array;
}

/** A thread keeps its list, since sending a long one takes longer than a keystroke. */
let listed: readonly ListedName[] = [];
let gradesByText = new Map<string, readonly (Grade | undefined)[]>();

function loadNames(names: readonly ListedName[]): void {
  listed = names;
  gradesByText = new Map();
}

function gradesOf(text: string, compile: typeof loadRules): readonly (Grade | undefined)[] {
  const known = gradesByText.get(text);
  if (known) return known;
  const rules = compile(text);
  return listed.map(({ name, expected }) =>
    expected === undefined ? undefined : grade(rules, name, expected),
  );
}

function runOverList({ text, previous }: { text: string; previous: string }): ListResults {
  const rules = compiled(text);
  const names = listed.map(({ name }) => name);
  const { hits, gaps, lines } = measureCoverage(rules, names);
  const now = gradesOf(text, compiled);
  const before = previous === text ? now : gradesOf(previous, loadRules);
  gradesByText = new Map([
    [previous, before],
    [text, now],
  ]);

  const graded = [...now.keys()].filter((index) => now[index] !== undefined);
  const where = (test: (index: number) => boolean): Int32Array => Int32Array.from(graded.filter(test));
  const wrong = where((index) => now[index] !== 'right');
  return {
    hits,
    gapGroups: groupGaps(rules, names, gaps),
    touched: new Map(hits.map(({ line }) => [line, Int32Array.from(lines(line))])),
    graded: graded.length,
    right: graded.length - wrong.length,
    withinThree: where((index) => now[index] !== 'wrong').length,
    gaps: Int32Array.from(new Set(gaps.map(({ name }) => name))),
    wrong,
    fixed: where((index) => now[index] === 'right' && before[index] !== 'right'),
    broken: where((index) => now[index] !== 'right' && before[index] === 'right'),
  };
}

/** Each name followed by its variants. */
function transcribeNames({ text, names }: { text: string; names: readonly string[] }): string[][] {
  const rules = loadRules(text);
  return names.map((name, index) => {
    onProgress(index / names.length);
    return [name, ...transcribe(rules, name)];
  });
}

export const tasks = { loadNames, runOverList, transcribeNames };
