import { say, type Message } from '../../../src-messages/index.ts';

/** What readers leave out, in the order in which it is told: what a user would miss most comes first. */
const KINDS = [
  'pages',
  'otherUnits',
  'otherTranslations',
  'untranslated',
  'copies',
  'fuzzy',
  'obsolete',
  'pluralForms',
  'suggestions',
  'otherSheets',
  'otherColumns',
  'symbols',
  'formulas',
  'hidden',
  'deleted',
  'variants',
  'comments',
  'code',
  'angled',
  'speakers',
  'sounds',
  'pictures',
  'menus',
  'contents',
  'description',
  'headers',
  'pageNumbers',
  'noteMarks',
  'readings',
  'outsideTables',
  'paragraphMarks',
  'tags',
  'unitDetails',
] as const;

export type Omission = (typeof KINDS)[number];

/** The sentence that tells what was left out of a file, if anything was. */
export function leftOutOf(file: string, leftOut: readonly Message[]): Message[] {
  const what = leftOut.map(say).join(', ');
  return what ? [{ id: 'document.leftOutOf', values: { file, what } }] : [];
}

/** Takes the sentence that `leftOutOf` gives. */
export type TellLeftOut = (sentence: Message) => void;

/** Counts what a reader leaves out. */
export class LeftOut {
  readonly #counts = new Map<Omission, number>();

  add(kind: Omission, count = 1): void {
    this.#counts.set(kind, (this.#counts.get(kind) ?? 0) + count);
  }

  has(kind: Omission): boolean {
    return Boolean(this.#counts.get(kind));
  }

  /** A phrase for each kind, such as “3 comments”. */
  messages(): Message[] {
    return KINDS.flatMap((kind) => {
      const count = this.#counts.get(kind);
      return count ? { id: `document.leftOut.${kind}` as const, values: { count } } : [];
    });
  }
}
