import {
  grade,
  gradeLattice,
  groupGaps,
  type GapGroup,
  type Grade,
} from '../../engines/transcription/editing/index.ts';
import { measureCoverage, transcribe, type ListedName } from '../../engines/transcription/index.ts';
import { loadRules } from '../../resources/rules.ts';
import { onProgress } from '../progress.ts';
import { compiled } from './compiled.ts';

/** What a rule file does to a whole list. Names are given by their indexes, in order. */
export interface ListResults {
  /** By line. An `include` line has the sum for all the rules that it brings. */
  readonly hits: readonly { readonly line: number; readonly count: number; readonly included?: boolean }[];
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

let gradedAsPlaces = false;

function loadNames(names: readonly ListedName[]): void {
  listed = names;
  gradesByText = new Map();
}

function gradesOf(text: string, places: boolean): readonly (Grade | undefined)[] {
  const known = gradesByText.get(text);
  if (known) return known;
  const rules = loadRules(text, { places });
  return listed.map(({ name, expected }) =>
    expected === undefined ? undefined : grade(rules, name, expected),
  );
}

function runOverList({
  text,
  previous,
  places,
}: {
  text: string;
  previous: string;
  places: boolean;
}): ListResults {
  if (places !== gradedAsPlaces) gradesByText = new Map();
  gradedAsPlaces = places;
  const rules = compiled(text, places);
  const names = listed.map(({ name }) => name);
  const now: (Grade | undefined)[] = [];
  const { hits, gaps, lines } = measureCoverage(rules, names, {}, (lattice, index) => {
    const { expected } = listed[index]!;
    now.push(
      gradesByText.get(text)?.[index] ??
        (expected === undefined ? undefined : gradeLattice(lattice, expected)),
    );
  });
  const before = previous === text ? now : gradesOf(previous, places);
  gradesByText = new Map([
    [previous, before],
    [text, now],
  ]);

  const graded = [...now.keys()].filter((index) => now[index] !== undefined);
  const where = (test: (index: number) => boolean): Int32Array => Int32Array.from(graded.filter(test));
  const wrong = where((index) => now[index] !== 'right');
  const byLine = Array.from(
    Map.groupBy(hits, ({ line }) => line),
    ([line, own]) => ({
      line,
      count: own.reduce((sum, { count }) => sum + count, 0),
      ...(own[0]!.origin && { included: true }),
    }),
  );
  return {
    hits: byLine,
    gapGroups: groupGaps(rules, names, gaps),
    touched: new Map(byLine.map(({ line }) => [line, Int32Array.from(lines(line))])),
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
function transcribeNames({
  text,
  places,
  names,
}: {
  text: string;
  places: boolean;
  names: readonly string[];
}): string[][] {
  const rules = loadRules(text, { places });
  return names.map((name, index) => {
    onProgress(index / names.length);
    return [name, ...transcribe(rules, name)];
  });
}

export const tasks = { loadNames, runOverList, transcribeNames };
