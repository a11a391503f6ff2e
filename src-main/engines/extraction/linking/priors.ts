import { Numbering } from '../../collections/numbering.ts';
import { consonants } from '../../text/sound-key.ts';
import type { TermPair } from '../../text/term-pair.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { Side } from '../corpus/side.ts';
import type { Form } from '../lemmas/form.ts';

/** For a source stem, the target stems that get a head start, each with a pseudocount of links. */
export type Priors = (stem: number) => Iterable<readonly [stem: number, links: number]>;

/** The pseudocounts of a pair from the dictionary, and of one whose first `KEY_LENGTH` consonants are the same. */
const KNOWN_LINKS = 2;
const ALIKE_LINKS = 2;
const KEY_LENGTH = 3;

/** This many letters nearly always hold the key's consonants. */
const KEY_LETTERS = 8;

/** Favours the dictionary's pairs, and words that look alike: numbers, names and loanwords. */
export function findPriors(corpus: Corpus, dictionary: readonly TermPair[]): Priors {
  const known = knownTranslations(corpus, dictionary);
  const keys = new Numbering();
  const [sourceKeys, targetKeys] = [soundKeys(corpus.source, keys), soundKeys(corpus.target, keys)];
  const alike = Map.groupBy(
    Array.from(targetKeys, (_, stem) => [stem, ALIKE_LINKS] as const),
    ([stem]) => targetKeys[stem]!,
  );
  alike.delete(-1);
  return (stem) => {
    const [similar, translations] = [alike.get(sourceKeys[stem]!) ?? [], known.get(stem)];
    return translations
      ? new Map([...similar, ...Array.from(translations, (other) => [other, KNOWN_LINKS] as const)])
      : similar;
  };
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
  const shortest: Form[] = [];
  for (const form of side.forms) {
    if (form.folded.length < (shortest[form.stem]?.folded.length ?? Infinity)) shortest[form.stem] = form;
  }
  for (const { stem, folded, text, asName, kind } of shortest) {
    if (kind === 'function') continue;
    const sounds =
      kind === 'number'
        ? folded.replace(/\D/g, '')
        : consonants(folded.slice(0, KEY_LETTERS)).slice(0, KEY_LENGTH);
    // Two consonants match by chance too often, except among the few words that may be names.
    const isName = asName !== undefined || /^\p{Lu}/u.test(text);
    if (sounds.length >= 3 || kind === 'number' || (isName && sounds)) result[stem] = keys.add(sounds);
  }
  return result;
}
