import { describe, expect, test } from 'vitest';
import { readDictionary } from '../../../src-main/formats/dictionaries/read.ts';
import { readDocument } from '../../../src-main/formats/documents/read.ts';
import { readNameTable } from '../../../src-main/formats/lists/name-table.ts';
import { readOwnWords } from '../../../src-main/formats/lists/own-words.ts';
import { readWordList } from '../../../src-main/formats/lists/word-list.ts';
import { say } from '../../../src-messages/index.ts';
import { file, readBitext, wording } from '../files.ts';
import { docxParts, paragraphs, run, zip } from './samples.ts';

const paragraph = (text: string) => `<w:p>${run(text)}</w:p>`;

test.each([
  [
    'a.md',
    '1. The tenant shall:\n   a) pay;\n   b) clean.\n2. The end.',
    '1. The tenant shall:|a) pay;|b) clean.|2. The end.',
  ],
  ['a.md', '1. Сроки\n    а. май\n    б. июнь', '1. Сроки|а. май|б. июнь'],
  ['a.md', 'Terms:\n\n    (i) rent\n    (ii) water', 'Terms:|(i) rent|(ii) water'],
  ['a.md', 'Он уехал в\nг. Тверь,\nт. е. домой.', 'Он уехал в г. Тверь, т. е. домой.'],
  ['a.md', 'Use [^a-z] on x^2+y^2, `a^b^`, 2^10^, H~2~O.', 'Use [^a-z] on x^2+y^2, a^b^, 2¹⁰, H₂O.'],
  ['a.md', 'Dear <name>, <b>come</b>.', 'Dear <name>, come.'],
  ['a.md', '::: warning Hot water\nTake care.\n:::', 'Hot water|Take care.'],
  [
    'a.html',
    '<html><ol start="0"><li>A<li>B</ol><ol reversed start="9"><li>C<li>D</ol>',
    '0. A|1. B|9. C|8. D',
  ],
  [
    'a.html',
    '<html><p><math><mfrac><mn>1</mn><mrow><mi>a</mi><mo>+</mo><msqrt><mn>2</mn></msqrt></mrow></mfrac></math>',
    '1/(a+√2)',
  ],
  [
    'a.fb2',
    `<FictionBook><body><p>Пришёл <a l:href="#n">Мюрат</a>.</p></body>
     <body name="notes"><section id="n"><title><p>Иоахим Мюрат</p></title><p>Маршал.</p></section></body></FictionBook>`,
    'Пришёл Мюрат.|Иоахим Мюрат|Маршал.',
  ],
  [
    'a.xml',
    '<TEI><text><p>A <app><rdg>red</rdg><rdg>rod</rdg></app> <app><lem>boat</lem><rdg>boot</rdg></app>.</p></text></TEI>',
    'A red boat.',
  ],
])('%s keeps its words: %j', async (name, content, text) => {
  const document = await readDocument({ ...file(content), name });
  expect(document.text.trim().replaceAll('\n\n', '|')).toBe(text);
});

test('a Word formula keeps its meaning on one line', async () => {
  const part = (name: string, text: string) => `<m:${name}><m:r><m:t>${text}</m:t></m:r></m:${name}>`;
  const formulas = [
    `<m:f>${part('num', 'a+b')}${part('den', '2')}</m:f>`,
    `<m:rad>${part('deg', '3')}${part('e', 'x+1')}</m:rad>`,
    `<m:d><m:dPr><m:begChr m:val="["/><m:sepChr m:val=";"/></m:dPr>${part('e', '0')}${part('e', '1')}</m:d>`,
    `<m:nary><m:naryPr><m:chr m:val="∑"/></m:naryPr>${part('sub', 'i')}${part('e', 'x')}</m:nary>`,
  ];
  const body = formulas.map((formula) => `<w:p><m:oMath>${formula}</m:oMath></w:p>`).join('');
  expect(await paragraphs(zip(docxParts(body)))).toEqual(['(a+b)/2', '³√(x+1)', '[0;1)', '∑ᵢx']);
});

