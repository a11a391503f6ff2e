import { profileOf } from '../languages/index.ts';
import { doubleMetaphone } from '../names/phonetic/double-metaphone.ts';
import { GENERAL_TYPOS, type TypoModel } from '../languages/typo-model.ts';
import { converter, type SpellingRules } from '../morphology/index.ts';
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
  const forms = once(() => formsOf(dictionary));
  const usage = once(() => new Usage(frequencies(), dictionary, typoModel));
  return {
    typoModel,
    sound,
    rules,
    checker: new Checker(dictionary, rules),
    layout: otherLayout(keyboard),
    convertInput: dictionary.convert,
    convertOutput: converter(rules.outputConversions),
    forms,
    errors: once(() => new ErrorModel(typoModel, rules, neighbouringKeys(keyboard))),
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
