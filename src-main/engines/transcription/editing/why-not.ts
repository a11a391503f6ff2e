import type { Message } from '../../../../src-messages/index.ts';
import type { Span } from '../../text/span.ts';
import { letterOf, lettersIn } from '../alphabet.ts';
import { Lattice } from '../lattice.ts';
import { BEGIN, END, FOREIGN, has, union, type Literal, type LiteralSet } from '../literal.ts';
import { fits } from '../matcher.ts';
import type { Program, RuleSet } from '../model.ts';
import type { Pattern } from '../selection.ts';
import { featuresOf } from './inspect.ts';
import { displaces } from './never-wins.ts';

/** Why a rule did or did not fire at a place. */
export interface Verdict {
  readonly line: number;
  readonly rule: string;
  readonly fired: boolean;
  readonly reason: Message;
  /** Greater the more of the rule matched. */
  readonly closeness: number;
}

const LETTERS_LISTED = 8;
const RULES_LISTED = 12;
/** Matching all the letters to rewrite, or all the context too, counts for more than any number of single letters. */
const WHOLE_PART = 1000;

/** How a pattern fares at a position: the offset at which it first fails, if any, and how much fitted before. */
interface Attempt {
  readonly pattern: Pattern;
  readonly position: number;
  readonly failsAt: number | undefined;
  readonly closeness: number;
  /** What other alternatives of the rule, which fail at the same place, would have taken there. */
  readonly alsoWanted?: LiteralSet;
}

function wanted({ pattern, failsAt, alsoWanted }: Attempt): LiteralSet {
  const set = failsAt! < 0 ? pattern.behind[-failsAt! - 1]! : pattern.ahead[failsAt!]!;
  return alsoWanted ? union(set, alsoWanted) : set;
}

function attempt(pattern: Pattern, literals: readonly Literal[], position: number): Attempt {
  const offsets = [...pattern.ahead.keys(), ...pattern.behind.map((_, index) => -index - 1)];
  const fitted = offsets.findIndex(
    (offset) => !fits(pattern, offset, literals[position + offset] ?? FOREIGN),
  );
  if (fitted < 0) return { pattern, position, failsAt: undefined, closeness: 2 * WHOLE_PART };
  return {
    pattern,
    position,
    failsAt: offsets[fitted],
    closeness: fitted + (fitted >= pattern.consumed ? WHOLE_PART : 0),
  };
}

function mismatch(program: Program, tried: Attempt, literal: Literal): Message {
  const { alphabet } = program;
  const { pattern } = tried;
  const offset = tried.failsAt!;
  const set = wanted(tried);
  const side = offset < 0 ? 'before' : offset < pattern.consumed ? 'pattern' : 'after';
  const letters = lettersIn(alphabet, set);
  const found = letterOf(alphabet, literal)?.text;
  if (found === undefined) return { id: 'why.edge', values: { side } };
  if (letters.includes(found)) {
    return {
      id: 'why.features',
      values: { letter: found, features: featuresOf(program, literal).join(' ') },
    };
  }
  const edge = offset < 0 ? has(set, BEGIN) && 'BEGIN' : side === 'after' && has(set, END) && 'END';
  const listed = letters.length > LETTERS_LISTED ? [...letters.slice(0, LETTERS_LISTED), '…'] : letters;
  return {
    id: 'why.letter',
    values: { side, found, wanted: [...listed, ...(edge ? [edge] : [])].join(' ') },
  };
}

function judge(program: Program, lattice: Lattice, step: Span, tried: Attempt): Verdict {
  const { pattern, position, failsAt, closeness } = tried;
  const { literals } = lattice.reading;
  const verdict = (reason: Message, fired = false): Verdict => ({
    line: pattern.rule.line,
    rule: pattern.rule.text,
    fired,
    reason,
    closeness,
  });
  if (failsAt !== undefined)
    return verdict(mismatch(program, tried, literals[position + failsAt] ?? FOREIGN));

  const branches = lattice.branches(step.start);
  const { kind, source } = branches.find(({ length }) => length === step.end - step.start) ?? branches[0]!;
  if (kind === 'exception') return verdict({ id: 'why.exception', values: { line: source!.line } });
  if (position > step.start) return verdict({ id: 'why.consumed', values: { line: source!.line } });
  if (branches.some((branch) => branch.source === pattern.rule)) {
    return verdict(
      { id: branches[0]!.source === pattern.rule ? 'why.firesFirst' : 'why.firesAsVariant' },
      true,
    );
  }
  const winner = program.matcher.patterns
    .filter((rival) => displaces(rival, pattern) && branches.some((branch) => branch.source === rival.rule))
    .find((rival) => attempt(rival, literals, position).failsAt === undefined)!;
  const values = { line: winner.rule.line, theirs: winner.weight, ours: pattern.weight };
  return verdict({ id: winner.weight > pattern.weight ? 'why.shorter' : 'why.replaced', values });
}

/**
 * For one step of a trace, given as a span of the name in NFC: what became of each rule that came near to firing
 * there, nearest first. The rule on the line `asked`, however far it is from matching, comes before them all.
 */
export function whyNot({ program }: RuleSet, name: string, place: Span, asked?: number): Verdict[] {
  const lattice = new Lattice(program, name, true);
  const { literals, offsets } = lattice.reading;
  const step = { start: offsets.indexOf(place.start), end: offsets.indexOf(place.end) };
  if (step.start < 0 || step.end <= step.start) return [];

  const best = new Map<number, Attempt>();
  for (const pattern of program.matcher.patterns) {
    const { line } = pattern.rule;
    for (let position = step.start; position < (line === asked ? step.end : step.start + 1); position++) {
      const tried = attempt(pattern, literals, position);
      const known = best.get(line);
      if (tried.closeness > (known?.closeness ?? (line === asked ? -1 : 0))) best.set(line, tried);
      else if (
        known?.position === position &&
        known.failsAt === tried.failsAt &&
        tried.failsAt !== undefined
      ) {
        best.set(line, { ...known, alsoWanted: union(wanted(known), wanted(tried)) });
      }
    }
  }
  const rank = ({ pattern, closeness }: Attempt): number =>
    pattern.rule.line === asked ? 3 * WHOLE_PART : closeness;
  return [...best.values()]
    .sort((a, b) => rank(b) - rank(a))
    .slice(0, RULES_LISTED)
    .map((tried) => judge(program, lattice, step, tried));
}