test('the levels of a Word list count on, and start again under a new item or an override', async () => {
  const level = (index: number, format: string, text: string, more = '') =>
    `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/>${more}<w:lvlText w:val="${text}"/></w:lvl>`;
  const numbering = `<w:numbering><w:abstractNum w:abstractNumId="0">${level(0, 'upperRoman', '%1.')}
    ${level(1, 'decimal', '%1.%2.', '<w:isLgl/>')}${level(2, 'russianLower', '%3)')}${level(3, 'bullet', '•')}</w:abstractNum>
    <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
    <w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="9"/></w:lvlOverride></w:num></w:numbering>`;
  const item = (list: number) => (depth: number) =>
    `<w:p><w:pPr><w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="${list}"/></w:numPr></w:pPr>${run('x')}</w:p>`;
  const body = [...[0, 1, 2, 3, 2, 1, 2, 0, 1].map(item(1)), ...[0, 1, 0].map(item(2))].join('');
  const read = await paragraphs(zip({ ...docxParts(body), 'word/numbering.xml': numbering }));
  expect(read.join('|')).toBe('I. x|1.1. x|а) x|x|б) x|1.2. x|а) x|II. x|2.1. x|IX. x|9.1. x|X. x');
});

test('a cell that covers several rows does not move the cells beside it', () => {
  const html = `<html><table><tr><th>No.<th>English<th>Russian
    <tr><td rowspan="2">1<td>The tenant pays.<td>Арендатор платит.<tr><td>The owner waits.<td>Владелец ждёт.</table>`;
  expect(
    readBitext(file(html), { from: 'en', to: 'ru' }).map(({ source, target }) => [source, target]),
  ).toEqual([
    ['The tenant pays.', 'Арендатор платит.'],
    ['The owner waits.', 'Владелец ждёт.'],
  ]);
});

test('a table that only lays out the page gives no pair', () => {
  const html = `<html><table><tr><td>Home page<td><table>
    <tr><td>The tenant pays.<td>Арендатор платит.<tr><td>The owner waits.<td>Владелец ждёт.</table></table>`;
  const pairs = readBitext(file(html), { from: 'en', to: 'ru' });
  expect(pairs.map(({ source }) => source)).toEqual(['The tenant pays.', 'The owner waits.']);
});

describe('a list or a dictionary in a document', () => {
  const lines = ['Anna', 'Boris', 'Clara'].map(paragraph).join('');
  const row = (...cells: string[]) =>
    `<w:tr>${cells.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join('')}</w:tr>`;
  const table = `<w:tbl>${row('cat', 'кошка')}${row('dog', 'собака')}</w:tbl>`;
  const docx = (body: string) => file(zip(docxParts(body)));
  const languages = { from: 'en', to: 'ru' };

  test('a list needs no table', () => {
    expect(readWordList(docx(lines))).toEqual(['Anna', 'Boris', 'Clara']);
    expect(readOwnWords(file('<html><ul><li>Anna<li>Boris</ul>'))).toEqual(['Anna', 'Boris']);
    expect(readNameTable(docx(lines)).rows).toEqual([['Anna'], ['Boris'], ['Clara']]);
  });

  test('a list that may be outside the table is refused', async () => {
    const complaint = await Promise.try(() => readWordList(docx(lines + table))).catch(wording);
    expect(complaint).toContain('a table and 3 paragraphs outside it');
  });

  test('a dictionary tells what stood outside its table, and is refused without one', async () => {
    const read = await readDictionary([docx(lines + table)], languages);
    expect(read.format).toBe('DOCX');
    expect(read.skipped.map(say).join()).toContain('3 paragraphs outside');
    expect(await readDictionary([docx(lines)], languages).catch(wording)).toContain('put it in a table');
  });
});
