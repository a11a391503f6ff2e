import type { PartOfSpeech } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';

/** A record, so that the type checker notices a part of speech that is missing here. */
const KNOWN: Record<PartOfSpeech, true> = {
  noun: true,
  verb: true,
  adjective: true,
  adverb: true,
  name: true,
  pronoun: true,
  numeral: true,
  determiner: true,
  preposition: true,
  conjunction: true,
  particle: true,
  interjection: true,
};

export const PARTS_OF_SPEECH = Object.keys(KNOWN) as PartOfSpeech[];

/** An imported dictionary may bring terms of its own, which are shown as they are. */
export function partOfSpeechName(term: string): string {
  return Object.hasOwn(KNOWN, term) ? t(`partOfSpeech.${term as PartOfSpeech}`) : term;
}
