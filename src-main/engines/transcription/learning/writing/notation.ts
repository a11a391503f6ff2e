import { quote } from '../../language/tokens.ts';
import type { Rule } from '../../selection.ts';

/** An element of a context: one letter, or something that is written as it is. */
export type Term = { readonly letter: string } | { readonly text: string };

export interface RuleParts {
  readonly pattern: string;
  /** Features in brackets, for the pattern's last letter. */
  readonly narrowed?: string;
  readonly mode: Rule['mode'];
  readonly outputs: readonly string[];
  /** Of each output but the first. */
  readonly costs?: readonly number[];
  /** In reading order. */
  readonly left: readonly Term[];
  readonly right: readonly Term[];
}

export function writeRule({
  pattern,
  narrowed = '',
  mode,
  outputs,
  costs = [],
  left,
  right,
}: RuleParts): string {
  const written = outputs
    .map((output, rank) => {
      const cost = costs[rank - 1];
      return (output === '' ? 'nothing' : quote(output)) + (cost === undefined ? '' : ` cost ${cost}`);
    })
    .join(', ');
  const context = left.length + right.length > 0 ? ['/', ...writeSide(left), '_', ...writeSide(right)] : [];
  return [quote(pattern) + narrowed, '->', ...(mode === 'plain' ? [] : [mode]), written, ...context].join(
    ' ',
  );
}

function writeSide(terms: readonly Term[]): string[] {
  const parts: string[] = [];
  let run = '';
  for (const term of [...terms, undefined]) {
    if (term && 'letter' in term) {
      run += term.letter;
      continue;
    }
    // A bare `end` or `begin` draws a warning, as a likely slip for the edge.
    if (run !== '') parts.push(/^(end|begin)$/.test(run) ? `"${run}"` : quote(run));
    if (term) parts.push(term.text);
    run = '';
  }
  return parts;
}
