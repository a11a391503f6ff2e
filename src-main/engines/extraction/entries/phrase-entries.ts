import type { Citation } from '../../morphology/index.ts';
import type { Occurrence } from '../corpus/corpus.ts';
import { frequentGroups, hasFixedNeighbour, type Group } from '../corpus/groups.ts';
import type { Side } from '../corpus/side.ts';
import { project } from '../linking/projection.ts';
import { citationsAt, pluralShare, usualTerm } from './citations.ts';
import { ALWAYS_KEPT, meanStrength, type DraftEntry } from './entries.ts';
import { byTranslation, citeOccurrence, translationTerm } from './phrase-translations.ts';
import { SetPhrases } from './set-phrases.ts';
import type { Linked } from './word-entries.ts';
import type { Headword } from './headwords.ts';
import { grammarOf } from './grammar.ts';

/** A phrase is seen at least this often. In a short text twice is enough. */
const LEAST_COUNT = 3;
const SHORT_TEXT = 5000;

/** Its best translation is seen at least twice, and at this share of its places. */
const LEAST_SHARE = 0.3;

/** Added to a phrase's frequency, so that a rare one scores less. */
const FREQUENCY_SMOOTHING = 1.5;

/** A phrase with a preposition first has at least this share of its last word's occurrences. */
const SET_PHRASE = 0.4;

/** A phrase is listed in the plural if it is one at this share of its places. */
const MOSTLY_PLURAL = 0.85;

/** A run that is no phrase at this many places in a row is taken to be none. */
const MOST_FAILED_PARSES = 3;

export interface Phrases {
  /** The entries for phrases that are translated word by word, or nearly so. */
  readonly drafts: DraftEntry[];
  readonly setPhrases: Headword[];
  /** 1 at each source position whose link belongs to a phrase and not to its own word. */
  readonly taken: Uint8Array;
}

/** The headwords of several words. */
export function findPhrases(linked: Linked): Phrases {
  const { corpus, links, table } = linked;
  const { source } = corpus;
  const least = source.formAt.length < SHORT_TEXT ? LEAST_COUNT - 1 : LEAST_COUNT;
  const finder = new SetPhrases(corpus, links, table, least);
  const drafts: DraftEntry[] = [];
  const wholes: Group[] = [];
  for (const group of frequentGroups(source, least)) {
    if (finder.consider(group) || !mayOpen(source, group.positions[0]!)) continue;
    const draft = mayBePhrase(source, group) && toDraft(linked, group, least);
    if (!draft) continue;
    drafts.push(draft);
    if (!draft.translations[0]!.term.isPhrase) wholes.push(group);
  }
  const setPhrases = finder.headwords();
  for (const group of wholes) finder.takeOwnLinks(group);
  return { drafts, setPhrases, taken: finder.taken };
}

function mayOpen(side: Side, position: number): boolean {
  const { kind, reading } = side.analysisOf(position);
  return kind === 'content' || (side.grammar !== undefined && reading.partOfSpeech === 'preposition');
}

function mayBePhrase(side: Side, { positions, length }: Group): boolean {
  const [first, last] = [side.analysisOf(positions[0]!), side.analysisOf(positions[0]! + length - 1)];
  if (first.kind === 'function') {
    // A preposition opens a set phrase only if its noun is seldom without it: `for example`, not `in London`.
    const isSet = positions.length >= SET_PHRASE * side.formOf(positions[0]! + length - 1).count;
    if (!isSet || last.reading.partOfSpeech === 'name') return false;
  }
  // Only a verb's particle may end a phrase.
  if (
    last.kind === 'function' &&
    !(
      side.grammar &&
      length === 2 &&
      first.reading.partOfSpeech === 'verb' &&
      last.reading.partOfSpeech !== 'determiner'
    )
  )
    return false;
  return !hasFixedNeighbour(side, positions, -1, 0) && !hasFixedNeighbour(side, positions, length, length);
}

function toDraft(
  { corpus, links, pickExamples }: Linked,
  { positions, length }: Group,
  least: number,
): DraftEntry | undefined {
  const citationsOf = (position: number): Citation[] => {
    const pair = corpus.segments[corpus.segmentAt[position]!]?.pair;
    return pair === undefined ? [] : citationsAt(corpus.source, pair, position, length);
  };
  const projected: Occurrence[] = [];
  for (const position of positions) {
    const occurrence = project(corpus, links, position, length);
    if (occurrence) projected.push(occurrence);
  }
  // Parsing is the costly step, so it waits until a translation is known to recur, and stops at the first failure.
  const recurring = byTranslation(corpus.target, projected);
  if ((recurring[0]?.length ?? 0) < 2) return undefined;
  if (recurring[0]!.slice(0, MOST_FAILED_PARSES).every(({ source }) => citationsOf(source).length === 0))
    return undefined;
  const cited = new Map<number, Citation[]>();
  for (const position of positions) {
    const citations = citationsOf(position);
    if (citations.length > 0) cited.set(position, citations);
  }
  const frequency = cited.size;
  const needed = Math.max(2, LEAST_SHARE * frequency);
  if (frequency < least || recurring[0]!.length < needed) return undefined;
  const translations = recurring
    .filter((seen, place) => place < ALWAYS_KEPT || seen.length > 1)
    .map((seen) =>
      seen.flatMap(
        (occurrence) => citeOccurrence(corpus, occurrence, cited.get(occurrence.source) ?? []) ?? [],
      ),
    )
    .filter((places) => places.length > 0)
    .sort((a, b) => b.length - a.length);
  const best = translations[0] ?? [];
  if (best.length < needed) return undefined;

  const number =
    (pluralShare(best.map(({ source }) => source)) ?? pluralShare(best.map(({ target }) => target)) ?? 0) >=
    MOSTLY_PLURAL
      ? 'plural'
      : 'singular';
  const { partOfSpeech } = best[0]!.source[0]!;
  return {
    term: usualTerm(
      best.flatMap(({ source }) => source),
      true,
      number,
    ),
    partOfSpeech,
    isFunctionWord: false,
    frequency,
    translations: translations
      .map((found) => {
        const seen = found.map(({ occurrence }) => occurrence);
        const weight = seen.reduce(
          (sum, { source }) => sum + corpus.segments[corpus.segmentAt[source]!]!.weight,
          0,
        );
        const term = translationTerm(corpus.target, found, number);
        return {
          term,
          partOfSpeech,
          grammar: term.isPhrase
            ? undefined
            : grammarOf(corpus.target.morphology, term.text, found[0]!.target[0]!.partOfSpeech),
          strength: meanStrength(seen),
          score: weight / (frequency + FREQUENCY_SMOOTHING),
          count: found.length,
          examples: pickExamples(seen),
        };
      })
      .sort((a, b) => b.score - a.score),
  };
}
