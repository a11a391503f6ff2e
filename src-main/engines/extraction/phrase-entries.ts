import type { Citation, GrammaticalNumber } from '../morphology/index.ts';
import { citationsAt, pluralShare, usualTerm } from './citations.ts';
import { pickExamples, type Corpus, type Occurrence } from './corpus.ts';
import { MOST_CANDIDATES, type Finding, type Term } from './entries.ts';
import { frequentGroups, type Group } from './groups.ts';
import { addTo, greatest } from './numbering.ts';
import { project } from './projection.ts';
import type { Side } from './side.ts';
import type { WordLinks } from './word-links.ts';

/** A phrase is seen at least this often. In a short text twice is enough. */
const LEAST_COUNT = 3;
const SHORT_TEXT = 5000;

/** Its best translation is seen at least twice, and at this share of its places. */
const LEAST_SHARE = 0.3;

/** Added to a phrase's frequency, so that a rare one scores less. */
const DOUBT = 1.5;

/** A run of words that has the same neighbour at this share of its places is a piece of a longer phrase. */
const FRAGMENT = 0.7;

/** A phrase with a preposition first has at least this share of its last word's occurrences. */
const SET_PHRASE = 0.3;

/** A phrase is listed in the plural if it is one at this share of its places. */
const MOSTLY_PLURAL = 0.85;

/** One place of a phrase, with the ways to print its two sides. */
interface Sighting {
  readonly occurrence: Occurrence;
  readonly source: readonly Citation[];
  readonly target: readonly Citation[];
}

/** The entries whose headword has several words. */
export function findPhrases(corpus: Corpus, links: WordLinks): Finding[] {
  const { source } = corpus;
  const least = source.formAt.length < SHORT_TEXT ? LEAST_COUNT - 1 : LEAST_COUNT;
  const findings: Finding[] = [];
  for (const group of frequentGroups(source, least)) {
    const finding = mayBePhrase(source, group) && toFinding(corpus, links, group, least);
    if (finding) findings.push(finding);
  }
  return findings;
}

