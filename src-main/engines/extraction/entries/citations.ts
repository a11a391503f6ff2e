import { addTo, greatest } from '../../collections/maps.ts';
import type { Citation, GrammaticalNumber, Word } from '../../morphology/index.ts';
import { hasCapital } from '../../morphology/letter-case.ts';
import { fold } from '../../text/fold.ts';
import type { Side } from '../corpus/side.ts';
import type { Term } from './entries.ts';

/** The weight of a phrase at the start of a sentence, where its capital says nothing. */
const SENTENCE_START_WEIGHT = 0.4;

/** The weight of a verb and its object, where the words may as well be a participle and its noun. */
const DOUBTFUL_VERB = 0.3;

/** The citation forms of the words from one position: the ways in which a dictionary might print them. */
export function citationsAt(side: Side, pair: number, start: number, length: number): Citation[] {
  const end = start + length;
  for (let position = start; position < end; position++) {
    if (side.analysisOf(position).kind === 'number' || (position > start && !side.followsWord(position)))
      return [];
  }
  if (length === 1) return citeWord(side, start);
  const text = side.texts[pair]!;
  const words: Word[] = [];
  const gaps: string[] = [];
  for (let position = start, previousEnd = 0; position < end; position++) {
    const span = side.spanAt(position);
    // After a hyphen the words are only the end of something: `30-year-old man`.
    if (position === start && text[span.start - 1] === '-') return [];
    gaps.push(position === start ? '' : text.slice(previousEnd, span.start));
    words.push(wordAt(side, position));
    previousEnd = span.end;
  }
  // After a mark, a finite verb is followed by its subject: `said the lawyer`.
  const { partOfSpeech, verbForm, lemma } = words[0]!.reading;
  const isFinite = partOfSpeech === 'verb' && verbForm !== 'gerund' && fold(words[0]!.text) !== lemma;
  if (isFinite && !side.followsWord(start) && words[1]!.reading.partOfSpeech === 'determiner') return [];
  const isCapitalInDoubt =
    side.opensSentence(start) &&
    !words.some((word, at) => at > 0 && hasCapital(word.text) && !hasCapital(word.reading.lemma));
  const { text: usual, asName } = side.formOf(start);
  if (isCapitalInDoubt)
    words[0] = { ...words[0]!, text: (words[1]!.reading.partOfSpeech === 'name' && asName) || usual };

  let citations: Citation[] = [];
  if (!side.grammar) {
    if (side.formOf(start).kind === 'function' || side.formOf(end - 1).kind === 'function') return [];
    // With no grammar to go by, a phrase is shown as it stands, with what lies between its words.
    const whole = words.map((word, at) => gaps[at]!.replace(/\s+/g, ' ') + word.text).join('');
    citations = [{ words: [whole], partOfSpeech: undefined, weight: 1 }];
  } else if (gaps.every((gap) => !gap.trim())) {
    const before = side.followsWord(start) ? wordAt(side, start - 1) : undefined;
    citations = side.grammar.cite(words, before, side.followsWord(end) ? wordAt(side, end) : undefined);
    if (citations[0]?.partOfSpeech === 'verb' && mayBeModifier(words, before)) {
      const { number } = words.at(-1)!.reading;
      const asItStands = {
        words: words.map((word) => word.text),
        partOfSpeech: 'noun',
        number,
        weight: 1,
      } as const;
      citations = [asItStands, { ...citations[0], weight: DOUBTFUL_VERB }];
    }
  }
  return isCapitalInDoubt
    ? citations.map((citation) => ({ ...citation, weight: citation.weight * SENTENCE_START_WEIGHT }))
    : citations;
}

/** Whether a verb's participle may only describe the noun after it: `emerging markets`. */
function mayBeModifier([first, second]: readonly Word[], before: Word | undefined): boolean {
  const { verbForm } = first!.reading;
  const isNominal = second!.reading.partOfSpeech === 'noun' || second!.reading.partOfSpeech === 'adjective';
  return (
    isNominal &&
    (verbForm === 'gerund' || (verbForm === 'participle' && before?.reading.partOfSpeech === 'determiner'))
  );
}

function wordAt(side: Side, position: number): Word {
  const { reading } = side.analysisOf(position);
  const readings = side.isAmbiguous(position)
    ? side.formOf(position).analyses.map((analysis) => analysis.reading)
    : [reading];
  return { text: side.spellingOf(position), reading, readings };
}

function citeWord(side: Side, position: number): Citation[] {
  const { lemma, reading, kind } = side.analysisOf(position);
  const partOfSpeech = reading.partOfSpeech === 'name' ? 'noun' : reading.partOfSpeech;
  const isPhraseLike =
    partOfSpeech === undefined ||
    partOfSpeech === 'noun' ||
    partOfSpeech === 'verb' ||
    partOfSpeech === 'adverb';
  return isPhraseLike && kind === 'content'
    ? [{ words: [lemma.text], partOfSpeech, number: reading.number, weight: 1 }]
    : [];
}

/** The text that the citations most often have, in the number given if any has it. */
export function usualTerm(
  citations: readonly Citation[],
  isPhrase: boolean,
  number?: GrammaticalNumber,
): Term {
  const fitting = citations.filter((citation) => citation.number === number);
  const [spellings, forms] = [new Map<string, number>(), new Map<string, number>()];
  for (const { words, weight } of number && fitting.length > 0 ? fitting : citations)
    addTo(spellings, words.join(' '), weight);
  if (spellings.size === 1) return { text: greatest(spellings), isPhrase };
  for (const [text, weight] of spellings) addTo(forms, fold(text), weight);
  const form = greatest(forms);
  // Headings capitalise any phrase, so small letters count for more.
  const scores = [...spellings]
    .filter(([text]) => fold(text) === form)
    .map(([text, weight]) => [text, text === text.toLowerCase() ? 2 * weight : weight] as const);
  return { text: greatest(new Map(scores)), isPhrase };
}

/** The share of plurals among the citations whose number is certain, if there are any. */
export function pluralShare(citationsByPlace: readonly (readonly Citation[])[]): number | undefined {
  const numbers = citationsByPlace.flatMap(([first, ...others]) =>
    first?.number && others.every(({ number }) => number === first.number) ? [first.number] : [],
  );
  return numbers.length === 0
    ? undefined
    : numbers.filter((number) => number === 'plural').length / numbers.length;
}
