import * as fc from 'fast-check';
import type { Link, Text } from '../../../src-main/engines/alignment/index.ts';

/** A text of the given sentences; a leading `¶` starts a paragraph. */
export function textOf(language: string, sentences: readonly string[]): Text {
  return {
    language,
    sentences: sentences.map((text, k) => ({
      text: text.replace(/^¶/, ''),
      startsParagraph: k === 0 || text.startsWith('¶'),
    })),
  };
}

/** Links as their shapes: `1:1 2:1 0:1`. */
export function shapesOf(links: readonly Link[]): string {
  return links
    .map(({ source, target }) => `${source.end - source.start}:${target.end - target.start}`)
    .join(' ');
}

export function link(sourceStart: number, sourceEnd: number, targetStart: number, targetEnd: number): Link {
  return { source: { start: sourceStart, end: sourceEnd }, target: { start: targetStart, end: targetEnd } };
}

/** The share of `gold` that `links` hold. */
export function recall(links: readonly Link[], gold: readonly Link[]): number {
  const key = ({ source, target }: Link): string =>
    `${source.start} ${source.end} ${target.start} ${target.end}`;
  const made = new Set(links.map(key));
  return gold.filter((wanted) => made.has(key(wanted))).length / gold.length;
}

export const ENGLISH = textOf('en', [
  'Marina Orlova came to Lisbon in 1998.',
  'She knew nobody there.',
  'The room that she rented looked out on the harbour, and every morning the gulls woke her before dawn.',
  'Was she unhappy?',
  'Not at all!',
  'Professor Almeida gave her 250 letters to catalogue.',
  'The work took three winters.',
  'In the end the library printed the catalogue, and Marina went home to Samara.',
]);

export const RUSSIAN = textOf('ru', [
  'Марина Орлова приехала в Лиссабон в 1998 году.',
  'Она никого там не знала.',
  'Комната, которую она сняла, выходила на гавань.',
  'Каждое утро чайки будили её до рассвета.',
  'Была ли она несчастна?',
  'Ничуть!',
  'Профессор Алмейда дал ей описать 250 писем, и работа заняла три зимы.',
  'В конце концов библиотека напечатала каталог, и Марина вернулась домой в Самару.',
]);

export const STORY_SHAPES = '1:1 1:1 1:2 1:1 1:1 2:1 1:1';

export interface Invention {
  readonly pairs: number;
  /** Makes every sentence equally long, so that only words can tell them apart. */
  readonly evenLengths?: boolean;
  /** Spells the rarer words alike in both languages. */
  readonly sharedWords?: boolean;
  /** Which side, if any, leaves out a pair. */
  readonly omit?: (pair: number) => 'source' | 'target' | undefined;
}

/** A text and its word-for-word translation in two invented languages with different scripts. */
export function invent({ pairs, evenLengths, sharedWords, omit }: Invention): {
  source: Text;
  target: Text;
  gold: Link[];
} {
  let state = 1;
  const random = (): number => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
  const spell = (word: number, letters: string): string =>
    Array.from(String(word).padStart(4, '0'), (digit) => letters[Number(digit)]).join('');

  const source: string[] = [];
  const target: string[] = [];
  const gold: Link[] = [];
  for (let pair = 0; pair < pairs; pair++) {
    const size = evenLengths ? 10 : 3 + Math.floor(random() * 20);
    const words = Array.from({ length: size }, () => Math.floor((pairs * 2) ** random()));
    const translate = (word: number): string =>
      spell(word, sharedWords && word > 200 ? 'bdfgklmnpr' : 'אבגדהוזחטי');
    const omitted = omit?.(pair);
    if (!omitted) gold.push(link(source.length, source.length + 1, target.length, target.length + 1));
    if (omitted !== 'source') source.push(`${words.map((word) => spell(word, 'bdfgklmnpr')).join(' ')}.`);
    if (omitted !== 'target') target.push(`${words.map(translate).join(' ')}.`);
  }
  return { source: textOf('qaa', source), target: textOf('qab', target), gold };
}

const anySentence = fc.oneof(
  fc.constantFrom(...[...ENGLISH.sentences, ...RUSSIAN.sentences].map((sentence) => sentence.text)),
  fc.constantFrom('', ' ', '...', 'IV', '“好。”', '٣٤', 'a, '.repeat(400)),
  fc.string({ unit: 'binary', maxLength: 30 }),
);

export const anyText: fc.Arbitrary<Text> = fc.record({
  language: fc.constantFrom('en', 'ru', 'zh', 'qaa'),
  sentences: fc.array(fc.record({ text: anySentence, startsParagraph: fc.boolean() }), {
    maxLength: 25,
    size: 'max',
  }),
});
