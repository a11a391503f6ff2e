import type { Span } from '../../text/span.ts';

/** The span is in the line as typed; the text is in NFC, and a quoted text has lost its quotes. */
export interface Token extends Span {
  readonly kind: 'word' | 'quoted' | 'unclosed' | 'sign';
  readonly text: string;
}

/** ASCII punctuation is the language's own, in use or not. The apostrophe and the hyphen spell words. */
const SIGN = String.raw`[!$%&()*+,./:;<=>?@[\\\]^_\x60{|}~→]`;
const TOKEN = new RegExp(String.raw`#|"((?:[^"]|"")*)("?)|(->|${SIGN})|(?:(?!->|${SIGN})[^\s"#])+`, 'g');

/** The tokens of a line, up to its comment. */
export function scan(line: string): Token[] {
  const tokens: Token[] = [];
  for (const match of line.matchAll(TOKEN)) {
    const [whole, quoted, closing, sign] = match;
    if (whole === '#') break;
    const kind = sign ? 'sign' : quoted === undefined ? 'word' : closing ? 'quoted' : 'unclosed';
    const text = whole === '→' ? '->' : (quoted?.replaceAll('""', '"') ?? whole).normalize('NFC');
    tokens.push({ kind, text, start: match.index, end: match.index + whole.length });
  }
  return tokens;
}

/** The keyword or sign that a token may be. Quoted text is never one. */
export function bare(token: Token | undefined): string | undefined {
  return token?.kind === 'word' || token?.kind === 'sign' ? token.text : undefined;
}

/** The shape of a class's name and of the two edges. */
export function isCapitalised(token: Token): boolean {
  return token.kind === 'word' && /^[\p{Lu}\p{Lt}]/u.test(token.text);
}

export const splitLines = (source: string, limit?: number): string[] => source.split(/\r\n?|\n/, limit);

/** The keywords that a bare pattern or output would be taken for. */
const RESERVED = new Set('nothing only also except title exception example'.split(' '));

/** Writes letters or an output for a rule: bare if `bareForm` allows it and it is no keyword, or else in quotes. */
function quoteUnless(bareForm: RegExp): (text: string) => string {
  return (text) => (bareForm.test(text) && !RESERVED.has(text) ? text : `"${text.replaceAll('"', '""')}"`);
}

export const quote = quoteUnless(/^[\p{L}\p{M}'’]+$/u);

/** For one letter shown alone, where a digit or a hyphen reads well enough without quotes. */
export const quoteLetter = quoteUnless(/^[\p{L}\p{M}\p{N}'’-]$/u);
