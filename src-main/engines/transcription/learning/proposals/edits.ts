import { getOrAdd } from '../../../collections/maps.ts';
import { fold } from '../../../text/fold.ts';
import { letterOf } from '../../alphabet.ts';
import { FOREIGN } from '../../literal.ts';
import type { RuleSet } from '../../model.ts';
import { Tally } from '../tally.ts';
import { makeTracer, type PairResult, type Move } from './results.ts';

const MAX_LETTERS = 4;
const MAX_MOVES = 3;
/** How many more characters than letters a new output may have. */
const MAX_GROWTH = 3;

/** A place where the letters of an edit stand, at the start of a step. */
export interface Site {
  readonly result: PairResult;
  readonly move: Move;
  /** What is written for those letters now, unless a step runs past their end. */
  readonly written: string | undefined;
}

/** Writing some letters in a new way, which would put right the names at `fixes`. */
export interface Edit {
  readonly letters: string;
  readonly length: number;
  readonly spellings: Tally<string>;
  readonly fixes: Site[];
  /** The places in names that are right now, at which the edit would write something else. */
  readonly breaks: () => Site[];
}

/** Every edit that alone puts some name right, the commonest first. */
export function findEdits(rules: RuleSet, results: readonly PairResult[]): Edit[] {
  const { alphabet } = rules.program;
  const traceMoves = makeTracer(rules);
  const edits = new Map<string, Edit>();
  const correctSites = new Map<string, Site[]>();

  /** The letters by their symbols; and as they are, if that is narrower. */
  function spell({ literals }: PairResult, start: number, end: number): string[] {
    const own = literals.slice(start, end).map((literal) => letterOf(alphabet, literal)!);
    const general = own.map(({ symbol }) => symbol).join('');
    const exact = own.map(({ text }) => text).join('');
    return exact === general || exact !== exact.toLowerCase() ? [general] : [general, exact];
  }

  function addFixes(result: PairResult, moves: readonly Move[], form: string, spelt: string): void {
    const outputs = moves.map(({ output }) => fold(output));
    for (let first = 0, head = ''; first < moves.length && form.startsWith(head); head += outputs[first++]) {
      const move = moves[first]!;
      for (let last = first; last < Math.min(moves.length, first + MAX_MOVES); last++) {
        const length = moves[last]!.end - move.start;
        if (moves[last]!.weight === Infinity || (last > first && length > MAX_LETTERS)) break;
        const tail = outputs.slice(last + 1).join('');
        const end = form.length - tail.length;
        if (end < head.length || end - head.length > length + MAX_GROWTH || !form.endsWith(tail)) continue;
        const output = form.slice(head.length, end);
        for (const letters of spell(result, move.start, move.start + length)) {
          const edit = getOrAdd(edits, `${letters}\t${output}`, () => ({
            letters,
            length,
            spellings: new Tally<string>(),
            fixes: [],
            breaks: () =>
              (correctSites.get(letters) ?? []).filter(
                ({ written }) => written === undefined || fold(written) !== output,
              ),
          }));
          edit.spellings.add(spelt.length === form.length ? spelt.slice(head.length, end) : output);
          edit.fixes.push({ result, move, written: undefined });
        }
      }
    }
  }

  for (const result of results) {
    if (result.right) continue;
    const moves = traceMoves(result.name);
    result.accepted.forEach((form, index) => addFixes(result, moves, form, result.forms[index]!));
  }

  let longest = 0;
  for (const { letters, length } of edits.values()) {
    correctSites.set(letters, []);
    longest = Math.max(longest, length);
  }
  for (const result of results) {
    const moves = result.right ? traceMoves(result.name) : [];
    moves.forEach((move, next) => {
      let text = '';
      for (let end = move.start + 1; end <= move.start + longest; end++) {
        if ((result.literals[end - 1] ?? FOREIGN) === FOREIGN) break;
        const whole = moves[next]!.end === end;
        if (whole) text += moves[next++]!.output;
        for (const letters of spell(result, move.start, end)) {
          correctSites.get(letters)?.push({ result, move, written: whole ? text : undefined });
        }
      }
    });
  }
  return [...edits.values()].sort((a, b) => b.fixes.length - a.fixes.length);
}
