/**
 * Mends the links of proper names by their spelling. A translator may write `Karenin` where the original has
 * `Алексей Александрович`, and the counts alone would then take one name for the other.
 */
import { tabulate } from '../../collections/arrays.ts';
import { getOrAdd } from '../../collections/maps.ts';
import { hasCapital } from '../../morphology/letter-case.ts';
import { editDistance } from '../../text/distance.ts';
import { fold } from '../../text/fold.ts';
import { soundKey } from '../../text/sound-key.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { Side } from '../corpus/side.ts';
import type { Lemma } from '../lemmas/form.ts';
import type { ExtractOptions, Transcriber } from '../model.ts';
import { WEAKEST_LINK, type WordLinks } from './word-links.ts';

/** Two spellings are of one name if at most this share of their letters differs. */
const MOST_DIFFERENT = 0.34;

/** Names whose sounds differ by a greater share than this are not transcribed to be compared. */
const WORTH_TRANSCRIBING = 0.67;

/** The strength of a link that only the spelling makes. */
const BY_SPELLING = 0.9;

export function linkNames(
  { source, target, segments }: Corpus,
  { targetAt, strengthAt, sourceAt, alignedToSource, alignedToTarget }: WordLinks,
  transcribers: ExtractOptions['transcribers'] = {},
): void {
  const [ours, theirs] = [new Names(source, transcribers.source), new Names(target, transcribers.target)];
  const soundAlike = (one: Lemma, other: Lemma): boolean => areClose(ours.sound(one), theirs.sound(other));
  const areTranscribed = (one: Lemma, other: Lemma): boolean =>
    areClose(ours.sound(one), theirs.sound(other), WORTH_TRANSCRIBING) &&
    (ours.transcriptions(one).some((text) => areClose(text, other.folded)) ||
      theirs.transcriptions(other).some((text) => areClose(text, one.folded)));

  /** For each name that is found in its own spelling: the stems that it is found as. And all the forms so found. */
  const [namesakes, claimed] = [new Map<Lemma, Set<number>>(), new Set<number>()];
  const unmatched: number[] = [];
  for (const segment of segments) {
    let positions = ours.within(segment.source.start, segment.source.end);
    if (positions.length === 0) continue;
    const free = new Set(theirs.within(segment.target.start, segment.target.end));
    // Transcribing costs more than comparing sounds, and so comes last.
    for (const [areAlike, isLinkedOnly] of [
      [soundAlike, true],
      [soundAlike, false],
      [areTranscribed, false],
    ] as const) {
      positions = positions.filter((position) => {
        const name = ours.at(position)!;
        const linked = free.has(targetAt[position]!) ? [targetAt[position]!] : [];
        // With no other name to choose, a transcription could change nothing.
        if (areAlike === areTranscribed && free.size === linked.length) return true;
        const other = (isLinkedOnly ? linked : [...linked, ...free]).find((at) =>
          areAlike(name, theirs.at(at)!),
        );
        if (other === undefined) return true;
        free.delete(other);
        const rival = sourceAt[other]!;
        if (rival >= 0 && rival !== position && ours.at(rival)) strengthAt[rival] = 0;
        if (sourceAt[targetAt[position]!] === position) sourceAt[targetAt[position]!] = -1;
        targetAt[position] = alignedToSource[position] = other;
        sourceAt[other] = alignedToTarget[other] = position;
        strengthAt[position] = Math.max(strengthAt[position]!, BY_SPELLING);
        namesakes.set(name, (namesakes.get(name) ?? new Set()).add(target.stemAt[other]!));
        claimed.add(target.formAt[other]!);
        return false;
      });
    }
    unmatched.push(...positions);
  }
  for (const position of unmatched) {
    if (strengthAt[position]! < WEAKEST_LINK) continue;
    const [name, other] = [ours.at(position)!, theirs.at(targetAt[position]!)];
    const own = namesakes.get(name);
    if (own && other && claimed.has(target.formAt[targetAt[position]!]!) && !own.has(other.stem))
      strengthAt[position] = 0;
  }
}

/** The names of one side. */
class Names {
  readonly #side: Side;
  readonly #transcribe: Transcriber | undefined;
  /** For each analysis, 1 if it may be a name. */
  readonly #isName: Int32Array;
  readonly #sounds = new Map<Lemma, string>();
  readonly #transcriptions = new Map<Lemma, string[]>();

  constructor(side: Side, transcribe: Transcriber | undefined) {
    this.#side = side;
    this.#transcribe = transcribe;
    this.#isName = tabulate(side.analyses, ({ reading: { partOfSpeech }, lemma, kind }) =>
      Number(kind === 'content' && (partOfSpeech === 'name' || (!partOfSpeech && hasCapital(lemma.text)))),
    );
  }

  at(position: number): Lemma | undefined {
    return this.#isName[this.#side.analysisAt[position]!] ? this.#side.analysisOf(position).lemma : undefined;
  }

  within(start: number, end: number): number[] {
    const positions: number[] = [];
    for (let position = start; position < end; position++)
      if (this.#isName[this.#side.analysisAt[position]!]) positions.push(position);
    return positions;
  }

  sound(name: Lemma): string {
    return getOrAdd(this.#sounds, name, () => soundKey(name.folded));
  }

  transcriptions(name: Lemma): string[] {
    return getOrAdd(this.#transcriptions, name, () => this.#transcribe?.(name.text).map(fold) ?? []);
  }
}

function areClose(one: string, other: string, mostDifferent = MOST_DIFFERENT): boolean {
  const limit = Math.floor(mostDifferent * Math.max(one.length, other.length));
  return one === other || editDistance(one, other, limit) <= limit;
}
