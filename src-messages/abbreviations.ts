/** The abbreviations of an entry, the same on the screen and in HTML, Word, DSL and StarDict. Unknown terms stay as they are. */
import { currentLocale, t } from './index.ts';

export function partOfSpeechAbbreviation(part: string): string {
  return t('printedDictionary.partOfSpeech', { part });
}

/** `{ gender: 'f', plural: 'mice' }` gives `f.` and `pl. mice`. */
export function grammarAbbreviations(grammar: Readonly<Record<string, string>> = {}): string[] {
  return Object.entries(grammar).map(([name, value]) => t('printedDictionary.grammar', { name, value }));
}

/** A second part of speech is kept among the labels. */
export function labelAbbreviations(labels: readonly string[] = []): string[] {
  return labels.map(partOfSpeechAbbreviation);
}

/** What introduces a cross-reference: `see`, `syn.`, `ant.` */
export function referenceAbbreviation(type: string): string {
  return t('printedDictionary.reference', { type: type || 'see' });
}

/** On the cards of DSL and StarDict, English keeps whole terms, since scripts rely on what `slovnik convert` writes. */
const keepsWholeTerms = (): boolean => currentLocale() === 'en';

export function partOfSpeechOnCard(part: string): string {
  return keepsWholeTerms() ? part : partOfSpeechAbbreviation(part);
}

export function featureOnCard(name: string, value: string): string {
  return name === 'plural' && keepsWholeTerms()
    ? `${name}: ${value}`
    : grammarAbbreviations({ [name]: value })[0]!;
}

/** What stands between an example and its translation. A line of dialogue brings its own dash. */
export function exampleSeparator(translation: string): string {
  return /^[-–—―]+\s/.test(translation) ? ' ' : ' — ';
}
