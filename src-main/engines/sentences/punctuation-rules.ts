import { isListedOpener, isOpener, isWholeWord, type Evidence } from './evidence.ts';
import { hasOpenBracket } from './informal-rules.ts';
import { isCapitalised, isLowerCase, isNumber, joinIf, splitOnlyIf, type Verdict } from './rule.ts';
import type { Stop } from './stops.ts';

const ELLIPSIS = /^(…|\.\s?\.)[\s.…\p{Cf}]*$/u;

/** Pronouns that take a capital out of respect. */
const POLITE_PRONOUN = /^(Sie|Ihre?|Его|His)$/;

/** `… и тогда`, `?!` alone: a sentence has a letter or a digit. */
export function nothingSaidYet({ before, word }: Stop): Verdict {
  return joinIf(!word && !/[\p{L}\p{N}]/u.test(before));
}

/** `etc., and`, `(!).`, and marks that trail at a paragraph's end. */
export function punctuationFollows({ after, isSpaced }: Stop): Verdict {
  if (!isSpaced && /^[.!?…]/.test(after)) return 'join';
  return joinIf(
    /^([,;，、；)\]]|:(?!-?[()])|[«"]?[.!?](?![.!?]*\s?\p{L})|«\.|[^\p{L}\p{N}]{1,12}$)/u.test(after),
  );
}

