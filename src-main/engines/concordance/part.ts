import type { Side as SideName } from '../alignment/model.ts';
import { lookUp, placesOf, tabulate } from '../collections/arrays.ts';
import { Numbering } from '../collections/numbering.ts';
import { addTo } from '../collections/maps.ts';
import { readCorpus, type Corpus } from '../extraction/corpus/corpus.ts';
import type { Side } from '../extraction/corpus/side.ts';
import { tagByContext, tagByTranslation } from '../extraction/lemmas/tagging.ts';
import { linkWords, type WordLinks } from '../extraction/linking/word-links.ts';
import type { AlignedPair } from '../extraction/model.ts';
import { fold } from '../text/fold.ts';
import { stemmerFor } from '../text/stem.ts';
import type { TermPair } from '../text/term-pair.ts';
import type { ConcordanceOptions } from './model.ts';

/** The words of one language in all the parts. A word's key is that of its lemma, or of its stem if there is no morphology. */
export class Vocabulary {
  readonly keys = new Numbering();
  /** How each key is shown. */
  readonly labels: string[] = [];

  add(key: string, label: string): number {
    const number = this.keys.add(key);
    this.labels[number] ??= label;
    return number;
  }
}

/** One language's half of a part. The arrays are indexed by word position, and -1 is no word. */
export interface Words {
  readonly language: string;
  readonly side: Side;
  readonly vocabulary: Vocabulary;
  /** Each form in small letters, and the numbers of the forms that are spelt so. */
  readonly spellings: readonly string[];
  readonly formsBySpelling: ReadonlyMap<string, readonly number[]>;
  /** The forms that may belong to a lemma, or to a stem if there is no morphology. */
  formsOf(lemmaOrStem: number): Int32Array;
  positionsOf(form: number): Int32Array;
  readonly keyAt: Int32Array;
  readonly pairAt: Int32Array;
  /** The word of the other side on which both directions of the alignment agree. */
  readonly linkAt: Int32Array;
  /** The word of the other side that this one is aligned to by one direction alone. */
  readonly alignedAt: Int32Array;
}

/** Pairs that were read together. */
export interface Part extends Record<SideName, Words> {
  /** Where each of them stands among the present pairs, or -1 if it is gone. */
  readonly placeOf: Int32Array;
}

/** A node: the words from `start` up to `end`. */
export interface Hit {
  readonly part: Part;
  readonly words: Words;
  /** The place of its pair. */
  readonly place: number;
  readonly start: number;
  readonly end: number;
}

export const otherSide = (side: SideName): SideName => (side === 'source' ? 'target' : 'source');
export const otherWords = ({ part, words }: Hit): Words =>
  words === part.source ? part.target : part.source;

/** A weaker link is not marked. */
const LEAST_STRENGTH = 0.3;

/** `earlier` are the parts from which a few pairs, too few to learn from, borrow their translations. */
export function readPart(
  pairs: readonly AlignedPair[],
  options: ConcordanceOptions,
  vocabularies: Record<SideName, Vocabulary>,
  earlier: readonly Part[] = [],
): Part {
  const corpus = readCorpus(pairs, options);
  tagByContext(corpus.source);
  tagByContext(corpus.target);
  let links: WordLinks | undefined;
  if (options.linksWords !== false) {
    const known = earlier.length > 0 ? knownTranslations(corpus, options.from, vocabularies, earlier) : [];
    links = linkWords(corpus, known, () => undefined);
    tagByTranslation(corpus, links);
  }
  const source = wordsOf(corpus.source, options.from, vocabularies.source, links?.alignedToSource);
  const target = wordsOf(corpus.target, options.to, vocabularies.target, links?.alignedToTarget);
  if (links) keepStrongLinks(links, source.linkAt, target.linkAt);
  return { source, target, placeOf: tabulate(pairs, (_, index) => index) };
}

