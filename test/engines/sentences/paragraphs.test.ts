import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitText } from '../../../src-main/engines/sentences/index.ts';

/** The sentences, with ¶ before each that starts a paragraph. */
function outline(lines: readonly string[], language = 'en'): string[] {
  return splitText(lines.join('\n'), language).map(
    ({ text, startsParagraph }) => (startsParagraph ? '¶' : '') + text,
  );
}

test('with a paragraph a line, each line break ends one, whatever the empty lines do', () => {
  expect(outline(['', 'The Ferry', '', 'I', 'We crossed at dawn. It was cold.', 'Nobody spoke.'])).toEqual([
    '¶The Ferry',
    '¶I',
    '¶We crossed at dawn.',
    'It was cold.',
    '¶Nobody spoke.',
  ]);
});

test('hard-wrapped lines are joined, also where a sentence or a name falls at the break', () => {
  expect(
    outline([
      'We crossed the river at dawn with old Mr.',
      'Hale, who had brought along his good-',
      'natured dog and a basket of green apples.',
      'The water was high and the ferry rolled',
      'badly.',
      '',
      'Nobody spoke until we had come to the',
      'other side.',
    ]),
  ).toEqual([
    '¶We crossed the river at dawn with old Mr. Hale, who had brought along his good-natured dog and a basket of green apples.',
    'The water was high and the ferry rolled badly.',
    '¶Nobody spoke until we had come to the other side.',
  ]);
});

test('in a wrapped text with no empty lines, a short line, an indent or a dash marks the paragraph', () => {
  const lines = [
    'Мы переправились через реку на заре, и',
    'было очень холодно.',
    'Паром качало так сильно, что собака у',
    'нас забилась под скамью и заскулила.',
    '   На другом берегу нас уже ждали две',
    'телеги с сеном и сонный старик возчик.',
    '— Долго же вы, — сказал он.',
  ];
  expect(outline(lines, 'ru').map((sentence) => sentence.slice(0, 6))).toEqual([
    '¶Мы пе',
    '¶Паром',
    '¶На др',
    '¶— Дол',
  ]);
});

test('lines of like length that start with capitals are not taken for wrapping', () => {
  const lines = [
    'Ferry sinks off the north pier',
    'Mayor opens the new library',
    'Apple harvest breaks a record',
  ];
  expect(outline(lines)).toEqual(lines.map((line) => `¶${line}`));
});

test('a stray break in the middle of a sentence is mended', () => {
  expect(outline(['We crossed the', 'river.', 'Nobody spoke.'])).toEqual([
    '¶We crossed the river.',
    '¶Nobody spoke.',
  ]);
});

test('wrapped Chinese gains no spaces', () => {
  expect(outline(['我们在黎明时分坐船过了那', '条大河。河水很高，渡船一', '直摇晃。'], 'zh')).toEqual([
    '¶我们在黎明时分坐船过了那条大河。',
    '河水很高，渡船一直摇晃。',
  ]);
});

test('a blank text has no sentences', () => {
  expect(outline([' ', '\t', ''])).toEqual([]);
});

test('any text is covered by its sentences, in order, and loses nothing but white space', async () => {
  const pieces = fc.constantFrom(
    ...'Mr|I|A|word|The|Он|г|т|3|。|好|.|.|!|?|…|"|«|»|(|)|[1]|—|-|:)|😀|,| | | |\n|\n\n|\r\n|\u00a0|\t|\u0085'.split(
      '|',
    ),
  );
  const texts = fc.oneof(
    fc.string({ unit: pieces, maxLength: 80, size: 'max' }),
    fc.string({ unit: 'binary' }),
  );
  const visible = (text: string): string => text.replace(/[\s\u0085]/g, '');
  await fc.assert(
    fc.property(texts, fc.constantFrom('en', 'ru', 'de', 'el', 'zh', 'und'), (text, language) => {
      let covered = 0;
      for (const { start, end, text: sentence } of splitText(text, language)) {
        expect(start).toBeGreaterThanOrEqual(covered);
        expect(visible(text.slice(covered, start))).toBe('');
        expect(visible(sentence)).toBe(visible(text.slice(start, end)));
        expect(sentence).toMatch(/^\S+( \S+)*$/);
        covered = end;
      }
      expect(visible(text.slice(covered))).toBe('');
    }),
    { numRuns: 2000 },
  );
});
