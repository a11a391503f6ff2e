import { profileOf } from '../languages/index.ts';
import { doubleMetaphone } from '../names/phonetic/double-metaphone.ts';
import { GENERAL_TYPOS, type TypoModel } from '../languages/typo-model.ts';
import { converter, type SpellingRules } from '../morphology/index.ts';
import { Casing } from './checking/capitals.ts';
import { Checker } from './checking/checker.ts';
import type { Automaton } from './forms/automaton.ts';
import { formsOf } from './forms/forms.ts';
import { wordTree } from './forms/word-tree.ts';
import { neighbouringKeys, otherLayout } from './keyboards.ts';
import type { SpellerSource } from './model.ts';
import { ErrorModel } from './ranking/error-model.ts';
import { Usage } from './ranking/usage.ts';
import { blockIndex, trigramTable, type TrigramTable } from './slips/look-up.ts';

/** How many of the commonest words are indexed by their phonetic key. */
const SOUNDED_WORDS = 12_000;

/** What all spellers over one dictionary share. The parts without arguments are built on first use, and checking needs none of them. */
export interface SharedParts {
  readonly typoModel: TypoModel;
  readonly sound: ((word: string) => string) | undefined;
  readonly rules: SpellingRules;
  readonly casing: Casing;
  readonly checker: Checker;
  readonly layout: ReadonlyMap<string, string>;
  /** ICONV and OCONV. */
  readonly convertInput: (word: string) => string;
  readonly convertOutput: (word: string) => string;
  readonly forms: () => Automaton;
  readonly commonWords: () => Automaton;
  readonly irregularForms: () => ReadonlyMap<string, readonly string[]>;
  /** Common words, by the language's sound key. */
  readonly bySound: () => ReadonlyMap<string, readonly string[]>;
  readonly errors: () => ErrorModel;
  readonly usage: () => Usage;
  readonly trigrams: () => TrigramTable;
  readonly blocks: () => readonly string[];
}

export function sharedParts(source: SpellerSource): SharedParts {
  const { language: code, dictionary, rules, frequencies } = source;
  const { typos: typoModel = GENERAL_TYPOS, keyboard } = profileOf(code);
  const sound =
    typoModel.sound === 'double-metaphone'
      ? (word: string): string => doubleMetaphone(word.toUpperCase())[0]
      : typoModel.sound;
  // The affix file's LANG adds what the text's language does not say, as when its code is a private one.
  const casing = new Casing({ ...profileOf(rules.language ?? code), ...profileOf(code) });
  const forms = once(() => formsOf(dictionary, casing));
  // A dictionary may have letters of its own, as the Dutch one has ĳ, where the frequency list has the usual ones.
  const hasOwnLetters = rules.outputConversions.keys().some((text) => /\p{L}/u.test(text));
  const listed = (): ReadonlyMap<string, number> =>
    hasOwnLetters
      ? new Map(
          frequencies()
            .entries()
            .map(([word, frequency]) => [dictionary.convert(word), frequency]),
        )
      : frequencies();
  const usage = once(() => new Usage(listed(), dictionary, typoModel, casing));
  return {
    typoModel,
    sound,
    rules,
    casing,
    checker: new Checker(dictionary, rules, casing),
    layout: otherLayout(keyboard),
    convertInput: dictionary.convert,
    convertOutput: converter(rules.outputConversions),
    forms,
    errors: once(() => new ErrorModel(typoModel, rules, neighbouringKeys(keyboard), casing)),
    usage,
    bySound: once(() => (sound ? Map.groupBy(usage().commonest(SOUNDED_WORDS), sound) : new Map())),
    irregularForms: once(source.irregularForms ?? (() => new Map())),
    commonWords: once(() => wordTree(usage().commonWords)),
    trigrams: once(() => trigramTable(forms())),
    blocks: once(() => blockIndex(dictionary.stems)),
  };
}

export function once<Value extends object | number>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
