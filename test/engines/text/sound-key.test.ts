import { expect, test } from 'vitest';
import { soundKey } from '../../../src-main/engines/text/sound-key.ts';

test.each([
  ['chekhov', 'чехов'],
  ['zhukov', 'жуков'],
  ['schubert', 'шуберт'],
  ['philipp', 'филипп'],
  ['tolstoy', 'толстой'],
  ['athena', 'αθενα'],
  ['þór', 'thor'],
])('%s and %s sound alike', (one, other) => {
  expect(soundKey(one)).toBe(soundKey(other));
});

test('different sounds stay apart', () => {
  expect(soundKey('маша')).not.toBe(soundKey('маса'));
});

test('a script with no table is left as it is', () => {
  expect(soundKey('北京')).toBe('北京');
});
