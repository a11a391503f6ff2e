import type { Citation, GrammaticalNumber } from '../morphology/index.ts';
import { hasCapital } from '../morphology/letter-case.ts';
import { citationsAt, pluralShare, usualTerm } from './citations.ts';
import { pickExamples, type Corpus, type Occurrence } from './corpus.ts';
import { MOST_CANDIDATES, type Finding, type Term } from './entries.ts';
import { frequentGroups, type Group } from './groups.ts';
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
const SET_PHRASE = 0.4;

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
  const stemAt = (position: number): number =>
    side.followsWord(position + border) ? side.stemAt[position + offset]! : -1;
  // A majority outlasts all the others if each of them cancels one of its votes.
  let [leader, lead] = [positions[0]!, 0];
  for (const position of positions) {
    if (lead === 0) leader = position;
    lead += stemAt(position) === stemAt(leader) ? 1 : -1;
  }
  if (stemAt(leader) < 0 || side.analysisOf(leader + offset).kind !== 'content') return false;
  let count = 0;
  for (const position of positions) if (stemAt(position) === stemAt(leader)) count++;
  return count >= FRAGMENT * positions.length;
}

function toFinding(
  corpus: Corpus,
  links: WordLinks,
  { positions, length }: Group,
  least: number,
): Finding | undefined {
  const projected: Occurrence[] = [];
  for (const position of positions) {
    const occurrence = project(corpus, links, position, length);
    if (occurrence) projected.push(occurrence);
  }
  // Parsing is the costly step, so it waits until a translation is known to recur, and stops at the first failure.
  const recurring = byTranslation(corpus.target, projected);
  if ((recurring[0]?.length ?? 0) < 2) return undefined;
  const cited = new Map<number, Citation[]>();
  for (const position of positions) {
    const pair = corpus.segments[corpus.segmentAt[position]!]?.pair;
    const citations = pair === undefined ? [] : citationsAt(corpus.source, pair, position, length);
    if (citations.length > 0) cited.set(position, citations);
  }
  const frequency = cited.size;
  const needed = Math.max(2, LEAST_SHARE * frequency);
  if (frequency < least || recurring[0]!.length < needed) return undefined;
  const translations = recurring
    .map((seen) =>
      seen.flatMap((occurrence) => sight(corpus, occurrence, cited.get(occurrence.source) ?? []) ?? []),
    )
    .filter((sightings) => sightings.length > 0)
    .sort((a, b) => b.length - a.length);
  const best = translations[0] ?? [];
  if (best.length < needed) return undefined;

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
  const wider = occurrences
    .flatMap(({ source }) => project(corpus, links, source, 1) ?? [])
    .filter(({ targetLength }) => targetLength > 1);
  const usual = byTranslation(corpus.target, wider)[0] ?? [];
  const best =
    usual.length < 2
      ? []
      : usual.flatMap(
          (occurrence) =>
            sight(corpus, occurrence, citationsAt(corpus.source, 0, occurrence.source, 1)) ?? [],
        );
  if (best.length === 0) return undefined;
  return {
    term: translationTerm(corpus.target, best, 'singular'),
    occurrences: best.map(({ occurrence }) => occurrence),
  };
}

function sight(corpus: Corpus, occurrence: Occurrence, source: readonly Citation[]): Sighting | undefined {
  if (source.length === 0) return undefined;
  const { pair } = corpus.segments[corpus.segmentAt[occurrence.source]!]!;
  const own = source[0]!.partOfSpeech;
  const target = citationsAt(corpus.target, pair, occurrence.target, occurrence.targetLength).filter(
    ({ partOfSpeech }) => !own || !partOfSpeech || own === partOfSpeech,
  );
  return target.length > 0 ? { occurrence, source, target } : undefined;
}

/** The occurrences of each translation, the commonest first. */
function byTranslation(side: Side, occurrences: readonly Occurrence[]): Occurrence[][] {
  const stemsOf = ({ target, targetLength }: Occurrence): string => {
    let key = '';
    for (let position = target; position < target + targetLength; position++)
      key += `${side.stemAt[position]} `;
    return key;
  };
  return [...Map.groupBy(occurrences, stemsOf).values()]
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
  // The name of a document or a body may only ever open sentences.
  const isTitle = sightings.every(
    ({ source, occurrence }) =>
      hasCapital(source[0]!.words.at(-1)!) && hasCapital(side.spellingOf(occurrence.target)),
  );
  if (isTitle && isPhrase) return { text: term.text[0]!.toUpperCase() + term.text.slice(1), isPhrase };
  return !isPhrase && number === 'plural' ? { text: side.grammar?.plural(term.text) ?? term.text } : term;
}
