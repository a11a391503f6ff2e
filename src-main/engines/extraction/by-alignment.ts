import type { OnProgress } from '../progress.ts';
import { baseLanguage } from '../text/language.ts';
import type { TermPair } from '../text/term-pair.ts';
import { imperfectiveSpellings } from './aspect.ts';
import type { Corpus, Occurrence } from './corpus.ts';
import { MOST_CANDIDATES, type Finding, type Translation } from './entries.ts';
import { addTo, placesOf } from './numbering.ts';
import { shownForms } from './shown-forms.ts';
import type { Form } from './side.ts';
import { linkWords, type WordLinks } from './word-links.ts';

/** A weaker link is not evidence. */
const WEAKEST_LINK = 0.1;

/** How many occurrences of its own the other forms of its stem are worth to a headword. */
const FAMILY_WEIGHT = 10;

/** A translation that mostly serves other words loses by this power of the share that is left. */
const EXCLUSIVENESS = 0.15;

/** What is left of the score of a function word as the translation of a content word. */
const WRONG_KIND = 0.15;

/** A runner-up needs this share of the best score. */
const RUNNER_UP = 0.04;

/** The links from one headword to one target stem. */
interface Tally {
  weight: number;
  readonly occurrences: Occurrence[];
}

/** The links from all the headwords of one stem. */
interface Family {
  frequency: number;
  /** By target stem, then by dictionary form. */
  readonly lemmas: Map<number, Map<number, number>>;
}

/** The default method: a headword's translations are the words that the alignment model links it to. */
export function findByAlignment(
  corpus: Corpus,
  dictionary: readonly TermPair[],
  onProgress: OnProgress,
): Finding[] {
  const { source, target } = corpus;
  const links = linkWords(corpus, dictionary, onProgress);
  const positionsOf = placesOf(
    source.formAt.map((form) => source.forms[form]!.lemma),
    source.forms.length,
  );
  const families = Array.from({ length: source.stemCount }, (): Family => ({
    frequency: 0,
    lemmas: new Map(),
  }));
  const tallies = source.forms.map(({ stem }, lemma) =>
    tally(corpus, links, positionsOf(lemma), families[stem]!),
  );
  const targetWeights = new Float64Array(target.stemCount);
  for (const byStem of tallies) for (const [stem, { weight }] of byStem) targetWeights[stem]! += weight;

  const hasAspect = baseLanguage(target.language) === 'ru';

  return source.forms.flatMap((headword, lemma) => {
    const [frequency, family] = [positionsOf(lemma).length, families[headword.stem]!];
    if (frequency === 0 || headword.kind === 'number') return [];
    const translations = Array.from(tallies[lemma]!, ([stem, { weight, occurrences }]): Translation => {
      const lemmas = family.lemmas.get(stem)!;
      const inFamily = lemmas.values().reduce((sum, part) => sum + part);
      const share =
        (weight + (FAMILY_WEIGHT * inFamily) / (family.frequency + 1)) / (frequency + FAMILY_WEIGHT);
      const form = shownForms(
        target,
        occurrences.map((occurrence) => occurrence.target),
        1,
      )[0]!;
      const fit = form.kind === 'function' && headword.kind === 'content' ? WRONG_KIND : 1;
      return {
        forms: [form],
        score: share * (inFamily / targetWeights[stem]!) ** EXCLUSIVENESS * fit,
        occurrences,
      };
    });
    const ranked = hasAspect ? joinAspects(translations, family, target.forms) : translations;
    ranked.sort((a, b) => b.score - a.score);
    const kept = ranked
      .slice(0, MOST_CANDIDATES)
      .filter(({ score }) => score >= RUNNER_UP * ranked[0]!.score);
    return [{ forms: [headword], frequency, translations: kept }];
  });
}

function tally(corpus: Corpus, links: WordLinks, positions: Int32Array, family: Family): Map<number, Tally> {
  const tallies = new Map<number, Tally>();
  family.frequency += positions.length;
  for (const source of positions) {
    const [target, strength] = [links.targetAt[source]!, links.strengthAt[source]!];
    if (strength < WEAKEST_LINK) continue;
    const { stem, lemma, kind } = corpus.target.forms[corpus.target.formAt[target]!]!;
    if (kind === 'number') continue;
    if (!tallies.has(stem)) tallies.set(stem, { weight: 0, occurrences: [] });
    if (!family.lemmas.has(stem)) family.lemmas.set(stem, new Map());
    const [found, weight] = [
      tallies.get(stem)!,
      strength * corpus.segments[corpus.segmentAt[source]!]!.weight,
    ];
    found.weight += weight;
    found.occurrences.push({ source, sourceLength: 1, target, targetLength: 1, strength });
    addTo(family.lemmas.get(stem)!, lemma, weight);
  }
  return tallies;
}

/** Russian dictionaries list the two aspects of a verb as one translation, under the imperfective. */
function joinAspects(
  translations: readonly Translation[],
  family: Family,
  forms: readonly Form[],
): Translation[] {
  let linked: Map<string, Form> | undefined;
  const joined = new Map<Form, Translation>();
  for (const translation of translations) {
    let form = translation.forms[0]!;
    const spellings = imperfectiveSpellings(form.folded);
    if (spellings.length > 0) {
      linked ??= new Map(
        family.lemmas
          .values()
          .flatMap((lemmas) => lemmas.keys().map((lemma) => [forms[lemma]!.folded, forms[lemma]!])),
      );
      form = spellings.map((spelling) => linked!.get(spelling)).find(Boolean) ?? form;
    }
    const other = joined.get(form);
    joined.set(form, {
      forms: [form],
      score: Math.min(1, translation.score + (other?.score ?? 0)),
      occurrences: other ? [...other.occurrences, ...translation.occurrences] : translation.occurrences,
    });
  }
  return [...joined.values()];
}
