import { fold } from '../../../text/fold.ts';

export interface ExamplePair {
  readonly name: string;
  /** One form, or several as `form|another form` with the preferred one first. */
  readonly expected: string;
}

/** A word and its transcription; or a whole name, if its two sides do not have the same number of words. */
export interface Sample {
  /** As typed, to be quoted in comments. */
  readonly name: string;
  /** Small letters, word by word. */
  readonly words: readonly (readonly string[])[];
  /** Folded characters. */
  readonly target: readonly string[];
  /** The same characters, with the distinctions that comparison ignores. */
  readonly spelt: readonly string[];
  /** Grows slowly with repetition, so that one common first name does not outvote the rest of the list. */
  readonly weight: number;
}

export interface Samples {
  readonly samples: readonly Sample[];
  /** For each pair, for each of its usable forms, the indexes of its samples. */
  readonly forms: readonly (readonly (readonly number[])[])[];
  /** The characters that the engine would not trace to their letters by itself, such as İ and ’. */
  readonly aliases: ReadonlyMap<string, string>;
}

const WORD = /['’]*\p{L}[\p{L}\p{M}'’]*/gu;
const TARGET_WORD = /[^\s\p{Pd},.・·=＝゠()]+/gu;
/** Anything longer is not a name, and aligning takes time in the square of the length. */
const MAX_LENGTH = 60;
/** The weight of each form after the preferred one. */
const LATER_FORM_WEIGHT = 0.5;

export function collectSamples(pairs: readonly ExamplePair[]): Samples {
  const samples: Sample[] = [];
  const counts: number[] = [];
  const indexes = new Map<string, number>();
  const aliases = new Map<string, string>();

  function letterOf(character: string): string {
    const small = character.toLowerCase();
    if (character !== '’' && small.length === character.length) return small;
    const letter = character === '’' ? "'" : Array.from(small)[0]!;
    aliases.set(character, letter);
    return letter;
  }

  function add([words, form]: Part, count: number): number {
    const name = words.join(' ');
    const folded = fold(form);
    const key = `${name.toLowerCase()}\t${folded}`;
    const index = indexes.get(key) ?? samples.length;
    if (index === samples.length) {
      const target = Array.from(folded);
      const small = Array.from(form.toLowerCase());
      const spelt = small.length === target.length ? small : target;
      samples.push({
        name,
        words: words.map((word) => Array.from(word, letterOf)),
        target,
        spelt,
        weight: 1,
      });
      indexes.set(key, index);
    }
    counts[index] = (counts[index] ?? 0) + count;
    return index;
  }

  const forms = pairs.map(({ name, expected }) =>
    expected
      .split('|')
      .map((form) => divide(name.normalize('NFC'), form.normalize('NFC')))
      .filter((parts) => parts.length > 0)
      .map((parts, rank) => parts.map((part) => add(part, rank === 0 ? 1 : LATER_FORM_WEIGHT))),
  );
  const weigh = (count: number): number => (count > 1 ? 1 + Math.log(count) : count);
  return {
    samples: samples.map((one, index) => ({ ...one, weight: weigh(counts[index]!) })),
    forms,
    aliases,
  };
}

type Part = readonly [words: readonly string[], form: string];

function divide(name: string, form: string): Part[] {
  const words = name.match(WORD) ?? [];
  const targets = form.match(TARGET_WORD)?.filter((word) => /\p{L}/u.test(word)) ?? [];
  if (words.length === 0 || targets.length === 0) return [];
  const parts: Part[] =
    words.length === targets.length
      ? words.map((word, index) => [[word], targets[index]!])
      : [[words, targets.join('')]];
  const tooLong = parts.some(([side, target]) => Math.max(side.join('').length, target.length) > MAX_LENGTH);
  return tooLong ? [] : parts;
}
