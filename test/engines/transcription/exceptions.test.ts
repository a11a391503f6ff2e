import { expect, test } from 'vitest';
import { rulesOf, variants } from './support.ts';

const rules = rulesOf(
  'Vowel -> о',
  'Consonant -> т',
  'exception Hamlet -> Гамлет, Хэмлет',
  'exception Arc -> Арка',
  "exception d'Arc -> д'Арк",
  'exception Arc de Sel -> "Арк, де Сель"',
  'exception Žižka -> Жижка',
);

test.each([
  ['an exception replaces the rules, with its forms in order', 'Hamlet', 'Гамлет | Хэмлет'],
  ['it applies to one word of a longer name', 'Bo Arc-Bo', 'То Арка-То'],
  ['it does not apply to part of a word', 'Arca Marc', 'Отто Тотт'],
  ['nor next to an undeclared letter', 'Arcñ', 'Оттñ'],
  ['the longest exception wins', 'Arc de Sel', 'Арк, де Сель'],
  ['either apostrophe and any space match', 'd’Arc Arc\u00a0de Sel', "д'Арк Арк, де Сель"],
  ['it may hold undeclared letters', 'Bo Žižka'.normalize('NFD'), 'То Жижка'],
  ['it follows the case of the name', "ARC arc D'Arc", "АРКА арка Д'Арк"],
])('%s', (_, name, expected) => {
  expect(variants(rules, name)).toBe(expected);
});

test('exceptions can be switched off', () => {
  expect(variants(rules, 'Hamlet', { exceptions: false })).toBe('Тоттот');
});
