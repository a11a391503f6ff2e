/**
 * A lemmatiser learned from examples. A rule cuts letters from the end of a form and adds others. Rules are counted in
 * a trie of the forms' last letters, and a word takes those of its longest known ending, smoothed by those of the
 * shorter ones (Witten-Bell interpolation).
 */
import { sharedStart } from '../../collections/common-ends.ts';
import { addTo, getOrAdd } from '../../collections/maps.ts';

interface Node {
  readonly longer: Map<string, Node>;
  /** The weight of each rule that cuts no more than this ending. */
  readonly rules: Map<Rule, number>;
  /** The weight of all examples with this ending. */
  total: number;
  /** The rules that are not negligible, once they are first asked for. */
  likely: { rule: Rule; weight: number }[] | undefined;
}

interface Rule {
  readonly cut: number;
  readonly added: string;
}

const LONGEST_ENDING = 10;

/** So many letters of a form stay. */
const SHORTEST_STEM = 2;

/** How many examples' worth of trust goes to the shorter ending, for each rule that the longer has. */
const BACKOFF = 0.7;

/** A less probable lemma is not worth considering. */
const NEGLIGIBLE = 0.01;

export class EndingRules {
  readonly #root = newNode();
  readonly #rules = new Map<string, Rule>();
  readonly #examples = new Map<string, { rule: Rule; weight: number }>();

  add(form: string, lemma: string, weight: number): void {
    const kept = sharedStart(form, lemma);
    const key = `${form.length - kept} ${lemma.slice(kept)}`;
    const rule = this.#rules.get(key) ?? { cut: form.length - kept, added: lemma.slice(kept) };
    this.#rules.set(key, rule);
    this.#examples.set(form, { rule, weight });
    let node = this.#root;
    for (let length = 1; length <= Math.min(form.length, LONGEST_ENDING); length++) {
      const letter = form[form.length - length]!;
      node = getOrAdd(node.longer, letter, newNode);
      node.total += weight;
      if (rule.cut <= length) addTo(node.rules, rule, weight);
    }
  }

  /** Adds the chance of each lemma, times `scale`, to `lemmas`. A form is no evidence about itself. No examples may follow. */
  guess(form: string, scale: number, lemmas: Map<string, number>): void {
    const own = this.#examples.get(form);
    const path: Node[] = [];
    for (
      let node = this.#root.longer.get(form.at(-1)!);
      node;
      node = node.longer.get(form[form.length - 1 - path.length]!)
    )
      path.push(node);
    const chances = new Map<Rule, number>();
    let left = scale;
    for (let length = path.length; length > 0 && left > NEGLIGIBLE; length--) {
      const node = path[length - 1]!;
      const { rules, total: all } = node;
      const total = all - (own?.weight ?? 0);
      if (total < 1e-6) continue;
      const unit = left / (total + BACKOFF * Math.max(1, rules.size));
      node.likely ??= Array.from(rules, ([rule, weight]) => ({ rule, weight })).filter(
        ({ weight }) => weight > (NEGLIGIBLE / 2) * all,
      );
      for (const { rule, weight } of node.likely) {
        const chance = unit * (rule === own?.rule ? weight - own.weight : weight);
        if (chance > NEGLIGIBLE / 4) addTo(chances, rule, chance);
      }
      left -= unit * total;
    }
    for (const [{ cut, added }, chance] of chances) {
      if (chance > NEGLIGIBLE && form.length - cut >= SHORTEST_STEM)
        addTo(lemmas, form.slice(0, form.length - cut) + added, chance);
    }
  }
}

function newNode(): Node {
  return { longer: new Map(), rules: new Map(), total: 0, likely: undefined };
}
