import { union } from '../literal.ts';
import { readElements, type Alternatives, type Element } from './elements.ts';
import { Mistake, type Line } from './line.ts';
import { EDGES, type Scope } from './scope.ts';
import { isCapitalised, type Token } from './tokens.ts';

const MAX_ALTERNATIVES = 1000;
const MAX_ELEMENTS = 100;
const MAX_DEPTH = 10;

/** Reads up to the next sign that belongs to the rule around it. May read nothing. */
export function readSequence(line: Line, scope: Scope, depth = 0): Alternatives {
  if (depth > MAX_DEPTH) throw new Mistake(line.span, 'rule.tooComplex');
  let rows: Alternatives = [[]];
  const first = line.next;
  while (!line.stopsAt('->', '/', '_', ',', '}', ')')) {
    if (line.next !== first) rejectLooseLetters(line, scope);
    const options = readRepeated(line, scope, depth);
    limitAlternatives(line, rows.length * options.length);
    scope.spend(elementsIn(rows) * options.length + elementsIn(options) * rows.length, line.span);
    rows = rows.flatMap((row) => options.map((option) => [...row, ...option]));
    if (rows.some((row) => row.length > MAX_ELEMENTS)) throw new Mistake(line.span, 'rule.tooComplex');
  }
  return rows;
}

export function elementsIn(rows: Alternatives): number {
  return rows.reduce((sum, row) => sum + row.length, 0);
}

export function limitAlternatives(line: Line, count: number): void {
  if (count > MAX_ALTERNATIVES) throw new Mistake(line.span, 'rule.tooComplex');
}

/** `X*` is a loop, and `X+` is X and then that loop. After a run of letters, the sign repeats the last one. */
function readRepeated(line: Line, scope: Scope, depth: number): Alternatives {
  const token = line.next!;
  const part = readPart(line, scope, depth);
  const sign = line.accept('+') ? '+' : line.accept('*') ? '*' : undefined;
  if (!sign) return part;
  const isRun = token.kind !== 'sign';
  const head = isRun ? part[0]!.slice(0, -1) : [];
  const loop = isRun ? [part[0]!.slice(-1)] : part.filter((row) => row.length > 0);
  const edge = loop.flat().find((element) => EDGES.has(element.token.text));
  if (edge) throw new Mistake(edge.token, 'rule.misplacedEdge');
  const repeated: Element = { set: scope.empty, counts: false, token: line.previous!, loop };
  return (sign === '+' ? loop : [[]]).map((row) => [...head, ...row, repeated]);
}

function readPart(line: Line, scope: Scope, depth: number): Alternatives {
  const opening = line.next!;
  const closing = line.accept('{') ? '}' : line.accept('(') ? ')' : undefined;
  if (!closing) return [readElements(line, scope)];

  const members: Alternatives[] = [];
  do {
    const first = line.next;
    members.push(readSequence(line, scope, depth + 1));
    if (line.next === first) throw new Mistake(line.here, 'rule.missingElement');
  } while (closing === '}' && line.accept(','));
  if (!line.accept(closing)) {
    throw new Mistake(opening, 'rule.unclosedBracket', { opening: opening.text, closing });
  }
  return closing === '}' ? mergeSingles(members.flat()) : [...members.flat(), []];
}

/** Whether an element is one literal of its set, whatever stands around it. */
export function isPlain({ sameAs, options, loop }: Element): boolean {
  return !sameAs && !options && !loop;
}

/** `{a, b, c}` becomes one element, so that sets of single letters do not multiply. */
function mergeSingles(rows: Alternatives): Alternatives {
  const merged: (readonly Element[])[] = [];
  const places = new Map<boolean, number>();
  for (const row of rows) {
    const single =
      row.length === 1 && isPlain(row[0]!) && !EDGES.has(row[0]!.token.text) ? row[0] : undefined;
    const place = single && places.get(single.counts);
    if (single && place !== undefined) {
      merged[place] = [{ ...single, set: union(merged[place]![0]!.set, single.set) }];
      continue;
    }
    if (single) places.set(single.counts, merged.length);
    merged.push(row);
  }
  return merged;
}

/** `e i` could mean "ei" or "e or i", so it means neither. */
function rejectLooseLetters({ previous, next }: Line, scope: Scope): void {
  if (!isLetters(previous) || !isLetters(next)) return;
  const place = { start: previous.start, end: next.end };
  const meant = scope.classLike(next) ?? scope.classLike(previous);
  if (meant) throw new Mistake(place, 'rule.smallClass', { suggestion: meant });
  const values = { together: previous.text + next.text, either: `{${previous.text}, ${next.text}}` };
  throw new Mistake(place, 'rule.looseLetters', values);
}

function isLetters(token: Token | undefined): token is Token {
  return token?.kind === 'word' && !isCapitalised(token);
}
