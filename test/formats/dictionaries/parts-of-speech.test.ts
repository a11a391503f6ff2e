import { expect, test } from 'vitest';
import { PARTS_OF_SPEECH } from '../../../src-main/engines/dictionary/model.ts';
import { partOfSpeechOf } from '../../../src-main/formats/dictionaries/parts-of-speech.ts';

test.each([
  ['n', 'noun'],
  ['Noun', 'noun'],
  [' n. ', 'noun'],
  ['сущ.', 'noun'],
  ['v. t.', 'verb'],
  ['Прил.', 'adjective'],
  ['properNoun', 'name'],
  ['CCONJ', 'conjunction'],
  ['PART', 'particle'],
])('“%s” is a %s', (term, part) => {
  expect(partOfSpeechOf(term)).toBe(part);
});

test('each part of speech is its own term', () => {
  expect(PARTS_OF_SPEECH.map(partOfSpeechOf)).toEqual(PARTS_OF_SPEECH);
});

test.each(['Ideophone', 'part.', 'разг.', 'constructor', ''])(
  'the unknown term “%s” comes back as it is',
  (term) => {
    expect(partOfSpeechOf(term)).toBe(term);
  },
);
