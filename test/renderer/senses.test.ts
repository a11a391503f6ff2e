import { expect, test } from 'vitest';
import { mergedWithNext, newSense, retyped } from '../../src-renderer/screens/dictionary/editor/senses.ts';

test('a translation keeps its labels while it is retyped through the spelling of its neighbour', () => {
  let translations = [{ text: 'кот' }, { text: 'котик', labels: ['colloq.'] }];
  for (const text of ['коти', 'кот', 'котя', 'котяра']) translations = retyped(translations, ['кот', text]);
  expect(translations).toEqual([{ text: 'кот' }, { text: 'котяра', labels: ['colloq.'] }]);
});

test('the grammar of a merged sense goes with a translation that has just been typed', () => {
  const second = { ...newSense(), grammar: { gender: 'f' }, translations: retyped([], ['кошка']) };
  expect(mergedWithNext([newSense(), second], 0)[0].translations).toEqual([
    { text: 'кошка', grammar: { gender: 'f' } },
  ]);
});

test('the synset of a merged sense becomes a note where the other has its own', () => {
  const senses = ['cat-1', 'cat-2'].map((synset) => ({ ...newSense(), synset }));
  expect(mergedWithNext(senses, 0)).toMatchObject([
    { synset: 'cat-1', notes: [expect.stringContaining('cat-2')] },
  ]);
});
