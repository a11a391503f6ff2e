/**
 * Compares words letter by letter, as the first level of the Unicode Collation Algorithm does, by an alphabet that is
 * given as a list. The letters lie in a trie of decomposed small characters, so the longest letter is found first and
 * a word reads the same in any case and normal form. Comparing walks both words and builds no sort keys.
 */

/** A letter of the alphabet, the start of one, or a character that the alphabet lacks. */
interface Unit {
  /** Letters have even ranks from 2. An odd rank is a gap between letters, and 0 is no place at all. */
  rank: number;
  /** Which of the letter's spellings this is, from 0. */
  variant: number;
  /** The letter under which a word that begins with this one is printed. */
  heading: string | undefined;
  /** What is read instead. */
  respelling: string | undefined;
  next: Map<string, Unit> | undefined;
}

interface Character {
  readonly text: string;
  /** Small and decomposed. */
  readonly parts: readonly string[];
  readonly unit: Unit;
  /** An accent does not break a digraph: Chechen `а́ь`. */
  readonly isAccent: boolean;
  /** Whether it may belong to the letter before it. */
  readonly continues: boolean;
}

export interface Letter {
  /** The spellings that count as this letter. */
  readonly forms: readonly string[];
  readonly heading: string;
}

export interface Lettering {
  readonly letters: readonly Letter[];
  readonly respellings?: Readonly<Record<string, string>> | undefined;
  readonly toSmall: (text: string) => string;
  /** For a character that is no letter: how many letters come before it, or what it is read as, which may be nothing. */
  readonly place: (character: string) => number | string;
  /** Orders characters that have the same place. */
  readonly others: Intl.Collator;
  /** Set where punctuation is passed over, which may leave a word beginning with a space: `… ago`. */
  readonly skipsLeadingSpace?: boolean;
}

