/** The abbreviations of a printed entry, the same on the screen, on the print page and in Word. Unknown terms stay as they are. */
import { t } from './index.ts';

export function partOfSpeechAbbreviation(part: string): string {
  return t('printedDictionary.partOfSpeech', { part });
}

/** `{ gender: 'f', plural: 'mice' }` gives `f.` and `pl. mice`. */
export function grammarAbbreviations(grammar: Readonly<Record<string, string>> = {}): string[] {
  return Object.entries(grammar).map(([name, value]) => t('printedDictionary.grammar', { name, value }));
}

/** What introduces a cross-reference: `see`, `syn.`, `ant.` */
export function referenceAbbreviation(type: string): string {
  return t('printedDictionary.reference', { type: type || 'see' });
}
