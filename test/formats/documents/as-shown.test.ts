import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDocument } from '../../../src-main/formats/documents/read.ts';
import { say } from '../../../src-messages/index.ts';
import { file, readBitext } from '../files.ts';
import { docxParts, openDocumentParts, paragraphs, run, zip } from './samples.ts';

const fixture = (name: string) => readFileSync(new URL(`../../fixtures/documents/${name}`, import.meta.url));

test.each([
  ['superscript-symbol.docx', 'holds 10⁶ cells.\nAdd 5 μg at 20 ± 2 degrees.\nKeep it at 20°C.'],
  ['auto-numbers.docx', 'Article 1. The tenant pays monthly.\nArticle 2. The owner'],
  ['two-columns-justified.pdf', 'Железнодорожное предприятие систематически совершенствует производственное'],
  ['arabic.pdf', 'يحب الأطفال اللعب في الحديقة، وتقرأ الأم'],
  ['hebrew.pdf', 'בגן (בעיקר בקיץ), והאם'],
  ['japanese-cmap.pdf', '今日は晴れです。猫が寝ています。'],
])('%s is read as it is shown', async (name, text) => {
  expect((await paragraphs(fixture(name))).join('\n')).toContain(text);
});

const ODT_STYLES = `<style:style style:name="U" style:family="text"><style:text-properties style:text-position="super 58%"/></style:style>
  <text:list-style style:name="L"><text:list-level-style-number text:level="1" style:num-format="a" style:num-suffix=")"/></text:list-style>`;
const item = (text: string) => `<text:list-item><text:p>${text}</text:p></text:list-item>`;

test.each([
  [
    'a.odt',
    zip(
      openDocumentParts(
        'text',
        `<text:list text:style-name="L">${item('10<text:span text:style-name="U">-3</text:span>')}${item('Two')}</text:list>`,
        ODT_STYLES,
      ),
    ),
    'a) 10⁻³|b) Two',
    '',
  ],
  [
    'a.docx',
    zip({
      ...docxParts(`<w:p>${run('Snow.')}<w:r><w:rPr><w:rStyle w:val="H"/></w:rPr><w:t>No.</w:t></w:r></w:p>`),
      'word/styles.xml': '<w:styles><w:style w:styleId="H"><w:rPr><w:vanish/></w:rPr></w:style></w:styles>',
    }),
    'Snow.',
    '1 piece of hidden text, 1 header or footer',
  ],
  [
    'a.html',
    '<html><style>p .x{display:none}</style><p>H<sub>2</sub>O<span class="x">no</span></p><ol start="4" type="I"><li>Four</ol>',
    'H₂O|IV. Four',
    '1 piece of hidden text',
  ],
  [
    'a.md',
    '---\ntitle: A\n---\n\n# The **boat**\n\nIt [sank](a.html).[^1]\n\n```\nmake\n```\n\n[^1]: At dawn.\n',
    'The boat|It sank.|At dawn.',
    '1 block of code, the file’s description, 1 mark of a note',
  ],
  [
    'a.xml',
    '<TEI><teiHeader><p>A</p></teiHeader><text><body><p><s>It sank.</s><s>We left.</s></p></body></text></TEI>',
    'It sank. We left.',
    'the file’s description',
  ],
  [
    'a.fb2',
    '<FictionBook><body><p>Хлеб & соль&hellip;<a l:href="#n">[1]</a></p></body><body name="notes"><section id="n"><p>Лавка.</p></section></body></FictionBook>',
    'Хлеб & соль…|Лавка.',
    '1 mark of a note',
  ],
  [
    'a.ass',
    '[Script Info]\n[Events]\nDialogue: 0,0:00:01.00,0:00:03.00,Default,,0,0,0,,{\\i1}Well, where?{\\i0}\\NHere.',
    'Well, where? Here.',
    '',
  ],
  [
    'a.srt',
    '1\n00:00:01,000 --> 00:00:03,000\nANNA: It sank. (laughs)\n-Really? -Yes.\n[door opens\nand closes]',
    'It sank.|Really?|Yes.',
    '1 speaker’s name, 2 descriptions of sounds',
  ],
])('%s gives its text, and counts what is left out', async (name, content, text, leftOut) => {
  const document = await readDocument({ ...file(content), name });
  expect(document.text.trim().replaceAll('\n\n', '|')).toBe(text);
  expect(document.leftOut.map(say).join(', ')).toBe(leftOut);
});

const ROWS = [
  ['The tenant pays monthly.', 'Арендатор платит ежемесячно.'],
  ['The owner mends the roof.', 'Владелец чинит крышу.'],
];
const table = (row: string, cell: string, p: string) =>
  ROWS.map(
    (cells) => `<${row}>${cells.map((text) => `<${cell}><${p}>${text}</${p}></${cell}>`).join('')}</${row}>`,
  ).join('');

test.each([
  ['DOCX', fixture('two-column-table.docx')],
  [
    'ODT',
    zip(openDocumentParts('text', `<t:table>${table('t:table-row', 't:table-cell', 'text:p')}</t:table>`)),
  ],
  ['HTML', `<html><h1>Lease</h1><table>${table('tr', 'td', 'p')}</table>`],
])('a bilingual table in %s is read as pairs', (_, content) => {
  const pairs = readBitext(file(content), { from: 'en', to: 'ru' });
  expect(pairs.map(({ source, target }) => [source, target])).toEqual(ROWS);
});
