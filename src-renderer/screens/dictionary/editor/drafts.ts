import type { Article, Sense } from '../../../../src-main/api/contract.ts';

/** A sense in the editor. A new `key` makes its fields start again from its values. */
export interface Draft {
  readonly key: number;
  readonly sense: Sense;
  /** It is to become an entry of its own. */
  readonly leaves: boolean;
}

export const EMPTY_SENSE: Sense = { translations: [], labels: [], notes: [], examples: [] };

let made = 0;

export function draftOf(sense: Sense): Draft {
  return { key: made++, sense, leaves: false };
}

export function moved(drafts: readonly Draft[], index: number, by: 1 | -1): Draft[] {
  return drafts.with(index, drafts[index + by]!).with(index + by, drafts[index]!);
}

/** The last translation becomes a sense of its own. */
export function split(drafts: readonly Draft[], index: number): Draft[] {
  const { sense } = drafts[index]!;
  const parts = [
    { ...sense, translations: sense.translations.slice(0, -1) },
    { ...EMPTY_SENSE, translations: sense.translations.slice(-1) },
  ];
  return drafts.toSpliced(index, 1, ...parts.map(draftOf));
}

export function mergedWithNext(drafts: readonly Draft[], index: number): Draft[] {
  const [a, b] = [drafts[index]!.sense, drafts[index + 1]!.sense];
  const sense = {
    ...a,
    translations: [
      ...a.translations,
      ...b.translations.filter(({ text }) => a.translations.every((own) => own.text !== text)),
    ],
    definition: [a.definition, b.definition].filter(Boolean).join('; ') || undefined,
    labels: [...new Set([...a.labels, ...b.labels])],
    notes: [...a.notes, ...b.notes],
    examples: [...a.examples, ...b.examples],
    synset: a.synset ?? b.synset,
  };
  return drafts.toSpliced(index, 2, draftOf(sense));
}

/** The entry as edited, and those split off it. Senses and examples left blank are dropped. */
export function finished(head: Article, drafts: readonly Draft[]): { article: Article; splitOff: Article[] } {
  const senses = (leaving: boolean): Sense[] =>
    drafts
      .filter(({ leaves }) => leaves === leaving)
      .map(({ sense }) => ({
        ...sense,
        examples: sense.examples.filter(({ source, target }) => (source + target).trim()),
      }))
      .filter(
        ({ translations, labels, notes, examples, definition, synset }) =>
          [translations, labels, notes, examples].flat().length > 0 || definition || synset,
      );
  const { headword, partOfSpeech } = head;
  return {
    article: { ...head, senses: senses(false) },
    splitOff:
      senses(true).length > 0
        ? [{ headword, partOfSpeech, labels: [], notes: [], senses: senses(true) }]
        : [],
  };
}