/** Characters below this, which include nearly every alphabet, are looked up in an array. */
const TABLE_SIZE = 0x2000;
/** Flags of a character: it is a letter alone, it never continues a letter, no letter continues it. */
const IS_LETTER = 1;
const BEGINS = 2;
const ENDS = 4;
const ANY_RANK = 0xffff;
const APOSTROPHES = /[’‘ʼʻ`]/g;
const ACCENT = /[\u0300-\u034e\u0591-\u05c7]/;
const DIGITS = /\d+/y;

const newUnit = (): Unit => ({
  rank: 0,
  variant: 0,
  heading: undefined,
  respelling: undefined,
  next: undefined,
});
const END = newUnit();

/** A place in a word. `text` is what was last read, if that is no letter. */
class Cursor {
  word = '';
  at = 0;
  text = '';
}

export class LetterOrder {
  readonly #lettering: Lettering;
  readonly #isNumeric: boolean;
  readonly #root = newUnit();
  readonly #table = Array.from<Character | undefined>({ length: TABLE_SIZE });
  readonly #rare = new Map<number, Character>();
  // These three are by character code, and are filled as characters are met. The ranks are those of all that it begins.
  readonly #flags = new Uint8Array(TABLE_SIZE);
  readonly #lowest = new Uint16Array(TABLE_SIZE);
  readonly #highest = new Uint16Array(TABLE_SIZE).fill(ANY_RANK);
  readonly #leadingParts = new Set<string>();
  readonly #laterParts = new Set<string>();
  readonly #first = new Cursor();
  readonly #second = new Cursor();

  constructor(lettering: Lettering) {
    this.#lettering = lettering;
    this.#isNumeric = lettering.others.resolvedOptions().numeric;
    lettering.letters.forEach(({ forms, heading }, index) => {
      for (const [variant, unit] of forms.map((form) => this.#add(form)).entries())
        if (unit.rank === 0) Object.assign(unit, { rank: 2 * index + 2, variant, heading });
    });
    for (const [text, respelling] of Object.entries(lettering.respellings ?? {}))
      this.#add(text, true).respelling = respelling;
  }

  /** 0 if the words have the same letters, whatever their capitals and accents. `byVariants` then orders their spellings. */
  compare(a: string, b: string, byVariants = false): number {
    const shared = Math.min(a.length, b.length);
    let at = 0;
    while (at < shared && a.charCodeAt(at) === b.charCodeAt(at)) at++;
    while (at > 0 && !(this.#isBoundary(a, at) && this.#isBoundary(b, at))) at--;
    // Mostly the next characters decide, whichever letters they begin.
    if (at < shared) {
      const one = a.charCodeAt(at);
      const other = b.charCodeAt(at);
      if (one < TABLE_SIZE && other < TABLE_SIZE) {
        if (this.#highest[one]! < this.#lowest[other]!) return -1;
        if (this.#highest[other]! < this.#lowest[one]!) return 1;
      }
    }
    return this.#compareFrom(at, a, b, byVariants);
  }

  /** Whether a letter is sure to end before `at`, judging by the characters on both sides. */
  #isBoundary(word: string, at: number): boolean {
    const before = word.charCodeAt(at - 1);
    const after = at < word.length ? word.charCodeAt(at) : 0;
    if (before >= TABLE_SIZE || after >= TABLE_SIZE || !(this.#flags[before]! & IS_LETTER)) return false;
    const flags = at < word.length ? this.#flags[after]! : BEGINS;
    return (flags & BEGINS) !== 0 || ((flags & IS_LETTER) !== 0 && (this.#flags[before]! & ENDS) !== 0);
  }

  #compareFrom(at: number, a: string, b: string, byVariants: boolean): number {
    const first = this.#first;
    const second = this.#second;
    let one = this.#start(first, a, at);
    let other = this.#start(second, b, at);
    let variants = 0;
    for (; ; one = this.#read(first), other = this.#read(second)) {
      const { rank } = one;
      const difference = rank - other.rank;
      if (difference !== 0) return difference;
      if (rank === 0) return byVariants ? variants : 0;
      variants ||= one.variant - other.variant;
      if (rank % 2 === 1 && first.text !== second.text) {
        const order = this.#lettering.others.compare(first.text, second.text);
        if (order !== 0) return order;
      }
    }
  }

  initial(word: string): string | undefined {
    return this.#start(this.#first, word, 0).heading;
  }

  #start(cursor: Cursor, word: string, at: number): Unit {
    cursor.word = word;
    cursor.at = at;
    let unit = this.#read(cursor);
    while (at === 0 && unit.rank === 1 && cursor.text === ' ' && this.#lettering.skipsLeadingSpace)
      unit = this.#read(cursor);
    return unit;
  }

  #read(cursor: Cursor): Unit {
    while (cursor.at < cursor.word.length) {
      const { word, at: start } = cursor;
      const character = this.#characterAt(word, start);
      let { unit } = character;
      let end = (cursor.at += character.text.length);
      for (let node: Unit | undefined = unit; node?.next && end < word.length;) {
        const following = this.#characterAt(word, end);
        if (!following.continues) break;
        const longer: Unit | undefined = follow(node, following.parts);
        node = longer ?? (following.isAccent ? node : undefined);
        end += following.text.length;
        if (longer && (longer.rank > 0 || longer.respelling)) {
          unit = longer;
          cursor.at = end;
        }
      }
      if (unit.respelling) {
        cursor.word = unit.respelling + word.slice(cursor.at);
        cursor.at = 0;
      } else if (unit.rank > 0) {
        cursor.text = character.text;
        if (this.#isNumeric && unit.rank === 1) readNumber(cursor, start);
        return unit;
      }
    }
    return END;
  }

  #characterAt(word: string, at: number): Character {
    const code = word.charCodeAt(at);
    if (code < TABLE_SIZE) return (this.#table[code] ??= this.#describe(word[at]!));
    const point = word.codePointAt(at)!;
    if (!this.#rare.has(point)) this.#rare.set(point, this.#describe(String.fromCodePoint(point)));
    return this.#rare.get(point)!;
  }

  #describe(text: string): Character {
    const parts = this.#partsOf(text);
    const listed = follow(this.#root, parts);
    let unit = listed;
    if (!unit || (unit.rank === 0 && !unit.respelling)) {
      const place = this.#lettering.place(text);
      unit = newUnit();
      unit.next = listed?.next;
      if (typeof place === 'number') unit.rank = 2 * place + 1;
      else unit.respelling = place;
    }
    const isAccent = ACCENT.test(text);
    const continues = isAccent || this.#laterParts.has(parts[0]!);
    const code = text.charCodeAt(0);
    if (code < TABLE_SIZE) {
      const isLetter = unit.rank > 0 && unit.rank % 2 === 0;
      const ends = !parts.some((part) => this.#leadingParts.has(part));
      this.#flags[code] = (isLetter ? IS_LETTER : 0) | (continues ? 0 : BEGINS) | (ends ? ENDS : 0);
      const ranks = isLetter ? ranksUnder(unit) : [0, ANY_RANK];
      this.#lowest[code] = Math.min(...ranks);
      this.#highest[code] = Math.max(...ranks);
    }
    return { text, parts, unit, isAccent, continues };
  }

  #partsOf(character: string): string[] {
    return [...this.#lettering.toSmall(character).replace(APOSTROPHES, "'").normalize('NFD')];
  }

  #add(form: string, isRespelt = false): Unit {
    let unit = this.#root;
    const parts = [...form].flatMap((character) => this.#partsOf(character));
    for (const [at, part] of parts.entries()) {
      if (at > 0) this.#laterParts.add(part);
      if (isRespelt || at < parts.length - 1) this.#leadingParts.add(part);
      unit.next ??= new Map();
      if (!unit.next.has(part)) unit.next.set(part, newUnit());
      unit = unit.next.get(part)!;
    }
    return unit;
  }
}

/** Where a character leads. Accents that make no other letter are passed over. */
function follow(from: Unit, parts: readonly string[]): Unit | undefined {
  let unit = from.next?.get(parts[0]!);
  for (let at = 1; unit && at < parts.length; at++)
    unit = unit.next?.get(parts[at]!) ?? (ACCENT.test(parts[at]!) ? unit : undefined);
  return unit;
}

function ranksUnder({ rank, respelling, next }: Unit): number[] {
  if (respelling) return [0, ANY_RANK];
  return [...(rank > 0 ? [rank] : []), ...[...(next?.values() ?? [])].flatMap(ranksUnder)];
}

function readNumber(cursor: Cursor, start: number): void {
  DIGITS.lastIndex = start;
  const [digits] = DIGITS.exec(cursor.word) ?? [];
  if (digits) Object.assign(cursor, { text: digits, at: start + digits.length });
}
