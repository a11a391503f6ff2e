import type { Token } from '../../text/tokens.ts';
import type { Span } from '../../text/span.ts';
import type { WordFinder } from '../../text/word-finder.ts';

export type PieceKind = Token['kind'];

const [UNKNOWN, SPACE, LETTER, DIGIT, IDEOGRAPH, MARK] = [0, 1, 2, 3, 4, 5];
const FULL_STOP = 0x2e;
/** The class of each character of the basic plane, filled in as they are met. */
const classes = new Uint8Array(0x10000);

/**
 * Steps through the runs of letters, the runs of digits and the marks of a text; a repeated mark (`--`, `. . .`)
 * is one. Unlike `tokenize` it cuts at hyphens, apostrophes and decimal points, which languages place
 * differently: `l'Everest` holds `Everest`, and `3.5` is `3,5`. It also makes no object for each piece.
 */
export class Pieces {
  kind: PieceKind = 'word';
  start = 0;
  end = 0;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** Moves to the next piece, if there is one. */
  next(): boolean {
    const { text } = this;
    while (this.end < text.length) {
      this.start = this.end;
      const first = text.codePointAt(this.start)!;
      const kind = classOf(first);
      this.end += first > 0xffff ? 2 : 1;
      if (kind === SPACE) continue;
      if (kind !== IDEOGRAPH) this.finishRun(first, kind);
      this.kind = kind === MARK ? 'mark' : kind === DIGIT ? 'number' : 'word';
      if (kind !== MARK || !isJoiner(text, this.start, this.end)) return true;
    }
    return false;
  }

  spelling(): string {
    return this.text.slice(this.start, this.end);
  }

  /** What the piece counts for in the length of its sentence. */
  characters(): number {
    return this.kind === 'mark' ? 1 : this.end - this.start;
  }

  private finishRun(first: number, kind: number): void {
    const { text } = this;
    while (this.end < text.length) {
      if (first === FULL_STOP && text.startsWith(' .', this.end)) this.end++;
      const code = text.codePointAt(this.end)!;
      if (kind === MARK ? code !== first : classOf(code) !== kind) return;
      this.end += code > 0xffff ? 2 : 1;
    }
  }
}

/** Whether a mark only joins the two parts of a word or of a number. */
function isJoiner(text: string, start: number, end: number): boolean {
  if (end - start > 1 || start === 0 || end === text.length) return false;
  const before = classOf(text.charCodeAt(start - 1));
  if (before !== classOf(text.charCodeAt(end))) return false;
  return before === LETTER ? "'’-‐".includes(text[start]!) : before === DIGIT && '.,:'.includes(text[start]!);
}

function classOf(code: number): number {
  if (code > 0xffff) return classify(code);
  const known = classes[code]!;
  return known === UNKNOWN ? (classes[code] = classify(code)) : known;
}

function classify(code: number): number {
  const character = String.fromCodePoint(code);
  if (/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u.test(character)) return IDEOGRAPH;
  if (/[\p{L}\p{M}\u00ad]/u.test(character)) return LETTER;
  if (/\p{Nd}/u.test(character)) return DIGIT;
  return /[\s\p{Cf}]/u.test(character) ? SPACE : MARK;
}

/** Marks that do one job in different typographies, each group led by its normal form. */
const MARK_GROUPS = ['"\'«»„“”‘’‚‹›「」『』`', '-‐‑‒–—―−', '.。।۔։', ',、،', '?؟', ';؛', '([【', ')]】'];
const NORMAL_MARKS = new Map(MARK_GROUPS.flatMap((group) => Array.from(group, (mark) => [mark, group[0]!])));

/** The one form of a mark, or of a run of one mark. */
export function normalMark(run: string): string {
  if (/^(?:\. ?\.|…)/.test(run)) return '…';
  const narrow = String.fromCodePoint(run.codePointAt(0)!).normalize('NFKC');
  return NORMAL_MARKS.get(narrow) ?? narrow;
}

/** A run of digits of any script in ASCII, without leading zeros. */
export function normalNumber(digits: string): string {
  return digits.replace(/[^0-9]/gu, digitValue).replace(/^0+(?=.)/, '');
}

/** Unicode keeps each script's digits in runs of ten, from 0 to 9. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (classOf(zero - 1) === DIGIT) zero--;
  return String((code - zero) % 10);
}

/** Pieces in which the syllables of a word are one. */
class WordPieces extends Pieces {
  private readonly words: readonly Span[];
  private word = 0;
  private letters = 0;

  constructor(text: string, words: readonly Span[]) {
    super(text);
    this.words = words;
  }

  override next(): boolean {
    if (!super.next()) return false;
    const { start, words } = this;
    this.letters = super.characters();
    while (this.word < words.length && words[this.word]!.start < start) this.word++;
    if (words[this.word]?.start !== start) return true;
    while (this.end < words[this.word]!.end && super.next()) this.letters += super.characters();
    this.start = start;
    return true;
  }

  override characters(): number {
    return this.letters;
  }
}

export function piecesOf(text: string, finder: WordFinder | undefined): Pieces {
  return finder ? new WordPieces(text, finder.find(text)) : new Pieces(text);
}
