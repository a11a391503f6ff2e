import type { SpellingRules } from '../../morphology/index.ts';
import { literally } from '../../text/literally.ts';
import type { Confusion, TypoModel, Weights } from '../../languages/typo-model.ts';
import type { Casing } from '../checking/capitals.ts';

/** Letters typed in place of others, where `context` matches. It matches no letters of its own. */
export interface Rewrite {
  readonly typed: string;
  readonly meant: string;
  readonly cost: number;
  readonly context: RegExp | undefined;
}

/** Latin, Greek and Cyrillic letters have costs of their own. Later ones share those of the last place. */
export const TABLE_END = 0x530;

/** Costs are counted in whole hundredths here, since fractions passed down a recursion would each be allocated. */
export const UNIT = 100;
export const inUnits = (cost: number): number => Math.round(cost * UNIT) | 0;
export const NEVER = inUnits(1e4);

const VOWELS = 'aeiouyæøœаеиоуыэюяієαεηιουω';
const NONE: readonly Rewrite[] = [];
/** Where Unicode's decomposition does not give the letter that writers take for the same. */
const OTHER_BASES: Readonly<Record<string, string>> = { й: 'й', ı: 'i', ς: 'σ' };
const baseOf = (letter: string): string => OTHER_BASES[letter] ?? letter.normalize('NFD').charAt(0);
const BASES = Array.from({ length: TABLE_END + 1 }, (_, code) => baseOf(String.fromCharCode(code)));
const BY_BASE = Map.groupBy(
  Array.from(BASES, (_, code) => String.fromCharCode(code)),
  baseOf,
);

/** The error model of the noisy channel: the cost of each mistake that a writer of the language may make. */
export class ErrorModel {
  readonly weights: Weights;
  /** By the letter that is left out. */
  readonly missing: Int32Array;
  readonly leastMissing: number;
  readonly undoubled: number;
  readonly #neighbours: ReadonlySet<string>;
  /** Those that hold anywhere, by the first letter typed; and the others, by the same or by nothing. */
  readonly #rewrites: Map<string, Rewrite[]>;
  readonly #bound: Map<string, Rewrite[]>;
  /** The rewrites of one letter as another, anywhere. */
  readonly #swaps: Rewrite[];
  readonly #replacements = new Map<string, { costs: Int32Array; least: number }>();

  constructor(
    { weights, confusions }: TypoModel,
    rules: SpellingRules,
    neighbouringKeys: readonly string[],
    casing: Casing,
  ) {
    this.weights = weights;
    const keys = rules.keyRows.flatMap((row) =>
      row
        .slice(1)
        .split('')
        .map((key, at) => row[at] + key),
    );
    this.#neighbours = new Set([...neighbouringKeys, ...keys].flatMap((pair) => [pair, pair[1]! + pair[0]!]));
    this.missing = Int32Array.from(BASES, (base) =>
      inUnits(VOWELS.includes(base) ? weights.missingVowel : weights.missing),
    );
    this.leastMissing = inUnits(Math.min(weights.missing, weights.missingVowel));
    this.undoubled = inUnits(weights.undoubled);
    const all = [...confusions.flatMap(rewritesOf), ...listedRewrites(rules, weights, casing)].map(
      ({ typed, meant, cost, context }) => ({ typed, meant, cost: inUnits(cost), context }),
    );
    const isSwap = ({ typed, meant, context }: Rewrite): boolean =>
      typed.length === 1 && meant.length === 1 && !context && meant.charCodeAt(0) < TABLE_END;
    this.#swaps = all.filter(isSwap);
    const byLetter = (rewrites: Rewrite[]): Map<string, Rewrite[]> =>
      Map.groupBy(rewrites, ({ typed }) => typed.charAt(0));
    this.#rewrites = byLetter(all.filter((rewrite) => !rewrite.context && !isSwap(rewrite)));
    this.#bound = byLetter(all.filter((rewrite) => rewrite.context));
  }

  areNeighbours(one: string, other: string): boolean {
    return this.#neighbours.has(one + other);
  }

