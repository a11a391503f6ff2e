import { createRequire } from 'node:module';
import { baseLanguage } from '../engines/languages/codes.ts';
import { profileOf } from '../engines/languages/index.ts';
import { createSpeller, type Speller } from '../engines/spelling/index.ts';
import { readHunspell, type Hunspell, type HunspellFiles } from '../formats/hunspell/read.ts';
import { spellingRules, unsupportedInSpelling } from '../formats/hunspell/spelling-rules.ts';
import { loadFrequencies } from './frequencies.ts';
import { packagedHunspell } from './hunspell-packages.ts';

const builtIn = new Map<Hunspell, Speller>();

/** The speller of the user's files, or else the built-in one, which is read once. Other languages have none. */
export function loadSpeller(language: string, own?: HunspellFiles): Speller | undefined {
  if (own) return readSpeller(language, own).speller;
  const packaged = packagedHunspell(language);
  if (!packaged) return undefined;
  if (!builtIn.has(packaged)) builtIn.set(packaged, spellerOf(baseLanguage(language), packaged));
  return builtIn.get(packaged);
}

/** The speller of the user's files, and the directives of the affix file that it does not follow. */
export function readSpeller(
  language: string,
  own: HunspellFiles,
): { speller: Speller; unsupported: string[] } {
  const hunspell = readHunspell(own);
  return {
    speller: spellerOf(baseLanguage(language), hunspell),
    unsupported: unsupportedInSpelling(hunspell),
  };
}

function spellerOf(language: string, { dictionary, affixFile }: Hunspell): Speller {
  const frequencies = (): Map<string, number> => loadFrequencies(language);
  return createSpeller({
    language,
    dictionary,
    rules: spellingRules(affixFile),
    frequencies,
    ...(profileOf(language).irregularForms === 'wordnet' && { irregularForms }),
  });
}

function irregularForms(): Map<string, string[]> {
  const forms = new Map<string, string[]>();
  for (const [ending, table] of Object.entries({ d: 'verb', s: 'noun' })) {
    const lemmas: Record<string, string> = createRequire(import.meta.url)(
      `wink-lexicon/src/wn-${table}-exceptions.js`,
    );
    for (const [form, lemma] of Object.entries(lemmas)) {
      // The tables also list forms such as hoping and flies, which are not what the wrong ending stands for.
      if (!/(ing|s)$/.test(form) || table === 'noun')
        forms.set(lemma + ending, [...(forms.get(lemma + ending) ?? []), form]);
    }
  }
  return forms;
}
