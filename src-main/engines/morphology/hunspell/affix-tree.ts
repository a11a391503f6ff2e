import type { Affix } from './model.ts';

/** The rules that append the same letters, `length` of them, in place of the same `strip`. */
export interface AffixGroup {
  readonly strip: string;
  readonly length: number;
  readonly affixes: Affix[];
}

interface Node {
  readonly next: Map<number, Node>;
  /** The rules that append the letters on the path to this node, or the first few of those letters. */
  readonly groups: AffixGroup[];
}

/** The rules for one end of a word, in a trie of the letters that they append, read from that end inwards. */
export class AffixTree {
  readonly #root: Node = { next: new Map(), groups: [] };
  readonly #isSuffix: boolean;
  readonly #leastKept: number;

  constructor(affixes: readonly Affix[], end: 'prefix' | 'suffix', fullStrip: boolean) {
    this.#isSuffix = end === 'suffix';
    this.#leastKept = fullStrip ? 0 : 1;
    for (const affix of affixes.toSorted((one, other) => one.append.length - other.append.length)) {
      let node = this.#root;
      for (let depth = 0; depth < affix.append.length; depth++) {
        const letter = this.#letter(affix.append, depth);
        if (!node.next.has(letter)) node.next.set(letter, { next: new Map(), groups: [...node.groups] });
        node = node.next.get(letter)!;
      }
      const group = node.groups.find(
        ({ strip, length }) => strip === affix.strip && length === affix.append.length,
      );
      if (group) group.affixes.push(affix);
      else node.groups.push({ strip: affix.strip, length: affix.append.length, affixes: [affix] });
    }
  }

  /** The rules whose letters the word has at this end. Conditions are not tested. */
  matching(word: string): readonly AffixGroup[] {
    let node = this.#root;
    for (let depth = 0; depth < word.length - this.#leastKept; depth++) {
      const next = node.next.get(this.#letter(word, depth));
      if (!next) break;
      node = next;
    }
    return node.groups;
  }

  /** The base with the affix, or nothing if the rule does not fit it. */
  apply(base: string, affix: Affix): string | undefined {
    const { strip, append } = affix;
    const kept = base.length - strip.length;
    if (kept < this.#leastKept || !(this.#isSuffix ? base.endsWith(strip) : base.startsWith(strip))) return;
    if (!fits(base, affix)) return;
    return this.#isSuffix ? base.slice(0, kept) + append : append + base.slice(strip.length);
  }

  #letter(word: string, depth: number): number {
    return word.charCodeAt(this.#isSuffix ? word.length - 1 - depth : depth);
  }
}

export function fits(base: string, { condition }: Affix): boolean {
  return condition === undefined || condition.test(base);
}
