import { expect, test } from 'vitest';
import { readDocument } from '../../../src-main/formats/documents/read.ts';
import { file } from '../files.ts';
import { column, docxParts, epubParts, openDocumentParts, pdf, run, zip } from './samples.ts';

async function headings(content: string | Uint8Array): Promise<string[]> {
  const document = await readDocument(file(content));
  for (const { start, end, title } of document.headings)
    expect(document.text.slice(start, end).replace(/\n+/g, ' ')).toBe(title);
  return document.headings.map(({ level, title }) => `${level} ${title}`);
}

const styled = (style: string, text: string) =>
  `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr>${run(text)}</w:p>`;
const PAGE = '<h1>Winter</h1><p>Cafe\u0301.</p><h2>First<br>snow</h2><p>It fell.</p>';

test.each([
  ['HTML', `<html>${PAGE}`],
  ['EPUB', zip(epubParts({ one: PAGE }))],
  [
    'DOCX',
    zip({
      ...docxParts(styled('1', 'Winter') + styled('a', 'Cold.') + styled('Mine', 'First snow')),
      'word/styles.xml': `<w:styles><w:style w:styleId="1"><w:name w:val="heading 1"/></w:style>
        <w:style w:styleId="2"><w:pPr><w:outlineLvl w:val="1"/></w:pPr></w:style>
        <w:style w:styleId="Mine"><w:basedOn w:val="2"/></w:style></w:styles>`,
    }),
  ],
  [
    'ODT',
    zip(
      openDocumentParts(
        'text',
        '<text:h>Winter</text:h><text:p>Cold.</text:p><text:h text:outline-level="2">First snow</text:h>',
      ),
    ),
  ],
  [
    'FB2',
    `<FictionBook><body><section><title><p>Winter</p></title><section><title><p>First snow</p></title>
      <poem><title><p>A song</p></title></poem></section></section></body></FictionBook>`,
  ],
  [
    'PDF',
    pdf([
      [
        ['Winter', 50, 200, 20],
        ['First snow', 50, 240, 14],
        ...column(50, 270, 'It fell all night on the roofs.'),
      ],
    ]),
  ],
])('%s tells its headings and their levels', async (_, content) => {
  expect(await headings(content)).toEqual(['1 Winter', '2 First snow']);
});

const TEXT = 'The snow fell all night. '.repeat(10);

test.each([
  [
    `PART ONE\n\nChapter 1\n\n${TEXT}\n\nCHAPTER II. The Thaw\n${TEXT}`,
    ['1 PART ONE', '2 Chapter 1', '2 CHAPTER II. The Thaw'],
  ],
  [`Глава двадцать первая\n${TEXT}\nЭпилог\n${TEXT}`, ['1 Глава двадцать первая', '1 Эпилог']],
  [`Erstes Kapitel\n\n${TEXT}`, ['1 Erstes Kapitel']],
  ['第一章 雪\n下雪了。', ['1 第一章 雪']],
  [`I\n\n${TEXT}\n\nII\n\n${TEXT}`, ['1 I', '1 II']],
  [`Chapter 1\nChapter 2\nChapter 3\n\nChapter 1\n\n${TEXT}`, ['1 Chapter 1']],
  [
    `Chapter 2 tells of the storm.\nPart of it is true.\nBook tickets early\nAs we saw in\nChapter 3.\n\n12\n\n${TEXT}`,
    [],
  ],
])('in plain text, only what plainly heads a chapter is a heading: %#', async (text, expected) => {
  expect(await headings(text)).toEqual(expected);
});
