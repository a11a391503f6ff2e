import { expect, test } from 'vitest';
import { compileSound, rulesOf, variants } from './support.ts';

const rules = rulesOf(
  ...'a а,c к,d д,e е,i и,l л,m м,n н,o о,r р,s с,u у,ü ю,x кс,ß сс,h nothing'
    .split(',')
    .map((pair) => pair.replace(' ', ' -> ')),
);

test.each([
  ['each word keeps its own capital', 'Anna-Lucia', 'Анна-Лукиа'],
  ['a capital after an apostrophe is kept', "O'Neill", "О'Неилл"],
  ['particles stay small', 'an der Maas', 'ан дер Маас'],
  ['a capital inside a word is kept', 'McDonald', 'МкДоналд'],
  ['one capital gives one capital, however long the output', 'Xena X.', 'Ксена Кс.'],
  ['a word in capitals stays in capitals', 'MÜLLER MAX', 'МЮЛЛЕР МАКС'],
  ['so does the end of a word', 'McCOX', 'МкКОКС'],
  ['ß does not interrupt a word in capitals', 'XAUßE XAUẞE', 'КСАУССЕ КСАУССЕ'],
  ['a silent letter hands its capital on', 'Henri', 'Енри'],
  ['but not to the next word', 'H anna', ' анна'],
])('%s', (_, name, expected) => {
  expect(variants(rules, name)).toBe(expected);
});

test('each variant puts the capital on its own first letter', () => {
  expect(variants(rulesOf('h -> nothing, х', 'a -> а'), 'Ha')).toBe('А | Ха');
});

test('a capital written in an output stays', () => {
  expect(variants(compileSound('letters か\nか -> ка\nか -> Ка / BEGIN _'), 'かか')).toBe('Кака');
});

test('Georgian begins no word with a capital', () => {
  expect(variants(rulesOf('a -> ა'), 'Aa')).toBe('აა');
});
