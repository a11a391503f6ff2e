import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { writeTmx } from '../../src-main/formats/bitext/tmx.ts';
import { writeXlsx } from '../../src-main/formats/tables/xlsx-writer.ts';
import { EN_RU, startProject, upload } from '../support/api.ts';
import { ALL } from '../support/entries.ts';
import { ENGLISH, RUSSIAN, STORY } from '../support/texts.ts';

const GERMAN = [
  'Der Hund war alt, und das Haus war im Winter immer kalt.',
  'Am Morgen klopfte der Nachbar an die Tür und brachte einen langen Brief.',
  'Sie hat den Brief dreimal gelesen, während der Hund unter dem Tisch schlief.',
];
const PAIRS = [0, 1, 2].map((index) => [ENGLISH[index], RUSSIAN[index]]);
const table = (rows) => rows.map((row) => row.join('\t')).join('\n');

async function previews() {
  const project = await startProject();
  return {
    ...project,
    pairs: (content, rest, name = 'pairs.tsv') =>
      project.call('preview.pairs', {
        kind: 'bitext',
        files: [upload(name, content)],
        usual: EN_RU,
        chosen: {},
        reading: {},
        ...rest,
      }),
  };
}

test('a text is shown as it is read, with its encoding and language, and can be read in another encoding', async () => {
  const { call } = await previews();
  const ask = (encoding) =>
    call('preview.text', { file: upload('a.txt', iconv.encode(STORY.ru, 'koi8-r')), encoding, usual: EN_RU });
  expect(await ask()).toMatchObject({
    kind: 'text',
    encoding: 'koi8-r',
    language: 'ru',
    opening: [STORY.ru.trim()],
  });
  expect((await ask('windows-1251')).opening[0]).toMatch(/^ч 1921 ЗПДХ/);
});

test('a text is shown in the paragraphs that aligning finds, though only its title has an empty line after it', async () => {
  const { call } = await previews();
  const file = upload('a.txt', 'The Dog\n\nI\nIt was late.\nThe dog slept.\n');
  const { opening } = await call('preview.text', { file, usual: EN_RU });
  expect(opening).toEqual(['The Dog', 'I', 'It was late.', 'The dog slept.']);
});

test('a table is shown with its header and columns, in the usual direction whichever column comes first', async () => {
  const { pairs } = await previews();
  const rows = [['№', 'Русский', 'English'], ...PAIRS.map(([en, ru], index) => [index + 1, ru, en])];
  expect(await pairs(table([['My pairs'], ...rows]))).toMatchObject({
    languages: EN_RU,
    count: 3,
    rows: rows.map((row) => row.map(String)),
    columns: { source: 2, target: 1, hasHeader: true },
    isIdentical: false,
  });
  expect(await pairs(table(PAIRS.map((pair) => pair.toReversed())))).toMatchObject({
    languages: EN_RU,
    columns: { source: 1, target: 0, hasHeader: false },
  });
});

test('the languages of a file replace the usual ones, and the user’s replace both', async () => {
  const { pairs } = await previews();
  const german = table(GERMAN.map((text, index) => [text, RUSSIAN[index]]));
  expect((await pairs(german)).languages).toEqual({ from: 'de', to: 'ru' });
  expect((await pairs(german, { chosen: { from: 'lb' } })).languages).toEqual({ from: 'lb', to: 'ru' });
  expect((await pairs('mod\tмод\n', {}, 'kk-uk.tsv')).languages).toEqual({ from: 'kk', to: 'uk' });
  const hunalign = GERMAN.map((text, index) => `${ENGLISH[index]} @ ${text}`).join('\n');
  const usual = { from: 'fr', to: 'ru' };
  expect((await pairs(hunalign, { kind: 'dictionary', usual }, 'a.dic')).languages).toEqual({
    from: 'de',
    to: 'en',
  });
  const tmx = writeTmx([{ source: 'Hund', target: 'chien' }], { from: 'de', to: 'fr', version: '1' });
  expect(await pairs(tmx, {}, 'a.tmx')).toMatchObject({
    languages: { from: 'de', to: 'fr' },
    rows: [['Hund', 'chien']],
    columns: undefined,
  });
});

test('a table whose two sides are the same says so', async () => {
  const { pairs } = await previews();
  expect((await pairs(table(ENGLISH.map((text) => [text, text])))).isIdentical).toBe(true);
});

test('the columns that the user chooses are imported, from a spreadsheet too, whatever the header names', async () => {
  const { call, rows } = await previews();
  const sheet = writeXlsx('a', [['en', 'ru', 'Revised'], ...PAIRS.map(([en, ru]) => [en, 'черновик', ru])]);
  const { id } = await call('alignment.import', {
    title: 'Sheet',
    file: upload('a.xlsx', sheet.bytes),
    languages: EN_RU,
    reading: { columns: { source: 0, target: 2, hasHeader: true } },
  });
  expect((await rows(id)).map(({ sentences }) => [...sentences.source, ...sentences.target])).toEqual(PAIRS);
});

test('a dictionary is imported in the encoding and the columns that the user chose', async () => {
  const { call, pairs } = await previews();
  const content = iconv.encode('Old;New;Russian;POS\nhound;dog;пёс;noun\nlampe;lamp;лампа;noun\n', 'cp866');
  const reading = { encoding: 'cp866', columns: { source: 1, target: 2, hasHeader: true } };
  expect(await pairs(content, { kind: 'dictionary', reading }, 'a.csv')).toMatchObject({
    count: 2,
    encoding: 'cp866',
  });
  await call('resources.addDictionary', {
    languages: EN_RU,
    files: [upload('a.csv', content)],
    as: 'entries',
    reading,
  });
  const { items } = await call('dictionary.entries', { languages: EN_RU, filter: ALL, offset: 0, limit: 10 });
  expect(items.map((entry) => [entry.headword, entry.translations, entry.partOfSpeech])).toEqual([
    ['dog', 'пёс', 'noun'],
    ['lamp', 'лампа', 'noun'],
  ]);
});
