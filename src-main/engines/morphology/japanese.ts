import type { PartOfSpeech } from '../dictionary/model.ts';
import type { Morphology, ReadToken } from './model.ts';
import { readingsBySegmenting, tokensOf } from './unspaced.ts';

/** A word as kuromoji gives it, with the classes of IPADIC. */
export interface JapaneseWord {
  readonly surface_form: string;
  readonly basic_form: string;
  readonly pos: string;
  readonly pos_detail_1: string;
}

/** By class and subclass, or else by class. Words that cannot stand alone count as particles. */
const CLASSES: Readonly<Record<string, PartOfSpeech>> = {
  名詞: 'noun',
  '名詞 固有名詞': 'name',
  '名詞 代名詞': 'pronoun',
  '名詞 数': 'numeral',
  '名詞 形容動詞語幹': 'adjective',
  '名詞 非自立': 'particle',
  '名詞 特殊': 'particle',
  動詞: 'verb',
  '動詞 非自立': 'particle',
  '動詞 接尾': 'particle',
  形容詞: 'adjective',
  副詞: 'adverb',
  連体詞: 'determiner',
  接続詞: 'conjunction',
  助詞: 'particle',
  助動詞: 'particle',
  感動詞: 'interjection',
  フィラー: 'interjection',
};

/** `analyse` finds the likeliest words of a text, and their dictionary forms. */
export function japaneseMorphology(analyse: (text: string) => JapaneseWord[]): Morphology {
  const segment = (text: string): ReadToken[] =>
    tokensOf(text, (run) =>
      analyse(run).map(({ surface_form: word, basic_form: lemma, pos, pos_detail_1: detail }) => ({
        text: word,
        lemma: lemma === '*' ? word : lemma,
        partOfSpeech: CLASSES[`${pos} ${detail}`] ?? CLASSES[pos],
      })),
    );
  const readings = readingsBySegmenting(segment);
  return {
    segment,
    readings,
    forms: (word) =>
      readings(word).flatMap(({ lemma, partOfSpeech }) => [
        ...new Set([lemma, word, ...stemsOf(lemma, partOfSpeech)]),
      ]),
  };
}

/** The last syllables of a consonant verb's stems, by that of its dictionary form. */
const ROWS =
  'うわいえおっ くかきけこい ぐがぎげごい すさしせそ つたちてとっ ぬなにねのん ぶばびべぼん むまみめもん るらりれろっ'.split(
    ' ',
  );

/** What stands before an auxiliary: `書か`, `書き`, `書い`. A verb in -る gets the stems of both conjugations. */
function stemsOf(lemma: string, partOfSpeech: PartOfSpeech | undefined): string[] {
  const root = lemma.slice(0, -1);
  if (partOfSpeech === 'adjective' && lemma.endsWith('い'))
    return ['く', 'かっ', 'けれ'].map((end) => root + end);
  const row = partOfSpeech === 'verb' ? ROWS.find(([last]) => lemma.endsWith(last!)) : undefined;
  if (!row) return [];
  const stems = Array.from(row.slice(1), (syllable) => root + syllable);
  return lemma.endsWith('る') && root.length > 1 && /[いきぎしじちにびみりえけげせぜてでねべめれ]$/.test(root)
    ? [root, ...stems]
    : stems;
}
