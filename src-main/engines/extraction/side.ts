import { fold } from '../text/fold.ts';
import { baseLanguage } from '../text/language.ts';
import type { Span } from '../text/span.ts';
import { stemmerFor } from '../text/stem.ts';
import { dictionaryForms } from './dictionary-forms.ts';
import { functionWordTest } from './function-words.ts';
import { Numbering } from './numbering.ts';
import { PARADIGMS } from './paradigms.ts';
import { scan } from './scan.ts';
import { chooseSpellings, type Spelling } from './spellings.ts';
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
  const formAt = spellingAt.map((spelling) => formOfSpelling[spelling]!);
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
  const stemKey = (form: number): string =>
    kinds[form] === 'content' ? stem(folded.keys[form]!) : ` ${folded.keys[form]}`;
  const shown = chooseSpellings(spellings, formOfSpelling, folded.keys.length);
  const lemmas = dictionaryForms(language, folded, {
    counts: counts.map((count, form) => (kinds[form] === 'content' ? count : 0)),
    isName: (form) => /^\p{Lu}/u.test(shown[form]!.text),
  });
  const forms = folded.keys.map((word, form): Form => ({
    text: shown[form]!.text,
    asName: shown[form]!.asName,
    folded: word,
    count: counts[form]!,
    stem: stems.add(stemKey(lemmas[form]!)),
    lemma: lemmas[form]!,
    kind: kinds[form]!,
  }));

  const stemOfForm = Int32Array.from(forms, (form) => form.stem);

  return {
    language,
    hasParadigms: PARADIGMS.has(baseLanguage(language)),
    forms,
    stemCount: stems.keys.length,
    formAt,
    stemAt: formAt.map((form) => stemOfForm[form]!),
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
