import { fold } from '../text/fold.ts';
import { baseLanguage } from '../text/language.ts';
import type { Span } from '../text/span.ts';
import { stemmerFor } from '../text/stem.ts';
import type { Token } from '../text/tokens.ts';
import { dictionaryForms } from './dictionary-forms.ts';
import { functionWordTest } from './function-words.ts';
import { Numbering } from './numbering.ts';
import { PARADIGMS } from './paradigms.ts';
import { chooseSpellings, type Spelling, type SpellingCount } from './spellings.ts';
import { tokenizerFor } from './words.ts';

/** A folded word form. */
export interface Form extends Spelling {
  readonly folded: string;
  readonly count: number;
  /** The number of its stem. */
  readonly stem: number;
  /** The form that stands for it in a dictionary, as far as the corpus shows: often itself. */
  readonly lemma: number;
  readonly kind: 'content' | 'function' | 'number';
}

/** One language's half of a corpus. A position counts words and numbers through all its texts; marks have none. */
export interface Side {
  readonly language: string;
  /** Whether the language has paradigms by which to find dictionary forms. */
  readonly hasParadigms: boolean;
  readonly forms: readonly Form[];
  readonly stemCount: number;
  readonly formAt: Int32Array;
  readonly stemAt: Int32Array;
  /** The position at which each text starts, then the end of the last. */
  readonly textStarts: Int32Array;
  /** Where the word lies in its own text. */
  spanAt(position: number): Span;
  /** Whether only white space parts the word from the one before. */
  followsWord(position: number): boolean;
  /** The stems of a term's words, or nothing if the corpus lacks one of them. */
  stemsOf(term: string): number[] | undefined;
}

export function readSide(texts: readonly string[], language: string): Side {
  const tokenize = tokenizerFor(language);
  const { spellings, spellingAt, starts, ends, joined, textStarts } = scan(texts, tokenize);

  const folded = new Numbering();
  const formOfSpelling = spellings.map((spelling) => folded.add(fold(spelling.text)));
  const formAt = Int32Array.from(spellingAt, (spelling) => formOfSpelling[spelling]!);
  const counts = new Int32Array(folded.keys.length);
  for (const form of formAt) counts[form]!++;

  const stem = stemmerFor(language);
  const stems = new Numbering();
  const isFunctionWord = functionWordTest(language);
  const kinds = folded.keys.map((word, form) =>
    /^\p{Nd}/u.test(word)
      ? 'number'
      : isFunctionWord(word, counts[form]! / formAt.length)
        ? 'function'
        : 'content',
  );
  // The stem of a function word often falls together with that of a content word: `нем` and `немой`.
  const stemKey = (word: string, form: number | undefined): string =>
    form === undefined || kinds[form] === 'content' ? stem(word) : ` ${word}`;
  const shown = chooseSpellings(spellings, formOfSpelling, folded.keys.length);
  const lemmas = dictionaryForms(language, folded, {
    counts: counts.map((count, form) => (kinds[form] === 'content' ? count : 0)),
    isName: (form) => /^\p{Lu}/u.test(shown[form]!.text),
  });
  const forms = folded.keys.map((word, form): Form => ({
    ...shown[form]!,
    folded: word,
    count: counts[form]!,
    stem: stems.add(stemKey(folded.keys[lemmas[form]!]!, lemmas[form])),
    lemma: lemmas[form]!,
    kind: kinds[form]!,
  }));

  return {
    language,
    hasParadigms: PARADIGMS.has(baseLanguage(language)),
    forms,
    stemCount: stems.keys.length,
    formAt,
    stemAt: formAt.map((form) => forms[form]!.stem),
    textStarts,
    spanAt: (position) => ({ start: starts[position]!, end: ends[position]! }),
    followsWord: (position) => joined[position] === 1,
    stemsOf(term) {
      const found = tokenize(term)
        .filter((token) => token.kind !== 'mark')
        .map((token) => fold(token.text))
        .map((word) => forms[folded.find(word) ?? -1]?.stem ?? stems.find(stem(word)));
      return found.every((number) => number !== undefined) ? found : undefined;
    },
  };
}

interface Scan {
  readonly spellings: SpellingCount[];
  readonly spellingAt: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly joined: Uint8Array;
  readonly textStarts: Int32Array;
}

function scan(texts: readonly string[], tokenize: (text: string) => Token[]): Scan {
  const numbering = new Numbering();
  const spellings: SpellingCount[] = [];
  const [spellingAt, starts, ends, joined]: [number[], number[], number[], number[]] = [[], [], [], []];
  const textStarts = new Int32Array(texts.length + 1);
  for (const [index, text] of texts.entries()) {
    const tokens = tokenize(text);
    // In a heading any word may have a capital.
    const isHeading = !/(^|\s)\p{Ll}{4}/u.test(text) && !/[.!?…]\W*$/.test(text.slice(-4));
    let previous: Token | undefined;
    for (const token of tokens) {
      if (token.kind !== 'mark') {
        const number = numbering.add(token.text);
        const spelling = (spellings[number] ??= { text: token.text, count: 0, inside: 0 });
        const followsWord = previous !== undefined && previous.kind !== 'mark';
        spelling.count++;
        if (!isHeading && (followsWord || previous?.text === ',')) spelling.inside++;
        spellingAt.push(number);
        starts.push(token.start);
        ends.push(token.end);
        joined.push(followsWord ? 1 : 0);
      }
      previous = token;
    }
    textStarts[index + 1] = spellingAt.length;
  }
  return {
    spellings,
    spellingAt: new Int32Array(spellingAt),
    starts: new Int32Array(starts),
    ends: new Int32Array(ends),
    joined: new Uint8Array(joined),
    textStarts,
  };
}
