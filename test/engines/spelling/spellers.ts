import type { Speller } from '../../../src-main/engines/spelling/index.ts';
import type { HunspellFiles } from '../../../src-main/formats/hunspell/read.ts';
import { loadSpeller } from '../../../src-main/resources/speller.ts';

/** Affix lines are parted by `; `, and stems by spaces. */
export function dictionaryFiles(aff: string, stems: string): HunspellFiles {
  const file = (name: string, text: string) => ({ name, bytes: Buffer.from(text) });
  return {
    aff: file('my.aff', `SET UTF-8\n${aff.replace(/;\s+/g, '\n')}`),
    dic: file('my.dic', `1\n${stems.replaceAll(' ', '\n').replaceAll('_', ' ')}`),
  };
}

export function spellerOf(aff: string, stems: string, language = 'x-mine'): Speller {
  return loadSpeller(language, dictionaryFiles(aff, stems))!;
}

export function corrections(speller: Speller, word: string, limit?: number): string[] {
  return speller.correct(word, limit).map(({ text }) => text);
}
