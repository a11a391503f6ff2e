import {
  has,
  type CompoundRules,
  type CompoundStep,
  type Derivation,
  type HunspellDictionary,
  type SpellingRules,
} from '../../morphology/index.ts';

interface Part {
  readonly text: string;
  readonly derivation: Derivation;
}

/** Splits a compound into stems that the dictionary allows together, by backtracking search. */
export class Compounds {
  readonly #dictionary: HunspellDictionary;
  readonly #rules: CompoundRules;
  readonly #replacements: SpellingRules['replacements'];
  /** Whether flags let words join freely, and not only in listed sequences. */
  readonly areFree: boolean;

  constructor(dictionary: HunspellDictionary, { compounds, replacements }: SpellingRules) {
    this.#dictionary = dictionary;
    this.#rules = compounds;
    this.#replacements = compounds.bansLikelyTypos ? replacements : [];
    this.areFree = (compounds.anywhere ?? compounds.first) !== undefined;
  }

  /** The parts of one way to make the word. */
  split(word: string, hasCapital: boolean): Derivation[] | undefined {
    const free = this.areFree ? this.#free(word, 0, undefined, 1, new Set()) : undefined;
    if (free && (hasCapital || !has(free.at(-1)!.stem.flags, this.#rules.capitalises)))
      return this.#isLikelyTypo(word) ? undefined : free;
    if (this.#rules.sequences.length === 0) return undefined;
    for (let end = this.#rules.shortestPart; end < word.length; end++) {
      if (!this.#dictionary.stems.find(word, end)?.some(({ flags }) => this.#opensSequence(flags))) continue;
      for (const steps of this.#rules.sequences) {
        const parts = this.#sequence(word, 0, steps, new Set());
        if (parts) return parts;
      }
      break;
    }
    return undefined;
  }

  #opensSequence(flags: string): boolean {
    return this.#rules.sequences.some((steps) => steps.some(({ flag }) => flags.includes(flag)));
  }

  /** `failed` holds the parts after which the rest is known not to split, and keeps the search polynomial. */
  #free(
    word: string,
    start: number,
    before: Part | undefined,
    count: number,
    failed: Set<string>,
  ): Derivation[] | undefined {
    const { shortestPart, mostParts, twoParts, first, middle, last, shortensTriples } = this.#rules;
    for (let end = word.length; end >= start + shortestPart; end--) {
      const isLast = end === word.length;
      if (
        isLast
          ? !before
          : (count >= mostParts && !this.#isShort(word.slice(0, end))) || word.length - end < shortestPart - 1
      )
        continue;
      const text = word.slice(start, end);
      const ways = this.#dictionary.analyse(text, true);
      if (ways.some(({ stem }) => has(stem.flags, this.#dictionary.rules.forbidden) && stem.text === text))
        continue;
      for (const [way, derivation] of ways.entries()) {
        if (!this.#mayStand(derivation, isLast ? last : before ? middle : first, !before, isLast)) continue;
        const part = { text, derivation };
        if (before && this.#isBadSeam(before, part, word, start, isLast)) continue;
        const parts = count + Number(has(derivation.stem.flags, twoParts));
        if (isLast) {
          if (parts <= mostParts || this.#isShort(word.slice(0, start) + derivation.stem.text))
            return [derivation];
          continue;
        }
        const key = `${start} ${end} ${way} ${mostParts < Infinity ? count : 0}`;
        if (failed.has(key)) continue;
        const isShared = shortensTriples && text.length > 2 && text.at(-1) === text.at(-2);
        const rest =
          this.#free(word, end, part, parts + 1, failed) ??
          (isShared ? this.#free(word, end - 1, { ...part, text: '' }, parts + 1, failed) : undefined);
        if (rest) return [derivation, ...rest];
        failed.add(key);
      }
    }
    return undefined;
  }

  #isShort(text: string): boolean {
    const { short } = this.#rules;
    return (
      short !== undefined &&
      Array.from(text).filter((letter) => short.vowels.includes(letter)).length <= short.syllables
    );
  }

  #mayStand(
    { stem, prefix, suffixes }: Derivation,
    place: string | undefined,
    isFirst: boolean,
    isLast: boolean,
  ): boolean {
    const { anywhere, permit, forbid } = this.#rules;
    const { forbidden, onlyInCompound } = this.#dictionary.rules;
    const after = suffixes.map((suffix) => suffix.continuation).join('');
    const flags = stem.flags + (prefix?.continuation ?? '') + after;
    if (has(flags, forbid) || has(stem.flags, forbidden)) return false;
    if (prefix && !isFirst && !has(prefix.continuation, permit)) return false;
    if (suffixes.length > 0 && !isLast && !has(after, permit)) return false;
    // A joining element, such as the s of Arbeits-, cannot end a word.
    if (isLast && !prefix && suffixes[0]?.append && has(after, onlyInCompound)) return false;
    return has(flags, anywhere) || has(flags, place);
  }

  /** A left part with no text is one that shares its last letter with the right. */
  #isBadSeam(left: Part, right: Part, word: string, at: number, isLast: boolean): boolean {
    const { bansRepeats, bansTriples, bansCapitalsAtSeams, bannedSeams } = this.#rules;
    const [before, after] = [word[at - 1]!, word[at]!];
    if (bansRepeats && isLast && left.derivation.stem === right.derivation.stem) return true;
    if (bansTriples && left.text && before === after && (word[at - 2] === after || word[at + 1] === after))
      return true;
    if (bansCapitalsAtSeams && /^(?!.?-).?\p{Lu}/u.test(before + after)) return true;
    const carries = ({ derivation }: Part, flag: string | undefined): boolean =>
      flag === undefined || derivation.stem.flags.includes(flag);
    return bannedSeams.some(
      ({ end, endFlag, start, startFlag }) =>
        (end === '0' ? left.text === left.derivation.stem.text : word.endsWith(end, at)) &&
        word.startsWith(start, at) &&
        carries(left, endFlag) &&
        carries(right, startFlag),
    );
  }

  #isLikelyTypo(word: string): boolean {
    return this.#replacements.some(([typed, meant]) => {
      for (let at = word.indexOf(typed); at >= 0; at = word.indexOf(typed, at + 1))
        if (this.#dictionary.accepts(word.slice(0, at) + meant + word.slice(at + typed.length))) return true;
      return false;
    });
  }

  /** Only the last part of a sequence takes affixes. */
  #sequence(
    word: string,
    start: number,
    steps: readonly CompoundStep[],
    failed: Set<string>,
  ): Derivation[] | undefined {
    const [step, ...later] = steps;
    const key = `${start} ${steps.length}`;
    if (!step || failed.has(key)) return undefined;
    for (let end = start + this.#rules.shortestPart; end <= word.length; end++) {
      const isLast = end === word.length;
      if (isLast && (start === 0 || later.some(({ repeat }) => repeat === ''))) break;
      const part = this.#dictionary
        .analyse(word.slice(start, end), true)
        .find(
          ({ stem, prefix, suffixes }) => has(stem.flags, step.flag) && (isLast || !(prefix ?? suffixes[0])),
        );
      if (!part) continue;
      const rest = isLast ? [] : this.#sequence(word, end, step.repeat === '*' ? steps : later, failed);
      if (rest) return [part, ...rest];
    }
    failed.add(key);
    return step.repeat ? this.#sequence(word, start, later, failed) : undefined;
  }
}
