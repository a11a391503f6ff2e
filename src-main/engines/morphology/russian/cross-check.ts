/** Checks the readings that the spelling dictionary gives against the full paradigms of OpenCorpora. */
import { fold } from '../../text/fold.ts';
import { hasCapital, inCaseOf, isAcronym } from '../letter-case.ts';
import type { Reading } from '../model.ts';
import type { OpenCorpora, Parse } from './opencorpora.ts';

/** A longer word with one regular reading has hardly ever another, and most words of a text are such. */
const LONG_WORD = 7;

/** The weight of a reading that only OpenCorpora has, and of such a noun that was an adjective. */
const UNUSUAL = 0.12;
const CONVERTED = 0.25;

/** What a reading keeps of its weight if the annotated corpus never has it, so that its translation can still choose it. */
const RAREST = 0.6;

const NOT_STANDARD = /Abbr|Erro|Dist|Init|Arch|Infr|Slng/;

export function crossCheck(corpora: OpenCorpora, word: string, folded: string, found: Reading[]): Reading[] {
  if (isAcronym(word) || (found.length === 1 && isPlain(word, found[0]!))) return found;
  const all = corpora.parses(folded).filter(({ tag }) => !NOT_STANDARD.test(tag));
  const parses = all.filter(({ partOfSpeech }) => partOfSpeech !== 'name');
  const names = hasCapital(word) ? nameReadings(corpora, word, all, found) : [];
  if (parses.length === 0) return [...found.filter(({ partOfSpeech }) => partOfSpeech !== 'name'), ...names];

  const isOf = ({ lemma }: Reading, parse: Parse): boolean => fold(lemma) === fold(parse.lemma);
  // A long adjective is left alone, since OpenCorpora files `крупнейший` under `крупный`.
  const isDoubtful = ({ lemma, partOfSpeech }: Reading): boolean =>
    partOfSpeech === 'noun' ||
    partOfSpeech === 'verb' ||
    (partOfSpeech === 'adjective' && lemma.length > word.length);
  const kept = found.filter(
    (reading) =>
      reading.partOfSpeech !== undefined &&
      reading.partOfSpeech !== 'name' &&
      (reading.isConverted ||
        !isDoubtful(reading) ||
        parses.some((parse) => isOf(reading, parse) || isVariant(reading, parse))),
  );
  const hasNoun = kept.some(({ partOfSpeech }) => partOfSpeech === 'noun');
  const added = parses
    .filter((parse) => !kept.some((reading) => isOf(reading, parse) || isVariant(reading, parse)))
    // A plural with a meaning of its own, such as `выборы`, is told by its translation.
    .filter(
      ({ partOfSpeech, tag }) =>
        kept.length === 0 || (partOfSpeech === 'noun' && !(hasNoun && tag.includes('Pltm'))),
    )
    .map(({ lemma, partOfSpeech, tag }): Reading => {
      // A noun such as `лёгкое` shares all its forms with an adjective.
      const isConverted = kept.length > 0 && !hasNoun && /(ое|ее|ая|[ыи]е|[ыои]й)$/.test(lemma);
      const isUnusual = kept.length > 0 || /impr|GRND/.test(tag);
      const weight = isConverted ? CONVERTED : isUnusual ? UNUSUAL : 1;
      return {
        lemma,
        partOfSpeech,
        weight,
        isConverted,
        verbForm: tag.startsWith('PRT') ? 'participle' : undefined,
      };
    });
  const readings = [...kept, ...added];
  if (readings.every(({ lemma }) => lemma === readings[0]!.lemma)) return [...readings, ...names];

  const chances = parses.map((parse) => corpora.probability(parse));
  if (chances.every((chance) => chance === undefined)) return [...readings, ...names];
  const weighed = readings.map((reading) => {
    if (reading.isConverted || !parses.some((parse) => isOf(reading, parse))) return reading;
    const share = parses.reduce((sum, parse, at) => sum + (isOf(reading, parse) ? (chances[at] ?? 0) : 0), 0);
    return { ...reading, weight: Math.sqrt(reading.weight) * Math.min(1, RAREST + share) };
  });
  return [...weighed, ...names];
}

function isPlain(word: string, { lemma, partOfSpeech }: Reading): boolean {
  return (
    word.length >= LONG_WORD &&
    partOfSpeech !== undefined &&
    (partOfSpeech === 'verb' || !/([ыи]|[её]на|ья)$/.test(lemma)) &&
    !(partOfSpeech === 'adjective' && word.length < lemma.length) &&
    !(partOfSpeech === 'name' && lemma === word)
  );
}

/** OpenCorpora files `счастье` under `счастие`, and a noun that is mostly plural under a singular that no one uses. */
function isVariant({ lemma, partOfSpeech }: Reading, parse: Parse): boolean {
  return (
    partOfSpeech === parse.partOfSpeech &&
    (/V-be|V-ie|V-bi/.test(parse.tag) || (lemma === 'деньги' && parse.lemma === 'деньга'))
  );
}

/** The spelling dictionary lists many oblique forms of names as they stand. A woman's surname keeps its gender. */
function nameReadings(
  corpora: OpenCorpora,
  word: string,
  parses: readonly Parse[],
  found: readonly Reading[],
): Reading[] {
  const listed = found.filter(({ partOfSpeech }) => partOfSpeech === 'name');
  if (listed.some(({ lemma }) => lemma !== word) || (listed.length === 0 && found.length > 0)) return listed;
  const known = parses
    .filter(
      ({ partOfSpeech, tag }) => partOfSpeech === 'name' && (!tag.includes('plur') || tag.includes('Pltm')),
    )
    .map((parse): Reading => {
      const isWoman = /femn.*(Surn|Patr)/.test(parse.tag);
      const own = isWoman ? corpora.formsOf(parse).find(({ tag }) => /femn.*sing,nomn/.test(tag)) : undefined;
      return {
        lemma: inCaseOf(word, own?.form ?? parse.lemma),
        partOfSpeech: 'name',
        weight: isWoman ? 0.7 : 1,
      };
    });
  if (known.length === 0) return listed;
  // A foreign name may look like a form of a Russian one.
  return [...known, { lemma: word, partOfSpeech: 'name', weight: 0.3 }];
}
