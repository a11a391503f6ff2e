import type { RuleSymbol, TextPlace } from '../../../../src-main/api/contract.ts';
import { call } from '../../../api/call.ts';
import { monaco } from './monaco.ts';

type Model = monaco.editor.ITextModel;

const known = new WeakMap<Model, { version: number; symbols: Promise<RuleSymbol[]> }>();

export function textOf(model: Model): string {
  return model.getValue(monaco.editor.EndOfLinePreference.LF);
}

/** The classes and features of the text as it is now. If they cannot be fetched, the editor simply offers nothing. */
function symbolsOf(model: Model): Promise<RuleSymbol[]> {
  const version = model.getVersionId();
  if (known.get(model)?.version !== version) {
    known.set(model, { version, symbols: call('rules.symbols', { text: textOf(model) }).catch(() => []) });
  }
  return known.get(model)!.symbols;
}

const recent = new WeakMap<Model, RuleSymbol[]>();

/**
 * The symbols as last found, while newer ones are fetched. Completion must not wait: Monaco would keep a late
 * list for the word that is being typed by then.
 */
export function recentSymbolsOf(model: Model): RuleSymbol[] | Promise<RuleSymbol[]> {
  const fresh = symbolsOf(model);
  void fresh.then((symbols) => recent.set(model, symbols));
  return recent.get(model) ?? fresh;
}

export function rangeOf({ line, column, endColumn }: TextPlace): monaco.Range {
  return new monaco.Range(line, column, line, endColumn);
}

export async function symbolAt(
  model: Model,
  position: monaco.Position,
): Promise<{ symbol: RuleSymbol; range: monaco.Range } | undefined> {
  for (const symbol of await symbolsOf(model)) {
    const range = symbol.places.map(rangeOf).find((place) => place.containsPosition(position));
    if (range) return { symbol, range };
  }
  return undefined;
}
