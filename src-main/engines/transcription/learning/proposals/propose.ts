/**
 * Proposes rules that mend a file, by transformation-based (error-driven) learning. `results.ts` transcribes the
 * pairs, `edits.ts` lists the changes that would put a wrong name right, and `contexts.ts` finds the best context
 * for a change out of the file's own `conditions.ts`. Each rule is then inserted alone, and its effect measured.
 */
import type { OnProgress } from '../../../progress.ts';
import { fold } from '../../../text/fold.ts';
import { compileRules } from '../../language/compile.ts';
import { splitLines } from '../../language/tokens.ts';
import type { RuleSet } from '../../model.ts';
import { transcribe } from '../../transcribe.ts';
import type { ExamplePair } from '../examples/samples.ts';
import { Tally } from '../tally.ts';
import { writeRule } from '../writing/notation.ts';
import { transcribeAll, standsAt, wordAt, type PairResult } from './results.ts';
import { bestCandidate, winsAt, type Candidate } from './contexts.ts';
import { findEdits, type Edit, type Site } from './edits.ts';
import { listConditions } from './conditions.ts';

export interface ProposeOptions {
  /** The most proposals to return. Default: 8. */
  readonly limit?: number;
  /** Default: `compileRules`, which knows no pronouncing dictionary. */
  readonly compile?: (source: string) => RuleSet;
  readonly onProgress?: OnProgress;
}

export interface Proposal {
  /** One line, with no comment. */
  readonly rule: string;
  /** The line before which it goes, counted from 1. It may be one past the end. */
  readonly beforeLine: number;
  /** The names whose first variant becomes right, and wrong, if this rule alone is inserted there. */
  readonly fixed: number;
  readonly broken: number;
  /** False if all that it fixes is one word, however often the list has it. */
  readonly general: boolean;
  /** A few of those fixed. */
  readonly examples: { readonly name: string; readonly before: string; readonly after: string }[];
}

const DEFAULT_LIMIT = 8;
const EXAMPLES = 3;
/** Rules are sought on an even sample of a longer list, and measured on all of it. */
const MAX_SEARCHED = 20_000;
/** From this many names on, a rule that gains only one is an exception in disguise. */
const LONG_LIST = 100;
const TRIES_PER_PROPOSAL = 3;

/** The few rules that would put most names right, best first, and any that mend a single word last. Each is sought among the names the others leave. */
export function proposeRules(
  source: string,
  pairs: readonly ExamplePair[],
  options: ProposeOptions = {},
): Proposal[] {
  const { limit = DEFAULT_LIMIT, compile = compileRules, onProgress } = options;
  const rules = compile(source);
  const lines = splitLines(source);
  const results = transcribeAll(rules, pairs);
  onProgress?.(0.2);
  const stride = Math.ceil(results.length / MAX_SEARCHED);
  const least = results.length < LONG_LIST ? 1 : 2;
  const conditions = listConditions(source, rules, compile);
  const edits = findEdits(
    rules,
    results.filter((_, index) => index % stride === 0),
  );
  const taken = new Set<PairResult>();
  // An edit's score can only fall as names are taken, so a stale one is an upper bound.
  const bounds = new Map(edits.map((edit): [Edit, number] => [edit, edit.fixes.length]));

  /** Edits that mend a single word wait here until the others have run out. */
  const putOff: Edit[] = [];
  let wantsGeneral = true;

  function nextCandidate(): Candidate | undefined {
    let best: ReturnType<typeof bestCandidate>;
    for (const [edit, bound] of [...bounds].sort((a, b) => b[1] - a[1])) {
      if (best && bound <= best.score) break;
      const open = edit.fixes.filter(({ result }) => !taken.has(result));
      const found = open.length >= least ? bestCandidate(edit, open, conditions, least) : undefined;
      if (found && wantsGeneral && !spansWords(winsAt(found.candidate, found.candidate.fixes))) {
        putOff.push(edit);
        bounds.delete(edit);
        continue;
      }
      if (found) bounds.set(edit, found.score);
      else bounds.delete(edit);
      if (found && (!best || found.score > best.score)) best = found;
    }
    if (best || !wantsGeneral) return best?.candidate;
    wantsGeneral = false;
    for (const edit of putOff) bounds.set(edit, edit.fixes.length);
    return nextCandidate();
  }

  const proposals: Proposal[] = [];
  for (let tried = 0; tried < TRIES_PER_PROPOSAL * limit && proposals.length < limit; tried++) {
    onProgress?.(0.3 + (0.7 * proposals.length) / limit);
    const candidate = nextCandidate();
    if (!candidate) break;
    const { rule, beforeLine } = place(candidate, rules, lines.length);
    const changed = compile(lines.toSpliced(beforeLine - 1, 0, rule).join('\n'));
    const { fixed, broken } = measure(changed, beforeLine, results);
    const fresh = fixed.filter(({ result }) => !taken.has(result)).length;
    const clean = changed.diagnostics.length <= rules.diagnostics.length;
    if (!clean || fixed.length - broken < least || 2 * fresh <= fixed.length) {
      bounds.delete(candidate.edit);
      continue;
    }
    for (const { result } of fixed) taken.add(result);
    const shown = Math.min(EXAMPLES, fixed.length);
    const examples = Array.from({ length: shown }, (_, index) => {
      const { result, after } = fixed[Math.floor((index * fixed.length) / shown)]!;
      return { name: result.name, before: result.text, after };
    });
    const general = spansWords(winsAt(candidate, candidate.fixes)) && fixed.length > 1;
    proposals.push({ rule, beforeLine, fixed: fixed.length, broken, general, examples });
  }
  onProgress?.(1);
  return proposals.sort(
    (a, b) => Number(b.general) - Number(a.general) || b.fixed - b.broken - (a.fixed - a.broken),
  );
}

