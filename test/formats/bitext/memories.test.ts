import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { extract } from '../../../src-main/engines/extraction/index.ts';
import { readPairs } from '../../../src-main/formats/bitext/read.ts';
import { convert } from '../../../src-main/formats/convert/index.ts';
import { say } from '../../../src-messages/index.ts';
import { complaint, EN_RU, file, wording } from '../files.ts';

const fixture = (name) => ({ name, bytes: readFileSync(`test/fixtures/memories/${name}`) });

async function converted(input, options) {
  const { files, report } = await convert([input], { format: 'tsv', name: 'out', version: '1', ...options });
  const text = new TextDecoder().decode(files[0].bytes);
  return { text, bytes: Buffer.from(files[0].bytes), told: report.map(say).join('\n') };
}

function read(text, languages = EN_RU, encoding = 'utf8') {
  const { pairs, leftOut } = readPairs(file(text, encoding), languages);
  return {
    pairs: pairs.map(({ source, target }) => `${source} | ${target}`),
    told: leftOut.map(say).join(', '),
  };
}

const unit = (sides) =>
  `<tu>${Object.entries(sides)
    .map(([code, text]) => `<tuv xml:lang="${code}"><seg>${text}</seg></tuv>`)
    .join('')}</tu>`;
const tmx = (...units) =>
  `<tmx version="1.4"><header srclang="en"/><body>${units.map(unit).join('')}</body></tmx>`;
const xliff = (body, header = '') =>
  `<xliff version="1.2"><file source-language="en" target-language="ru">${header}<body>${body}</body></file></xliff>`;

const BOAT = 'The boat sank at dawn.\tЛодка затонула на рассвете.\n';
const CAT = 'The cat slept all day.\tКошка спала весь день.\n';

test.each([
  ['three-languages.txt', EN_RU, BOAT + CAT, ''],
  ['three-languages.txt', { from: 'de', to: 'en' }, expect.stringMatching(/^Das Boot.*\tThe boat/), ''],
  ['wordfast.txt', {}, BOAT + CAT, 'Wordfast'],
  [
    'hunalign-output.txt',
    EN_RU,
    `The boat sank. Nobody saw it.\tЛодка затонула, и никто не видел.\n${CAT}\tЭто лишнее.\n`,
    '2 paragraph marks',
  ],
  ['tracked.sdlxliff', {}, 'The tenant pays the rent.\tАрендатор вносит плату.\n', '1 piece of deleted text'],
  [
    'tmx-line-break.tmx',
    {},
    'Close the lid before washing.\tЗакройте крышку перед стиркой.\nYou have {count} new letters from %s.\tУ вас {count} новых писем от %s.\n',
    '',
  ],
  [
    'tmx-metadata.tmx',
    {},
    expect.stringContaining('Press Start: the'),
    '1 further translation in a unit.\nSkipped 4 formatting tags.\nSkipped the ids, dates or notes of 1 unit',
  ],
  ['tmx-unit-per-pair.tmx', EN_RU, 'The kettle is hot.\tЧайник горячий.\n', '2 units in other languages'],
  ['tmx-no-seg.tmx', { from: 'en', to: 'ca' }, 'The kettle is hot.\tLa tetera és calenta.\n', ''],
  [
    'raw-vertical-tab.tmx',
    { from: 'en', to: 'pt-BR' },
    'The bus is late.\tO ônibus está atrasado.\n',
    '2 units in other',
  ],
  [
    'raw-vertical-tab.tmx',
    { to: 'pt-PT' },
    'The bus is late.\tO autocarro está atrasado.\nThe train is here.\tO comboio chegou.\n',
    '',
  ],
  [
    'catalogue.po',
    {},
    'Open the window, please.\tОткройте окно, пожалуйста.\nClose the door, please.\tЗакройте дверь, пожалуйста.\n',
    'PO',
  ],
])('%s, read as %j, gives its text and tells the rest', async (name, languages, text, told) => {
  expect(await converted(fixture(name), languages)).toMatchObject({
    text,
    told: expect.stringContaining(told),
  });
});

test.each([
  ['tmx-metadata.tmx', 'tmx'],
  ['tmx-unit-per-pair.tmx', 'tmx'],
  ['tracked.sdlxliff', 'xliff'],
])('%s is converted to its own format byte for byte', async (name, format) => {
  const { bytes, told } = await converted(fixture(name), { format });
  expect(bytes).toEqual(fixture(name).bytes);
  expect(told).not.toContain('Skipped');
});