function keepStrongLinks({ targetAt, strengthAt }: WordLinks, forward: Int32Array, back: Int32Array): void {
  for (let position = 0; position < targetAt.length; position++) {
    if (strengthAt[position]! < LEAST_STRENGTH) continue;
    const other = (forward[position] = targetAt[position]!);
    if (back[other]! < 0 || strengthAt[position]! > strengthAt[back[other]!]!) back[other] = position;
  }
}

function wordsOf(side: Side, language: string, vocabulary: Vocabulary, aligned?: Int32Array): Words {
  const spellings = side.forms.map(({ text }) => fold(text));
  const pairAt = new Int32Array(side.formAt.length);
  for (let pair = 0; pair < side.texts.length; pair++)
    pairAt.fill(pair, side.textStarts[pair], side.textStarts[pair + 1]);
  const linkAt = new Int32Array(pairAt.length).fill(-1);
  return {
    language,
    side,
    vocabulary,
    spellings,
    formsBySpelling: Map.groupBy(spellings.keys(), (form) => spellings[form]!),
    formsOf: formsFinder(side),
    positionsOf: placesOf(side.formAt, side.forms.length),
    keyAt: keysOf(side, language, vocabulary),
    pairAt,
    linkAt,
    alignedAt: aligned ?? linkAt,
  };
}

function formsFinder({ forms, lemmas, stemCount, morphology }: Side): Words['formsOf'] {
  if (!morphology)
    return placesOf(
      tabulate(forms, ({ stem }) => stem),
      stemCount,
    );
  const owners = Int32Array.from(forms.flatMap(({ analyses }, form) => analyses.map(() => form)));
  const places = placesOf(
    forms.flatMap(({ analyses }) => analyses.map(({ lemma }) => lemma.number)),
    lemmas.length,
  );
  return (lemma) => lookUp(owners, places(lemma));
}

function keysOf(side: Side, language: string, vocabulary: Vocabulary): Int32Array {
  if (side.morphology) {
    const keys = tabulate(side.analyses, ({ lemma }) => vocabulary.add(lemma.folded, lemma.text));
    return lookUp(keys, side.analysisAt);
  }
  const stem = stemmerFor(language);
  const keys = new Int32Array(side.stemCount).fill(-1);
  // A stem is shown as its commonest form.
  for (const form of side.forms.toSorted((a, b) => b.count - a.count)) {
    if (keys[form.stem]! < 0)
      keys[form.stem] = vocabulary.add(form.kind === 'content' ? stem(form.folded) : form.folded, form.text);
  }
  return lookUp(keys, side.stemAt);
}

/** A translation is passed on if it has this share of its word's first so many links. */
const LEAST_SHARE = 0.05;
const SAMPLE = 200;

function knownTranslations(
  corpus: Corpus,
  language: string,
  vocabularies: Record<SideName, Vocabulary>,
  earlier: readonly Part[],
): TermPair[] {
  const keys = new Set(keysOf(corpus.source, language, vocabularies.source));
  const counts = new Map(Array.from(keys, (key) => [key, new Map<number, number>()]));
  const wanted = new Uint8Array(vocabularies.source.labels.length);
  for (const key of keys) wanted[key] = SAMPLE;
  for (const {
    source: { keyAt, linkAt },
    target,
  } of earlier) {
    for (let position = 0; position < keyAt.length; position++) {
      const key = keyAt[position]!;
      if (wanted[key] === 0 || linkAt[position]! < 0) continue;
      wanted[key]!--;
      addTo(counts.get(key)!, target.keyAt[linkAt[position]!]!, 1);
    }
  }
  return [...keys].flatMap((key) => {
    const total = counts
      .get(key)!
      .values()
      .reduce((sum, count) => sum + count, 0);
    return [...counts.get(key)!]
      .filter(([, count]) => count >= LEAST_SHARE * total)
      .map(([other]) => ({
        source: vocabularies.source.labels[key]!,
        target: vocabularies.target.labels[other]!,
      }));
  });
}
