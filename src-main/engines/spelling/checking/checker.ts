import { has, type Derivation, type HunspellDictionary, type SpellingRules } from '../../morphology/index.ts';
import type { Casing } from './capitals.ts';
import { Compounds } from './compounds.ts';

/** A word as the dictionary has it. */
export interface WordForm {
  readonly text: string;
  /** The ways to make a simple word, or the parts of a compound. */
  readonly derivations: readonly Derivation[];
  readonly isCompound: boolean;
}

const FORBIDDEN = 'forbidden';
type Verdict = WordForm | typeof FORBIDDEN | undefined;

const NUMBER = /^\d+([.,-]\d+)*$/;
/** Hunspell's own limits. */
const LONGEST_WORD = 100;
const MOST_BREAKS = 9;
const MOST_SHARPS = 5;

/** Tells right words from wrong ones, by Hunspell's rules for capitals, compounds and breaks. */
export class Checker {
  readonly #dictionary: HunspellDictionary;
  readonly #rules: SpellingRules;
  readonly #casing: Casing;
  readonly compounds: Compounds;
  #mixedStems: Map<string, string[]> | undefined;

  constructor(dictionary: HunspellDictionary, rules: SpellingRules, casing: Casing) {
    this.#casing = casing;
    this.#dictionary = dictionary;
    this.#rules = rules;
    this.compounds = new Compounds(dictionary, rules);
  }

  /** `isOwn` tells the words of a personal list, which may also be the parts of a broken word. */
  accepts(spelling: string, isOwn: (word: string) => boolean): boolean {
    const word = this.#dictionary.convert(spelling);
    if (isOwn(spelling) || word === '') return true;
    return word.length <= LONGEST_WORD && this.#acceptsBroken(word, isOwn, new Map());
  }

  /** The words that may be suggested, among those that are spelt so in lower case. */
  wordForms(lower: string): WordForm[] {
    const found: WordForm[] = [];
    const add = (text: string): void => {
      const form = this.#lookUp(text, text !== lower);
      if (form && form !== FORBIDDEN && this.#isSuggested(form)) found.push(form);
    };
    add(lower);
    if (found.length === 0) add(this.#casing.withFirstCapital(lower));
    if (found.length === 0) this.#mixedSpellings(lower).forEach(add);
    return found.filter(
      ({ text }) =>
        !found.some((other) => other.text !== text && this.#casing.withFirstCapital(other.text) === text),
    );
  }

  #isSuggested({ derivations, isCompound }: WordForm): boolean {
    const isFit = ({ stem, suffixes }: Derivation): boolean =>
      !this.#rules.unsuggested.some((flag) => has(stem.flags + (suffixes[0]?.continuation ?? ''), flag));
    return isCompound ? derivations.every(isFit) : derivations.some(isFit);
  }

  #acceptsBroken(word: string, isOwn: (word: string) => boolean, known: Map<string, boolean>): boolean {
    if (NUMBER.test(word)) return true;
    const bare = word.endsWith('.') ? word.replace(/\.+$/, '') : word;
    const verdict = this.#inAnyCase(bare) ?? (bare === word ? undefined : this.#inAnyCase(`${bare}.`));
    if (verdict) return verdict !== FORBIDDEN;
    const isRight = (part: string): boolean => {
      if (!known.has(part)) known.set(part, isOwn(part) || this.#acceptsBroken(part, isOwn, known));
      return known.get(part)!;
    };
    return this.#rules.breaks.some((mark) => {
      if (mark.length > 1 && mark.startsWith('^'))
        return bare.startsWith(mark.slice(1)) && isRight(bare.slice(mark.length - 1));
      if (mark.length > 1 && mark.endsWith('$'))
        return bare.endsWith(mark.slice(0, -1)) && isRight(bare.slice(0, 1 - mark.length));
      if (!bare.includes(mark)) return false;
      const parts = bare.split(mark);
      if (parts.length > MOST_BREAKS + 1) return false;
      return parts.some((_, at) => {
        const [left, right] = [parts.slice(0, at).join(mark), parts.slice(at).join(mark)];
        return left !== '' && right !== '' && isRight(right) && isRight(left);
      });
    });
  }

  #inAnyCase(word: string): Verdict {
    const capitals = this.#casing.capitalsOf(word);
    const asWritten = this.#lookUp(word, capitals !== 'none');
    if (asWritten || capitals === 'none' || capitals === 'mixed') return asWritten;
    const { keepsCase, hasSharpS } = this.#rules;
    const lower = this.#casing.lower(word);
    const lowers =
      capitals === 'all'
        ? [...(hasSharpS ? withSharps(lower) : [lower]), ...this.#casing.accentings(lower)]
        : [lower];
    const spellings =
      capitals === 'first'
        ? lowers
        : [
            ...lowers.map((text) => this.#casing.withFirstCapital(text)),
            ...lowers,
            ...this.#mixedSpellings(lower),
          ];
    for (const text of spellings) {
      const verdict = this.#lookUp(text, true);
      if (verdict === FORBIDDEN) return verdict;
      const isFree = hasSharpS && text.includes('ß') && !(capitals === 'all' && word.includes('ß'));
      if (verdict && (isFree || !has(verdict.derivations[0]!.stem.flags, keepsCase))) return verdict;
    }
    return undefined;
  }

  #lookUp(text: string, hasCapital: boolean): Verdict {
    const { forbidden } = this.#dictionary.rules;
    const derivations = this.#dictionary.analyse(text);
    // A word that is listed whole comes first, and overrules what affixes make.
    if (forbidden && has(this.#dictionary.stems.find(text)?.[0]?.flags ?? '', forbidden)) return FORBIDDEN;
    if (derivations.length > 0)
      return has(derivations[0]!.stem.flags, forbidden)
        ? FORBIDDEN
        : { text, derivations, isCompound: false };
    const parts = this.compounds.split(text, hasCapital);
    return parts && { text, derivations: parts, isCompound: true };
  }

  /** The word with the capitals of each stem like McDonald or NATO that it may begin with. */
  #mixedSpellings(lower: string): string[] {
    this.#mixedStems ??= Map.groupBy(this.#dictionary.stems.withInnerCapitals(), (text) =>
      this.#casing.lower(text),
    );
    const spellings = afterElision(lower, this.#casing);
    for (let length = lower.length; length > 1; length--) {
      const stems = this.#mixedStems.get(lower.slice(0, length));
      if (stems) spellings.push(...stems.map((stem) => stem + lower.slice(length)));
    }
    return spellings;
  }
}

/** l'Italie and L'Italie, from l'italie. */
function afterElision(lower: string, casing: Casing): string[] {
  const start = lower.indexOf("'") + 1;
  if (start === 0) return [];
  const spelling = lower.slice(0, start) + casing.withFirstCapital(lower.slice(start));
  return [spelling, casing.withFirstCapital(spelling)];
}

function withSharps(word: string): string[] {
  const [head, ...rest] = word.split('ss');
  if (rest.length > MOST_SHARPS) return [word];
  return rest.reduce(
    (heads, tail) => heads.flatMap((text) => [`${text}ss${tail}`, `${text}ß${tail}`]),
    [head!],
  );
}
