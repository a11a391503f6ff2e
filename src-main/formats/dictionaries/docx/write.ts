import type { Dictionary } from '../../../engines/dictionary/model.ts';
import {
  CENTRED,
  docxBytes,
  fieldXml,
  FOOTER,
  paragraphXml,
  runXml,
  sectionXml,
  TEXT_WIDTH,
  type WordStyle,
} from '../../bytes/docx-package.ts';
import { isRightToLeft, RIGHT_TO_LEFT_LETTER } from '../../bytes/text-direction.ts';
import type { Piece, PieceStyle, PrintedParagraph } from '../print/article.ts';
import { printDictionary, type PrintedDictionary } from '../print/index.ts';

const QUIET = '555555';

const PARAGRAPHS = {
  title: { name: 'Title', points: 24, paragraph: `<w:spacing w:after="80"/>${CENTRED}` },
  subtitle: {
    name: 'Subtitle',
    isItalic: true,
    points: 11,
    paragraph: `<w:spacing w:after="240"/>${CENTRED}`,
  },
  letter: {
    name: 'Letter Heading',
    isBold: true,
    points: 18,
    paragraph: `<w:keepNext/><w:spacing w:before="200" w:after="100"/>${CENTRED}<w:outlineLvl w:val="0"/>`,
  },
  entry: {
    name: 'Entry',
    paragraph: '<w:widowControl/><w:spacing w:before="40"/><w:ind w:left="227" w:hanging="227"/>',
  },
  idiom: { name: 'Idiom Entry', paragraph: '<w:widowControl/><w:ind w:left="397" w:hanging="170"/>' },
  derived: { name: 'Subentry', paragraph: '<w:widowControl/><w:ind w:left="397" w:hanging="170"/>' },
  header: {
    name: 'header',
    isBold: true,
    paragraph: `<w:pBdr><w:bottom w:val="single" w:sz="4" w:space="2" w:color="auto"/></w:pBdr><w:tabs><w:tab w:val="right" w:pos="${TEXT_WIDTH}"/></w:tabs>`,
  },
  footer: FOOTER,
} satisfies Record<string, WordStyle>;

const CHARACTERS: Readonly<Record<PieceStyle, WordStyle>> = {
  headword: { name: 'Headword', isBold: true },
  homograph: { name: 'Homograph Number', isBold: true, isRaised: true },
  variant: { name: 'Variant', isBold: true, points: 9 },
  sound: { name: 'Pronunciation' },
  grammar: { name: 'Grammar', isItalic: true },
  label: { name: 'Label', isItalic: true, points: 9 },
  number: { name: 'Sense Number', isBold: true },
  translation: { name: 'Translation' },
  definition: { name: 'Definition' },
  gloss: { name: 'Explanation', colour: QUIET },
  example: { name: 'Example', isItalic: true },
  exampleTranslation: { name: 'Example Translation' },
  quotedFrom: { name: 'Example Source', points: 8 },
  note: { name: 'Note', points: 9, colour: QUIET },
  reference: { name: 'Cross Reference', isBold: true, points: 9 },
  idiom: { name: 'Idiom', isBold: true, isItalic: true },
  derived: { name: 'Subentry Headword', isBold: true, points: 9 },
  sign: { name: 'Sign', points: 8 },
};

/** A Word document in two columns. All its look is in named styles, and its guide words are fields that Word keeps right. */
export function writeDocx(dictionary: Dictionary): Uint8Array {
  const printed = printDictionary(dictionary);
  const { title, subtitle, from, sections } = printed;
  const direction = printed.isRightToLeft ? '<w:bidi/>' : '';
  const text = (content = ''): string => runXml(content, { isRightToLeft: isRightToLeft(content) });
  const body = sections.flatMap(({ letter, paragraphs }) => [
    ...(letter ? [paragraphXml(PARAGRAPHS.letter, text(letter), direction)] : []),
    ...paragraphs.map((paragraph) =>
      paragraphXml(PARAGRAPHS[paragraph.kind], runsOf(paragraph, printed), direction),
    ),
  ]);
  // A program that cannot work the fields out shows the range of the whole dictionary.
  const [first, last] = [
    sections[0]?.paragraphs[0],
    sections.at(-1)?.paragraphs.findLast(({ kind }) => kind === 'entry'),
  ];
  const guideWords = [
    fieldXml('STYLEREF "Headword"', text(first?.entry.headword)),
    fieldXml('STYLEREF "Headword" \\l', text(last?.entry.headword)),
  ];
  return docxBytes({
    title,
    language: from,
    styles: [...Object.values(PARAGRAPHS), ...Object.values(CHARACTERS)],
    body: [
      paragraphXml(PARAGRAPHS.title, text(title), isRightToLeft(title) ? '<w:bidi/>' : ''),
      paragraphXml(PARAGRAPHS.subtitle, text(subtitle), sectionXml()),
      ...body,
      sectionXml({ columns: 2, isRightToLeft: printed.isRightToLeft }),
    ],
    header: paragraphXml(PARAGRAPHS.header, guideWords.join('<w:r><w:tab/></w:r>'), direction),
  });
}

function runsOf({ entry, pieces }: PrintedParagraph, printed: PrintedDictionary): string {
  const anchor = printed.anchors.get(entry);
  const bookmark = anchor
    ? `<w:bookmarkStart w:id="${anchor}" w:name="_entry${anchor}"/><w:bookmarkEnd w:id="${anchor}"/>`
    : '';
  return bookmark + pieces.map((piece) => pieceXml(piece, printed)).join('');
}

function pieceXml(piece: Piece, printed: PrintedDictionary): string {
  if (typeof piece === 'string') return runXml(piece, { isRightToLeft: printed.isRightToLeft });
  const { style, text, target } = piece;
  const own = /\p{L}/u.test(text) ? isRightToLeft(text) : printed.isRightToLeft;
  const language = style === 'translation' || style === 'exampleTranslation' ? printed.to : undefined;
  // Against its paragraph, a piece ends in a mark of its own direction, which keeps its last sign with it, and one of
  // the paragraph's, which keeps it apart from the next piece.
  const isAgainst = own !== printed.isRightToLeft;
  const mark = (isRight: boolean): string => (isRight ? '\u200f' : '\u200e');
  const closed = isAgainst ? text.replace(/^(?=\P{L})|(?<=\P{L})$/gu, mark(own)) : text;
  const runs =
    runXml(closed, { style: CHARACTERS[style], language, isRightToLeft: own }) +
    (isAgainst || (!own && RIGHT_TO_LEFT_LETTER.test(text))
      ? runXml(mark(printed.isRightToLeft), { isRightToLeft: printed.isRightToLeft })
      : '');
  return target
    ? `<w:hyperlink w:anchor="_entry${printed.anchors.get(target)!}">${runs}</w:hyperlink>`
    : runs;
}
