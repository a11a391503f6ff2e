import lists from '../../../../resources/morphology/en.json' with { type: 'json' };
import { hasCapital, inCaseOf } from '../letter-case.ts';
import type { Citation, Word } from '../model.ts';
import { wordsOf } from '../word-list.ts';

const PARTICLES = new Set(wordsOf(lists.verbParticles));
const AUXILIARIES = new Set(['be', 'have', 'do']);

/** Adjectives and nouns that count or point: `more money` and `lot of money` are not terms. */
const LOOSE = new Set(
  'more most less least own same such only lot kind sort couple percent including'.split(' '),
);

/**
 * Patterns over a letter a word: N noun or name, J adjective, V verb, R adverb, A article, O `of`,
 * P another preposition, U a verb's particle.
 */
const NOUN_PHRASE = /^([JN]*N)(OA?[JN]*N)?$/;
const VERB_PHRASE = /^V(U|P?A?J?N)$/;
const ADVERBIAL = /^[PO]A?(J?N|[JR])$/;

/** An English phrase is listed as it stands, but for its verb, which goes into the base form. */
export function cite(words: readonly Word[], before: Word | undefined, after: Word | undefined): Citation[] {
  const shape = words.map((word, at) => letterOf(word, words[at - 1])).join('');
  const texts = words.map((word) => word.text);
  const [first, last] = [words[0]!, words.at(-1)!];
  const next = after ? letterOf(after, last) : '';
  // A noun that another follows is only a modifier.
  if (next === 'N' && !shape.endsWith('U') && (hasCapital(last.text) || !hasCapital(after!.text))) return [];

  const head = NOUN_PHRASE.exec(shape)?.[1];
  if (head) {
    if (before?.reading.partOfSpeech === 'name' && first.reading.partOfSpeech === 'name') return [];
    return [
      { words: texts, partOfSpeech: 'noun', number: words[head.length - 1]!.reading.number, weight: 1 },
    ];
  }
  if (VERB_PHRASE.test(shape)) {
    // A particle before a noun phrase may be a preposition: `go on a trip`.
    if (shape === 'VU' && last.reading.partOfSpeech === 'preposition' && /[AJN]/.test(next)) return [];
    if ((next === 'O' && shape !== 'VU') || last.reading.partOfSpeech === 'name') return [];
    return [
      { words: texts.with(0, inCaseOf(first.text, first.reading.lemma)), partOfSpeech: 'verb', weight: 1 },
    ];
  }
  // `at least` is whole, but `in the early` and `of the year` are not.
  const isCut = next === 'O' || /A[JR]$/.test(shape) || (shape[0] === 'O' && last.reading.lemma !== 'course');
  if (ADVERBIAL.test(shape) && !isCut && !(next === 'J' && shape.endsWith('J'))) {
    return [{ words: texts, partOfSpeech: 'adverb', weight: 1 }];
  }
  return [];
}

function letterOf(
  { reading: { lemma, partOfSpeech, verbForm }, text }: Word,
  previous: Word | undefined,
): string {
  if (previous?.reading.partOfSpeech === 'verb' && PARTICLES.has(lemma)) return 'U';
  if (lemma === 'a' || lemma === 'an' || lemma === 'the') return 'A';
  if (LOOSE.has(lemma) && (previous === undefined || lemma === 'more')) return '-';
  switch (partOfSpeech) {
    case 'noun':
    case 'name':
      return 'N';
    case 'adjective':
      return 'J';
    case 'adverb':
      return 'R';
    case 'preposition':
      return lemma === 'of' ? 'O' : 'P';
    case 'verb':
      // Inside a sentence a capital makes any word part of a name: `United`.
      if (hasCapital(text)) return verbForm === 'participle' ? 'J' : 'N';
      return AUXILIARIES.has(lemma) ? '-' : 'V';
    default:
      return '-';
  }
}
