import { isListedOpener, isOpener, isWholeWord, type Evidence } from './evidence.ts';
import { isCapitalised, isLowerCase, joinIf, splitOnlyIf, type Verdict } from './rule.ts';
import type { Stop } from './stops.ts';

/** A longer word is taken for an abbreviation only if it is listed. */
const LONGEST_DOUBTFUL = 5;
/** The same limit for the evidence of a dictionary, in a language that has a list. */
const LONGEST_UNLISTED = 3;

const SPACED_ABBREVIATION = /(?<!\p{L})(?:\p{L}{1,2}\.\s){1,2}\p{L}{1,2}$/u;

/** `Купили тур. Отель новый`, but `от тур. Kahve` */
export function alsoWord({ word, after }: Stop, { lists }: Evidence): Verdict {
  const isLatin = (text: string): boolean => /^\p{Script=Latin}/u.test(text);
  const isEnd = lists.alsoWords.has(word) && isCapitalised(after) && isLatin(word) === isLatin(after);
  return isEnd ? 'split' : undefined;
}

/** `Mr. Brown`, `ул. Мира`, `z. B. Hunde`. In capitals it is more likely an acronym: `MS.` */
export function leadingAbbreviation(stop: Stop, evidence: Evidence): Verdict {
  if (!isListed(stop, evidence.lists.leading) || /^\p{Lu}$/u.test(stop.word)) return undefined;
  // Some are words too: `Спасибо им. Они помогли.`
  const mayBeWord = !stop.word.includes('.') && !/^\p{Lu}\p{Ll}/u.test(stop.word);
  if (!mayBeWord || SPACED_ABBREVIATION.test(stop.before.slice(-10))) return 'join';
  return splitOnlyIf(
    beginsSentence(stop, evidence) && evidence.vocabulary.usage(stop.word).dottedInside === 0,
  );
}

