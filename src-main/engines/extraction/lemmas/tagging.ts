/**
 * Part-of-speech tagging and lemma disambiguation. It is greedy: each ambiguous word in turn takes the analysis that
 * best fits its neighbours and, once words are aligned, its translation.
 */
import { getOrAdd } from '../../collections/maps.ts';
import { soundKey } from '../../text/sound-key.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { Side } from '../corpus/side.ts';
import { WEAKEST_LINK, type WordLinks } from '../linking/word-links.ts';
import type { Analysis, Lemma } from './form.ts';
import { HomographTranslations } from './homograph-translations.ts';
import { affinity } from './word-classes.ts';

/** How much less likely a reading is if the word is translated by another part of speech. */
const MISMATCH = 0.2;

/** What a homograph's lemma gains for each of its unambiguous occurrences with the same translation. */
const SAME_TRANSLATION = 4;

/** Gives each word the reading that best suits its neighbours. */
export function tagByContext(side: Side): void {
  if (!side.grammar) return;
  for (let position = 0; position < side.formAt.length; position++) {
    if (side.isAmbiguous(position)) choose(side, position);
  }
}

/** Chooses again for each linked word, knowing its translation: `building` is a noun where it is `здание`. */
export function tagByTranslation({ source, target }: Corpus, { targetAt, strengthAt }: WordLinks): void {
  const [ofSource, ofTarget] = [new HomographTranslations(source), new HomographTranslations(target)];
  for (let position = 0; position < targetAt.length; position++) {
    if (strengthAt[position]! < WEAKEST_LINK) continue;
    ofSource.note(position, target.stemAt[targetAt[position]!]!);
    ofTarget.note(targetAt[position]!, source.stemAt[position]!);
  }
  for (let position = 0; position < targetAt.length; position++) {
    if (strengthAt[position]! < WEAKEST_LINK) continue;
    const other = targetAt[position]!;
    if (target.isAmbiguous(other)) choose(target, other, source.analysisOf(position), ofTarget);
    if (source.isAmbiguous(position)) choose(source, position, target.analysisOf(other), ofSource);
  }
}

function choose(
  side: Side,
  position: number,
  counterpart?: Analysis,
  homographs?: HomographTranslations,
): void {
  const previous = side.followsWord(position) ? side.analysisOf(position - 1).reading : undefined;
  const next = side.followsWord(position + 1) ? side.analysisOf(position + 1).reading : undefined;
  let best = 0;
  const isHomograph = counterpart && homographs?.isHomograph(position);
  for (const analysis of side.formOf(position).analyses) {
    const suitability = side.grammar?.suits(previous, analysis.reading, next) ?? 1;
    const support = isHomograph
      ? 1 + SAME_TRANSLATION * homographs!.count(analysis.lemma, counterpart.lemma.stem)
      : 1;
    const score =
      analysis.chance * suitability * support * (counterpart ? agreement(analysis, counterpart) : 1);
    if (score <= best) continue;
    best = score;
    side.analysisAt[position] = analysis.number;
  }
}

function agreement(analysis: Analysis, counterpart: Analysis): number {
  if (counterpart.reading.partOfSpeech === 'name') {
    // `Трампа` is a form of `Трамп`, and `Миронов` is not one of `Мирон`, because of how the other language ends them.
    const isAlike = endingOf(analysis.lemma) === endingOf(counterpart.lemma);
    if (analysis.reading.partOfSpeech === 'name') return isAlike ? 1 / MISMATCH ** 2 : 1;
  }
  if (analysis.reading.partOfSpeech === 'name' && /^\p{Ll}/u.test(counterpart.lemma.text)) return MISMATCH;
  // A participle that declines like an adjective still translates a verb: `published`, `veröffentlichte`.
  if (
    analysis.reading.verbForm === 'participle' &&
    counterpart.reading.isConverted &&
    counterpart.reading.partOfSpeech === 'adjective'
  )
    return 1;
  return affinity(analysis.wordClass, counterpart.wordClass) === 1 ? 1 : MISMATCH;
}

const endings = new WeakMap<Lemma, string>();

/** The last consonant, with a mark for any vowels after it. */
function endingOf(lemma: Lemma): string {
  return getOrAdd(endings, lemma, () => {
    const sounds = soundKey(lemma.folded.replace(/(?<=[aeiou][^aeiou])e$|(?<=[aeiou])h$/, ''));
    return /[^aeiou]?[aeiou]*$/.exec(sounds)![0].replace(/[aeiou]+/, '+');
  });
}