function mayBePhrase(side: Side, { positions, length }: Group): boolean {
  const [first, last] = [side.analysisOf(positions[0]!), side.analysisOf(positions[0]! + length - 1)];
  if (first.kind === 'function') {
    // A preposition opens a set phrase only if its noun is seldom without it: `for example`, not `in London`.
    const isSet = positions.length >= SET_PHRASE * side.formOf(positions[0]! + length - 1).count;
    const { partOfSpeech } = last.reading;
    if (!side.grammar || first.reading.partOfSpeech !== 'preposition' || !isSet || partOfSpeech === 'name')
      return false;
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

/** Whether one content word usually stands at this offset. `border` is the offset of the later of the two. */
function hasFixedNeighbour(side: Side, positions: Int32Array, offset: number, border: number): boolean {
  const counts = new Map<number, number>();
  for (const position of positions) {
    const isContent =
      side.followsWord(position + border) && side.analysisOf(position + offset).kind === 'content';
    if (isContent) addTo(counts, side.stemAt[position + offset]!, 1);
  }
  return counts.size > 0 && counts.get(greatest(counts))! >= FRAGMENT * positions.length;
}

function toFinding(
  corpus: Corpus,
  links: WordLinks,
  { positions, length }: Group,
  least: number,
): Finding | undefined {
  const occurrences = Array.from(positions, (position) => project(corpus, links, position, length));
  // Parsing is the costly step, and is of no use unless some translation recurs.
  const recurring = byTranslation(
    corpus.target,
    occurrences.flatMap((occurrence) => (occurrence ? [{ occurrence }] : [])),
  );
  if ((recurring[0]?.length ?? 0) < 2) return undefined;
  let frequency = 0;
  const sightings: Sighting[] = [];
  for (const [index, position] of positions.entries()) {
    const pair = corpus.segments[corpus.segmentAt[position]!]?.pair;
    const source = pair === undefined ? [] : citationsAt(corpus.source, pair, position, length);
    if (source.length === 0) continue;
    frequency++;
    const sighting = sight(corpus, occurrences[index], source);
    if (sighting) sightings.push(sighting);
  }
  const translations = byTranslation(corpus.target, sightings);
  const best = translations[0] ?? [];
  if (frequency < least || best.length < Math.max(2, LEAST_SHARE * frequency)) return undefined;

  const number =
    (pluralShare(best.map(({ source }) => source)) ?? pluralShare(best.map(({ target }) => target)) ?? 0) >=
    MOSTLY_PLURAL
      ? 'plural'
      : 'singular';
  return {
    term: usualTerm(
      best.flatMap(({ source }) => source),
      true,
      number,
    ),
    partOfSpeech: best[0]!.source[0]!.partOfSpeech,
    isFunctionWord: false,
    frequency,
    translations: translations
      .map((found) => {
        const seen = found.map(({ occurrence }) => occurrence);
        const weight = seen.reduce(
          (sum, { source }) => sum + corpus.segments[corpus.segmentAt[source]!]!.weight,
          0,
        );
        return {
          term: translationTerm(corpus.target, found, number),
          score: weight / (frequency + DOUBT),
          count: found.length,
          examples: pickExamples(corpus, seen),
        };
      })
      .sort((a, b) => b.score - a.score),
  };
}

/** The phrase that a word's translation is part of, where the word stands for all of it: `железная дорога`. */
export function phrasalTranslation(
  corpus: Corpus,
  links: WordLinks,
  occurrences: readonly Occurrence[],
): { term: Term; occurrences: Occurrence[] } | undefined {
  const sightings: Sighting[] = [];
  for (const { source } of occurrences) {
    const occurrence = project(corpus, links, source, 1);
    const sighting =
      occurrence &&
      occurrence.targetLength > 1 &&
      sight(corpus, occurrence, citationsAt(corpus.source, 0, source, 1));
    if (sighting) sightings.push(sighting);
  }
  const best = byTranslation(corpus.target, sightings)[0] ?? [];
  if (best.length === 0) return undefined;
  return {
    term: translationTerm(corpus.target, best, 'singular'),
    occurrences: best.map(({ occurrence }) => occurrence),
  };
}

function sight(
  corpus: Corpus,
  occurrence: Occurrence | undefined,
  source: readonly Citation[],
): Sighting | undefined {
  if (!occurrence || source.length === 0) return undefined;
  const { pair } = corpus.segments[corpus.segmentAt[occurrence.source]!]!;
  const own = source[0]!.partOfSpeech;
  const target = citationsAt(corpus.target, pair, occurrence.target, occurrence.targetLength).filter(
    ({ partOfSpeech }) => !own || !partOfSpeech || own === partOfSpeech,
  );
  return target.length > 0 ? { occurrence, source, target } : undefined;
}

/** The sightings of each translation, the commonest first. */
function byTranslation<Seen extends Pick<Sighting, 'occurrence'>>(
  target: Side,
  sightings: readonly Seen[],
): Seen[][] {
  const stemsOf = ({ occurrence: { target: start, targetLength } }: Seen): number | string =>
    targetLength === 1 ? target.stemAt[start]! : target.stemAt.subarray(start, start + targetLength).join();
  return [...Map.groupBy(sightings, stemsOf).values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_CANDIDATES);
}

/** A translation takes the number that it has beside the headword's. */
function translationTerm(side: Side, sightings: readonly Sighting[], ofHeadword: GrammaticalNumber): Term {
  const beside = sightings.filter(({ source }) =>
    source.some(({ number }) => (number ?? ofHeadword) === ofHeadword),
  );
  const share = pluralShare(beside.map(({ target }) => target));
  const number = share === undefined || share === 0.5 ? ofHeadword : share > 0.5 ? 'plural' : 'singular';
  const isPhrase = sightings[0]!.occurrence.targetLength > 1;
  const term = usualTerm(
    sightings.flatMap(({ target }) => target),
    isPhrase,
    isPhrase ? number : undefined,
  );
  return !isPhrase && number === 'plural' ? { text: side.grammar?.plural(term.text) ?? term.text } : term;
}
