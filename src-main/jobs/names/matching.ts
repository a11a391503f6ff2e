import { NameIndex, type MatchedPart, type SearchOptions, type Variants } from '../../engines/names/index.ts';
import { transcribe, type RuleSet } from '../../engines/transcription/index.ts';
import { variantsByAllPacks } from '../../resources/pack-variants.ts';
import { compiled } from '../rules/compiled.ts';

/** Search options as they cross threads: the text of a rule file stands for its variants. */
export interface Matching extends Omit<SearchOptions, 'variants'> {
  readonly rules?: string;
  /** The folder of the built-in packs, where all of them are to give variants. */
  readonly resources?: string;
}

const VARIANTS_TRIED = 5;

/** An index remembers a list's variants only for as long as it is given the same function. */
const variantsByRules = new WeakMap<RuleSet, Variants>();

export function searchOptions({ rules: text, resources, ...options }: Matching): SearchOptions {
  if (resources !== undefined) return { ...options, variants: variantsByAllPacks(resources) };
  if (text === undefined) return options;
  const rules = compiled(text);
  if (!variantsByRules.has(rules))
    variantsByRules.set(rules, (component) => transcribe(rules, component, { limit: VARIANTS_TRIED }));
  return { ...options, variants: variantsByRules.get(rules) };
}

/** Why a name matches a query, or nothing if it does not. Only the rows in view are ever explained. */
export function explainMatch(query: string, name: string, matching: Matching): MatchedPart[] {
  const index = new NameIndex();
  index.add(0, name);
  return index.search(query, searchOptions(matching))[0]?.parts ?? [];
}