/** Chinese and Japanese leave no space. `「行く？」と聞いた` goes on after its quotation. */
export function ideographicMark({ mark, tail, after, word }: Stop): Verdict {
  if (/[。！？｡．]/.test(mark)) {
    const isDecimalOrListNumber = mark === '．' && /^[\d０-９]+$/.test(word);
    return splitOnlyIf(!isDecimalOrListNumber && !(tail && /^(と|って)/.test(after)));
  }
  if (!/^[“「]?[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u.test(after)) return undefined;
  return /[!?]/.test(mark) || (mark && tail) ? 'split' : joinIf(ELLIPSIS.test(mark));
}

/** These marks end sentences and nothing else, so they need no space after them. */
export function ownFullStop({ mark }: Stop): Verdict {
  return /[။።፧།༎។៕।॥۔։᠃᙮]/.test(mark) ? 'split' : undefined;
}

/** `Article 1. The tenant pays`, `Статья 2.1. Сроки` */
export function numberedLabel({ mark, tail, before }: Stop, { lists }: Evidence): Verdict {
  const name = /^(\p{Lu}\p{L}{3,}|§)\s(\d{1,3}(\.\d{1,2})*|[IVXL]{2,})$/u.exec(before)?.[1];
  return joinIf(mark === '.' && !tail && !!name && !lists.openers.has(name.toLowerCase()));
}

/** `3.14` and `example.com`, but `It rained.We left` */
export function noSpace({ isSpaced, word, mark, tail, after, next }: Stop, evidence: Evidence): Verdict {
  if (isSpaced) return undefined;
  const isBetweenWords = /^\p{L}?\p{Ll}{3,}$/u.test(word) && /^\p{Lu}\p{Ll}*(,?\s|$)/u.test(after);
  if (!isBetweenWords || !mark || ELLIPSIS.test(mark)) return 'join';
  return splitOnlyIf(mark !== '.' || tail !== '' || isOpener(next, evidence));
}

/** `thanks for the call The files are attached`, but `in The Hague` and `the Wise One spoke to us` */
export function forgottenStop(
  { mark, before, word, next, after }: Stop,
  { lists, vocabulary }: Evidence,
): Verdict {
  if (mark) return undefined;
  const beforeCapital = /(\p{L}+)\s\p{Lu}\p{Ll}+$/u.exec(before)?.[1];
  if (beforeCapital && lists.openers.has(beforeCapital.toLowerCase())) return 'join';
  return splitOnlyIf(
    next.length > 2 &&
      !lists.openers.has(word.toLowerCase()) &&
      !POLITE_PRONOUN.test(next) &&
      !vocabulary.isName(next) &&
      /^\p{L}+\s\p{Ll}+\s\p{Ll}/u.test(after),
  );
}

/** `1. Scope`, `2.3. Terms`, `IV. Results`, `Do this: 1. Wash` */
export function listNumber({ mark, tail, before }: Stop): Verdict {
  return joinIf(
    mark === '.' && !tail && /(^[^\p{L}\d]{0,3}|[:;]\s)(\d{1,3}(\.\d{1,2})*|[IVXL]+|\p{L})$/u.test(before),
  );
}

/** `the plan (a bad one! Really) failed`: brackets opened inside a sentence and soon closed. */
export function insideBrackets({ before, tail, after }: Stop): Verdict {
  const open = Math.max(before.lastIndexOf('('), before.lastIndexOf('['));
  if (open <= 0 || /[)\]]/.test(before.slice(open) + tail) || /[:;]-?$/.test(before.slice(0, open)))
    return undefined;
  if (before[open] === '(' && !hasOpenBracket(before)) return undefined;
  return joinIf(/^[^([]*[^([:;-][)\]]/.test(after));
}

/** `фильм «Внимание! Черепаха» вышел`: a short quotation that no colon brings in is a title. */
export function insideTitle({ before, tail, after }: Stop): Verdict {
  if (tail || !before.includes('«')) return undefined;
  return joinIf(/\p{L}\s«[^«»]{1,40}$/u.test(before) && /^[^«».!?]{1,40}[.!?]?»/.test(after));
}

/** `— Кто там? — спросил он.` and `"Who?" she asked.` */
export function reportingClause({ tail, after, next }: Stop): Verdict {
  return joinIf(isLowerCase(next) && (/^[-–—―]/.test(after) || /["'\p{Pi}\p{Pf}\p{Pe}]/u.test(tail)));
}

/** `"Who?" Anna asked.` */
export function namedSpeaker({ mark, tail, after }: Stop, { lists }: Evidence): Verdict {
  if (mark === '.' || !/["'”’]/.test(tail)) return undefined;
  const clause = /^((?:\p{Lu}[\p{L}.]*\s){1,3})(\p{Ll}+)/u.exec(after);
  return joinIf(
    clause !== null && lists.speechVerbs.has(clause[2]!) && !/^(He|She|They|It|We)\s/.test(after),
  );
}

/** `(sic!) Smith`, `(b. 1950?) Oslo`: the mark belongs to an aside of a word or two. */
export function closedAside({ before, tail, next }: Stop, evidence: Evidence): Verdict {
  if (!/^[)\]]$/.test(tail)) return undefined;
  return joinIf(/.[([][^()[\]]{0,12}$/.test(before) && !isOpener(next, evidence));
}

/** `Well… maybe` and `and then… I fell` go on; `He left… The door shut` does not. */
export function ellipsis({ mark, tail, next, after }: Stop): Verdict {
  if (!ELLIPSIS.test(mark)) return undefined;
  const isClosed = tail !== '' || mark.replaceAll(' ', '').length === 4;
  return splitOnlyIf(
    !isLowerCase(next) && !isNumber(next) && !after.startsWith('(') && (next !== 'I' || isClosed),
  );
}

/** `Oh! how nice` and `the Yahoo! site` go on, but after a whole clause the writer has only left out the capital. */
export function exclamation({ mark, word, next, before, after }: Stop, { lists }: Evidence): Verdict {
  if (mark === '.') return undefined;
  if (after.startsWith('(')) return splitOnlyIf(!isLowerCase(next));
  if (!isLowerCase(after)) return 'split';
  if (mark === '!' && isCapitalised(word) && word !== before) return 'join';
  const isQuoted = /[«“„][^»”]*$|^[–—]/.test(before);
  const isNewClause = lists.openers.has(next) && before.split(/\s+/).length > 3;
  return splitOnlyIf(!isQuoted && (isLowerCase(before) || isNewClause));
}

/** `am 3. Mai`, `im 19. Jahrhundert`, `Friedrich II. von Preußen` */
export function ordinalNumber({ word, next, tail }: Stop, evidence: Evidence): Verdict {
  if (!evidence.lists.hasDottedOrdinals || tail) return undefined;
  if (!/^(\d{1,3}|\d\d?\.-?\d\d?|[IVX]+)$/.test(word)) return joinIf(isNumber(word) && isLowerCase(next));
  return splitOnlyIf(evidence.lists.openers.size > 0 ? isListedOpener(next, evidence) : isCapitalised(next));
}

/** `древнерусск. слово` goes on; `we left early. it rained` does not, since `early` is no abbreviation. */
export function smallLetterFollows({ word, next, after, before }: Stop, evidence: Evidence): Verdict {
  if (!isLowerCase(next) || /^[@#]/.test(after)) return undefined;
  if (after.startsWith('(')) return 'join';
  const isCareless =
    isLowerCase(before) ||
    (evidence.isInformal && evidence.lists.isOwn && word.length > 4) ||
    (next.length > 1 && evidence.lists.openers.has(next) && word.length > 5);
  return splitOnlyIf(isCareless || !/\p{Ll}$/u.test(word) || isWholeWord(word, evidence));
}

/** `"Ask the Dr." Nobody moved`: whatever the last word is, the quotation has ended with it. */
export function closedQuotation({ tail, next }: Stop): Verdict {
  return tail && isCapitalised(next) ? 'split' : undefined;
}
