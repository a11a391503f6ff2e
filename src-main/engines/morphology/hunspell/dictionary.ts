import { getOrAdd } from '../../collections/maps.ts';
import { literally } from '../../text/literally.ts';
import { AffixTree, fits } from './affix-tree.ts';
import type { Affix, AffixRules, Derivation, Flags, Stem } from './model.ts';
import type { StemList } from './stem-list.ts';

const NONE: readonly Stem[] = [];
/** A Hungarian noun has millions of forms. Those with the fewest suffixes are the ones that texts have. */
export const MOST_FORMS = 5000;

/** Stems and affixes. A word is taken apart when it is asked for, and letter case counts. */
export class HunspellDictionary {
  readonly stems: StemList;
  readonly rules: AffixRules;
  /** A word as the dictionary spells it, after ICONV and IGNORE. */
  readonly convert: (word: string) => string;
  readonly #prefixes: AffixTree;
  readonly #suffixes: AffixTree;
  /** The suffixes that may follow another. */
  readonly #outerSuffixes: AffixTree;
  readonly #prefixesByFlag: Map<string, Affix[]>;
  readonly #suffixesByFlag: Map<string, Affix[]>;
  /** By a pattern's source, whether each flag adds such an ending. */
  readonly #adds = new Map<string, Map<string, boolean>>();

  constructor(rules: AffixRules, stems: StemList) {
    this.stems = stems;
    this.rules = rules;
    const continued = new Set(rules.suffixes.flatMap((affix) => affix.continuation.split('')));
    const outer = rules.suffixes.filter((affix) => continued.has(affix.flag));
    this.#prefixes = new AffixTree(rules.prefixes, 'prefix', rules.fullStrip);
    this.#suffixes = new AffixTree(rules.suffixes, 'suffix', rules.fullStrip);
    this.#outerSuffixes = new AffixTree(outer, 'suffix', rules.fullStrip);
    this.#prefixesByFlag = Map.groupBy(rules.prefixes, (affix) => affix.flag);
    this.#suffixesByFlag = Map.groupBy(rules.suffixes, (affix) => affix.flag);
    this.convert = converter(rules.conversions);
  }

  /** The lines of the word list that have just this text. */
  stemsOf(text: string): Stem[] {
    return this.stems.find(text) ?? [];
  }

  suffixesOf(flag: string): readonly Affix[] {
    return this.#suffixesByFlag.get(flag) ?? [];
  }

  /** Whether one of the flags adds such an ending. This tells what a stem is, since each dictionary names its own flags. */
  adds(flags: Flags, ending: RegExp): boolean {
    const known = getOrAdd(this.#adds, ending.source, () => new Map());
    return flags
      .split('')
      .some((flag) =>
        getOrAdd(known, flag, () => this.suffixesOf(flag).some(({ append }) => ending.test(append))),
      );
  }

  accepts(word: string): boolean {
    return this.derive(word).length > 0;
  }

  /** Every way to make the word. */
  derive(spelling: string): Derivation[] {
    const { forbidden } = this.rules;
    const found = this.analyse(this.convert(spelling));
    return forbidden && found.some(({ stem }) => has(stem.flags, forbidden)) ? [] : found;
  }

  /** The ways to make a converted word, or a part of a compound. Forbidden ones are among them. */
  analyse(word: string, isPart = false): Derivation[] {
    const found: Derivation[] = [];
    this.#undoSuffixes(word, undefined, isPart, found);
    for (const { strip, length, affixes } of this.#prefixes.matching(word)) {
      const base = strip + word.slice(length);
      for (const prefix of affixes) if (fits(base, prefix)) this.#undoSuffixes(base, prefix, isPart, found);
    }
    return found;
  }

  /** Every word that the stem makes, with the way to it. Those with fewer suffixes come first. */
  *expand(stem: Stem): Generator<[word: string, derivation: Derivation]> {
    const suffixed: [string, Affix[]][] = [[stem.text, []]];
    const prefixFlags = affixesOf(stem.flags, this.#prefixesByFlag).map((prefix) => prefix.continuation);
    for (const [base, suffixes] of suffixed) {
      const flags = stem.flags + suffixes.map((suffix) => suffix.continuation).join('');
      for (const prefix of [undefined, ...affixesOf(flags, this.#prefixesByFlag)]) {
        const word = prefix ? this.#prefixes.apply(base, prefix) : base;
        const derivation = { stem, prefix, suffixes };
        if (word && this.#allows(derivation) && (!this.rules.forbidden || this.accepts(word))) {
          yield [word, derivation];
        }
      }
      if (suffixes.length === 2) continue;
      const next = suffixes[0]?.continuation ?? stem.flags + prefixFlags.join('');
      for (const suffix of affixesOf(next, this.#suffixesByFlag)) {
        const word = this.#suffixes.apply(base, suffix);
        if (word !== undefined) suffixed.push([word, [...suffixes, suffix]]);
      }
    }
  }

  #undoSuffixes(word: string, prefix: Affix | undefined, isPart: boolean, found: Derivation[]): void {
    for (const stem of this.stems.find(word) ?? NONE) {
      const derivation = { stem, prefix, suffixes: [] };
      if (this.#allows(derivation, isPart)) found.push(derivation);
    }
    this.#undoInner(word, prefix, undefined, isPart, found);
    for (const { strip, length, affixes } of this.#outerSuffixes.matching(word)) {
      const base = word.slice(0, word.length - length) + strip;
      for (const outer of affixes) if (fits(base, outer)) this.#undoInner(base, prefix, outer, isPart, found);
    }
  }

  #undoInner(
    word: string,
    prefix: Affix | undefined,
    outer: Affix | undefined,
    isPart: boolean,
    found: Derivation[],
  ): void {
    for (const { strip, length, affixes } of this.#suffixes.matching(word)) {
      const stems = this.stems.find(word, word.length - length, strip);
      if (!stems) continue;
      for (const stem of stems) {
        for (const suffix of affixes) {
          if (!(prefix || stem.flags.includes(suffix.flag)) || !fits(stem.text, suffix)) continue;
          const derivation = { stem, prefix, suffixes: outer ? [suffix, outer] : [suffix] };
          if (this.#allows(derivation, isPart)) found.push(derivation);
        }
      }
    }
  }

  /** Whether the flags let these parts stand together as a word. */
  #allows({ stem, prefix, suffixes }: Derivation, isPart = false): boolean {
    const { needsAffix, circumfix } = this.rules;
    const onlyInCompound = isPart ? undefined : this.rules.onlyInCompound;
    const inner = suffixes[0];
    const outer = suffixes[1];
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
    return (
      !needsAffix || [prefix, inner, outer].some((affix) => affix && !has(affix.continuation, needsAffix))
    );
  }
}

export function has(flags: Flags, flag: string | undefined): boolean {
  return flag !== undefined && flags.includes(flag);
}

function affixesOf(flags: Flags, byFlag: ReadonlyMap<string, Affix[]>): Affix[] {
  return [...new Set(flags.split(''))].flatMap((flag) => byFlag.get(flag) ?? []);
}

/** Replaces each of the table's texts in a word, the longest first. */
export function converter(table: ReadonlyMap<string, string>): (word: string) => string {
  if (table.size === 0) return (word) => word;
  const texts = [...table.keys()].sort((one, other) => other.length - one.length);
  const pattern = new RegExp(texts.map(literally).join('|'), 'g');
  return (word) => word.replace(pattern, (text) => table.get(text)!);
}
