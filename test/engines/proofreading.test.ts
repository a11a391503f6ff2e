import { expect, test } from 'vitest';
import { tasks } from '../../src-main/jobs/spelling/checker.ts';
import { STORY } from '../support/texts.ts';

const filter = { search: '', capitals: 'any' } as const;
let texts = 0;

function proofread(language: string, sentences: string[]) {
  const text = String(texts++);
  const write = () =>
    tasks.updateText({ text, change: { order: [...sentences.keys()], written: [...sentences.entries()] } });
  tasks.startChecker({ language, own: undefined });
  write();
  const rows = async () => (await tasks.unknownWords({ text, filter, offset: 0, limit: 99 })).items;
  return {
    text,
    rows,
    words: async () => (await rows()).map(({ word }) => word),
    variety: async () => (await tasks.spellingSummary({ text })).variety,
    /** Does what Enter does to the first row, and returns the text. */
    async enter() {
      const { key, corrections, isSuspect } = (
        await tasks.unknownAt({ text, filter, index: 0, occurrence: 0 })
      ).word!;
      if (!isSuspect) return sentences.join(' ');
      const replacement = { text: corrections[0].text, joins: corrections[0].kind === 'joined' };
      const { rewritten } = await tasks.replaceUnknown({ text, key, replacement });
      for (const { sentence, after } of rewritten) sentences[sentence] = after;
      const written = rewritten.map(({ sentence, after }) => [sentence, after] as const);
      tasks.updateText({ text, change: { order: [...sentences.keys()], written } });
      return sentences.join(' ');
    },
  };
}

test.each([
  ['en', 'It was a fine rnorning.', 'It was a fine morning.'],
  ['en', 'They 1ike the w0rd.', 'They like the word.'],
  ['en', 'A beauti ful day, a beauti-ful night.', 'A beautiful day, a beautiful night.'],
  ['en', 'He left be- cause of the beauti-\nful day.', 'He left because of the beautiful day.'],
  ['en', 'It was the end ofthe day.', 'It was the end of the day.'],
  ['ru', 'Люди, кото-- рые пpишли c нами 3имой.', 'Люди, которые пришли с нами зимой.'],
])('Enter mends scanning slips: %s, %s', async (language, scanned, printed) => {
  const { enter, rows } = proofread(language, [scanned]);
  for (let left = 4; left > 0 && (await rows()).length > 0; left--) scanned = await enter();
  expect(scanned).toBe(printed);
});

test('numbers, codes and suspended hyphens are no slips', async () => {
  const { words } = proofread('en', [
    'On the 1st, at 1am, 10s of B52 and mp3 fans saw short- and long-term plans.',
  ]);
  expect(await words()).toEqual([]);
});

test('names, terms and a quotation stand apart from typos, and a misspelt name is one', async () => {
  const { rows, enter, words } = proofread('en', [
    ...Array(12).fill('Then Zorvikin took the izvoshchik home.'),
    'He met Zorvkiin, and Zorvikina, and the Zorvikins.',
    'She said, il faut que je parte, and would recieve nobody.',
  ]);
  const groups = Object.fromEntries(
    (await rows()).map(({ word, group, best }) => [word, group === 'typos' ? best : group]),
  );
  expect(groups).toMatchObject({
    recieve: 'receive',
    Zorvkiin: 'Zorvikin',
    Zorvikin: 'names',
    Zorvikina: 'names',
    Zorvikins: 'names',
    izvoshchik: 'recurring',
    faut: 'foreign',
  });
  const before = await words();
  await enter();
  expect(await words()).toEqual(before.slice(1));
  await enter();
  expect(await words()).toEqual(before.slice(2));
  expect((await rows()).map(({ group }) => group)).not.toContain('typos');
});

test.each([
  ['en', 'The color of honor is gray, I realize.', 'american', []],
  ['en', 'The colour of honour is grey, I realise and apologise. What a flavor!', 'british', ['flavor']],
  [
    'en',
    'The colour of honour is grey, I realize and apologize, to their surprise. I recognise it.',
    'oxford',
    ['recognise'],
  ],
  ['en-US', 'The colour of honour.', 'american', ['colour', 'honour']],
])('the spelling of a text is detected: %s, %s', async (language, sentence, variety, unknown) => {
  const checked = proofread(language, [sentence]);
  expect(await checked.variety()).toBe(variety);
  expect((await checked.words()).toSorted()).toEqual(unknown);
});

test('a chosen spelling rules the list and the corrections', async () => {
  const british = proofread('en', ['I recognzie the colour.']);
  tasks.chooseVariety({ text: british.text, variety: 'oxford' });
  expect(await british.rows()).toMatchObject([{ word: 'recognzie', best: 'recognize' }]);

  const russian = proofread('ru', [STORY.ru.replaceAll('ё', 'е'), 'Четырехверстная дорога. Вот ребенк.']);
  tasks.chooseVariety({ text: russian.text, variety: 'withoutYo' });
  expect(await russian.rows()).toContainEqual(expect.objectContaining({ word: 'ребенк', best: 'ребенок' }));
});
