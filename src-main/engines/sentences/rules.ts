import * as abbreviations from './abbreviation-rules.ts';
import type { Evidence } from './evidence.ts';
import * as informal from './informal-rules.ts';
import * as punctuation from './punctuation-rules.ts';
import type { Rule } from './rule.ts';
import type { Stop } from './stops.ts';

/** The first rule with a verdict decides. From `ordinalNumber` on, the mark is a single full stop. */
const RULES: readonly Rule[] = [
  punctuation.nothingSaidYet,
  punctuation.punctuationFollows,
  informal.tagsFollow,
  informal.smiley,
  punctuation.forgottenStop,
  punctuation.ideographicMark,
  punctuation.ownFullStop,
  informal.forgottenSpace,
  punctuation.noSpace,
  informal.postscript,
  punctuation.listNumber,
  punctuation.numberedLabel,
  punctuation.insideBrackets,
  punctuation.insideTitle,
  informal.replyOrItemFollows,
  informal.forgottenCapital,
  punctuation.reportingClause,
  punctuation.namedSpeaker,
  punctuation.closedAside,
  punctuation.ellipsis,
  punctuation.exclamation,
  punctuation.closedQuotation,
  punctuation.ordinalNumber,
  informal.priceOrMeasure,
  abbreviations.alsoWord,
  abbreviations.leadingAbbreviation,
  abbreviations.abbreviationBeforeNumber,
  abbreviations.initial,
  abbreviations.unitAfterNumber,
  abbreviations.trailingAbbreviation,
  abbreviations.singleLetter,
  abbreviations.alwaysDotted,
  abbreviations.speltOutInTranslation,
  abbreviations.notInDictionary,
  abbreviations.noVowel,
  punctuation.smallLetterFollows,
];

export function endsSentence(stop: Stop, evidence: Evidence): boolean {
  for (const rule of RULES) {
    const verdict = rule(stop, evidence);
    if (verdict) return verdict === 'split';
  }
  return true;
}
