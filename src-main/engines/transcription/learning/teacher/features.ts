import type { LetterClass } from '../examples/classes.ts';
import { REACH, WINDOW } from '../examples/corpus.ts';
import { scramble } from '../random.ts';

/** Indexes into a row's window, which is followed by the same window as classes. */
export type Template = readonly number[];

/** Each template shows what is looked at around `_`: `x` is a letter, `c` only its class, and `.` is skipped. */
export function readTemplates(text: string): Template[] {
  return text
    .trim()
    .split(/\s+/)
    .map((template) => {
      const place = template.indexOf('_');
      return Array.from(template).flatMap((sign, at) => {
        const column = at < place ? place - at - 1 : REACH + at - place - 1;
        return sign === 'x' ? [column] : sign === 'c' ? [WINDOW + column] : [];
      });
    });
}

/** Feature hashing (the hashing trick) for the context of one row at a time. */
export class FeatureHasher {
  private readonly values = new Int32Array(2 * WINDOW);
  private readonly kinds: Int32Array;

  constructor(classes: readonly LetterClass[], size: number) {
    this.kinds = Int32Array.from({ length: size + 1 }, (_, letter) => {
      const index = classes.slice(0, 2).findIndex(({ members }) => members[letter]);
      return index < 0 ? letter : ~index;
    });
  }

  load(windows: Uint16Array, row: number): void {
    for (let column = 0; column < WINDOW; column++) {
      this.values[WINDOW + column] = this.kinds[(this.values[column] = windows[row * WINDOW + column]!)]!;
    }
  }

  /** Returns a hash of what the template sees, different for each seed. */
  hash(template: Template, seed: number): number {
    let hash = Math.imul(seed + 1, 0x85ebca6b);
    for (let at = 0; at < template.length; at++)
      hash = Math.imul(hash + this.values[template[at]!]!, 0x9e3779b1);
    return scramble(hash);
  }
}