describe('languages', () => {
  test('an XLIFF target names its own language', async () => {
    const input = fixture('target-lang-on-target.xlf');
    expect((await converted(input, { format: 'tmx' })).text).toContain(
      '<tuv xml:lang="fr"><seg>La porte verte',
    );
    expect(await converted(input, EN_RU).catch(wording)).toContain('Its languages are: en, fr.');
  });

  test('two regions read together are labelled with neither', async () => {
    const { text } = await converted(fixture('raw-vertical-tab.tmx'), { format: 'xliff' });
    expect(text).toContain('target-language="pt"');
  });

  test.each([
    [tmx({ en: 'Bus.', 'pt-PT': 'Autocarro.' }), 'pt-BR'],
    [tmx({ en: 'Bus.', 'zh-TW': '公車。' }), 'zh-Hans'],
    ['en\tpt-PT\nBus.\tAutocarro.', 'pt-BR'],
    ['msgid ""\nmsgstr "Language: pt_PT\\n"\n\nmsgid "Bus."\nmsgstr "Autocarro."', 'pt-BR'],
  ])('one region or script is not read as another (%#)', (text, to) => {
    expect(complaint(() => read(text, { from: 'en', to }))).toContain(`no translations from en into ${to}`);
  });

  test('a header tells two regions apart', () => {
    expect(read('en\tpt-BR\tpt-PT\nBus.\tÔnibus.\tAutocarro.', { from: 'en', to: 'pt-PT' }).pairs).toEqual([
      'Bus. | Autocarro.',
    ]);
  });
});

describe('tags', () => {
  test.each([
    ['a<ph>&lt;br&gt;</ph>b', 'a b'],
    ['a<ut>\\line </ut>b', 'a b'],
    ['a<x id="1" ctype="lb"/>b', 'a b'],
    ['a<x id="br"/>b', 'a b'],
    ['a<ph>&lt;mq:ch val="&#10;" /&gt;</ph>b', 'a b'],
    ['a <x id="7"/> b', 'a {7} b'],
    ['a <x id="INTERPOLATION" equiv-text="{{ name }}"/>', 'a {{ name }}'],
    ['a <ph id="2">&lt;img src="cat.png"/&gt;</ph>', 'a {2}'],
    ['a<ph id="1">&lt;b&gt;</ph>b<ph id="2">&lt;/b&gt;</ph>', 'ab'],
    ['&lt;a0>a&lt;/a0>&lt;br1/>b&lt;br>c', 'a b c'],
    ['a &lt;br> tag', 'a <br> tag'],
    ['R<ph>&amp;amp;</ph>D', 'R&D'],
    ['<mrk mtype="x-mq-tc" mq:tctype="del">old</mrk>new', 'new'],
  ])('%s reads as “%s”', (content, text) => {
    const header = '<header><tag-defs><tag id="br"><ph name="br">&lt;br/&gt;</ph></tag></tag-defs></header>';
    const body = `<trans-unit id="1"><source>${content}</source><target>я</target></trans-unit>`;
    expect(read(xliff(body, header)).pairs).toEqual([`${text} | я`]);
  });

  test('XLIFF 2 keeps its codes apart from the text', () => {
    const text = `<xliff version="2.0" srcLang="en" trgLang="ru"><file id="f"><unit id="u">
      <originalData><data id="a">%s</data><data id="b">&lt;br/></data></originalData>
      <segment><source>Hi<ph id="1" dataRef="b"/><ph id="2" dataRef="a"/></source><target>Да</target></segment></unit></file></xliff>`;
    expect(read(text).pairs).toEqual(['Hi %s | Да']);
  });

  test('neither tags nor placeholders become entries', () => {
    const pairs = ['one', 'two', 'three', 'four'].map((word, index) => ({
      source: `<span class="big">cat</span> {count} %s ${word} <g0>%{name}</g0>&nbsp;`,
      target: `<span class="big">кот</span> {count} %s ${['раз', 'два', 'три', 'шесть'][index]} <g0>%{name}</g0>&nbsp;`,
    }));
    const entries = extract(pairs, EN_RU);
    const words = entries.flatMap(({ headword, candidates }) => [
      headword,
      ...candidates.map((one) => one.translation),
    ]);
    expect(words).toEqual(expect.arrayContaining(['cat', 'кот']));
    expect(words.filter((word) => /span|class|big|count|name|nbsp|\b[sg]0?\b/.test(word))).toEqual([]);
  });
});

