import type { WordForm } from './checking/checker.ts';
import { PersonalList } from './checking/personal-list.ts';
import type { Automaton } from './forms/automaton.ts';
import { letterLike } from './lookalikes.ts';
import type { OwnWords } from './model.ts';
import type { Respelling } from './respelling.ts';
import { once, type SharedParts } from './shared-parts.ts';
import { withoutMarks } from './words.ts';

/** A spelling that may be suggested, and what it costs to suppose that it was meant. */
export interface Known {
  readonly text: string;
  readonly rarity: number;
}

/** A word of the personal list counts as this frequent, in a million. */
const PERSONAL_FREQUENCY = 30;
/** Added to the length of the project's texts, so that a word is not taken for common because a short text has it. */
const SHORT_TEXT = 10_000;

/** The words of a dictionary and of a project. */
export class Vocabulary {
  readonly parts: SharedParts;
  readonly personal: PersonalList;
  readonly counts: ReadonlyMap<string, number>;
  readonly respelling: Respelling | undefined;
  readonly #isOwn = (word: string): boolean =>
    this.personal.has(word) || (this.respelling?.adds(word) ?? false);
  readonly #ownLetter = once(() => letterLike(this.automata.map(firstLetters).join('')));
  readonly #perMillion: () => number;

  constructor(parts: SharedParts, { words = [], counts = new Map(), respelling }: OwnWords) {
    this.parts = parts;
    this.personal = new PersonalList(words, parts.casing);
    this.counts = counts;
    this.respelling = respelling;
    this.#perMillion = once(() => 1e6 / this.counts.values().reduce((sum, count) => sum + count, SHORT_TEXT));
  }

  get automata(): Automaton[] {
    const { automaton } = this.personal;
    return automaton ? [this.parts.forms(), automaton] : [this.parts.forms()];
  }

  /** A phrase is right if each of its words is. Punctuation around a word does not count. */
  accepts(word: string): boolean {
    const isRight = (text: string): boolean => {
      if (this.respelling?.drops(text)) return this.personal.has(text);
      if (this.parts.checker.accepts(text, this.#isOwn)) return true;
      const [, bare] = withoutMarks(text);
      return bare === '' || (bare !== text && this.parts.checker.accepts(bare, this.#isOwn));
    };
    return isRight(word) || (word.includes(' ') && word.split(' ').every(isRight));
  }

  /** Whether the text has a letter of a script in which words begin. If not, a search would find only nonsense. */
  hasLettersOf(text: string): boolean {
    return this.#ownLetter().test(text);
  }

  /** A quick test that every simple word in lower case passes, and few other strings. */
  mayHave(lower: string): boolean {
    return this.automata.some((automaton) => automaton.isEnd(automaton.follow(automaton.start, lower)));
  }

  wordForms(lower: string): WordForm[] {
    const found = this.parts.checker.wordForms(lower);
    for (const text of this.personal.spellings(lower)) {
      if (!found.some((form) => form.text === text)) found.push({ text, derivations: [], isCompound: false });
    }
    return found;
  }

  known(lower: string): Known[] {
    const personal = this.personal.spellings(lower).length > 0 ? PERSONAL_FREQUENCY : 0;
    const own = personal + (this.counts.get(lower) ?? 0) * this.#perMillion();
    return this.wordForms(lower).map((form) => ({
      text: form.text,
      rarity: this.parts.usage().rarity(lower, form, own),
    }));
  }
}

function firstLetters(automaton: Automaton): string {
  return automaton
    .edges(automaton.start)
    .reduce((text, cell, at) => (at % 2 ? text : text + String.fromCharCode(cell)), '');
}
