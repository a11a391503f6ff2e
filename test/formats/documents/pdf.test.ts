import { expect, test } from 'vitest';
import { column, paragraphs, pdf, refusal, type Drawn } from './samples.ts';

test('lines are joined, and a short line, an indent or a gap ends a paragraph', async () => {
  const page: Drawn[] = [
    ['The thaw', 50, 170, 16],
    ...column(50, 200, 'The snow lay in the yard until', 'March, and then it was gone.'),
    ...column(50, 224, 'It left.', 'Nobody in the house missed it.'),
    ['Birds came back to the elm', 74, 248],
    ...column(50, 260, 'and sang there all day for us.'),
    ...column(50, 284, 'Then it was summer.'),
  ];
  expect(await paragraphs(pdf([page]))).toEqual([
    'The thaw',
    'The snow lay in the yard until March, and then it was gone. It left.',
    'Nobody in the house missed it.',
    'Birds came back to the elm and sang there all day for us.',
    'Then it was summer.',
  ]);
});

test('a sentence runs on over a page, past its footnote, its number and the next running head', async () => {
  const frame = (number: number): Drawn[] => [
    ['Winter Tales', 50, 50],
    [`- ${number} -`, 280, 760],
  ];
  const first: Drawn[] = [
    ...frame(1),
    ['The snow lay', 50, 600],
    ['1', 122, 596, 6],
    ['in the yard until', 131, 600],
    ...column(50, 612, 'spring, when we all set off to', 'the station and took a train to'),
    ['1 Knee deep.', 50, 700, 8],
  ];
  const second = [
    ...frame(2),
    ...column(50, 100, 'Moscow, where it still lay in', 'heaps along the streets of the', 'town.'),
  ];
  expect(await paragraphs(pdf([first, second]))).toEqual([
    'The snow lay in the yard until spring, when we all set off to the station and took a train to Moscow, where it still lay in heaps along the streets of the town.',
    'Knee deep.',
  ]);
});

test('two columns are read in order, even when they are drawn row by row', async () => {
  const left = column(
    50,
    200,
    'The snow lay in the yard',
    'until March, and then it',
    'ran down the hill to the',
  );
  const right = column(220, 200, 'river, which rose by two', 'feet in one night.');
  const page: Drawn[] = [
    ['A title that is as wide as both columns', 50, 170, 13],
    ...[...left, ...right].sort((a, b) => a[2] - b[2]),
    ['A closing line runs under both of the two columns.', 50, 260],
  ];
  expect(await paragraphs(pdf([page]))).toEqual([
    'A title that is as wide as both columns',
    'The snow lay in the yard until March, and then it ran down the hill to the river, which rose by two feet in one night.',
    'A closing line runs under both of the two columns.',
  ]);
});

test('a caption in the middle of a sentence follows its paragraph', async () => {
  const page: Drawn[] = [
    ...column(50, 200, 'The snow lay in the yard until', 'March, and then it ran down to'),
    ['Figure 1. The yard.', 50, 300, 8],
    ...column(50, 330, 'the river.'),
  ];
  expect(await paragraphs(pdf([page]))).toEqual([
    'The snow lay in the yard until March, and then it ran down to the river.',
    'Figure 1. The yard.',
  ]);
});

test.each([
  ['a long pro-', 'cession', 'a long procession'],
  ['the well-', 'known road', 'the well-known road'],
  ['the Anglo-', 'Saxon road', 'the Anglo-Saxon road'],
  ['the pre-', 'and post-war road', 'the pre- and post-war road'],
  ['to Koro-', 'bochka', 'to Korobochka'],
  ['we co-operate and co-', 'operate', 'we co-operate and co-operate'],
  ['a \x80ne of\x80ce in', 'Z\xa8urich', 'a fine office in Zürich'],
  ['\xed\xe0\xf1\xf2\xf3-', '\xef\xe8\xeb\xe0 \xe7\xe8\xec\xe0', 'наступила зима'],
  ['\xea\xf2\xee-', '\xed\xe8\xe1\xf3\xe4\xfc', 'кто-нибудь'],
])('the lines %j and %j read “%s”', async (line, next, text) => {
  expect(await paragraphs(pdf([column(50, 300, line, next)]))).toEqual([text]);
});