test('untranslated copies are left out, but names are not', () => {
  const same = (text) => ({ en: text, ru: text });
  expect(
    read(tmx(same('Close the door.'), same('Firefox'), same('1984'), { en: 'Go.', ru: 'Иди.' })),
  ).toEqual({
    pairs: ['Firefox | Firefox', '1984 | 1984', 'Go. | Иди.'],
    told: '1 untranslated copy of a source',
  });
  const body = '<trans-unit id="1"><source>Cancel</source><target state="new">Cancel</target></trans-unit>';
  expect(complaint(() => read(xliff(body)))).toContain('no finished translation');
});

test('units that only hold a document’s structure give no pair', () => {
  const structure = '<trans-unit id="1" translate="no"><source><x id="3"/></source></trans-unit>';
  const text = '<trans-unit id="2"><source>Go.</source><target>Иди.</target></trans-unit>';
  expect(read(xliff(structure + text))).toEqual({ pairs: ['Go. | Иди.'], told: '1 untranslated unit' });
});

describe('a PO catalogue', () => {
  const PO = String.raw`msgid ""
msgstr ""
"Language: ru\n"
"Content-Type: text/plain; charset=KOI8-R\n"

msgctxt "menu"
msgid ""
"Say \"yes\"\n"
"now"
msgstr "Скажите \"да\""
#, fuzzy, c-format
msgid "Stop"
msgstr "Стой"

msgid "Wait"
msgstr ""

#, fuzzy
#~ msgid "Old"
#~ msgstr "Старое"

msgid "%d cat"
msgid_plural "%d cats"
msgstr[0] "%d кот"
msgstr[1] "%d кота"
msgstr[2] "%d котов"
`;

  test('gives its finished messages, in the encoding that it declares and in either direction', () => {
    expect(read(PO, EN_RU, 'koi8-r')).toEqual({
      pairs: ['Say "yes" now | Скажите "да"', '%d cat | %d кот', '%d cats | %d кота'],
      told: '1 untranslated unit, 1 translation marked fuzzy, 1 obsolete or deleted unit, 1 further plural form, the ids, dates or notes of 1 unit',
    });
    expect(read(PO, { from: 'ru', to: 'en' }).pairs[1]).toBe('%d кот | %d cat');
  });

  test('names a broken line', () => {
    expect(complaint(() => read(PO.replace('"Стой"', '"Стой')))).toContain(
      'line 13: this is not a line of a PO',
    );
  });
});

test('Wordfast’s escapes are read, and its deleted units are not', () => {
  const line = (date, source) => `${date}\tAB\t0\tEN-US\t${source}\tRU-01\tКафе &tA;\r\n`;
  const text = line('20240105~101500', "Caf&'E9; &tA;") + line('xx240105~101500', 'Bar');
  expect(read(text, EN_RU, 'utf16le').pairs).toEqual(['Café {1} | Кафе {1}']);
});

describe('a table with no header', () => {
  const [EN, RU] = [0, 1].map((side) => [BOAT, CAT].map((line) => line.trim().split('\t')[side]));
  const FR = ['Le bateau a coulé à l’aube.', 'Le chat a dormi toute la journée.'];
  const table = (...columns) =>
    [0, 1].map((row) => columns.map((column) => column[row]).join('\t')).join('\n');

  test.each([
    ['ids and dates', table(['s1', 's2'], ['2024-01-05 10:15', '5 Jan 2024'], EN, RU)],
    ['keys and authors', table(['boat.sank', 'CAT_SLEPT'], ['Anna', 'Boris'], RU, EN)],
    ['a third language first', table(FR, RU, EN)],
    ['the name of the work', table(['The Long Day', 'The Long Day'], EN, RU)],
  ])('is read past %s', async (_, text) => {
    expect((await converted(file(text), EN_RU)).text).toBe(BOAT + CAT);
  });

  test('has two columns of one script put in order by their languages', () => {
    expect(read(table(FR, EN), { from: 'en', to: 'fr' }).pairs[0]).toBe(`${EN[0]} | ${FR[0]}`);
  });

  test('asks which of two translations is meant, and takes the answer', async () => {
    const input = file(table(EN, ['Лодка утонула рано утром.', 'Кот проспал целый день.'], RU));
    expect(await converted(input, EN_RU).catch(wording)).toMatch(
      /2 \(Лодка утонула.*3 \(Лодка затонула.*--columns 1,2/,
    );
    expect((await converted(input, { columns: { source: 0, target: 2 } })).text).toBe(BOAT + CAT);
    expect(await converted(input, { columns: { source: 0, target: 8 } }).catch(wording)).toContain(
      'no column 9',
    );
  });
});
