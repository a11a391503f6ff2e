/** Cross-validation: how learning and proposals fare on names that they have not seen. */
import { fold } from '../../text/fold.ts';
import type { ExamplePair } from './examples/samples.ts';
import { makeRandom, shuffle } from './random.ts';

/** Of the `names` held out, how many had their form as the first variant, and among the first three. */
export interface HeldOutAccuracy {
  readonly names: number;
  readonly right: number;
  readonly withinThree: number;
}

export interface Split {
  readonly seen: readonly ExamplePair[];
  readonly held: readonly ExamplePair[];
}

const FOLDS = 5;
/** With fewer different names, a figure would say nothing. */
const MIN_NAMES = 10;

/** For each pair, the place of its name in a seeded random order. Pairs with the same name share a place. */
export function shuffledPlaces(pairs: readonly ExamplePair[]): { places: number[]; names: number } {
  const keys = pairs.map(({ name }) => fold(name));
  const numbers = new Map([...new Set(keys)].map((key, number) => [key, number]));
  const order = Int32Array.from(numbers.values());
  shuffle(order, makeRandom());
  return { places: keys.map((key) => order[numbers.get(key)!]!), names: numbers.size };
}

/** Holds out one fifth of the names after another, until `enough` of them, or all, have had their turn. */
export function splitsOf(pairs: readonly ExamplePair[], enough: number): Split[] {
  const { places, names } = shuffledPlaces(pairs);
  if (names < MIN_NAMES) return [];
  return Array.from({ length: Math.min(FOLDS, Math.ceil((FOLDS * enough) / names)) }, (_, turn) => ({
    seen: pairs.filter((_, index) => places[index]! % FOLDS !== turn),
    held: pairs.filter((_, index) => places[index]! % FOLDS === turn),
  }));
}

/** A learned file carries its accuracy in this comment, which is the same in every language so that it can be read back. */
export function accuracyLine({ names, right, withinThree }: HeldOutAccuracy): string {
  return `# held-out: ${right} + ${withinThree - right} of ${names}`;
}

export function recordedAccuracy(text: string): HeldOutAccuracy | undefined {
  const [right, near, names] =
    /^# held-out: (\d+) \+ (\d+) of (\d+)\s*$/m.exec(text)?.slice(1).map(Number) ?? [];
  return names ? { names, right: right!, withinThree: right! + near! } : undefined;
}

/** The values of a message that gives an accuracy. */
export function accuracyValues(accuracy: HeldOutAccuracy | undefined): Record<string, number> {
  const { names = 0, right = 0, withinThree = 0 } = accuracy ?? {};
  return { names, first: right / (names || 1), three: withinThree / (names || 1) };
}
