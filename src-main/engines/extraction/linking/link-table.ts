import { tabulate } from '../../collections/arrays.ts';
import { type Corpus, type Occurrence } from '../corpus/corpus.ts';
import { affinity, CLASSES, isImplausible } from '../lemmas/word-classes.ts';
import { WEAKEST_LINK, type WordLinks } from './word-links.ts';

/** A link's traits, as bit flags. */
export const SOURCE_SINGULAR = 1;
export const SOURCE_PLURAL = 2;
export const TARGET_SINGULAR = 4;
export const TARGET_PLURAL = 8;
export const SAME_CLASS = 16;
/** One word is a function word and the other is not, and their parts of speech do not excuse it. */
export const WRONG_KIND = 32;
/** A neighbour of the target word may be part of the translation too. */
export const WIDER = 64;
export const TARGET_VERB = 128;
/** A content word beside the source word is aligned to the same target word. */
export const SHARED = 256;

const [POSITION, LEMMA, TRAITS, WEIGHT, FIELDS] = [0, 1, 2, 3, 4];
const CLASS_SHIFT = 9;

const MOSTLY_NUMBERED = 0.85;

const NOUN = CLASSES.indexOf('noun');
const NAME = CLASSES.indexOf('name');
const VERB = CLASSES.indexOf('verb');
const NOMINAL = CLASSES.map((name) => name === 'noun' || name === 'name' || name === 'adjective');

/**
 * The source's words, sorted by lemma, each with what is known of its link. A row's fields lie side by side, so that
 * making an entry reads one stretch of memory and not a dozen arrays at random.
 */
export class LinkTable {
  /** Whether nearly every noun of the source shows its number, so that it means something if one does not. */
  readonly showsNumber: boolean;
  readonly #links: WordLinks;
  readonly #numbers: Int32Array;
  readonly #weights: Float32Array;
  readonly #firstRows: Int32Array;
  readonly #rowAt: Int32Array;

  constructor({ source, target, segments }: Corpus, links: WordLinks) {
    this.#links = links;
    const firstRows = (this.#firstRows = new Int32Array(source.lemmas.length + 1));
    const lemmaOf = tabulate(source.analyses, ({ lemma }) => lemma.number);
    for (const { source: span } of segments) {
      for (let position = span.start; position < span.end; position++)
        firstRows[lemmaOf[source.analysisAt[position]!]! + 1]!++;
    }
    for (let lemma = 0; lemma < source.lemmas.length; lemma++) firstRows[lemma + 1]! += firstRows[lemma]!;
    const next = firstRows.slice();
    const rowAt = (this.#rowAt = new Int32Array(source.formAt.length));
    const numbers = (this.#numbers = new Int32Array(FIELDS * firstRows.at(-1)!));
    this.#weights = new Float32Array(numbers.buffer);
    const targetLemmaOf = tabulate(target.analyses, ({ lemma, kind }) =>
      kind === 'number' ? -1 : lemma.number,
    );
    const [sourceTraits, targetTraits] = [source, target].map(({ analyses }) =>
      tabulate(
        analyses,
        ({ reading, wordClass, kind }) =>
          (wordClass << CLASS_SHIFT) |
          (kind === 'function' ? WRONG_KIND : 0) |
          (reading.number === 'plural' ? SOURCE_PLURAL : reading.number ? SOURCE_SINGULAR : 0),
      ),
    ) as [Int32Array, Int32Array];

    const mayJoin = (other: number, position: number, isNominal: boolean): boolean =>
      links.alignedToTarget[other] === position ||
      (isNominal &&
        links.sourceAt[other] === -1 &&
        NOMINAL[targetTraits[target.analysisAt[other]!]! >> CLASS_SHIFT]!);
    const shares = (neighbour: number, other: number): boolean =>
      links.alignedToSource[neighbour] === other &&
      (sourceTraits[source.analysisAt[neighbour]!]! & WRONG_KIND) === 0;

    let [nouns, numbered] = [0, 0];
    for (const { source: span, weight } of segments) {
      for (let position = span.start; position < span.end; position++) {
        const analysis = source.analysisAt[position]!;
        const other = links.targetAt[position]!;
        const at = FIELDS * (rowAt[position] = next[lemmaOf[analysis]!]!++);
        const own = sourceTraits[analysis]!;
        const theirs = targetTraits[target.analysisAt[other]!]!;
        const ownClass = own >> CLASS_SHIFT;
        const theirClass = theirs >> CLASS_SHIFT;
        if (ownClass === NOUN) nouns++;
        if (ownClass === NOUN && own & (SOURCE_SINGULAR | SOURCE_PLURAL)) numbered++;
        // `be` and `Smith` are poor translations of words that are neither auxiliaries nor names.
        const isLesser = (theirs & ~own & WRONG_KIND) !== 0 || (theirClass === NAME && ownClass === NOUN);
        const isSameClass = affinity(ownClass, theirClass) === 1 && !isLesser;
        const isWrongKind = isImplausible(ownClass, theirClass, ((own ^ theirs) & WRONG_KIND) !== 0);
        const isWider =
          mayJoin(other - 1, position, NOMINAL[theirClass]!) ||
          mayJoin(other + 1, position, NOMINAL[theirClass]!);
        numbers[at + POSITION] = position;
        numbers[at + LEMMA] =
          links.strengthAt[position]! < WEAKEST_LINK ? -1 : targetLemmaOf[target.analysisAt[other]!]!;
        numbers[at + TRAITS] =
          (own & ~WRONG_KIND) |
          ((theirs & (SOURCE_SINGULAR | SOURCE_PLURAL)) << 2) |
          (isSameClass ? SAME_CLASS : 0) |
          (isWrongKind ? WRONG_KIND : 0) |
          (isWider ? WIDER : 0) |
          (shares(position - 1, other) || shares(position + 1, other) ? SHARED : 0) |
          (theirClass === VERB ? TARGET_VERB : 0);
        this.#weights[at + WEIGHT] = links.strengthAt[position]! * weight;
      }
    }
    this.showsNumber = numbered > MOSTLY_NUMBERED * nouns;
  }

  rowsOf(lemma: number): number[] {
    const rows: number[] = [];
    for (let row = this.#firstRows[lemma]!; row < this.#firstRows[lemma + 1]!; row++) rows.push(row);
    return rows;
  }

  rowCount(lemma: number): number {
    return this.#firstRows[lemma + 1]! - this.#firstRows[lemma]!;
  }

  rowAt(position: number): number {
    return this.#rowAt[position]!;
  }

  position(row: number): number {
    return this.#numbers[row * FIELDS + POSITION]!;
  }

  /** The number of the target lemma, or -1 if the word has no link. */
  lemma(row: number): number {
    return this.#numbers[row * FIELDS + LEMMA]!;
  }

  /** The link's strength times the pair's confidence. */
  weight(row: number): number {
    return this.#weights[row * FIELDS + WEIGHT]!;
  }

  /** Whether any of the traits is true. */
  has(row: number, traits: number): boolean {
    return (this.#numbers[row * FIELDS + TRAITS]! & traits) !== 0;
  }

  /** Of the source word. */
  wordClass(row: number): number {
    return this.#numbers[row * FIELDS + TRAITS]! >> CLASS_SHIFT;
  }

  occurrence(row: number): Occurrence {
    const source = this.position(row);
    const { targetAt, strengthAt } = this.#links;
    return {
      source,
      sourceLength: 1,
      target: targetAt[source]!,
      targetLength: 1,
      strength: strengthAt[source]!,
    };
  }
}
