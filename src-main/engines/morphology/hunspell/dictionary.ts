import { AffixTree, fits } from './affix-tree.ts';
import type { Affix, AffixRules, Derivation, Flags, Stem } from './model.ts';

/** Stems and affixes. A word is taken apart when it is asked for, and letter case counts. */
export class HunspellDictionary {
  readonly stems: readonly Stem[];
  readonly #rules: AffixRules;
  /** The last stem with each text, and for each stem the one before it with the same text, or -1. */
  readonly #lastStem = new Map<string, number>();
  readonly #homonyms: Int32Array;
  readonly #prefixes: AffixTree;
  readonly #suffixes: AffixTree;
  /** The suffixes that may follow another. */
  readonly #outerSuffixes: AffixTree;
  readonly #prefixesByFlag: Map<string, Affix[]>;
  readonly #suffixesByFlag: Map<string, Affix[]>;
  readonly #convertible: RegExp | undefined;

  constructor(rules: AffixRules, stems: readonly Stem[]) {
    this.stems = stems;
    this.#rules = rules;
    this.#homonyms = new Int32Array(stems.length).fill(-1);
    for (let index = 0; index < stems.length; index++) {
      this.#homonyms[index] = this.#lastStem.get(stems[index]!.text) ?? -1;
      this.#lastStem.set(stems[index]!.text, index);
    }
    const continued = new Set(rules.suffixes.flatMap((affix) => affix.continuation.split('')));
    const outer = rules.suffixes.filter((affix) => continued.has(affix.flag));
    this.#prefixes = new AffixTree(rules.prefixes, 'prefix', rules.fullStrip);
    this.#suffixes = new AffixTree(rules.suffixes, 'suffix', rules.fullStrip);
    this.#outerSuffixes = new AffixTree(outer, 'suffix', rules.fullStrip);
    this.#prefixesByFlag = Map.groupBy(rules.prefixes, (affix) => affix.flag);
    this.#suffixesByFlag = Map.groupBy(rules.suffixes, (affix) => affix.flag);
    const patterns = [...rules.conversions.keys()]
      .sort((one, other) => other.length - one.length)
      .map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
    this.#convertible = patterns.length > 0 ? new RegExp(patterns.join('|'), 'g') : undefined;
  }

  /** The lines of the word list that have just this text. */
  stemsOf(text: string): Stem[] {
    const found: Stem[] = [];
    for (let index = this.#lastStem.get(text) ?? -1; index >= 0; index = this.#homonyms[index]!) {
      found.push(this.stems[index]!);
    }
    return found;
  }

  accepts(word: string): boolean {
    return this.derive(word).length > 0;
  }

  /** Every way to make the word. */
  derive(spelling: string): Derivation[] {
    const { conversions, forbidden } = this.#rules;
    const word = this.#convertible
      ? spelling.replace(this.#convertible, (text) => conversions.get(text)!)
      : spelling;
    const found: Derivation[] = [];
    this.#undoSuffixes(word, undefined, found);
    this.#prefixes.undo(word, (base, affixes) => {
      for (const prefix of affixes) if (fits(base, prefix)) this.#undoSuffixes(base, prefix, found);
    });
    return found.some(({ stem }) => has(stem.flags, forbidden)) ? [] : found;
  }

  /** Every word that the stem makes, with the way to it. */
  *expand(stem: Stem): Generator<[word: string, derivation: Derivation]> {
    const suffixed: [string, Affix[]][] = [[stem.text, []]];
    const prefixFlags = affixesOf(stem.flags, this.#prefixesByFlag).map((prefix) => prefix.continuation);
    for (const [base, inner] of suffixed) {
      if (inner.length === 2) break;
      const flags = inner[0]?.continuation ?? stem.flags + prefixFlags.join('');
      for (const suffix of affixesOf(flags, this.#suffixesByFlag)) {
        const word = this.#suffixes.apply(base, suffix);
        if (word !== undefined) suffixed.push([word, [...inner, suffix]]);
      }
    }
    for (const [base, suffixes] of suffixed) {
      const flags = stem.flags + suffixes.map((suffix) => suffix.continuation).join('');
      for (const prefix of [undefined, ...affixesOf(flags, this.#prefixesByFlag)]) {
        const word = prefix ? this.#prefixes.apply(base, prefix) : base;
        const derivation = { stem, prefix, suffixes };
        if (word && this.#allows(derivation) && (!this.#rules.forbidden || this.accepts(word))) {
          yield [word, derivation];
        }
      }
    }
  }

  #undoSuffixes(word: string, prefix: Affix | undefined, found: Derivation[]): void {
    const undoInner = (form: string, outer: Affix | undefined): void =>
      this.#suffixes.undo(form, (base, affixes) => {
        for (let index = this.#lastStem.get(base) ?? -1; index >= 0; index = this.#homonyms[index]!) {
          const stem = this.stems[index]!;
          for (const suffix of affixes) {
            if (!(prefix || stem.flags.includes(suffix.flag)) || !fits(base, suffix)) continue;
            const derivation = { stem, prefix, suffixes: outer ? [suffix, outer] : [suffix] };
            if (this.#allows(derivation)) found.push(derivation);
          }
        }
      });
    for (const stem of this.stemsOf(word)) {
      const derivation = { stem, prefix, suffixes: [] };
      if (this.#allows(derivation)) found.push(derivation);
    }
    undoInner(word, undefined);
    this.#outerSuffixes.undo(word, (base, affixes) => {
      for (const outer of affixes) if (fits(base, outer)) undoInner(base, outer);
    });
  }

  /** Whether the flags let these parts stand together as a word. */
  #allows({ stem, prefix, suffixes }: Derivation): boolean {
    const { needsAffix, onlyInCompound, circumfix } = this.#rules;
    const [inner, outer] = [suffixes[0], suffixes[1]];
    if (has(stem.flags, onlyInCompound)) return false;
    if (!prefix && !inner) return !has(stem.flags, needsAffix);
    const before = prefix?.continuation ?? '';
    const after = (inner?.continuation ?? '') + (outer?.continuation ?? '');
    if (outer && !inner!.continuation.includes(outer.flag)) return false;
    if (prefix && inner) {
      if (!prefix.crosses || !suffixes.every((suffix) => suffix.crosses)) return false;
      // Each end is allowed by the stem or by the other end, and at least one by the stem.
      const [ownsPrefix, ownsSuffix] = [stem.flags.includes(prefix.flag), stem.flags.includes(inner.flag)];
      const isAllowed = ownsPrefix
        ? ownsSuffix || before.includes(inner.flag)
        : ownsSuffix && after.includes(prefix.flag);
      if (!isAllowed) return false;
    } else if (!stem.flags.includes((prefix ?? inner!).flag)) return false;
    if (has(before + after, onlyInCompound) || has(before, circumfix) !== has(after, circumfix)) return false;
    return [prefix, inner, outer].some((affix) => affix && !has(affix.continuation, needsAffix));
  }
}

function has(flags: Flags, flag: string | undefined): boolean {
  return flag !== undefined && flags.includes(flag);
}

function affixesOf(flags: Flags, byFlag: ReadonlyMap<string, Affix[]>): Affix[] {
  return [...new Set(flags.split(''))].flatMap((flag) => byFlag.get(flag) ?? []);
}
