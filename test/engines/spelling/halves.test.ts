import { expect, test } from 'vitest';
import { loadSpeller } from '../../../src-main/resources/speller.ts';

test('half a compound, which a dictionary lists with its hyphen, is not offered for a whole word', () => {
  const file = (name, text) => ({ name, bytes: Buffer.from(text) });
  const speller = loadSpeller('x-mine', {
    aff: file('a.aff', 'SET UTF-8'),
    dic: file('a.dic', '2\nberg\n-berg\n'),
  });
  expect(speller.correct('nberg').map(({ text }) => text)).toEqual(['berg']);
});
