import type { LanguageProfile } from '../../languages/index.ts';
import { hasCapital } from '../../morphology/letter-case.ts';

/** word, Word, WORD, or anything else. */
export type Capitals = 'none' | 'first' | 'all' | 'mixed';

const ACUTE = '\u0301';

/** A language's small and capital letters. */
export class Casing {
  readonly #capitals: readonly (readonly [small: string, capital: string])[];
  /** The small letter of each capital that differs from Unicode's. Where `İ` pairs with `i`, `I` pairs with `ı`. */
  readonly #smalls: readonly (readonly [capital: string, small: string])[];
  readonly #digraph: string | undefined;
  readonly #dropsAccents: boolean;

  constructor({ capitals = {}, capitalDigraph, hasUnaccentedCapitals = false }: LanguageProfile) {
    this.#capitals = Object.entries(capitals);
    this.#smalls = [
      ...this.#capitals.map(([small, capital]) => [capital, small] as const),
      capitals.i === 'İ' ? ['I', 'ı'] : ['İ', 'i'],
    ];
    this.#digraph = capitalDigraph;
    this.#dropsAccents = hasUnaccentedCapitals;
  }

  /** Unicode's rules give a Greek word its final sigma. */
  lower(text: string): string {
    return hasCapital(text) ? replaced(text, this.#smalls).toLowerCase() : text;
  }

  upper(text: string): string {
    const upper = replaced(text, this.#capitals).toUpperCase();
    return this.#dropsAccents ? upper.normalize('NFD').replaceAll(ACUTE, '').normalize('NFC') : upper;
  }

  withFirstCapital(word: string): string {
    const length = this.#digraph && word.startsWith(this.#digraph) ? this.#digraph.length : 1;
    return replaced(word.slice(0, length), this.#capitals).toUpperCase() + word.slice(length);
  }

  /** What a word in capitals may be in small letters, where capitals do not show its accent. */
  accentings(lower: string): string[] {
    if (!this.#dropsAccents) return [];
    return Array.from(lower, (_, at) =>
      (lower.slice(0, at + 1) + ACUTE + lower.slice(at + 1)).normalize(),
    ).filter((word) => word.length === lower.length);
  }

  capitalsOf(word: string): Capitals {
    if (!hasCapital(word)) return 'none';
    const isDigraph = this.#digraph && word.toLowerCase().startsWith(this.#digraph);
    if (isDigraph && !word.startsWith(this.#digraph.toUpperCase())) return 'mixed';
    if (!hasCapital(word.slice(isDigraph ? this.#digraph.length : 1))) return 'first';
    return /\p{Ll}/u.test(word.replaceAll('ß', '')) ? 'mixed' : 'all';
  }

  /** A dictionary's word, with the capitals that the typo has. Those of a name stay. */
  inCapitalsOf(typo: string, word: string): string {
    const capitals = this.capitalsOf(typo);
    if (capitals === 'all') return this.upper(word);
    const isInverted = capitals === 'mixed' && this.capitalsOf(typo.slice(1)) === 'all';
    const wantsCapital = hasCapital(typo.charAt(0)) || (isInverted && typo.length > 2);
    return wantsCapital && this.capitalsOf(word) !== 'mixed' ? this.withFirstCapital(word) : word;
  }
}

function replaced(text: string, pairs: readonly (readonly [string, string])[]): string {
  for (const [from, to] of pairs) if (text.includes(from)) text = text.replaceAll(from, to);
  return text;
}
