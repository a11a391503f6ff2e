/** What TBX-Basic has no data category for goes into a note with a heading, where any tool shows it. */
const HEADINGS = [
  'Label',
  'Pronunciation',
  'Part of speech',
  'Synset',
  'Grammatical feature',
  'Lexeme form',
  'Homograph number',
  'Cross-reference',
  'Subentry',
  'Publication',
  'Other field',
  'Note',
] as const;
const HEADED = new RegExp(`^(${HEADINGS.join('|')}): (.+)`, 's');

export type Heading = (typeof HEADINGS)[number];

export function headNote(heading: Heading, text: string): string {
  return heading === 'Note' && !HEADED.test(text) ? text : `${heading}: ${text}`;
}

export function splitNote(note: string): [Heading, string] {
  const match = HEADED.exec(note);
  return match ? [match[1] as Heading, match[2]!] : ['Note', note];
}

/** The labels that stand for a term's administrative status. */
export const STATUSES: readonly string[] = ['deprecated', 'superseded', 'preferred', 'admitted'];

/** The label that advises against a term, if it has one. */
export function disuseOf(labels: readonly string[]): string | undefined {
  return labels.find((label) => label === 'deprecated' || label === 'superseded');
}
