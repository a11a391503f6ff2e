import { isPartOfSpeech, partOfSpeechOf } from '../parts-of-speech.ts';
import { attribute, children, textOf, type Element } from '../xml/records.ts';

/** The grammar and usage that an entry, a form, a sense or a translation is marked with. */
export interface GrammarAndUsage {
  readonly partOfSpeech: string;
  readonly labels: readonly string[];
}

export const MARKS = ['gramGrp', 'gram', 'pos', 'gen', 'number', 'subc', 'usg'];

export function readGrammarAndUsage(parents: readonly Element[]): GrammarAndUsage {
  const marks = parents.flatMap(marksIn);
  const parts = marks.filter(namesPartOfSpeech).map(readPartOfSpeech);
  const labels = marks.filter((mark) => !namesPartOfSpeech(mark)).map(valueOf);
  return {
    partOfSpeech: parts[0] ?? '',
    labels: [...parts.slice(1).filter((part) => part !== parts[0]), ...labels],
  };
}

function marksIn(parent: Element): Element[] {
  return children(parent, ...MARKS).flatMap((mark) =>
    mark.name === 'gramGrp' && children(mark).length > 0 ? marksIn(mark) : [mark],
  );
}

function namesPartOfSpeech(mark: Element): boolean {
  return mark.name === 'pos' || (mark.name === 'gram' && attribute(mark, 'type') === 'pos');
}

function readPartOfSpeech(mark: Element): string {
  const spellings = [
    attribute(mark, 'norm'),
    attribute(mark, 'value'),
    attribute(mark, 'expand'),
    textOf(mark),
  ];
  return spellings.map(partOfSpeechOf).find(isPartOfSpeech) ?? valueOf(mark);
}

function valueOf(mark: Element): string {
  return textOf(mark) || attribute(mark, 'value') || attribute(mark, 'norm');
}
