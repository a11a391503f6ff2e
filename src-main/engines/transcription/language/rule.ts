import { has, hasLetters, hasSeparators, NAME_EDGE, type LiteralSet } from '../literal.ts';
import type { Pattern, Rule } from '../selection.ts';
import type { Alternatives, Element } from './elements.ts';
import { Mistake, type Line } from './line.ts';
import type { Scope } from './scope.ts';
import { elementsIn, isPlain, limitAlternatives, readSequence } from './sequence.ts';
import { bare } from './tokens.ts';

interface Context {
  readonly left: readonly Element[];
  readonly right: readonly Element[];
}

const ANYWHERE: readonly Context[] = [{ left: [], right: [] }];

/** How many times a repeated part of the letters to rewrite can stand. In a context there is no limit. */
const MAX_REPEATS = 8;
const MAX_COST = 1000;

/** `pattern -> outputs / left _ right, left _ right` */
export function readRule(line: Line, scope: Scope): { rule: Rule; patterns: Pattern[] } {
  const targets = readTargets(line, scope, '->');
  line.accept('->');
  const mode = line.accept('only') ? 'only' : line.accept('also') ? 'also' : 'plain';
  const rule: Rule = { ...line.asSource(), mode, ...readOutputs(line), kind: line.kind, layer: line.layer };
  return { rule, patterns: readPatterns(line, scope, rule, targets) };
}

/** `remove pattern / left _ right`: a rule with no outputs. */
export function readRemoval(line: Line, scope: Scope): Pattern[] {
  if (!line.next) throw new Mistake(line.here, 'rule.removeForm');
  const rule: Rule = { ...line.asSource(), mode: 'plain', outputs: [], kind: line.kind, layer: line.layer };
  return readPatterns(line, scope, rule, readTargets(line, scope, '/'));
}

function readPatterns(line: Line, scope: Scope, rule: Rule, targets: Alternatives): Pattern[] {
  const contexts = line.accept('/') ? readContexts(line, scope) : ANYWHERE;
  line.finish();
  limitAlternatives(line, targets.length * contexts.length);

  const sides = contexts.flatMap(({ left, right }) => [left, right]);
  scope.spend(elementsIn(targets) * contexts.length + elementsIn(sides) * targets.length, line.span);

  return targets.flatMap((target) =>
    contexts.map(({ left, right }) => {
      const all = [...left, ...target, ...right];
      return {
        rule,
        behind: nearestPart(left.toReversed()),
        ahead: [...target.map(({ set }) => set), ...nearestPart(right)],
        consumed: target.length,
        weight: all.filter(({ counts }) => counts).length,
        guard: all.some(needsGuard)
          ? { alphabet: scope.alphabet, left: lookingInwards(left), target, right }
          : undefined,
      };
    }),
  );
}

function needsGuard(element: Element): boolean {
  return !isPlain(element) || hasSeparators(element.set) || has(element.set, NAME_EDGE);
}

/** As much of a context as the matcher's automaton can read. */
function nearestPart(side: readonly Element[]): LiteralSet[] {
  const end = side.findIndex(needsGuard);
  return side.slice(0, end < 0 ? undefined : end).map(({ set }) => set);
}

/** `SAME` repeats what is written before it, or what comes after it if nothing is. */
function lookingInwards(left: readonly Element[]): readonly Element[] {
  const first = left.findIndex((element) => !isPlain(element) || hasLetters(element.set));
  return left[first]?.sameAs ? left.with(first, { ...left[first], sameAs: 1 }) : left;
}

function readTargets(line: Line, scope: Scope, stop: string): Alternatives {
  const written = readSequence(line, scope);
  if (!line.stopsAt(stop)) throw line.unexpected(line.next!);
  const targets = written.flatMap((row) => spellOut(line, scope, row));
  if (targets.some((target) => target.length === 0)) throw new Mistake(line.here, 'rule.emptyPattern');
  const edge = targets.flat().find(({ set }) => !hasLetters(set) && !hasSeparators(set));
  if (edge) throw new Mistake(edge.token, 'rule.edgeInPattern', { name: edge.token.text });
  // Where a rule fits in two ways of equal length, the one that consumes more is preferred.
  return targets.toSorted((a, b) => b.length - a.length);
}

