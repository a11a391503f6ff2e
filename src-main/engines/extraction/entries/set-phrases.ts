/**
 * Set phrases of small words (`of course`, `as if`) and phrasal verbs (`give up`). Such a run of words is known by its
 * translation, which none of its words has elsewhere. It becomes a headword, and its places no longer count for its words.
 */
import { tabulate } from '../../collections/arrays.ts';
import { addTo, getOrAdd, greatest } from '../../collections/maps.ts';
import type { PartOfSpeech } from '../../dictionary/model.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { hasFixedNeighbour, type Group } from '../corpus/groups.ts';
import type { Analysis } from '../lemmas/form.ts';
import type { LinkTable } from '../linking/link-table.ts';
import { WEAKEST_LINK, type WordLinks } from '../linking/word-links.ts';
import { citationsAt } from './citations.ts';
import type { Headword } from './headwords.ts';

const LONGEST = 4;

/** Its own translations are seen at this share of its places. A verb with a particle has many, and needs less. */
const LEAST_SHARE = 0.35;
const LEAST_VERB_SHARE = 0.2;

/** One of them counts if it has this share. */
const LEAST_OF_ONE = 0.05;

/** A frozen word has one form at so many places, and at this share of them. */
const LEAST_FROZEN = 5;
const FROZEN = 0.8;

const NOMINAL: ReadonlySet<PartOfSpeech | undefined> = new Set<PartOfSpeech>(['noun', 'name', 'adjective']);

/** The share of each is so many times that of each word elsewhere. */
const CONTRAST = 5;
const VERB_CONTRAST = 2.5;

/** A word with fewer other places than this hardly occurs without the phrase: `spite`. */
const FEW_PLACES = 3;

/** A determiner or a pronoun that takes this share of the text goes with any words. */
const COMMON = 0.002;

/** Of two phrases that overlap, the longer wins unless it is rarer by this factor for each further word. */
const PER_WORD = 1.4;

type Shape = 'small words' | 'verb and particle' | 'verb and preposition';

interface Found extends Group {
  readonly shape: Shape;
  /** The target stem that shows it to be a set phrase. */
  readonly stem: number;
}

export class SetPhrases {
  /** 1 at each source position that belongs to a phrase and not to its own word. */
  readonly taken: Uint8Array;
  readonly #corpus: Corpus;
  readonly #links: WordLinks;
  readonly #table: LinkTable;
  readonly #least: number;
  readonly #found: Found[] = [];
  /** The stem that each source position is linked to, or -1. */
  readonly #stemAt: Int32Array;
  readonly #linkCounts = new Map<number, Map<number, number>>();

