import { Mistake, type Line } from './line.ts';
import { hint } from './suggest.ts';
import { bare, type Token } from './tokens.ts';

const KEYWORDS = [
  'title',
  'letters',
  'dictionary',
  'sound',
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

const DECLARATIONS = ['letters', 'dictionary', 'sound', 'class'] as const;

/** The statements that make up a file's alphabet and classes, and so are read before the others. */
export type Declaration = (typeof DECLARATIONS)[number];

export function isDeclaration(statement: Statement): statement is Declaration {
  return DECLARATIONS.some((declaration) => declaration === statement);
}

/**
 * Says what a line is, and moves past its keyword. A line with an arrow is a rule unless it is a title, an
 * exception or an example, so a new statement without an arrow can never change an old rule's meaning.
 */
export function readStatement(line: Line): Statement {
  const [first] = line.tokens;
  const keyword = KEYWORDS.find((word) => word === bare(first));
  const arrow = line.tokens.findIndex((token) => bare(token) === '->');
  const takesArrow = keyword === 'title' || keyword === 'exception' || keyword === 'example';
  if (keyword && (arrow < 0 || (takesArrow && arrow > 1))) {
    line.accept(keyword);
    return keyword;
  }
  if (arrow >= 0) return 'rule';
  throw explainStrayLine(line, first!);
}

function explainStrayLine(line: Line, first: Token): Mistake {
  const unclosed = line.tokens.find(({ kind }) => kind === 'unclosed');
  if (unclosed) return line.unexpected(unclosed);
  const guess = hint(first.text, KEYWORDS);
  const likeKeyword = guess.hinted === 'yes' || /^[a-z]{5,}$/.test(first.text);
  if (likeKeyword) return new Mistake(first, 'rule.unknownStatement', { name: first.text, ...guess });
  return new Mistake(line.span, 'rule.missingArrow');
}

/** For a line that fails as a rule: `exeption Hamlet -> Гамлет` is better explained by its first word. */
export function misspeltKeyword({ tokens: [first, second] }: Line): Mistake | undefined {
  if (first?.kind !== 'word' || second?.kind !== 'word') return undefined;
  const guess = hint(first.text, ['exception', 'example']);
  if (guess.hinted === 'no') return undefined;
  return new Mistake(first, 'rule.unknownStatement', { name: first.text, ...guess });
}