/** `No. 5`, `рис. 2`, `vol. IV` */
export function abbreviationBeforeNumber({ word, after }: Stop, { lists }: Evidence): Verdict {
  return joinIf(lists.beforeNumber.has(word.toLowerCase()) && /^\(?([#№$]?\d|[IVXL]{2,}\b)/.test(after));
}

/** `J. R. Smith`, `А. С. Пушкин`, but `plan B. Then` and `Пётр I. Он` */
export function initial(stop: Stop, evidence: Evidence): Verdict {
  const { word, before, next } = stop;
  if (!/^(\p{Lu}\p{Ll}?\.-?)*(\p{Lu}|Дж|Вл|Th|Ph|Ch)$/u.test(word)) return undefined;
  if (word === before || !isCapitalised(next)) return 'join';
  // The pronoun, or a king's number in another script.
  const isWordI = word === 'I' && /(?<!\p{L})(\p{Ll}+|\p{Script=Cyrillic}+)\s$/u.test(before.slice(-16, -1));
  if (isWordI && !startsWithInitial(stop)) return 'split';
  // Many surnames are common words too, so where there is a list only a function word will do.
  const trustsCommonWords = !evidence.lists.isOwn && word.length === 1;
  return splitOnlyIf(beginsSentence(stop, evidence) && (trustsCommonWords || isListedOpener(next, evidence)));
}

/** `Дом построили в 1904 г. Крыша…` ends at its date, while `В 1812 г. Наполеон…` has only begun. */
export function unitAfterNumber({ before, next }: Stop, { vocabulary }: Evidence): Verdict {
  const isUnit = /[\dIVX]\s?(гг?|вв?|руб|коп|долл|чел|шт|экз|рр?|грн)$/.test(before.slice(-8));
  if (!isUnit || !/^\p{Lu}\p{Ll}/u.test(next) || vocabulary.isName(next)) return undefined;
  return before.split(/\s+/).length > 5 ? 'split' : undefined;
}

/** `etc. The`, `в 1812 г. Наполеон`, `5 p.m. Monday`: the next word decides. */
export function trailingAbbreviation(stop: Stop, evidence: Evidence): Verdict {
  const isDotted = /^(\p{L}{1,2}\.)+\p{L}{1,2}$/u.test(stop.word);
  if (!isDotted && !isListed(stop, evidence.lists.trailing)) return undefined;
  if (closesList(stop)) return splitOnlyIf(isCapitalised(stop.next) && !stop.after.startsWith('('));
  return afterAbbreviation(stop, evidence);
}

/** `т. е.`, `z. B.` before its second part, and `г. Тверь`. A word of one letter seldom ends a sentence. */
export function singleLetter(stop: Stop, evidence: Evidence): Verdict {
  const { word, before } = stop;
  if (!/^\p{Ll}$/u.test(word)) return undefined;
  const isPronounOrUnit = word === 'я' || /\d\s.$/.test(before.slice(-3));
  const { bare, dotted } = evidence.vocabulary.usage(word);
  if ((isPronounOrUnit || (bare > dotted && dotted > 2)) && isCapitalised(stop.next)) return undefined;
  return afterAbbreviation(stop, evidence);
}

/** A short word that this text nearly always writes with a stop, or writes so inside sentences. */
export function alwaysDotted(stop: Stop, evidence: Evidence): Verdict {
  if (!isDoubtful(stop, evidence)) return undefined;
  const { dotted, dottedInside } = evidence.vocabulary.usage(stop.word);
  const insideElsewhere = dottedInside - (isLowerCase(stop.after) ? 1 : 0);
  // The longer the word, the likelier that it has only happened to end each sentence it is in.
  const isAlwaysDotted = insideElsewhere > 0 || dotted >= Math.max(3, stop.word.length);
  return isAlwaysDotted ? afterAbbreviation(stop, evidence) : undefined;
}

/** `Gen. Orlov`, where the translation has `генерал Орлов`. */
export function speltOutInTranslation(stop: Stop, evidence: Evidence): Verdict {
  if (!isDoubtful(stop, evidence) || isLowerCase(stop.next) || isOpener(stop.next, evidence))
    return undefined;
  return joinIf(evidence.translation()?.spellsOut(stop.word, stop.next) ?? false);
}

/**
 * A short word that the general dictionary lacks, before a name or a number. No dictionary has all names and
 * forms, so in a language with a list, only the shortest words count.
 */
export function notInDictionary(stop: Stop, evidence: Evidence): Verdict {
  const { isWord, hasGeneralDictionary, lists, vocabulary } = evidence;
  if (!isWord || !hasGeneralDictionary || !isDoubtful(stop, evidence)) return undefined;
  if (isOpener(stop.next, evidence) || (lists.isOwn && stop.word.length > LONGEST_UNLISTED)) return undefined;
  return joinIf(
    vocabulary.isName(stop.next) || !isCapitalised(stop.next) || !isWord(stop.next.toLowerCase()),
  );
}

/** `тт.`, `Sgt.`: a word needs a vowel. */
export function noVowel(stop: Stop, evidence: Evidence): Verdict {
  const isConsonants =
    /^[b-df-hj-np-tv-xzбвгджзклмнпрстфхцчшщ]+$/i.test(stop.word) && /\p{Ll}$/u.test(stop.word);
  return isConsonants && isDoubtful(stop, evidence) ? afterAbbreviation(stop, evidence) : undefined;
}

function isDoubtful({ word }: Stop, evidence: Evidence): boolean {
  return word.length <= LONGEST_DOUBTFUL && /^\p{L}\p{Ll}*$/u.test(word) && !isWholeWord(word, evidence);
}

/** The stop of an abbreviation also ends the sentence where the next word is plainly a first word. */
function afterAbbreviation(stop: Stop, evidence: Evidence): Verdict {
  if (!isCapitalised(stop.next) || stop.after.startsWith('(')) return 'join';
  if (beginsSentence(stop, evidence)) return 'split';
  return splitOnlyIf(evidence.translation()?.onlyOpensWith(stop.next) ?? false);
}

function beginsSentence(stop: Stop, evidence: Evidence): boolean {
  return isOpener(stop.next, evidence) && !startsWithInitial(stop);
}

function startsWithInitial({ after }: Stop): boolean {
  return /^\p{Lu}\./u.test(after);
}

/** Abbreviations that mean “and so on” stand last in their phrase, so any capital after them is a new sentence. */
function closesList({ before }: Stop): boolean {
  return /(?<!\p{L})(etc|usw|и\sт\.\s?[дп]|и\s[дп]р|н\.\s?э)$/u.test(before.slice(-10));
}

/** `т. е` is listed as `т.е`. */
function isListed({ word, before }: Stop, list: ReadonlySet<string>): boolean {
  if (list.has(word.toLowerCase())) return true;
  const spaced = word.length <= 2 ? SPACED_ABBREVIATION.exec(before.slice(-12))?.[0] : undefined;
  return spaced !== undefined && list.has(spaced.replace(/\s/g, '').toLowerCase());
}
