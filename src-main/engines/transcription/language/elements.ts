import type { Term } from '../context.ts';
import { hasLetters, intersection, type LiteralSet } from '../literal.ts';
import { readFeature } from './letters.ts';
import { Mistake, type Line } from './line.ts';
import { EDGES, SAME, type Scope } from './scope.ts';
import { bare, isCapitalised, type Token } from './tokens.ts';

/** What one literal must be. */
export interface Element extends Term {
  /** Whether it counts towards a rule's length, as letters and edges do, and classes and features do not. */
  readonly counts: boolean;
  readonly token: Token;
  readonly options?: Alternatives;
  readonly loop?: Alternatives;
}

/** Every row of elements that a stretch of a rule stands for, once its sets and brackets are multiplied out. */
export type Alternatives = readonly (readonly Element[])[];

/** A run of letters, a class, an edge, or features. Features written right after a letter or class narrow it. */
export function readElements(line: Line, scope: Scope): Element[] {
  const token = line.take('rule.missingElement');
  if (bare(token) === '[') return [{ set: readFeatures(line, scope, token), counts: false, token }];
  if (token.kind === 'sign' || token.text === '') throw line.unexpected(token);

  if (bare(token) === SAME && !scope.classes.has(SAME))
    return [{ set: scope.anyLetter, sameAs: -1, counts: true, token }];
  const elements: Element[] = isCapitalised(token)
    ? [readNamed(token, scope)]
    : scope.spell(token).map((set) => ({ set, counts: true, token }));
  if (line.next?.start !== token.end || !line.accept('[')) return elements;
  const last = elements.at(-1)!;
  if (!last.options) return elements.with(-1, { ...last, set: readFeatures(line, scope, token, last.set) });
  const having = readFeatures(line, scope, token);
  const narrow = (element: Element): Element => ({ ...element, set: intersection(element.set, having) });
  return [{ ...narrow(last), options: last.options.map((row) => row.with(-1, narrow(row.at(-1)!))) }];
}

function readNamed(token: Token, scope: Scope): Element {
  const set = scope.named(token);
  const declared = scope.classes.get(token.text);
  const single = { set, counts: EDGES.has(token.text) || !declared, token };
  if (!declared?.digraphs?.length) return single;
  const digraphs = declared.digraphs.map((sets) => sets.map((letter) => ({ ...single, set: letter })));
  return { ...single, options: set.some(Boolean) ? [...digraphs, [single]] : digraphs };
}

/** For a statement that lists letters and runs of them: the next item, or all the members of a class with digraphs. */
export function readRuns(line: Line, scope: Scope): LiteralSet[][] {
  const elements = readElements(line, scope);
  const { options, sameAs, token } = elements[0]!;
  if (sameAs) throw new Mistake(token, 'rule.misplacedSame');
  return (options ?? [elements]).map((row) => row.map(({ set }) => set));
}

function readFeatures(line: Line, scope: Scope, first: Token, within?: LiteralSet): LiteralSet {
  const opening = line.previous!;
  let set = within;
  do {
    const { name, value } = readFeature(line);
    const having = scope.feature(name, value);
    set = set ? intersection(set, having) : having;
    line.accept(',');
  } while (line.next && line.next.kind !== 'sign');
  if (!line.accept(']')) throw new Mistake(opening, 'rule.unclosedBracket', { opening: '[', closing: ']' });

  const place = { start: first.start, end: line.previous!.end };
  if (!hasLetters(set)) throw new Mistake(place, 'rule.noSuchLetter', { text: line.text(place) });
  return set;
}