  isVowel(letter: string): boolean {
    return VOWELS.includes(BASES[letter.charCodeAt(0)] ?? letter);
  }

  /** The letter with each other accent, or none. */
  accented(letter: string): readonly string[] {
    return (BY_BASE.get(baseOf(letter)) ?? []).filter((other) => other !== letter);
  }

  /** What it costs to have typed this letter, by the letter meant. */
  replacements(typed: string): { costs: Int32Array; least: number } {
    const known = this.#replacements.get(typed);
    if (known) return known;
    const { replaced, replacedVowel, replacedByNeighbour, accent } = this.weights;
    const [own, isVowel] = [baseOf(typed), this.isVowel(typed)];
    const costs = Int32Array.from(BASES, (base) =>
      inUnits(base === own ? accent : isVowel && VOWELS.includes(base) ? replacedVowel : replaced),
    );
    const lower = (meant: string, cost: number): void => {
      const code = meant.charCodeAt(0);
      if (code < TABLE_END) costs[code] = Math.min(costs[code]!, cost);
    };
    for (const pair of this.#neighbours) if (pair[0] === typed) lower(pair[1]!, inUnits(replacedByNeighbour));
    for (const swap of this.#swaps) if (swap.typed === typed) lower(swap.meant, swap.cost);
    const row = { costs, least: Math.min(...costs) };
    this.#replacements.set(typed, row);
    return row;
  }

  /** For each place in a typo, and for its end, the rewrites that begin there. */
  rewritesIn(typo: string): Rewrite[][] {
    const found: Rewrite[][] = [];
    for (let at = 0; at <= typo.length; at++) {
      const here: Rewrite[] = [];
      for (const rewrite of this.#rewrites.get(typo.charAt(at)) ?? NONE)
        if (typo.startsWith(rewrite.typed, at)) here.push(rewrite);
      found.push(here);
    }
    for (let at = 0; at <= typo.length; at++) {
      if (at < typo.length && typo.indexOf(typo[at]!) < at) continue;
      for (const rewrite of this.#bound.get(typo.charAt(at)) ?? NONE) {
        const context = rewrite.context!;
        for (context.lastIndex = 0; context.test(typo); context.lastIndex++)
          found[context.lastIndex]!.push(rewrite);
      }
    }
    return found;
  }
}

function rewritesOf({ cost, pairs }: Confusion): Rewrite[] {
  return pairs.split(/\s+/).flatMap((pair) => {
    if (pair.includes('~')) return allWays(pair.split('~'), cost);
    const [left = '', right = ''] = pair.split('>');
    const [, before, typed = left, after] = /^(.*?)\((\p{L}*)\)(.*)$/u.exec(left) ?? [];
    const context =
      before || after || !typed
        ? new RegExp(`(?<=${before ?? ''})(?=${typed}${after ?? ''})`, 'g')
        : undefined;
    return right.split('|').map((meant) => ({ typed, meant, cost, context }));
  });
}

function allWays(spellings: readonly string[], cost: number): Rewrite[] {
  return spellings.flatMap((typed) =>
    spellings.flatMap((meant) => (meant === typed ? [] : [{ typed, meant, cost, context: undefined }])),
  );
}

function listedRewrites(
  { replacements, related }: SpellingRules,
  { listed, accent }: Weights,
  casing: Casing,
): Rewrite[] {
  const replaced = replacements.flatMap(([pattern, meant]) => {
    const [, start, typed = '', end] = /^(\^?)(.*?)(\$?)$/s.exec(casing.lower(pattern))!;
    const context = start || end ? new RegExp(`${start}(?=${literally(typed)}${end})`, 'g') : undefined;
    return typed && typed !== casing.lower(meant)
      ? [{ typed, meant: casing.lower(meant), cost: listed, context }]
      : [];
  });
  const mapped = related.flatMap((set) =>
    allWays([...new Set(set.map((text) => casing.lower(text)))], accent + 1),
  );
  return [...replaced, ...mapped];
}
