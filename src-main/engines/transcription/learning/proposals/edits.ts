import { fold } from '../../../text/fold.ts';
import type { Letter } from '../../alphabet.ts';
import { FLAG_BITS, FOREIGN } from '../../literal.ts';
import type { RuleSet } from '../../model.ts';
import { entry, Tally } from '../tally.ts';
import { makeTracer, type Attempt, type Move } from './results.ts';

const MAX_LETTERS = 4;
const MAX_MOVES = 3;
/** How many more characters than letters a new output may have. */
const MAX_GROWTH = 3;

/** A place where the letters of an edit stand, at the start of a step. */
export interface Site {
  readonly attempt: Attempt;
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
  readonly harms: () => Site[];
}

/** Every edit that alone puts some name right, the commonest first. */
export function findEdits(rules: RuleSet, attempts: readonly Attempt[]): Edit[] {
  const { letters: alphabet } = rules.program.alphabet;
  const traceMoves = makeTracer(rules);
  const edits = new Map<string, Edit>();
  const sound = new Map<string, Site[]>();

  /** The letters by their symbols; and as they are, if that is narrower. */
  function spell({ literals }: Attempt, start: number, end: number): string[] {
    const own = literals.slice(start, end).map((literal): Letter => alphabet[(literal >> FLAG_BITS) - 1]!);
    const general = own.map(({ symbol }) => symbol).join('');
    const exact = own.map(({ text }) => text).join('');
    return exact === general || exact !== exact.toLowerCase() ? [general] : [general, exact];
  }

  function addFixes(attempt: Attempt, moves: readonly Move[], form: string, spelt: string): void {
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
        for (const letters of spell(attempt, move.start, move.start + length)) {
          const edit = entry(edits, `${letters}\t${output}`, () => ({
            letters,
            length,
            spellings: new Tally<string>(),
            fixes: [],
            harms: () =>
              (sound.get(letters) ?? []).filter(
                ({ written }) => written === undefined || fold(written) !== output,
              ),
          }));
          edit.spellings.add(spelt.length === form.length ? spelt.slice(head.length, end) : output);
          edit.fixes.push({ attempt, move, written: undefined });
        }
      }
    }
  }

  for (const attempt of attempts) {
    if (attempt.right) continue;
    const moves = traceMoves(attempt.name);
    attempt.accepted.forEach((form, index) => addFixes(attempt, moves, form, attempt.forms[index]!));
  }

  let longest = 0;
  for (const { letters, length } of edits.values()) {
    sound.set(letters, []);
    longest = Math.max(longest, length);
  }
  for (const attempt of attempts) {
    const moves = attempt.right ? traceMoves(attempt.name) : [];
    moves.forEach((move, next) => {
      let text = '';
      for (let end = move.start + 1; end <= move.start + longest; end++) {
        if ((attempt.literals[end - 1] ?? FOREIGN) === FOREIGN) break;
        const whole = moves[next]!.end === end;
        if (whole) text += moves[next++]!.output;
        for (const letters of spell(attempt, move.start, end)) {
          sound.get(letters)?.push({ attempt, move, written: whole ? text : undefined });
        }
      }
    });
  }
  return [...edits.values()].sort((a, b) => b.fixes.length - a.fixes.length);
}
