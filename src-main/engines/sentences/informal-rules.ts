/** Rules for posts, comments and chats, where smileys stand for stops, and capitals and spaces are optional. */
import { isOpener, isWholeWord, type Evidence } from './evidence.ts';
import { isCapitalised, isLowerCase, joinIf, splitOnlyIf, type Verdict } from './rule.ts';
import type { Stop } from './stops.ts';

/** After fewer words, such as a greeting, a smiley serves as a comma. */
const SHORTEST_CLAUSE = 2;
const FACE = /[\u{1f600}-\u{1f644}\u{1f910}-\u{1f917}\u{1f920}-\u{1f92f}\u{1f970}-\u{1f97a}☺]|^[ -~]+$/u;
const PRICE_OR_MEASURE = /\d\s?(р|руб|коп|грн|тыс|т\.\s?р|млн|шт|гр|кг|мл|л|см|мм|м|км|мин|сек|ч)$/;

function wordCount(text: string): number {
  return text.match(/(?<![@#]\S*|[\p{L}-])\p{L}/gu)?.length ?? 0;
}

/** Whether a `)` after this text closes a bracket. One that touches a word and has a space after it is a sad smiley. */
export function hasOpenBracket(text: string): boolean {
  return /((?<![^\s([])\((?!\()|(?<![:;=(-])\((?![\s(]))[^)]*$/.test(text);
}

/** `Spring is here! #flowers #sun`, and a link that ends a post with no full stop before it */
export function tagsFollow({ mark, after }: Stop, { isInformal }: Evidence): Verdict {
  return joinIf(
    /^#\p{L}\S*(\s#|$)/u.test(after) ||
      (isInformal && mark !== '.' && /^(https?:\/\/|www\.)\S+$/.test(after)),
  );
}

/** `Стоит 500 руб. @anna спасибо`: a reply opens with the name of whom it answers. A numbered item is `3️⃣`. */
export function replyOrItemFollows({ mark, isSpaced, after }: Stop): Verdict {
  return mark && isSpaced && /^(@\w|\[(id|club)\d+\||\d\ufe0f?\u20e3)/.test(after) ? 'split' : undefined;
}

/** `See you :) Bring cake`, `Было здорово) Мы ещё придём`, and a ruled line; but `Я так ❤️ Казань` */
export function smiley({ mark, tail, next, before, after }: Stop, evidence: Evidence): Verdict {
  if (!tail) return undefined;
  if (/^(…|\.{2,})\s/.test(after) && !/["'\p{Pi}\p{Pf}]/u.test(tail)) return 'join';
  if (mark) return undefined;
  if (!isCapitalised(next) || evidence.vocabulary.isName(next)) return 'join';
  if (tail.startsWith(')') && hasOpenBracket(before)) return 'join';
  if (/^[-=_*]{4}/.test(tail)) return 'split';
  // Elsewhere a lone bracket closes a list's letter, or an aside that opened out of sight.
  const isLoneBracket = /^[()]$/.test(tail);
  if (isLoneBracket && !evidence.isInformal) return 'join';
  // A picture of a thing often stands for a word.
  const isSure = FACE.test(tail) && !isLoneBracket;
  return splitOnlyIf(wordCount(before) >= SHORTEST_CLAUSE && (isSure || isOpener(next, evidence)));
}

/** `Ура!Мы дома`, `Было вкусно.Придём ещё`, `Ждали долго...Но дождались` */
export function forgottenSpace(stop: Stop, evidence: Evidence): Verdict {
  const { isSpaced, mark, word, before, after, next } = stop;
  if (isSpaced || !mark || !evidence.isInformal || !/^\p{Lu}\p{Ll}*([,!?]?\s|[,!?]|\.?$)/u.test(after))
    return undefined;
  if (/[/@#]\S*$/.test(before) || !/^\p{L}\p{Ll}+$/u.test(word)) return undefined;
  const isEnd =
    /[!?]/.test(mark) ||
    (mark === '.' ? word.length > 3 && isWholeWord(word, evidence) : isOpener(next, evidence));
  return isEnd ? 'split' : undefined;
}

/** `Какая красота! где это?`, `Уже купили?) сколько стоит`, but `Ой! забыла` and `«Кто там?» спросил он` */
export function forgottenCapital({ mark, tail, before, after }: Stop, { isInformal }: Evidence): Verdict {
  if (!isInformal || !/[!?]/.test(mark) || !isLowerCase(after)) return undefined;
  if (/["'\p{Pi}\p{Pf}]/u.test(tail) || /([«“„]|(^|\s)")[^»”"]*$/.test(before)) return 'join';
  const isBrand = mark === '!' && /\p{Ll}\s\p{Lu}\p{L}*$/u.test(before);
  const isInterjection = mark === '!' && !tail && /^\p{L}{1,3}$/u.test(before);
  return isBrand || isInterjection || hasOpenBracket(before) ? undefined : 'split';
}

/** `Цена 500 руб. Доставка бесплатно` */
export function priceOrMeasure({ before, after, next }: Stop, evidence: Evidence): Verdict {
  const isEnd = PRICE_OR_MEASURE.test(before.slice(-8)) && /^\p{Lu}\p{Ll}/u.test(after);
  return evidence.isInformal && isEnd && !evidence.vocabulary.isName(next) ? 'split' : undefined;
}

/** `P.S. Жду`, `з.ы. Жду` */
export function postscript({ before }: Stop): Verdict {
  return joinIf(/^((p\.\s?)+s|п\.\s?с|з\.\s?ы)$/i.test(before));
}
