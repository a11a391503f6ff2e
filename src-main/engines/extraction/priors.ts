import { consonants } from '../sentences/consonants.ts';
import type { TermPair } from '../text/term-pair.ts';
import type { Corpus } from './corpus.ts';
import { Numbering } from './numbering.ts';
import type { Side } from './side.ts';
import type { StemPairs } from './stem-pairs.ts';

/** What is believed before the corpus is read, as a number of links already seen, by the number of a stem pair. */
export type Priors = ReadonlyMap<number, number>;

const KNOWN_LINKS = 2;
const ALIKE_LINKS = 2;
const KEY_LENGTH = 3;

/** Favours the dictionary's pairs, and words that look alike: numbers, names and loanwords. */
export function findPriors(corpus: Corpus, pairs: StemPairs, dictionary: readonly TermPair[]): Priors {
  const known = knownTranslations(corpus, dictionary);
  const keys = new Numbering();
  const [sourceKeys, targetKeys] = [soundKeys(corpus.source, keys), soundKeys(corpus.target, keys)];
  const priors = new Map<number, number>();
  for (let stem = 0; stem < corpus.source.stemCount; stem++) {
    const [key, translations] = [sourceKeys[stem]!, known.get(stem)];
    for (let pair = pairs.rowStarts[stem]!; pair < pairs.rowStarts[stem + 1]!; pair++) {
      const other = pairs.targets[pair]!;
      if (translations?.has(other)) priors.set(pair, KNOWN_LINKS);
      else if (key >= 0 && key === targetKeys[other]) priors.set(pair, ALIKE_LINKS);
    }
  }
  return priors;
}

/** The dictionary's one-word translations, as the target stems of each source stem. */
function knownTranslations(corpus: Corpus, dictionary: readonly TermPair[]): Map<number, Set<number>> {
  const known = new Map<number, Set<number>>();
  for (const term of dictionary) {
    const source = corpus.source.stemsOf(term.source);
    const target = source?.length === 1 ? corpus.target.stemsOf(term.target) : undefined;
    if (target?.length === 1) known.set(source![0]!, (known.get(source![0]!) ?? new Set()).add(target[0]!));
  }
  return known;
}

/** For each stem, a number that it shares with stems that sound alike, or -1. Its shortest form has the fewest endings. */
function soundKeys(side: Side, keys: Numbering): Int32Array {
  const result = new Int32Array(side.stemCount).fill(-1);
  const shortest = new Map<number, Side['forms'][number]>();
  for (const form of side.forms) {
    if (form.folded.length < (shortest.get(form.stem)?.folded.length ?? Infinity))
      shortest.set(form.stem, form);
  }
  for (const [stem, { folded, text, asName, kind }] of shortest) {
    if (kind === 'function') continue;
    const sounds = kind === 'number' ? folded.replace(/\D/g, '') : consonants(folded).slice(0, KEY_LENGTH);
    // Two consonants match by chance too often, except among the few words that may be names.
    const isName = asName !== undefined || /^\p{Lu}/u.test(text);
    if (sounds.length >= 3 || kind === 'number' || (isName && sounds)) result[stem] = keys.add(sounds);
  }
  return result;
}
