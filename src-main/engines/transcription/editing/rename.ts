import { Problem } from '../../problem.ts';
import { EDGES } from '../language/scope.ts';
import { isCapitalised, scan } from '../language/tokens.ts';
import type { RuleSymbol, TextPlace } from './symbols.ts';

/** The places to rewrite in renaming a class or a feature. A name that would change the file's meaning is refused. */
export function renameSymbol(
  symbols: readonly RuleSymbol[],
  { kind, name }: Pick<RuleSymbol, 'kind' | 'name'>,
  newName: string,
): readonly TextPlace[] {
  const symbol = symbols.find((other) => other.kind === kind && other.name === name);
  if (!symbol?.definition) throw new Problem('rename.notDeclared', { name });
  const [token] = scan(newName);
  if (token?.kind !== 'word' || token.end - token.start !== newName.length)
    throw new Problem('rename.notOneWord');
  if (kind === 'class' && (!isCapitalised(token) || EDGES.has(token.text)))
    throw new Problem('rule.className');
  if (symbols.some((other) => other !== symbol && other.kind === kind && other.name === token.text)) {
    throw new Problem('rename.taken', { name: token.text });
  }
  return symbol.places;
}
