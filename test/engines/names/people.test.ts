import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { findDuplicates, NameIndex } from '../../../src-main/engines/names/index.ts';
import { variantsByAllPacks } from '../../../src-main/resources/pack-variants.ts';

const PEOPLE = { by: 'people', distance: 2, variants: variantsByAllPacks('resources') } as const;

function indexOf(...names) {
  const index = new NameIndex();
  names.forEach((name, id) => index.add(id, name));
  return index;
}

const found = (query, ...names) =>
  indexOf(...names)
    .find(query, PEOPLE)
    .map(({ name }) => name);

test.each([
  ['Толстой Л. Н.', 'Толстой Лев Николаевич'],
  ['Л.Н.Толстой', 'Лев Николаевич Толстой'],
  ['Толстой ЛН', 'Толстой Лев Николаевич'],
  ['Толстой Л.', 'Толстой Л. Н.'],
  ['Лев Т.', 'Лев Николаевич Толстой'],
  ['Чайковский Петр', 'Чайковский Пётр Ильич'],
  ['TSVETAEVA<<MARINA', 'Цветаева Марина Ивановна'],
  ['Pyotr Tchaikovsky', 'Чайковский Пётр Ильич'],
  ['Pëtr Ilʹič Čajkovskij', 'Чайковский Пётр Ильич'],
  ['Pjotr Iljitsch Tschaikowski', 'Чайковский Пётр Ильич'],
  ['Vladimir Pouchkine', 'Владимир Пушкин'],
  ['Yu. A. Gagarin', 'Гагарин Юрий Алексеевич'],
  ['Y. Zamyatin', 'Замятин Евгений Иванович'],
  ['Дж. Кеннеди', 'John Fitzgerald Kennedy'],
  ['Жан-Поль Бельмондо', 'Jean-Paul Belmondo'],
  ['L. Beethoven', 'Ludwig van Beethoven'],
  ['John F. Kennedy', 'J. Fitzgerald Kennedy'],
])('%s is %s, and the reverse', (one, other) => {
  expect(indexOf(other).find(one, PEOPLE)).toMatchObject([{ distance: 0 }]);
  expect(found(other, one)).toEqual([one]);
});

test.each([
  ['Толстой Л. Н.', 'Толстой А. К.'],
  ['Толстой Л. Н.', 'Толстой Н. Л.'],
  ['Толстой Н.', 'Толстой Лев Николаевич'],
  ['Толстой Лев Ильич', 'Толстой Лев Николаевич'],
  ['Иванов Пётр', 'Иванов Иван Петрович'],
  ['James M. Spangler', 'James Martin'],
  ['Henry VII', 'Henry VIII'],
  ['Л. Н.', 'Лев Николаевич'],
])('%s is not %s, nor the reverse', (one, other) => {
  expect([found(one, other), found(other, one)]).toEqual([[], []]);
});

test('the fullest agreement comes first', () => {
  const likeliestFirst = ['Лев Толстой', 'Lev Tolstoy', 'Толстой Л.', 'Лев Толстый'];
  expect(found('Толстой Лев', ...likeliestFirst.toReversed(), 'Лев')).toEqual(likeliestFirst);
});

test('a match says which initial stands for which word, and how a Latin word was read', () => {
  expect(indexOf('Толстой Лев').search('L. Tolstoy', PEOPLE)[0].parts).toMatchObject([
    { query: { start: 0, end: 2 }, name: { start: 8, end: 11 }, isInitial: true },
    { distance: 0, variant: { of: 'query', text: 'Толстой' } },
  ]);
});

test('duplicates have initials that agree, and are of one gender', () => {
  const index = indexOf(
    'Иванов Иван Петрович',
    'Иванов И. С.',
    'Иванова И. П.',
    'Иванов',
    'И. П. Иванов',
    'Ivan Ivanov',
    'Саша Орлов',
    'Саша Орлова',
  );
  expect(
    findDuplicates(index, PEOPLE).flatMap(({ name, hits }) => hits.map((hit) => `${hit.name} = ${name}`)),
  ).toEqual(['И. П. Иванов = Иванов Иван Петрович', 'Ivan Ivanov = Иванов Иван Петрович']);
});

test('an index that is edited after a search finds what a new one does', async () => {
  const part = fc.constantFrom('Орлов', 'Арлов', 'Orlov', 'Иван', 'И.', 'П.', 'Петрович', 'II');
  const name = fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(' '));
  await fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(4), fc.option(name))), name, (edits, query) => {
      const [edited, fresh] = [new NameIndex(), new NameIndex()];
      for (const [id, text] of edits) {
        edited.find(query, PEOPLE);
        if (text) edited.add(id, text);
        else edited.remove(id);
      }
      for (const [id, text] of new Map(edits)) if (text) fresh.add(id, text);
      expect(edited.search(query, PEOPLE)).toEqual(fresh.search(query, PEOPLE));
    }),
  );
});
