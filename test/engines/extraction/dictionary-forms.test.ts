import { expect, test } from 'vitest';
import { readSide } from '../../../src-main/engines/extraction/side.ts';

/** The words under which a dictionary lists those of the text. */
function lemmas(text: string, language = 'ru'): string[] {
  const { forms } = readSide([text], language);
  return [...new Set(forms.map((form) => forms[form.lemma]!.text))];
}

test.each([
  ['столом стола стол столы', ['стол']],
  ['книг книгу книгой книга', ['книга']],
  ['окна окном окно', ['окно']],
  ['событий события событие', ['событие']],
  ['отца отцом отец', ['отец']],
  ['новой нового новый новые', ['новый']],
  ['рисует рисовала рисовать', ['рисовать']],
  ['улыбалась улыбается улыбаться', ['улыбаться']],
  ['пишет писал писать', ['писать']],
])('%s are listed as %j', (text, expected) => expect(lemmas(text)).toEqual(expected));

test('where the text lacks the dictionary form, the nearest one stands in and none is made up', () => {
  expect(lemmas('зелёными зелёную зелёная')).toEqual(['зелёная']);
});

test('a name is not a form of a common word', () => {
  expect(lemmas('марки марку у Марко')).toEqual(['марки', 'у', 'Марко']);
});

test('a language with no paradigms keeps its forms', () => {
  expect(lemmas('dogs dog', 'en')).toEqual(['dogs', 'dog']);
});