test('a drop capital joins its word, a power stays, and a watermark goes', async () => {
  const content = `BT /F 30 Tf 50 488 Td (S) Tj /F 10 Tf 20 12 Td (now lay on each m) Tj /F 6 Tf 4 Ts (2) Tj 0 Ts
    /F 10 Tf 0 -12 Td (of the yard.) Tj ET BT /F 40 Tf .7 .7 -.7 .7 100 300 Tm (DRAFT) Tj ET`;
  expect(await paragraphs(pdf([Buffer.from(content)]))).toEqual(['Snow lay on each m² of the yard.']);
});

test('a page that is drawn sideways is read', async () => {
  const content = 'BT /F 10 Tf 0 1 -1 0 300 100 Tm (The snow lay in the) Tj 0 -12 Td (yard.) Tj ET';
  expect(await paragraphs(pdf([Buffer.from(content)]))).toEqual(['The snow lay in the yard.']);
});

test('a scan is called a scan, even with a stamp on each page or a typed title page', async () => {
  expect(await refusal(pdf([[], []]))).toMatch(/^sample is a scan: its pages are pictures.*OCR/);
  const stamped: Drawn[] = [['Scanned at the town library', 50, 780]];
  expect(await refusal(pdf([stamped, stamped, stamped]))).toMatch(/is a scan/);
  expect(await refusal(pdf([[['Tales', 50, 300]], [], [], [], [], []]))).toMatch(/only 1 of its 6 pages has/);
});

test('a PDF with a password, and one cut short, each say so', async () => {
  const page = column(50, 300, 'Snow.');
  const key = `<${'ab'.repeat(32)}>`;
  const encryption = `/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O${key}/U${key}>>`;
  expect(await refusal(pdf([page], encryption))).toMatch(/protected by a password/);
  expect(await refusal(pdf([page]).subarray(0, 100))).toMatch(/damaged or cut short/);
});

test('damage that PDF.js meets while reading ahead ends in a message, and leaves no rejection unhandled', async () => {
  const sound = pdf([column(50, 300, 'Snow.'), column(50, 300, 'Rain.'), column(50, 300, 'Hail.')]).toString(
    'latin1',
  );
  const broken = sound.replace(/(?<=[68] 0 obj\n<<.*MediaBox\[0 )0/g, '.').replaceAll('. 600', '.>600');
  expect(await refusal(Buffer.from(broken, 'latin1'))).toMatch(/damaged or cut short/);
});

const utf16 = (text: string) => Buffer.from(text, 'utf16le').swap16().toString('hex');

test('vertical columns are read from the right, even when they are drawn from the left', async () => {
  const font = `<</Type/Font/Subtype/Type0/BaseFont/HeiseiMin-W3/Encoding/UniJIS-UCS2-V/DescendantFonts[
    <</Type/Font/Subtype/CIDFontType0/BaseFont/HeiseiMin-W3/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>
    /FontDescriptor<</Type/FontDescriptor/FontName/HeiseiMin-W3/Flags 6>>>>]>>`;
  const columns = ['朝から雨が降っていたので私は家', 'で本を読みながら友達が来るのを', '待っていた。'];
  const drawn = columns.map((text, index) => `BT /F 10 Tf ${400 - 15 * index} 600 Td <${utf16(text)}> Tj ET`);
  expect(await paragraphs(pdf([Buffer.from(drawn.toReversed().join('\n'))], '', font))).toEqual([
    columns.join(''),
  ]);
});

test('a Devanagari vowel sign that is drawn before its consonant is read after it', async () => {
  // The codes from 97 on draw ि, क, त, ा, ब, द and न.
  const names = Array.from('िकताबदन', (letter) => `/uni${utf16(letter).toUpperCase()}`).join('');
  const font = `<</Type/Font/Subtype/Type1/BaseFont/Courier/FirstChar 97/LastChar 103/Widths[${'600 '.repeat(7)}]
    /Encoding<</Differences[97${names}]>>>>`;
  const cluster = (text: string, glyphs: string) =>
    `/Span<</ActualText<feff${utf16(text)}>>> BDC (${glyphs}) Tj EMC`;
  const content = `BT /F 10 Tf 50 500 Td ${cluster('कि', 'ab')} (cde) Tj 36 0 Td ${cluster('दि', 'af')} (g) Tj ET`;
  expect(await paragraphs(pdf([Buffer.from(content)], '', font))).toEqual(['किताब दिन']);
});
