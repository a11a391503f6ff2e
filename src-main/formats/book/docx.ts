/** A parallel book for Word, with named styles: side by side it is a table, with a row for each passage. */
import { SIDES, type Side } from '../../engines/alignment/model.ts';
import {
  CENTRED,
  docxBytes,
  FOOTER,
  paragraphXml,
  runXml,
  sectionXml,
  TEXT_WIDTH,
  type WordStyle,
} from '../bytes/docx-package.ts';
import { isRightToLeft } from '../bytes/text-direction.ts';
import { languageOf, type Book, type Passage } from './model.ts';

const SPACED = '<w:spacing w:after="120"/>';
const STYLES = {
  source: { name: 'Original', paragraph: SPACED, points: 11 },
  target: { name: 'Translation', paragraph: SPACED, points: 11 },
  indented: {
    name: 'Indented Translation',
    paragraph: '<w:spacing w:after="240"/><w:ind w:left="567"/>',
    points: 11,
    colour: '404040',
  },
  byline: { name: 'Subtitle', paragraph: `<w:spacing w:after="240"/>${CENTRED}`, isItalic: true, points: 12 },
  header: { name: 'header', paragraph: CENTRED },
  footer: FOOTER,
} satisfies Record<string, WordStyle>;

/** The first is for the title of a text. */
const HEADINGS = [18, 14, 12, 11].map((points, level): WordStyle => ({
  name: `heading ${level + 1}`,
  paragraph: `<w:keepNext/><w:spacing w:before="240" w:after="120"/>${level === 0 ? CENTRED : ''}<w:outlineLvl w:val="${level}"/>`,
  isBold: true,
  points,
}));

const COLUMN = TEXT_WIDTH >> 1;
const TABLE_START =
  `<w:tbl><w:tblPr><w:tblW w:w="${TEXT_WIDTH}" w:type="dxa"/>` +
  '<w:tblBorders><w:insideV w:val="single" w:sz="4" w:color="BBBBBB"/></w:tblBorders><w:tblLayout w:type="fixed"/>' +
  '<w:tblCellMar><w:left w:w="142" w:type="dxa"/><w:right w:w="142" w:type="dxa"/></w:tblCellMar></w:tblPr>' +
  `<w:tblGrid>${`<w:gridCol w:w="${COLUMN}"/>`.repeat(2)}</w:tblGrid>`;

function line(style: WordStyle, text: string, language?: string, properties = ''): string {
  const isReversed = isRightToLeft(text);
  const runs = runXml(text, { language, isRightToLeft: isReversed });
  return paragraphXml(style, runs, properties + (isReversed ? '<w:bidi/>' : ''));
}

export function writeBookDocx(book: Book): Uint8Array {
  const isTable = book.layout === 'sideBySide';
  const paragraphs = (passage: Passage, side: Side): string =>
    passage[side]
      .map(({ text, heading }) => {
        const plain = side === 'target' && !isTable ? STYLES.indented : STYLES[side];
        return line(heading ? (HEADINGS[heading] ?? HEADINGS.at(-1)!) : plain, text, languageOf(book, side));
      })
      .join('');
  // Word refuses a cell with no paragraph.
  const cell = (passage: Passage, side: Side): string =>
    `<w:tc><w:tcPr><w:tcW w:w="${COLUMN}" w:type="dxa"/></w:tcPr>${paragraphs(passage, side) || '<w:p/>'}</w:tc>`;
  const chapterXml = (passages: readonly Passage[]): string[] =>
    isTable
      ? [
          TABLE_START,
          ...passages.map((passage) => `<w:tr>${SIDES.map((side) => cell(passage, side)).join('')}</w:tr>`),
          '</w:tbl><w:p/>',
        ]
      : passages.flatMap((passage) => SIDES.map((side) => paragraphs(passage, side)));
  const body = book.texts.flatMap(({ title, byline, chapters }, at) => [
    line(HEADINGS[0]!, title, undefined, at > 0 ? '<w:pageBreakBefore/>' : ''),
    byline && line(STYLES.byline, byline),
    ...chapters.flatMap(chapterXml),
  ]);
  return docxBytes({
    title: book.title,
    language: book.from,
    styles: [...Object.values(STYLES), ...HEADINGS],
    body: [...body, sectionXml()],
    header: line(STYLES.header, book.title),
  });
}
