import { getOrAdd } from '../../collections/maps.ts';
import type { HunspellDictionary } from '../hunspell/dictionary.ts';
import type { Column } from './declension.ts';
import { LISTED, MASCULINE, PLURALS } from './lists.ts';
import { possibleNouns } from './irregular-forms.ts';

export type WordClass = 'noun' | 'verb' | 'adjective';

const NONE: readonly WordClass[] = [];
const NOUN: readonly WordClass[] = ['noun'];
const VERB: readonly WordClass[] = ['verb'];
const ADJECTIVE: readonly WordClass[] = ['adjective'];
const VERB_AND_NOUN: readonly WordClass[] = ['verb', 'noun'];

const INFINITIVE = /(ть|ти|чь)(ся|сь)?$/;

/** Endings that only nouns and adjectives take. */
const DECLINED = /(ом|ми|ы|ёю)$/;

/** Tells what a stem is by the endings that its flags give, since each Russian dictionary has its own flags. */
export class WordClasses {
  readonly #dictionary: HunspellDictionary;
  readonly #classes = new Map<string, readonly WordClass[]>();

  readonly #singulars = new Map<string, string>();

  constructor(dictionary: HunspellDictionary) {
    this.#dictionary = dictionary;
  }

  /** None for a word that is no stem, or a stem that is no lemma: `пришла` is listed with the flag for `пришли`. */
  of(stem: string): readonly WordClass[] {
    let classes = this.#classes.get(stem);
    if (classes) return classes;
    const stems = this.#dictionary.stemsOf(stem);
    if (stems.length === 0) return NONE;
    classes = this.#classify(stem, stems.map(({ flags }) => flags).join(''));
    this.#classes.set(stem, classes);
    return classes;
  }

  is(stem: string, wordClass: WordClass): boolean {
    return this.of(stem).includes(wordClass);
  }

  columnOf(noun: string): Column {
    if (/[ыи]$/.test(noun)) return 'plural';
    if (/([оеё]|[еиа]мя)$/.test(noun)) return 'neuter';
    if (/[ая]$/.test(noun)) return MASCULINE.has(noun) ? 'masculine' : 'feminine';
    if (!noun.endsWith('ь')) return 'masculine';
    return noun.endsWith('ость') || this.#dictionary.accepts(`${noun}ю`) ? 'feminine' : 'masculine';
  }

  /** The nominative plural, unless the dictionary knows the noun to have none. */
  plural(noun: string): string | undefined {
    const listed = PLURALS.get(noun.replaceAll('ё', 'е'));
    if (listed) return listed;
    if (/[ыи]$/.test(noun)) return noun;
    const stem = noun.replace(/[аяоеёьй]$/, '');
    const isNeuter = this.columnOf(noun) === 'neuter';
    if (!this.#dictionary.accepts(noun)) return regularPlural(noun);
    const stems = [
      stem,
      stem.replace(/[оеё](?=.$)/, ''),
      stem.replace(/[её](?=.$)/, 'ь'),
      stem.replace(/[её](?=.$)/, 'й'),
    ];
    const spellings = [
      ...(/[ая]нин$/.test(noun) ? [`${noun.slice(0, -2)}е`] : []),
      ...(isNeuter ? ['а', 'я'] : ['ы', 'и']).flatMap((ending) => stems.map((base) => base + ending)),
      ...['ья', 'а', 'я'].map((ending) => stem + ending),
    ];
    const irregular = `${stem}ья`;
    if (this.#dictionary.accepts(`${stem}ьев`) && this.#dictionary.accepts(irregular)) return irregular;
    return spellings.find((form) => form !== noun && this.#makes(noun, form));
  }

  /** The singular of a noun whose plural the dictionary lists apart: `стулья`, `сёла`. */
  singular(stem: string): string {
    return /[ыиая]$/.test(stem) ? getOrAdd(this.#singulars, stem, () => this.#findSingular(stem)) : stem;
  }

  #findSingular(stem: string): string {
    if (this.#makes(stem, stem.replace(/а$/, 'у').replace(/я$/, 'ю').replace(/[ыи]$/, '-'))) return stem;
    if (/[ая]$/.test(stem) && !this.#makes(stem, `${stem}ми`)) return stem;
    const isSingular = (noun: string): boolean =>
      !/[ыи]$/.test(noun) &&
      this.is(noun, 'noun') &&
      !this.#dictionary.derive(`${noun.replace(/[аяоеьй]$/, '')}ами`).some((way) => way.stem.text === noun);
    return possibleNouns(stem.replaceAll('ё', 'е')).find(isSingular) ?? stem;
  }

  #classify(stem: string, flags: string): readonly WordClass[] {
    if (/[ыио]й(ся)?$/.test(stem) && this.#dictionary.adds(flags, /ых$/)) return ADJECTIVE;
    const declines = flags.split('').map((flag) => this.#dictionary.adds(flag, DECLINED));
    const isNoun = declines.includes(true) || PLURALS.has(stem);
    const isVerb =
      INFINITIVE.test(stem) &&
      (flags
        ? declines.includes(false)
        : !LISTED.get(stem)?.some((reading) => reading.partOfSpeech !== 'verb'));
    return isVerb ? (isNoun ? VERB_AND_NOUN : VERB) : isNoun ? NOUN : NONE;
  }

  #makes(stem: string, form: string): boolean {
    return this.#dictionary.derive(form).some((derivation) => derivation.stem.text === stem);
  }
}

function regularPlural(noun: string): string | undefined {
  if (/([ьйя]|[кгхжшчщ]а)$/.test(noun)) return `${noun.slice(0, -1)}и`;
  if (/[кгхжшчщ]$/.test(noun)) return `${noun}и`;
  if (noun.endsWith('ие')) return `${noun.slice(0, -1)}я`;
  return /[бвдзлмнпрстфа]$/.test(noun) ? `${noun.replace(/а$/, '')}ы` : undefined;
}
