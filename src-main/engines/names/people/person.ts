/** Reads a person's name as words and initials, and knows what Russian patronymics and surnames look like. */
import { fold } from '../../text/fold.ts';
import type { Component } from '../components.ts';

/** Hyphens and the `<` of a passport's machine-readable line separate words. An apostrophe does not. */
const PIECE = /[\p{L}\p{N}][\p{L}\p{M}\p{N}'’ʼ`"″′·]*\.?/gu;
/** One letter, or a few that stand for one sound: `Дж.`, `Yu.`, `Shch.` */
const INITIAL = /^(\p{L}\p{M}*\.?|(дж|ал|вл|вс|вяч|[yij][aeou]|[cgkpstz]h|ts|shch)\.)$/iu;
const UNSPACED = /[\p{Script=Han}\p{Script=Hangul}\p{Script=Hiragana}\p{Script=Katakana}]/u;
const RUN_OF_INITIALS = /^\p{Lu}{2}$/u;
const NUMERAL = /^(?=.)x{0,3}(ix|iv|v?i{0,3})$/i;
const SUFFIX = /^(jr|sr|мл|младший|старший)$/;
const PATRONYMIC =
  /(ович|евич|овна|евна|[иы]чна|[ьмк]ич|т[иы]ч|[oe][vw]i(t?ch|tsch|tsj|č|cz)|[oe][vw]na|i(ch|č)na|il['’]?[yij]?ich)$/;
const PARTICLE =
  /^(van|von|der|den|de|di|da|del|la|le|al|el|bin|ibn|ogl[uy]|[kq]yzy|ван|фон|дер|де|ди|да|ибн|оглы|кызы)$/;

export interface PersonPart extends Component {
  /** The form that is compared. That of an initial ends with a full stop, and no other does. */
  readonly key: string;
}

export function partsOfPerson(name: string): PersonPart[] {
  const parts: PersonPart[] = [];
  const add = (text: string, start: number, isShort: boolean): void => {
    const letters = fold(text).replace(/[."]+$/, '');
    parts.push({ text, start, end: start + text.length, key: isShort ? `${letters}.` : letters });
  };
  for (const { 0: text, index } of name.matchAll(PIECE)) {
    const isLast = index > 0 && index + text.length === name.length;
    if (isLast && NUMERAL.test(text)) add(text, index, false);
    // `Толстой ЛН`. In a name that is all capitals, two letters may be a word: `WANG LI`.
    else if (text.length === 2 && RUN_OF_INITIALS.test(text) && /\p{Ll}/u.test(name)) {
      add(text[0]!, index, true);
      add(text[1]!, index + 1, true);
    } else add(text, index, text.length <= 5 && INITIAL.test(text) && !UNSPACED.test(text));
  }
  return parts;
}

export const isInitial = (key: string): boolean => key.endsWith('.');

export const isNumeral = (key: string): boolean => NUMERAL.test(key);

export const isSuffix = (key: string): boolean => SUFFIX.test(key);

/** Surnames such as Рабинович pass too, so this only ever says what a word may be. */
export const mayBePatronymic = (key: string): boolean => PATRONYMIC.test(key);

/** Whether one spelling of a name often has this word and another lacks it. */
export const isOftenLeftOut = (key: string): boolean => mayBePatronymic(key) || PARTICLE.test(key);

const FEMININE = /([оеo][вv]|ин|in|ev)[аa]$|(?<=[сц]к|sk)(ая|a[yij]?a)$|(?<=[вv])(на|na)$/;
const MASCULINE = /([оеo][вv]|ин|in|ev)$|(?<=[сц]к|sk)([ио]й|[iy][iyj]?)$|(?<=[вv])(ич|ich)$/;

/** `Иванов` and `Иванова`, `Петрович` and `Петровна`: a letter or two apart, yet never one person. */
export function differInGender(one: string, other: string): boolean {
  return (FEMININE.test(one) && MASCULINE.test(other)) || (FEMININE.test(other) && MASCULINE.test(one));
}

const LEAST_SHARE = { marked: 0.1, severalWords: 0.6 };

/** Judges a list by some of its names: enough have initials or patronymics, or most are a few capitalised words. */
export function looksLikePeople(names: readonly string[]): boolean {
  const people = names.map(partsOfPerson).filter(({ length }) => length >= 2 && length <= 4);
  const marked = people.filter((parts) => parts.some(({ key }) => isInitial(key) || mayBePatronymic(key)));
  const capitalised = people.filter((parts) =>
    parts.every(({ text, key }) => /^\p{Lu}\D*$/u.test(text) || PARTICLE.test(key)),
  );
  return (
    marked.length > LEAST_SHARE.marked * names.length ||
    capitalised.length > LEAST_SHARE.severalWords * names.length
  );
}
