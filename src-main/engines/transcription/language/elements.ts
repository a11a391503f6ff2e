import { hasLetters, intersection, type LiteralSet } from '../literal.ts';
import { readFeature } from './letters.ts';
import { Mistake, type Line } from './line.ts';
import { EDGES, type Scope } from './scope.ts';
import { bare, isCapitalised, type Token } from './tokens.ts';

/** What one literal must be. */
export interface Element {
  readonly set: LiteralSet;
  /** Whether it counts towards a rule's length, as letters and edges do, and classes and features do not. */
  readonly counts: boolean;
  readonly token: Token;
}

/** A run of letters, a class, an edge, or features. Features written right after a letter or class narrow it. */
export function readElements(line: Line, scope: Scope): Element[] {
  const token = line.take('rule.missingElement');
  if (bare(token) === '[') return [{ set: readFeatures(line, scope, token), counts: false, token }];
  if (token.kind === 'sign' || token.text === '') throw line.unexpected(token);

  const elements = isCapitalised(token)
    ? [{ set: scope.named(token), counts: EDGES.has(token.text), token }]
    : scope.spell(token).map((set) => ({ set, counts: true, token }));
  if (line.next?.start !== token.end || !line.accept('[')) return elements;
  const last = elements.at(-1)!;
  return elements.with(-1, { ...last, set: readFeatures(line, scope, token, last.set) });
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
