import { expect, test } from 'vitest';
import { stemmerFor } from '../../../src-main/engines/text/stem.ts';

test.each([
  ['en', 'walked', 'walking'],
  ['ru-RU', 'собака', 'собакой'],
  ['deu', 'berge', 'bergen'],
  ['is', 'garðurinn', 'garður'],
])('in %s, %s and %s share a stem', (language, one, other) => {
  const stem = stemmerFor(language);
  expect(stem(one)).toBe(stem(other));
  expect(stem(one).length).toBeLessThan(one.length);
});

test('a language without endings keeps its words whole', () => {
  expect(stemmerFor('vi')('nghiêng')).toBe('nghiêng');
});

test('the fallback never cuts a character in two', () => {
  expect(stemmerFor('got')('𐌲𐌿𐍄𐌹𐍃𐌺𐌰')).toBe('𐌲𐌿𐍄𐌹𐍃');
});
