import { expect, test } from 'vitest';
import { readSide } from '../../../src-main/engines/extraction/corpus/side.ts';
import { citationsAt } from '../../../src-main/engines/extraction/entries/citations.ts';
import { tagByContext } from '../../../src-main/engines/extraction/lemmas/tagging.ts';
import { loadMorphology } from '../../../src-main/resources/morphology.ts';

/** The dictionary forms of the words in brackets. */
function cite(language: string, sentence: string): string[] {
  const side = readSide([sentence.replace(/[[\]]/g, '')], language, loadMorphology(language));
  tagByContext(side);
  const [before, inside] = sentence.split(/[[\]]/).map((part) => part.split(/[ ’]/).filter(Boolean).length);
  return citationsAt(side, 0, before!, inside!).map((citation) => citation.words.join(' '));
}

test.each([
  ['ru', 'мы говорим о [правах человека]', 'права человека'],
  ['ru', 'он ехал по [железной дороге]', 'железная дорога'],
  ['ru', 'он плыл [Белым морем]', 'Белое море'],
  ['ru', 'он рад [синим птицам]', 'синие птицы'],
  ['ru', 'он стал [кандидатом в президенты]', 'кандидат в президенты'],
  ['ru', 'он пишет [министру иностранных дел]', 'министр иностранных дел'],
  ['ru', 'она [приняла участие]', 'принять участие'],
  ['ru', 'так [по крайней мере] говорят', 'по крайней мере'],
  ['en', 'she [took part] in it', 'take part'],
  ['en', 'they [gave up] at last', 'give up'],
  ['en', 'he is the [head of state]', 'head of state'],
  ['fr', 'les [droits de l’homme] sont là', 'droits de l’homme'],
])('%s: %s is listed as %s', (language, sentence, expected) => {
  expect(cite(language, sentence)).toEqual([expected]);
});

test.each([
  ['en', 'the end [of the] day'],
  ['en', 'the [human rights] activist'],
  ['en', 'it was [in the early] morning'],
  ['en', 'the [dog is] old'],
  ['ru', 'вот [новая дом]'],
  ['ru', 'там [стояла собака]'],
  ['ru', 'вот [дом на] горе'],
  ['ru', 'это более [высокая цена]'],
  ['fr', 'les [droits de] tous'],
])('%s: %s is no phrase', (language, sentence) => expect(cite(language, sentence)).toEqual([]));
