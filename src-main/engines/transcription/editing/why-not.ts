import type { Message } from '../../../../src-messages/index.ts';
import type { Span } from '../../text/span.ts';
import { letterOf, lettersIn } from '../alphabet.ts';
import { lineLabel, type Origin } from '../branch.ts';
import { failingSide } from '../context.ts';
import { Lattice } from '../lattice.ts';
import { BEGIN, END, FOREIGN, has, union, type Literal, type LiteralSet } from '../literal.ts';
import { fits } from '../matcher.ts';
import type { Program, RuleSet } from '../model.ts';
import type { Reading } from '../reading.ts';
import type { Pattern, Rule } from '../selection.ts';
import { featuresOf } from './inspect.ts';
import { displaces } from './uncontested.ts';

/** Why a rule did or did not fire at a place. */
export interface Verdict {
  readonly line: number;
  readonly origin?: Origin;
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
/** The right letter with the wrong features is nearer than another letter. */
const RIGHT_LETTER = 0.5;

/** How a pattern fares at a position: the offset at which it first fails, if any, and how much fitted before. */
interface Attempt {
  readonly pattern: Pattern;
  readonly position: number;
  readonly failsAt: number | undefined;
  /** Set if only the pattern's guard fails. */
  readonly failsOn?: ReturnType<typeof failingSide>;
  readonly closeness: number;
  /** What other alternatives of the rule, which fail at the same place, would have taken there. */
  readonly alsoWanted?: LiteralSet;
}

function wanted({ pattern, failsAt, alsoWanted }: Attempt): LiteralSet {
  const set = failsAt! < 0 ? pattern.behind[-failsAt! - 1]! : pattern.ahead[failsAt!]!;
  return alsoWanted ? union(set, alsoWanted) : set;
}

function attempt(pattern: Pattern, reading: Reading, position: number): Attempt {
  const { literals } = reading;
  const offsets = [...pattern.ahead.keys(), ...pattern.behind.map((_, index) => -index - 1)];
  const fitted = offsets.findIndex(
    (offset) => !fits(pattern, offset, literals[position + offset] ?? FOREIGN),
  );
  const failsOn = fitted < 0 && pattern.guard && failingSide(pattern.guard, reading, position);
  if (failsOn) {
    const closeness = failsOn === 'pattern' ? pattern.consumed - 1 : WHOLE_PART + offsets.length;
    return { pattern, position, failsAt: undefined, failsOn, closeness };
  }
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
  const { pattern, position, failsAt, failsOn, closeness } = tried;
  const { reading } = lattice;
  const { literals, name, offsets } = reading;
  const verdict = (reason: Message, fired = false): Verdict => ({
    line: pattern.rule.line,
    ...(pattern.rule.origin && { origin: pattern.rule.origin }),
    rule: pattern.rule.text,
    fired,
    reason,
    closeness: closeness + (reason.id === 'why.features' ? RIGHT_LETTER : 0),
  });
  const limit = pattern.rule.kind;
  if (limit && limit !== program.kind) return verdict({ id: 'why.kind', values: { kind: limit } });
  if (failsOn) {
    const [start, end] = [offsets[position], offsets[position + pattern.consumed]];
    const parts = { before: name.slice(0, start), pattern: name.slice(start, end), after: name.slice(end) };
    const found = parts[failsOn];
    return verdict({ id: found ? 'why.context' : 'why.edge', values: { side: failsOn, found } });
  }
  if (failsAt !== undefined)
    return verdict(mismatch(program, tried, literals[position + failsAt] ?? FOREIGN));

  const branches = lattice.branches(step.start);
  const { kind, source } = branches.find(({ length }) => length === step.end - step.start) ?? branches[0]!;
  if (kind === 'exception') return verdict({ id: 'why.exception', values: { line: lineLabel(source!) } });
  if (kind === 'particle' || kind === 'numeral')
    return verdict({ id: 'why.wholeWord', values: { kind, line: lineLabel(source!) } });
  if (position > step.start)
    return verdict(
      source
        ? { id: 'why.consumed', values: { line: lineLabel(source) } }
        : { id: 'why.edge', values: { side: 'pattern' } },
    );
  if (branches.some((branch) => branch.source === pattern.rule)) {
    return verdict(
      { id: branches[0]!.source === pattern.rule ? 'why.firesFirst' : 'why.firesAsVariant' },
      true,
    );
  }
  const winner = program.matcher.patterns
    .filter((rival) => displaces(rival, pattern) && branches.some((branch) => branch.source === rival.rule))
    .find((rival) => attempt(rival, reading, position).closeness === 2 * WHOLE_PART)!;
  const values = { line: lineLabel(winner.rule), theirs: winner.weight, ours: pattern.weight };
  return verdict({ id: winner.weight > pattern.weight ? 'why.shorter' : 'why.replaced', values });
}

/**
 * For one step of a trace, given as a span of the name in NFC: what became of each rule that came near to firing
 * there, nearest first. The rule on the line `asked`, however far it is from matching, comes before them all.
 */
export function whyNot({ program }: RuleSet, name: string, place: Span, asked?: number): Verdict[] {
  const lattice = new Lattice(program, name, true);
  const { offsets } = lattice.reading;
  const step = { start: offsets.indexOf(place.start), end: offsets.indexOf(place.end) };
  if (step.start < 0 || step.end <= step.start) return [];

  const best = new Map<Rule, Attempt>();
  const isAsked = ({ line, origin }: Rule): boolean => line === asked && !origin;
  for (const pattern of program.patterns) {
    const { rule } = pattern;
    for (let position = step.start; position < (isAsked(rule) ? step.end : step.start + 1); position++) {
      const tried = attempt(pattern, lattice.reading, position);
      const known = best.get(rule);
      if (tried.closeness > (known?.closeness ?? (isAsked(rule) ? -1 : 0))) best.set(rule, tried);
      else if (
        known?.position === position &&
        known.failsAt === tried.failsAt &&
        tried.failsAt !== undefined
      ) {
        best.set(rule, { ...known, alsoWanted: union(wanted(known), wanted(tried)) });
      }
    }
  }
  const rank = ({ pattern, closeness }: Attempt): number =>
    isAsked(pattern.rule) ? 3 * WHOLE_PART : closeness;
  return [...best.values()]
    .sort((a, b) => rank(b) - rank(a))
    .slice(0, RULES_LISTED)
    .map((tried) => judge(program, lattice, step, tried));
}
