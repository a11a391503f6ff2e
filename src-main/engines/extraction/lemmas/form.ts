import type { Reading } from '../../morphology/index.ts';
import type { Spelling } from '../corpus/spellings.ts';

/** A folded word form. */
export interface Form extends Spelling {
  readonly folded: string;
  readonly count: number;
  /** The number of its likeliest lemma's stem. */
  stem: number;
  /** What it may be, likeliest first. Never empty. */
  readonly analyses: Analysis[];
  readonly kind: 'content' | 'function' | 'number';
}

export interface Analysis {
  /** Among those of all forms. */
  readonly number: number;
  readonly reading: Reading;
  readonly lemma: Lemma;
  /** The part of speech, as an index into `CLASSES`. */
  readonly wordClass: number;
  readonly kind: Form['kind'];
  /** The reading's chance in this corpus, before its place in a sentence is looked at. */
  chance: number;
}

/** A dictionary form. Words that differ only in letter case or part of speech share one. */
export interface Lemma {
  readonly number: number;
  readonly folded: string;
  text: string;
  /** The spelling with a capital, where nothing tells whether this is a name. */
  asName: string | undefined;
  /** Whether its text is neither one of its forms nor in a dictionary, but was reconstructed from those forms. */
  isGuess: boolean;
  stem: number;
}
