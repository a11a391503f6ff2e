import { groupBy, type Groups } from '../../collections/arrays.ts';
import { Numbering } from '../../collections/numbering.ts';
import { consonants } from '../../text/sound-key.ts';
import type { TermPair } from '../../text/term-pair.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { Side } from '../corpus/side.ts';
import type { Form } from '../lemmas/form.ts';

/** Which stems get a head start together. */
export interface Priors {
  /** The target stems that the dictionary gives for each source stem. */
  readonly known: Groups;
  /** For each stem, a number that it shares with the stems that sound alike, or -1. */
  readonly sourceSounds: Int32Array;
  readonly targetSounds: Int32Array;
}

/** Words sound alike if so many of their first consonants are the same. */
const KEY_LENGTH = 3;

/** This many letters nearly always hold the key's consonants. */
const KEY_LETTERS = 8;

/** Favours the dictionary's pairs, and words that look alike: numbers, names and loanwords. */
export function findPriors(corpus: Corpus, dictionary: readonly TermPair[]): Priors {
  const keys = new Numbering();
  return {
    known: knownTranslations(corpus, dictionary),
    sourceSounds: soundKeys(corpus.source, keys),
    targetSounds: soundKeys(corpus.target, keys),
  };
}

/** The dictionary's one-word translations, as the target stems of each source stem. */
function knownTranslations(corpus: Corpus, dictionary: readonly TermPair[]): Groups {
  const { stemCount } = corpus.target;
  const known = new Set<number>();
  for (const term of dictionary) {
    const source = corpus.source.stemsOf(term.source);
    const target = source?.length === 1 ? corpus.target.stemsOf(term.target) : undefined;
    if (target?.length === 1) known.add(source![0]! * stemCount + target[0]!);
  }
  const pairs = [...known];
  const { starts, items } = groupBy(
    pairs.map((pair) => Math.floor(pair / stemCount)),
    corpus.source.stemCount,
  );
  return { starts, items: items.map((item) => pairs[item]! % stemCount) };
}

/** A stem sounds as its shortest form, which has the fewest endings. */
function soundKeys(side: Side, keys: Numbering): Int32Array {
  const result = new Int32Array(side.stemCount).fill(-1);
  const shortest: Form[] = [];
  for (const form of side.forms) {
    if (form.folded.length < (shortest[form.stem]?.folded.length ?? Infinity)) shortest[form.stem] = form;
  }
  for (const { stem, folded, text, asName, kind } of shortest.filter(Boolean)) {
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
