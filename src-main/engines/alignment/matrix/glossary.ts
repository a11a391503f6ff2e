import { groupBy, type Groups } from '../../collections/arrays.ts';
import type { EncodedTermPair } from '../evidence/dictionary.ts';
import type { Bitext, Encoded } from '../evidence/terms.ts';
import type { MatchKind, WordPair } from '../evidence/word-pair.ts';

/**
 * Where a text uses the words and phrases ("units") that have a translation. Sentence `k` has the uses from
 * `starts[k]` to `starts[k + 1]`.
 */
export interface Uses {
  readonly starts: Int32Array;
  readonly unit: readonly number[];
  /** The use's first token, counted from the start of its sentence. */
  readonly token: readonly number[];
  /** 1 for the uses that cover the sentence, longest phrase first; 0 for those inside or across them. */
  readonly covers: readonly number[];
  /** The number of tokens of each unit. */
  readonly unitSizes: readonly number[];
}

export interface Translation {
  readonly source: number;
  readonly target: number;
  readonly kind: MatchKind;
  /** Whether the texts themselves bear it out, and not only a dictionary. */
  readonly isAttested: boolean;
}

/** The translations that the coverage coefficient counts, and where two texts use them. */
export interface Glossary {
  readonly source: Uses;
  readonly target: Uses;
  readonly translations: readonly Translation[];
  readonly bySource: Groups;
}

export function buildGlossary(
  bitext: Bitext,
  termPairs: readonly EncodedTermPair[],
  pairs: readonly WordPair[],
): Glossary {
  const source = new Units(bitext.source);
  const target = new Units(bitext.target);
  const listed = new Map<string, Translation>();
  const list = (translation: Translation): void => {
    const key = `${translation.source} ${translation.target}`;
    listed.set(key, { ...translation, kind: listed.get(key)?.kind ?? translation.kind });
  };
  for (const termPair of termPairs) {
    // An entry counts in its sentence even if the other text has its translation nowhere.
    const from = termPair.source && source.add(termPair.source);
    const to = termPair.target && target.add(termPair.target);
    if (from !== undefined && to !== undefined)
      list({ source: from, target: to, kind: 'dictionary', isAttested: false });
  }
  for (const pair of pairs) {
    list({
      source: source.add([pair.source]),
      target: target.add([pair.target]),
      kind: pair.kind,
      isAttested: true,
    });
  }
  const translations = [...listed.values()];
  const bySource = groupBy(
    translations.map((translation) => translation.source),
    source.sizes.length,
  );
  return { source: source.findUses(), target: target.findUses(), translations, bySource };
}

/** A trie over terms. */
interface Branch {
  unit?: number;
  next?: Map<number, Branch>;
}

class Units {
  readonly sizes: number[] = [];
  private readonly root: Branch = {};
  private readonly text: Encoded;

  constructor(text: Encoded) {
    this.text = text;
  }

  add(terms: readonly number[]): number {
    let branch = this.root;
    for (const term of terms) {
      branch.next ??= new Map();
      if (!branch.next.has(term)) branch.next.set(term, {});
      branch = branch.next.get(term)!;
    }
    return (branch.unit ??= this.sizes.push(terms.length) - 1);
  }

  findUses(): Uses {
    const { sentenceCount, tokens } = this.text;
    const starts = new Int32Array(sentenceCount + 1);
    const uses = {
      starts,
      unit: [] as number[],
      token: [] as number[],
      covers: [] as number[],
      unitSizes: this.sizes,
    };
    for (let sentence = 0; sentence < sentenceCount; sentence++) {
      const first = this.text.starts[sentence]!;
      const end = this.text.starts[sentence + 1]!;
      for (let start = first; start < end; start++) {
        let branch: Branch | undefined = this.root;
        for (let token = start; token < end && (branch = branch.next?.get(tokens[token]!)); token++) {
          if (branch.unit === undefined) continue;
          uses.unit.push(branch.unit);
          uses.token.push(start - first);
          uses.covers.push(1);
        }
      }
      starts[sentence + 1] = uses.unit.length;
      coverLongestFirst(uses, sentence);
    }
    return uses;
  }
}

function coverLongestFirst(uses: Uses & { covers: number[] }, sentence: number): void {
  const size = (use: number): number => uses.unitSizes[uses.unit[use]!]!;
  const order: number[] = [];
  for (let use = uses.starts[sentence]!; use < uses.starts[sentence + 1]!; use++) order.push(use);
  if (order.every((use) => size(use) === 1)) return;
  const taken = new Set<number>();
  for (const use of order.sort((one, other) => size(other) - size(one))) {
    const tokens = Array.from({ length: size(use) }, (_, k) => uses.token[use]! + k);
    if (tokens.some((token) => taken.has(token))) uses.covers[use] = 0;
    else for (const token of tokens) taken.add(token);
  }
}