function spansWords(sites: readonly Site[]): boolean {
  return new Set(sites.map(({ result, move }) => wordAt(result, move.start))).size > 1;
}

/** Writes the rule, to go after the one that it most often corrects; or before one that it could not beat. */
function place(
  candidate: Candidate,
  rules: RuleSet,
  lineCount: number,
): Pick<Proposal, 'rule' | 'beforeLine'> {
  const { edit, left, right, narrowed, weight } = candidate;
  const corrected = new Tally<number>();
  let only = false;
  let rival = Infinity;
  let prefix = '';
  for (const { move } of winsAt(candidate, candidate.fixes)) {
    if (!move.pattern) continue;
    const { line, mode, kind, origin } = move.pattern.rule;
    corrected.add(line);
    only ||= move.weight === weight;
    // A file's own `only` rule beats an included one wherever it stands, and a general one never beats one for a kind.
    if (move.weight !== weight || mode !== 'only' || origin) continue;
    rival = Math.min(rival, line);
    if (kind) prefix = `${kind}: `;
  }
  const related =
    corrected.ranked()[0] ?? rules.rules.findLast(({ text }) => text.startsWith(edit.letters[0]!))?.line;
  const after = related ?? rules.rules.at(-1)?.line ?? lineCount;

  // The names that the rule breaks keep their form as a variant.
  const displaced = new Tally<string>();
  for (const { written } of winsAt(candidate, candidate.breaks))
    if (written !== undefined) displaced.add(written);
  const rule = writeRule({
    pattern: edit.letters,
    narrowed: narrowed && 'text' in narrowed.term ? narrowed.term.text : '',
    mode: only ? 'only' : 'plain',
    outputs: [edit.spellings.ranked()[0]!, ...displaced.ranked().slice(0, 1)],
    left: left.map(({ term }) => term).reverse(),
    right: right.map(({ term }) => term),
  });
  return { rule: prefix + rule, beforeLine: Math.min(rival, after + 1) };
}

/** Transcribes again every name in which the rule on this line matches anywhere. No other name can change. */
function measure(
  changed: RuleSet,
  line: number,
  results: readonly PairResult[],
): { fixed: { result: PairResult; after: string }[]; broken: number } {
  const pattern = changed.program.matcher.patterns.find(({ rule }) => rule.line === line);
  const fixed: { result: PairResult; after: string }[] = [];
  let broken = 0;
  for (const result of results) {
    if (!pattern || !result.literals.some((_, start) => standsAt(pattern, result.literals, start))) continue;
    const after = transcribe(changed, result.name, { limit: 1 })[0]!;
    const right = result.accepted.includes(fold(after));
    if (right && !result.right) fixed.push({ result, after });
    if (!right && result.right) broken++;
  }
  return { fixed, broken };
}
