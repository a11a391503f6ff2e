import { literally } from '../text/literally.ts';

/** A place where a sentence may end, with as much of the text around it as the rules look at. */
export interface Stop {
  /** The offset in the paragraph at which the sentence would end. */
  readonly end: number;
  /** The sentence so far, up to the mark; only its last part if it is long. */
  readonly before: string;
  /** The word or number that touches the mark, with any inner stops and hyphens. It may be empty. */
  readonly word: string;
  /** `.`, `?!`, `…` and the like; empty where a smiley or only a capital suggests an end. */
  readonly mark: string;
  /** Closing quotes and brackets, footnote numbers and smileys after the mark. */
  readonly tail: string;
  readonly isSpaced: boolean;
  /** The text that follows, from its first visible character. */
  readonly after: string;
  /** The first word or number of `after`, past any dashes and opening quotes. It may be empty. */
  readonly next: string;
}

/** How many characters the rules see on each side of a stop. */
const CONTEXT = 100;

/** Signs that serve as bullets belong to the sentence after them. */
const EMOJI = String.raw`[[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}]--[©®™✔✅☑▪▶➡]][\ufe0f\u200d]*`;
const SMILEY = String.raw`(?:[:;=]-?(?:[\)\(]{1,9}|[DP]\b)|\^_*\^|\){2,20}|\({2,20}(?![\p{L}\d]))`;
const FOOTNOTE = String.raw`(?:\[\d[\d,–\- ]{0,12}\]|[¹²³⁰⁴-⁹])`;
/** Unicode counts the Burmese comma as a full stop, and leaves out the Tibetan and Khmer ones. */
const MARK = String.raw`[[\p{Sentence_Terminal}…།༎។៕]--၊]`;
const SPACED_DOT = String.raw`\p{Cf}?\s\p{Cf}?[.…](?![\p{L}\d]|\.+[\p{L}\d])`;
const APART = String.raw`(?=[\s\p{Sentence_Terminal},]|$)`;

/** One emoji that stands apart between a full stop or a question and more words is their bullet. */
const OPENING_EMOJI = String.raw`(?<=[^.!?][.?])\s${EMOJI}\s\p{L}`;

/** A straight or left-pointing quote opens in some languages and closes in others; only a closer has a space after it. */
const TAIL = [
  String.raw`[\p{Pe}\p{Pf}\p{Cf}]|["'\p{Pi}_*]{1,3}(?![\p{L}\d])|${FOOTNOTE}|${EMOJI}|${SMILEY}|\((?!\S)`,
  String.raw`(?!${OPENING_EMOJI})\s{1,3}(?:[»”›\)\]\u2800]|\*{3}|[\(\[](?:…|\.{3})[\)\]]|${FOOTNOTE}+|(?:${EMOJI}){1,20}|${SMILEY})${APART}`,
  String.raw`(?:\s#\p{L}[\p{L}\d_]{0,60}){2,30}(?=\s\p{Lu})`,
].join('|');

/** In Russian, a smiley has lost its eyes. */
const LONE_BRACKET = String.raw`(?<=\p{Ll}{2})[\(\)](?=\s\p{Lu})`;
const RULED_LINE = String.raw`(?<=\s)[\-=_*]{4,}`;

/** No stop begins with a letter, and saying so first spares the search all its other tests there. */
const NOT_A_LETTER = '(?![a-zа-яA-ZА-Я])';

function stopPattern(ownMarks: string, openers: ReadonlySet<string>): RegExp {
  const mark = `[${MARK}${literally(ownMarks)}]`;
  const capitalised = Array.from(openers, (word) => word[0]!.toUpperCase() + word.slice(1));
  const kinds = [
    `(${mark}+(?:${SPACED_DOT}){0,9})(?:${TAIL}){0,40}`,
    `(?:${EMOJI}|${SMILEY}|${LONE_BRACKET}|${RULED_LINE})(?:${TAIL}){0,40}`,
    // A function word with a capital, and no mark before it.
    ...(openers.size > 0 ? [String.raw`\s(?=(?:${capitalised.join('|')})\s)(?<=[\p{Ll}\d]\s)`] : []),
  ];
  return new RegExp(`${NOT_A_LETTER}(?:${kinds.join('|')})`, 'gv');
}

/** Finds the possible ends of sentences in a paragraph, in order. */
export class StopScanner {
  readonly #pattern: RegExp;
  #paragraph = '';

  constructor(ownMarks: string, openers: ReadonlySet<string>) {
    this.#pattern = stopPattern(ownMarks, openers);
  }

  begin(paragraph: string): void {
    this.#paragraph = paragraph;
    this.#pattern.lastIndex = 0;
  }

  /** The next stop in the sentence that starts at `start`. The paragraph's own end is not one. */
  next(start: number): Stop | undefined {
    const paragraph = this.#paragraph;
    const match = this.#pattern.exec(paragraph);
    if (!match) return undefined;
    const end = match.index + match[0].trimEnd().length;
    let resume = end;
    while (/\s/.test(paragraph.charAt(resume))) resume++;
    if (resume === paragraph.length) return undefined;

    const before = paragraph.slice(Math.max(start, match.index - CONTEXT), match.index).trimStart();
    const after = paragraph.slice(resume, resume + CONTEXT);
    const mark = match[1] ?? '';
    return {
      end,
      before,
      word: lastWord(before),
      mark,
      tail: paragraph.slice(match.index + mark.length, end),
      isSpaced: resume > end,
      after,
      next: /^[^\p{L}\d]{0,8}([\p{L}\p{M}]+|\d+)/u.exec(after)?.[1] ?? '',
    };
  }
}

/** Lookbehind reads backwards, so the cost is that of the word and not of all the text before it. */
const LAST_WORD = /(?<=([\p{L}\d](?:[\p{L}\p{M}\d]|[.\-'’](?=[\p{L}\d-]))*))/uy;

function lastWord(text: string): string {
  LAST_WORD.lastIndex = text.length;
  return LAST_WORD.exec(text)?.[1] ?? '';
}
