import { tabulate } from '../../collections/arrays.ts';
import { Numbering } from '../../collections/numbering.ts';
import type { PartOfSpeech } from '../../dictionary/model.ts';
import { stopWordTest } from '../../languages/function-words.ts';
import { profileOf } from '../../languages/index.ts';
import type { Morphology } from '../../morphology/index.ts';
import { withCapitalOf } from '../../morphology/letter-case.ts';
import { fold } from '../../text/fold.ts';
import { stemmerFor } from '../../text/stem.ts';
import type { Analysis, Form, Lemma } from '../lemmas/form.ts';
import { Inventory } from '../lemmas/inventory.ts';
import { spellGuessesAsFound, spellLemmas, weighAnalyses } from '../lemmas/lemmas.ts';
import { readingsOf } from '../lemmas/readings.ts';
import { chooseSpellings, type SpellingCount } from './spellings.ts';

export interface Vocabulary {
  readonly forms: readonly Form[];
  readonly formOfSpelling: Int32Array;
  readonly analyses: readonly Analysis[];
  readonly lemmas: readonly Lemma[];
  readonly stemCount: number;
  /** What a word is folded to. It keeps a first capital where that tells a noun from a verb. */
  keyOf(word: string): string;
  findLemma(word: string): Lemma | undefined;
  /** The stem of any word, if the corpus has it. */
  findStem(word: string): number | undefined;
}

const FUNCTIONAL: ReadonlySet<PartOfSpeech | undefined> = new Set<PartOfSpeech>([
  'pronoun',
  'determiner',
  'preposition',
  'conjunction',
  'particle',
]);

/** The key of a word in a language where a first capital tells a noun from a verb. */
const foldButCapital = (word: string): string => withCapitalOf(word, fold(word));

export function readVocabulary(
  spellings: readonly SpellingCount[],
  language: string,
  morphology: Morphology | undefined,
  wordKey?: (word: string) => string,
): Vocabulary {
  const isCaseSure = morphology !== undefined && profileOf(language).capitalisesNouns === true;
  const keyOf = wordKey ?? (isCaseSure ? foldButCapital : fold);
  const isFunctionWord = stopWordTest(profileOf(language));
  const keys = new Numbering();
  // `US` is not `us`.
  const formOfSpelling = tabulate(spellings, ({ text, inside }) => {
    const folded = keyOf(text);
    return keys.add(
      inside > 0 && text.length <= 3 && /^\p{Lu}{2,3}$/u.test(text) && isFunctionWord(folded, 0)
        ? text
        : folded,
    );
  });
  const counts = new Int32Array(keys.keys.length);
  spellings.forEach(({ count }, index) => (counts[formOfSpelling[index]!]! += count));
  const total = counts.reduce((sum, count) => sum + count, 0);

  const inventory = new Inventory(morphology !== undefined, keyOf);
  const { lemmas, analyses } = inventory;
  const findLemma = (word: string): Lemma | undefined => inventory.findLemma(word);
  const forms = chooseSpellings(spellings, formOfSpelling, isCaseSure).map((spelling, number): Form => {
    const [folded, count] = [keys.keys[number]!, counts[number]!];
    const isNumber = /^\p{Nd}/u.test(folded);
    const readings = readingsOf(spelling, isNumber ? undefined : morphology, isCaseSure);
    const isFunctional = isFunctionWord(folded, count / total) || FUNCTIONAL.has(readings[0]!.partOfSpeech);
    const kind = isNumber ? 'number' : isFunctional ? 'function' : 'content';
    const own = inventory.analyse(readings, kind, spelling.text, folded);
    return { text: spelling.text, asName: spelling.asName, folded, count, stem: -1, analyses: own, kind };
  });
  weighAnalyses(forms, lemmas.length);
  spellLemmas(forms, lemmas.length, morphology !== undefined);
  spellGuessesAsFound(forms, inventory.unlisted);

  const grammar = morphology?.grammar;
  const stem = grammar ? (grammar.stem ?? ((lemma: string) => lemma)) : stemmerFor(language);
  const stems = new Numbering();
  const contentStems = new Int32Array(lemmas.length).fill(-1);
  for (const form of forms) {
    const { lemma } = form.analyses[0]!;
    // The stem of a function word often falls together with that of a content word: `нем` and `немой`.
    if (form.kind !== 'content') form.stem = stems.add(` ${form.folded}`);
    else
      form.stem = contentStems[lemma.number] =
        contentStems[lemma.number]! < 0 ? stems.add(stem(lemma.folded)) : contentStems[lemma.number]!;
    if (lemma.stem < 0) lemma.stem = form.stem;
  }
  for (const form of forms) for (const { lemma } of form.analyses) if (lemma.stem < 0) lemma.stem = form.stem;

  return {
    forms,
    formOfSpelling,
    analyses,
    lemmas,
    stemCount: stems.keys.length,
    keyOf,
    findLemma,
    findStem(word) {
      const folded = keyOf(word);
      return forms[keys.find(folded) ?? -1]?.stem ?? findLemma(word)?.stem ?? stems.find(stem(folded));
    },
  };
}
