import { PARTS_OF_SPEECH, type PartOfSpeech } from '../../dictionary/model.ts';

/** The parts of speech as small numbers: 0 is unknown, and the rest follow `PARTS_OF_SPEECH`. */
export const CLASSES: readonly (PartOfSpeech | undefined)[] = [undefined, ...PARTS_OF_SPEECH];

const OPEN: ReadonlySet<PartOfSpeech> = new Set(['noun', 'name', 'verb', 'adjective', 'adverb']);

/** Classes that translate each other about as readily as themselves. */
const EQUIVALENT: readonly (readonly PartOfSpeech[])[] = [
  ['noun', 'name'],
  ['pronoun', 'determiner'],
  ['adverb', 'particle', 'conjunction', 'interjection'],
];

/** Classes that often do. */
const RELATED: readonly (readonly PartOfSpeech[])[] = [
  ['adjective', 'determiner', 'numeral'],
  ['preposition', 'conjunction', 'adverb', 'particle'],
  ['pronoun', 'conjunction', 'adverb'],
  ['numeral', 'noun'],
];

/** How likely a link is between related classes, between other open classes, and between any others. */
const NEAR = 0.5;
const SHIFTED = 0.4;
const UNRELATED = 0.05;

/** What is not known fits anything. */
export function isSameClass(one: PartOfSpeech | undefined, other: PartOfSpeech | undefined): boolean {
  return one === other || !one || !other || areTogether(EQUIVALENT, one, other);
}

function areTogether(groups: typeof EQUIVALENT, one: PartOfSpeech, other: PartOfSpeech): boolean {
  return groups.some((group) => group.includes(one) && group.includes(other));
}

/** How readily one class translates another, up to 1, at `one * CLASSES.length + other`. */
export const AFFINITY = Float64Array.from(
  CLASSES.flatMap((one) =>
    CLASSES.map((other) => {
      if (isSameClass(one, other)) return 1;
      if (areTogether(RELATED, one!, other!)) return NEAR;
      return OPEN.has(one!) && OPEN.has(other!) ? SHIFTED : UNRELATED;
    }),
  ),
);

export function affinity(one: number, other: number): number {
  return AFFINITY[one * CLASSES.length + other]!;
}

/** Whether a link is hardly ever right. One from a function word to a content word needs classes that are close. */
export function isImplausible(one: number, other: number, crossesKinds: boolean): boolean {
  if (!crossesKinds) return affinity(one, other) === UNRELATED;
  return one === 0 || other === 0 || affinity(one, other) < NEAR;
}