  /** A phrase is seen at least `least` times. */
  constructor(corpus: Corpus, links: WordLinks, table: LinkTable, least: number) {
    this.#corpus = corpus;
    this.#links = links;
    this.#table = table;
    this.#least = least;
    this.taken = new Uint8Array(links.targetAt.length);
    const stems = tabulate(corpus.target.analyses, ({ lemma }) => lemma.stem);
    this.#stemAt = tabulate(links.targetAt, (other, position) =>
      links.strengthAt[position]! < WEAKEST_LINK ? -1 : stems[corpus.target.analysisAt[other]!]!,
    );
  }

  /** Notes the group if it is a set phrase, and says whether it is. */
  consider(group: Group): boolean {
    const shape = this.#shapeOf(group);
    const stem = shape ? this.#ownTranslation(group, shape) : -1;
    const isWhole =
      stem >= 0 &&
      (shape !== 'small words' ||
        !hasFixedNeighbour(this.#corpus.source, group.positions, group.length, group.length));
    if (isWhole) this.#found.push({ ...group, shape: shape!, stem });
    return isWhole;
  }

  /** Once all groups are considered. */
  headwords(): Headword[] {
    const rank = ({ positions, length }: Group): number => positions.length * PER_WORD ** length;
    return this.#found
      .sort((a, b) => rank(b) - rank(a))
      .flatMap((found) => {
        const { length, shape } = found;
        const positions = found.positions.filter(
          (start) =>
            this.#corpus.segmentAt[start]! >= 0 && !this.taken.subarray(start, start + length).includes(1),
        );
        const stem =
          positions.length === found.positions.length
            ? found.stem
            : this.#ownTranslation({ positions, length }, shape);
        if (stem < 0) return [];
        for (const start of positions) this.taken.fill(1, start, start + length);
        return [this.#toHeadword({ positions, length, shape, stem })];
      });
  }

  /** Takes from the words of a phrase the links to its one-word translation, if they hardly have it elsewhere. */
  takeOwnLinks({ positions, length }: Group): void {
    for (let offset = 0; offset < length; offset++) {
      const counts = new Map<number, number>();
      for (const start of positions) addTo(counts, this.#stemAt[start + offset]!, 1);
      for (const [stem, count] of counts) {
        if (stem < 0) continue;
        const { share, places } = this.#elsewhere(positions[0]! + offset, positions.length, stem, count);
        if (places < FEW_PLACES || CONTRAST * share > count / positions.length) continue;
        for (const start of positions)
          if (this.#stemAt[start + offset] === stem) this.taken[start + offset] = 1;
      }
    }
  }

  #shapeOf({ positions, length }: Group): Shape | undefined {
    const { source, segments, segmentAt } = this.#corpus;
    const start = positions[0]!;
    if (length > LONGEST || segmentAt[start]! < 0) return undefined;
    const words: Analysis[] = [];
    for (let at = start; at < start + length; at++) words.push(source.analysisOf(at));
    const content = words.filter(({ kind }) => kind === 'content');
    // Where small words are only guessed at, so would the phrases be.
    if (content.length > 1 || words.some(({ reading }) => !reading.partOfSpeech)) return undefined;
    const classOf = ({ reading }: Analysis): PartOfSpeech | undefined => reading.partOfSpeech;
    if (content[0] && classOf(content[0]) === 'verb') {
      if (length > 2 || content[0] !== words[0]) return undefined;
      if (
        classOf(words[1]!) === 'particle' &&
        citationsAt(source, segments[segmentAt[start]!]!.pair, start, 2).length > 0
      )
        return 'verb and particle';
      return classOf(words[1]!) === 'preposition' ? 'verb and preposition' : undefined;
    }
    // `beginning of` and `kind and` are only a word and what happens to follow it.
    if (words[0]!.kind === 'content' && classOf(words[0]!) !== 'adverb') return undefined;
    const isLoose = (word: Analysis, at: number): boolean => {
      const isCommon = source.formOf(start + at).count > COMMON * source.formAt.length;
      if (classOf(word) === 'determiner')
        return isCommon && (at === 0 || (at === length - 1 && this.#leadsOn(positions, length)));
      return (
        classOf(word) === 'name' || classOf(word) === 'verb' || (classOf(word) === 'pronoun' && isCommon)
      );
    };
    return words.some(isLoose) ? undefined : 'small words';
  }

  /** Whether a noun or an adjective mostly follows, as after `of the` but not after `at all`. */
  #leadsOn(positions: Int32Array, length: number): boolean {
    const { source } = this.#corpus;
    const isLed = (at: number): boolean =>
      source.followsWord(at) && NOMINAL.has(source.analysisOf(at).reading.partOfSpeech);
    return 2 * positions.filter((start) => isLed(start + length)).length > positions.length;
  }

  /** The commonest target stem that the phrase has and its words lack, or -1 if such stems are too rare. */
  #ownTranslation(group: Group, shape: Shape): number {
    const { positions, length } = group;
    if (positions.length < this.#least) return -1;
    const isParticle = shape === 'verb and particle';
    const links = new Map<number, number[]>();
    for (const start of positions) {
      for (let at = start; at < start + length; at++) {
        const stem = this.#stemAt[at]!;
        if (stem < 0 || this.#stemAt.indexOf(stem, start) < at) continue;
        getOrAdd(links, stem, () => []).push(at);
      }
    }
    const least = Math.max(2, LEAST_OF_ONE * positions.length);
    const own = [...links]
      .filter(([stem, places]) => places.length >= least && this.#isOwn(group, shape, stem, places))
      .sort((a, b) => b[1].length - a[1].length);
    const total = own.reduce((sum, [, places]) => sum + places.length, 0);
    const isEnough = isParticle
      ? total >= LEAST_VERB_SHARE * positions.length
      : total >= LEAST_SHARE * positions.length && own[0]![1].length >= this.#least;
    return isEnough ? own[0]![0] : -1;
  }

  /** Whether a stem translates the phrase as a whole. `places` are those of the phrase's words that are linked to it. */
  #isOwn({ positions, length }: Group, shape: Shape, stem: number, places: readonly number[]): boolean {
    const { source, target } = this.#corpus;
    const { targetAt } = this.#links;
    const translation = target.analysisOf(targetAt[places[0]!]!);
    const [theirs, isFunctional] = [translation.reading.partOfSpeech, translation.kind === 'function'];
    if (theirs && shape !== 'small words' && theirs !== 'verb') return false;
    const contrast = shape === 'verb and particle' ? VERB_CONTRAST : CONTRAST;
    for (let offset = 0; offset < length; offset++) {
      let inside = 0;
      for (const start of positions) if (this.#stemAt[start + offset] === stem) inside++;
      const other = this.#elsewhere(positions[0]! + offset, positions.length, stem, inside);
      const { kind, reading } = source.analysisOf(positions[0]! + offset);
      // The `в` of `в саду` does not translate `in the garden`.
      if (kind === 'content' && isFunctional && this.#hasOtherTranslation(positions, offset, stem))
        return false;
      if (other.places >= FEW_PLACES) {
        if (contrast * other.share > places.length / positions.length) return false;
      } else if (kind === 'content') {
        // `on the sofa` is no phrase merely because the text has no other sofa.
        if (!theirs || theirs === 'verb' || NOMINAL.has(theirs) || reading.partOfSpeech !== 'noun')
          return false;
      }
    }
    if (shape !== 'small words' || !(NOMINAL.has(theirs) || theirs === 'verb')) return true;
    // An inflected word translates a phrase of small words only where it is frozen: `разумеется`, `на самом деле`.
    const isFrozen = (offset: number): boolean => {
      const forms = new Map<number, number>();
      for (const at of places) addTo(forms, target.formAt[targetAt[at]! + offset]!, 1);
      return forms.get(greatest(forms))! >= Math.max(LEAST_FROZEN, FROZEN * places.length);
    };
    return isFrozen(0) && (theirs !== 'noun' || isFrozen(-1));
  }

  /** Whether the word at this offset is mostly linked to one stem, and not to the one given. */
  #hasOtherTranslation(positions: Int32Array, offset: number, stem: number): boolean {
    const counts = new Map<number, number>();
    for (const start of positions) addTo(counts, this.#stemAt[start + offset]!, 1);
    const usual = greatest(counts);
    return usual >= 0 && usual !== stem && 2 * counts.get(usual)! > positions.length;
  }

  /** How many places a word has besides so many, and the share of them that are linked to a stem. */
  #elsewhere(
    position: number,
    besides: number,
    stem: number,
    links: number,
  ): { places: number; share: number } {
    const { number } = this.#corpus.source.analysisOf(position).lemma;
    let counts = this.#linkCounts.get(number);
    if (!counts) {
      this.#linkCounts.set(number, (counts = new Map()));
      for (const row of this.#table.rowsOf(number))
        addTo(counts, this.#stemAt[this.#table.position(row)]!, 1);
    }
    const places = this.#table.rowCount(number) - besides;
    return { places, share: ((counts.get(stem) ?? 0) - links + 0.25) / Math.max(1, places) };
  }

  /** At each place, the link of one of its words stands for the phrase's. */
  #toHeadword({ positions, length, shape, stem }: Found): Headword {
    const { source, target } = this.#corpus;
    const { targetAt, strengthAt } = this.#links;
    const isVerb = shape !== 'small words';
    const merit = (at: number): number => {
      if (this.#stemAt[at]! < 0) return 0;
      const { kind, reading } = target.analysisOf(targetAt[at]!);
      const fits = isVerb ? reading.partOfSpeech === 'verb' : kind === 'content';
      return strengthAt[at]! + (fits ? 1 : 0) + (this.#stemAt[at] === stem ? 2 : 0);
    };
    const starts = new Map<number, number>();
    const spellings = new Map<string, number>();
    for (const start of positions) {
      const words = Array.from({ length }, (_, at) => start + at);
      const linked = words.reduce((best, at) => (merit(at) > merit(best) ? at : best));
      starts.set(this.#table.rowAt(linked), start);
      const texts = words.map(
        (at) => (isVerb && at === start ? source.analysisOf(at).lemma : source.formOf(at)).text,
      );
      addTo(spellings, texts.join(' '), 1);
    }
    return {
      term: { text: greatest(spellings), isPhrase: true },
      lemma: source.analysisOf(positions[0]!).lemma,
      partOfSpeech: isVerb ? 'verb' : undefined,
      rows: [...starts.keys()],
      frequency: positions.length,
      phrase: { length, starts },
    };
  }
}
