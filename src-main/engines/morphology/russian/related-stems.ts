import type { PartOfSpeech } from '../../dictionary/model.ts';
import { VERB_STEMS } from './lists.ts';
import { withPrefixChanges } from './irregular-forms.ts';

const VERB_ENDINGS = `- у ю ешь ет ем ете ут ют ишь ит им ите ат ят и й ь йте ьте а я л ла ло ли в вши ши
  ущий ющий ащий ящий вший ший емый имый нный енный тый`;
const OTHER_ENDINGS =
  '- а я у ю е ы и о ом ем ой ей ов ев ам ям ами ями ах ях ь й ья ью ьем ьев ьям ьями ьях ена ен';

/**
 * Spellings under which a spelling dictionary may list forms of a lemma apart from it: its participles, and what the
 * affix rules cannot make. Most are not words, or are forms of other words.
 */
export function relatedStems(lemma: string, partOfSpeech: PartOfSpeech | undefined): string[] {
  const word = lemma.replaceAll('ё', 'е');
  const spellings = partOfSpeech === 'verb' ? verbSpellings(word) : combine(otherStems(word), OTHER_ENDINGS);
  return [...new Set([word, ...spellings].flatMap(withYo))];
}

function verbSpellings(verb: string): string[] {
  const plain = verb.replace(/с[яь]$/, '');
  const stems = VERB_STEMS.filter(([, to]) => plain.endsWith(to)).flatMap(([from, to]) =>
    withPrefixChanges(plain.slice(0, -to.length) + from),
  );
  const forms = combine(stems, VERB_ENDINGS);
  return plain === verb ? forms : forms.map((form) => form + (/[аеиоуюя]$/.test(form) ? 'сь' : 'ся'));
}

/** The stem, and the stem with a vowel more or less. */
function otherStems(word: string): string[] {
  const stem = word.replace(/([ыио]й|(?<=[ая]н)ин|[аяоеьйыи])$/, '');
  const dropped = ['', 'ь', 'й'].map((glide) => stem.replace(/[ое](?=.$)/, glide));
  const gained = ['о', 'е'].map((vowel) => stem.replace(/[ьй]?(?=.$)/, vowel));
  return [stem, word.slice(0, -1), ...dropped, ...gained];
}

function combine(stems: readonly string[], endings: string): string[] {
  return [...new Set(stems)].flatMap((stem) =>
    endings.split(/\s+/).map((ending) => stem + ending.replace('-', '')),
  );
}

/** The word, and the word with ё for each е in turn. */
export function withYo(word: string): string[] {
  return [
    word,
    ...Array.from(word.matchAll(/е/g), ({ index }) => `${word.slice(0, index)}ё${word.slice(index + 1)}`),
  ];
}
