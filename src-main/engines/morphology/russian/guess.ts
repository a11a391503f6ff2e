import type { PartOfSpeech } from '../../dictionary/model.ts';
import { hasCapital, isAcronym } from '../letter-case.ts';
import type { Reading } from '../model.ts';

/** An ending, the lemma's ending in its place, and the weight of that reading beside 1 for the word as it stands. */
type Guess = readonly [RegExp, string, number];

const ADJECTIVES: readonly Guess[] = [
  [/([сц]к|[уюая]щ|вш)(ий|ого|его|ому|ему|им|ом|ем|ая|ой|ей|ую|ое|ее|ие|их|ими)$/, '$1ий', 2],
  [/(н|ов|ев|ем)(ый|ого|ому|ым|ая|ую|ое|ые|ых|ыми)$/, '$1ый', 2],
  [/([ьнтч]н)(ой|ом)$/, '$1ый', 2],
];

const NOUNS: readonly Guess[] = [
  [/(ов|ев|ин)ым$/, '$1', 4],
  [/([^аеиоуыэюяьй])ом$/, '$1', 2],
  [/([жшчщц])ем$/, '$1', 2],
  [/([лрн])ем$/, '$1ь', 1.2],
  [/([аеиоу])(ем|я|ю)$/, '$1й', 0.5],
  [/([^аеиоуыэюяьй])[ауе]$/, '$1', 0.7],
  [/([^аеиоуыэюяьй])(ой|ы)$/, '$1а', 1.1],
  [/([^аеиоуыэюяьй])[уе]$/, '$1а', 0.6],
  [/([кгхжшч])и$/, '$1а', 0.5],
  [/([иеь])(и|ю|ей)$/, '$1я', 1.1],
  [/([лрнт])[яюе]$/, '$1ь', 0.5],
  [/([лрнт])(и|ю|е|ей)$/, '$1я', 0.3],
];

/** Names seldom have these. */
const PLURALS: readonly Guess[] = [
  [/([^аеиоуыэюяьй])(ов|ами|ах|ам|ы)$/, '$1', 1.5],
  [/([кгх])и$/, '$1', 1.1],
  [/ост(и|ью|ей|ям|ями|ях)$/, 'ость', 3],
  [/ни(я|ю|ем|и|й|ям|ями|ях)$/, 'ние', 2],
  [/ц(а|у|ем|ы|ев|ам|ами|ах)$/, 'ец', 2],
];

/** The ending of a shorter word says too little. */
const SHORTEST = 4;

/** What an unknown word may be, by its ending. The forms that a text has of it decide among these. */
export function guessByEnding(word: string): Reading[] {
  const isName = hasCapital(word);
  const noun = isName ? 'name' : 'noun';
  const readings: Reading[] = [{ lemma: word, partOfSpeech: isName ? 'name' : undefined, weight: 1 }];
  const add = (guesses: readonly Guess[], partOfSpeech: PartOfSpeech): void => {
    for (const [ending, replacement, weight] of guesses) {
      if (ending.test(word))
        readings.push({ lemma: word.replace(ending, replacement), partOfSpeech, weight });
    }
  };
  if (word.length < SHORTEST || isAcronym(word)) return readings;
  add(isName ? ADJECTIVES.slice(0, 1) : ADJECTIVES, isName ? 'name' : 'adjective');
  if (readings.length === 1) add(isName ? NOUNS : [...NOUNS, ...PLURALS], noun);
  const greatest = Math.max(...readings.map((reading) => reading.weight));
  return readings.map((reading) => ({ ...reading, weight: reading.weight / greatest, isGuess: true }));
}
