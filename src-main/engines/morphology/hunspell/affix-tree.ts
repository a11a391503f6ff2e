import type { Affix } from './model.ts';

interface Node {
  readonly next: Map<number, Node>;
  /** The rules that append the letters on the path to this node, by what they strip. */
  readonly groups: { readonly strip: string; readonly affixes: Affix[] }[];
}

/** The rules for one end of a word, in a tree of the letters that they append, read from that end inwards. */
export class AffixTree {
  readonly #root: Node = { next: new Map(), groups: [] };
  readonly #isSuffix: boolean;
  readonly #leastKept: number;

  constructor(affixes: readonly Affix[], end: 'prefix' | 'suffix', fullStrip: boolean) {
    this.#isSuffix = end === 'suffix';
    this.#leastKept = fullStrip ? 0 : 1;
    for (const affix of affixes) {
      let node = this.#root;
      for (let depth = 0; depth < affix.append.length; depth++) {
        const letter = this.#letter(affix.append, depth);
        if (!node.next.has(letter)) node.next.set(letter, { next: new Map(), groups: [] });
        node = node.next.get(letter)!;
      }
      const group = node.groups.find(({ strip }) => strip === affix.strip);
      if (group) group.affixes.push(affix);
      else node.groups.push({ strip: affix.strip, affixes: [affix] });
    }
  }

  /** Visits each base that the word may be made from, with the rules that would do it. Conditions are not tested. */
  undo(word: string, visit: (base: string, affixes: readonly Affix[]) => void): void {
    let node: Node | undefined = this.#root;
    for (let depth = 0; node && depth <= word.length - this.#leastKept; depth++) {
      for (const { strip, affixes } of node.groups) {
        visit(
          this.#isSuffix ? word.slice(0, word.length - depth) + strip : strip + word.slice(depth),
          affixes,
        );
      }
      node = node.next.get(this.#letter(word, depth));
    }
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