/** Multiplies out the digraphs and repetitions in a row, since a pattern consumes a fixed number of letters. */
function spellOut(line: Line, scope: Scope, row: readonly Element[]): Alternatives {
  if (row.every(isPlain)) return [row];
  const join = (heads: Alternatives, tails: Alternatives): Alternatives => {
    limitAlternatives(line, heads.length * tails.length);
    scope.spend(elementsIn(heads) * tails.length + elementsIn(tails) * heads.length, line.span);
    return heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));
  };
  return row.reduce<Alternatives>(
    (rows, element) => {
      if (!element.loop) return join(rows, element.options ?? [[element]]);
      const once = element.loop.flatMap((option) => spellOut(line, scope, option));
      const times: Alternatives[] = [[[]]];
      while (times.length < MAX_REPEATS) times.push(join(times.at(-1)!, once));
      // Of a class repeated, the longest run must win, so each further letter counts.
      return join(
        rows,
        times.flat().map((more) => more.map((letter) => ({ ...letter, counts: true }))),
      );
    },
    [[]],
  );
}

function readOutputs(line: Line): Pick<Rule, 'outputs' | 'costs'> {
  const costs = new Map<string, number | undefined>();
  do {
    if (line.stopsAt('/', ',')) throw new Mistake(line.here, 'rule.missingOutput');
    const token = line.take('rule.missingOutput');
    if (token.kind === 'sign') throw line.unexpected(token);
    if (bare(token) === 'only' || bare(token) === 'also') throw new Mistake(token, 'rule.misplacedModifier');
    const output = bare(token) === 'nothing' ? '' : token.text;
    const cost = line.accept('cost') ? readCost(line) : undefined;
    costs.set(output, costs.get(output) ?? cost);
  } while (line.accept(','));
  if (line.next?.kind === 'word' || bare(line.next) === '_') throw new Mistake(line.here, 'rule.afterOutput');
  const given = [...costs.values()];
  return { outputs: [...costs.keys()], costs: given.some((cost) => cost !== undefined) ? given : undefined };
}

function readCost(line: Line): number {
  const { start } = line.here;
  const text = line.takePhrase('rule.costForm', ',', '/');
  const place = { start, end: line.previous!.end };
  // A decimal comma would quietly make its digits one more output.
  const [comma, digits] = line.rest;
  if (bare(comma) === ',' && digits?.start === place.end + 1 && /^\d+$/.test(digits.text))
    throw new Mistake({ start, end: digits.end }, 'rule.costForm', { suggestion: `${text}.${digits.text}` });
  if (!/^\d+(\.\d+)?$/.test(text) || Number(text) > MAX_COST) throw new Mistake(place, 'rule.costForm');
  return Number(text);
}

function readContexts(line: Line, scope: Scope): Context[] {
  const contexts: Context[] = [];
  do {
    const lefts = readSequence(line, scope);
    line.expect('_', 'rule.missingPlace');
    const rights = readSequence(line, scope);
    limitAlternatives(line, contexts.length + lefts.length * rights.length);
    for (const left of lefts) checkEdges(left, 'BEGIN', 0);
    for (const right of rights) checkEdges(right, 'END', right.length - 1);
    contexts.push(...lefts.flatMap((left) => rights.map((right) => ({ left, right }))));
  } while (line.accept(','));
  return contexts;
}

function checkEdges(side: readonly Element[], allowed: string, outermost: number): void {
  side.forEach(({ token }, index) => {
    if (token.text !== 'BEGIN' && token.text !== 'END') return;
    if (token.text !== allowed || index !== outermost) throw new Mistake(token, 'rule.misplacedEdge');
  });
}
