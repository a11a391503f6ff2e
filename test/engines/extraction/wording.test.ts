import { expect, test } from 'vitest';
import { best, entry, pairsOf, run } from './drafts.ts';

const twice = (lines) => pairsOf(`${lines.trim()}\n`.repeat(2));

test('a name is not taken for a common word, nor a capitalised word for a name', () => {
  const entries = run(
    twice(`
      Today Tom sleeps. = Сегодня Том спит.
      Now Tom reads. = Теперь Том читает.
      Tom sings. = Том поёт.
      She sleeps in that house. = Она спит в том доме.
      He reads in that house. = Он читает в том доме.
      He sings on Monday. = Он поёт в понедельник.
      She reads on Monday. = Она читает в понедельник.`),
  );
  expect(entry(entries, 'Tom')).toMatchObject({ isName: true, candidates: { 0: { translation: 'Том' } } });
  expect(entry(entries, 'Monday')).toMatchObject({ isName: false, partOfSpeech: 'noun' });
});

test('a translation keeps the small word that it is never without, and a counted unit stays singular', () => {
  const entries = run(
    twice(`
      Kinder wachsen auf. = Children grow up.
      Hunde wachsen auf. = Dogs grow up.
      Kinder schlafen zumindest. = Children sleep at least.
      Hunde singen zumindest. = Dogs sing at least.
      Kinder haben fünf Euro. = Children have five euros.
      Hunde haben zehn Euro. = Dogs have ten euros.
      Kinder singen. = Children sing.
      Hunde schlafen. = Dogs sleep.`),
    { from: 'de', to: 'en' },
  );
  expect(best(entries)).toMatchObject({ aufwachsen: 'grow up', zumindest: 'at least', Euro: 'euro' });
});

test('a sentence with two translations is one example', () => {
  const pairs = pairsOf(`
    The dog is young. = Собака молодая.
    The dog is young. = Собака юная.
    The dog sleeps. = Собака спит.`);
  const { examples } = entry(run(pairs), 'dog').candidates[0];
  expect(examples.map(({ pair }) => pairs[pair].source).sort()).toEqual([
    'The dog is young.',
    'The dog sleeps.',
  ]);
});
