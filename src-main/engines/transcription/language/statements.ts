import { Mistake, type Line } from './line.ts';
import { isLetters } from './sequence.ts';
import { hint } from './suggest.ts';
import { bare, isCapitalised } from './tokens.ts';

const KEYWORDS = [
  'title',
  'letters',
  'class',
  'syllables',
  'prefix',
  'suffix',
  'ending',
  'stress',
  'exception',
  'example',
] as const;

export type Statement = (typeof KEYWORDS)[number] | 'rule';

/**
 * Says what a line is, and moves past its keyword. A line with an arrow is a rule unless it is a title, an
 * exception or an example, so a new statement without an arrow can never change an old rule's meaning.
 */
export function readStatement(line: Line): Statement {
  const [first, second] = line.tokens;
  const keyword = KEYWORDS.find((word) => word === bare(first));
  const arrow = line.tokens.findIndex((token) => bare(token) === '->');
  const takesArrow = keyword === 'title' || keyword === 'exception' || keyword === 'example';
  if (keyword && (arrow < 0 || (takesArrow && arrow > 1))) {
    line.accept(keyword);
    return keyword;
  }

  const guess = hint(first!.text, KEYWORDS);
  const unknown = { name: first!.text, ...guess };
  if (arrow >= 0) {
    const misspelt = isLetters(first) && isLetters(second) && first.text.length > 3 && !keyword;
    if (misspelt) throw new Mistake(first, 'rule.unknownStatement', unknown);
    return 'rule';
  }
  const unclosed = line.tokens.find(({ kind }) => kind === 'unclosed');
  if (unclosed) throw line.unexpected(unclosed);
  const wordLike = first!.kind === 'word' && !isCapitalised(first!) && first!.text.length > 4;
  if (guess.hinted === 'yes' || wordLike) throw new Mistake(first!, 'rule.unknownStatement', unknown);
  throw new Mistake(line.span, 'rule.missingArrow');
}

/** For a line that fails as a rule: `exeption Hamlet -> Гамлет` is better explained by its first word. */
export function misspeltKeyword({ tokens: [first, second] }: Line): Mistake | undefined {
  if (first?.kind !== 'word' || second?.kind !== 'word') return undefined;
  const guess = hint(first.text, ['exception', 'example']);
  if (guess.hinted === 'no') return undefined;
  return new Mistake(first, 'rule.unknownStatement', { name: first.text, ...guess });
}
