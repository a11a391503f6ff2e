import { Mistake, type Line } from './line.ts';
import { hint } from './suggest.ts';
import { bare, isCapitalised, type Token } from './tokens.ts';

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
  'include',
  'remove',
  'capitals',
  'numerals',
  'decompose',
  'particle',
] as const;

export type Statement = (typeof KEYWORDS)[number] | 'rule';

const DECLARATIONS = ['include', 'letters', 'dictionary', 'sound', 'decompose', 'class'] as const;

/** The statements that make up a file's alphabet and classes, and so are read before the others. */
export type Declaration = (typeof DECLARATIONS)[number];

export function isDeclaration(statement: Statement): statement is Declaration {
  return DECLARATIONS.some((declaration) => declaration === statement);
}

/**
 * Says what a line is, and moves past its keyword. A line with an arrow is a rule unless it is a title, an
 * exception, an example or a particle, so a new statement without an arrow can never change an old rule's meaning.
 */
export function readStatement(line: Line): Statement {
  const [first, second] = line.tokens;
  if (bare(second) !== ':' || first?.kind !== 'word' || KEYWORDS.some((word) => word === first.text))
    return readKeyword(line);
  const kind = KINDS.find((word) => word === first.text);
  if (!kind) {
    const guess = hint(first.text, KINDS);
    if (guess.hinted === 'no') return readKeyword(line);
    throw new Mistake(first, 'rule.unknownStatement', { name: first.text, ...guess });
  }
  line.accept(kind);
  line.accept(':');
  line.kind = kind;
  const statement = line.next && readKeyword(line);
  if (!statement || !LIMITABLE.has(statement)) throw new Mistake(first, 'rule.kindForm', { kind });
  return statement;
}

const KINDS = ['people', 'places'] as const;
const LIMITABLE = new Set<Statement>(['rule', 'exception', 'example', 'particle', 'remove']);

/** What follows `particle` here could not go on a rule's pattern: a second run of letters, or a dot. */
function namesParticle([, second, third]: readonly Token[]): boolean {
  return second?.kind === 'word' && (!isCapitalised(second) || bare(third) === '.');
}

function readKeyword(line: Line): Statement {
  const tokens = line.rest;
  const [first] = tokens;
  const keyword = KEYWORDS.find((word) => word === bare(first));
  const arrow = tokens.findIndex((token) => bare(token) === '->');
  const takesArrow =
    keyword === 'title' ||
    keyword === 'exception' ||
    keyword === 'example' ||
    (keyword === 'particle' && namesParticle(tokens));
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
  if (first.text === 'particle') return new Mistake(second, 'rule.particleForm');
  if (first.text === 'remove') return new Mistake(first, 'rule.removeForm');
  const guess = hint(first.text, ['exception', 'example', 'particle']);
  if (guess.hinted === 'no') return undefined;
  return new Mistake(first, 'rule.unknownStatement', { name: first.text, ...guess });
}
