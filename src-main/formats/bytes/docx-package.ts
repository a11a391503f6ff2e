/** Writes a Word document (Office Open XML): its styles, paragraphs, runs and fields, and the archive that holds them. */
import {
  contentType,
  contentTypes,
  DECLARATION,
  partFiles,
  RELATIONS,
  relationships,
  SCHEMAS,
} from './office-package.ts';
import { RIGHT_TO_LEFT_LETTER } from './text-direction.ts';
import { escapeXml } from './xml.ts';
import { zipFiles } from './zip.ts';

const NAMESPACES = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${RELATIONS}"`;

/** A4 with margins of 2 cm, in twentieths of a point. */
const PAGE =
  '<w:pgSz w:w="11906" w:h="16838"/>' +
  '<w:pgMar w:top="1304" w:right="1134" w:bottom="1134" w:left="1134" w:header="680" w:footer="567" w:gutter="0"/>';
export const TEXT_WIDTH = 11_906 - 2 * 1134;

export interface WordStyle {
  /** What Word shows. Without its spaces it is the style's id. */
  readonly name: string;
  /** The paragraph properties of a paragraph style, as XML. A character style has none. */
  readonly paragraph?: string;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly isRaised?: boolean;
  readonly points?: number;
  readonly colour?: string;
}

export const CENTRED = '<w:jc w:val="center"/>';

/** Every document has its page number at the foot. */
export const FOOTER: WordStyle = { name: 'footer', paragraph: CENTRED };

export interface WordDocument {
  readonly title: string;
  readonly language: string;
  readonly styles: readonly WordStyle[];
  /** Paragraphs or tables, ending in `sectionXml`. */
  readonly body: readonly string[];
  /** The paragraph of the running head. */
  readonly header: string;
}

export function docxBytes({ title, language, styles, body, header }: WordDocument): Uint8Array {
  const defaults =
    '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/>' +
    `<w:sz w:val="20"/><w:szCs w:val="22"/><w:lang w:val="${escapeXml(language)}" w:bidi="${escapeXml(language)}"/></w:rPr></w:rPrDefault></w:docDefaults>` +
    '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>';
  const parts = {
    styles: `<w:styles ${NAMESPACES}>${defaults}${styles.map(styleXml).join('')}</w:styles>`,
    settings:
      `<w:settings ${NAMESPACES}><w:compat><w:compatSetting w:name="compatibilityMode" ` +
      'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>',
    header: `<w:hdr ${NAMESPACES}>${header}</w:hdr>`,
    footer: `<w:ftr ${NAMESPACES}>${paragraphXml(FOOTER, fieldXml('PAGE', runXml('1')))}</w:ftr>`,
  };
  const names = Object.keys(parts);
  const files = partFiles({
    '[Content_Types].xml': contentTypes([
      '<Default Extension="xml" ContentType="application/xml"/>',
      contentType('docProps/core', 'package.core-properties'),
      contentType('word/document', 'officedocument.wordprocessingml.document.main'),
      ...names.map((name) => contentType(`word/${name}`, `officedocument.wordprocessingml.${name}`)),
    ]),
    '_rels/.rels': relationships([
      ['document', `${RELATIONS}/officeDocument`, 'word/document.xml'],
      ['core', `${SCHEMAS}/package/2006/relationships/metadata/core-properties`, 'docProps/core.xml'],
    ]),
    'docProps/core.xml':
      `<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" ` +
      `xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>${escapeXml(title)}</dc:title></cp:coreProperties>`,
    'word/_rels/document.xml.rels': relationships(
      names.map((name) => [name, `${RELATIONS}/${name}`, `${name}.xml`]),
    ),
    ...Object.fromEntries(Object.entries(parts).map(([name, xml]) => [`word/${name}.xml`, xml])),
  });
  // A long book is more than one string may hold.
  const chunks = [`${DECLARATION}<w:document ${NAMESPACES}><w:body>`, ...body, '</w:body></w:document>'];
  return zipFiles([
    ...files,
    { name: 'word/document.xml', bytes: Buffer.concat(chunks.map((xml) => Buffer.from(xml))) },
  ]);
}

function idOf({ name }: WordStyle): string {
  return name.replace(/(?:^| )(.)/g, (_, initial: string) => initial.toUpperCase());
}

function styleXml(style: WordStyle): string {
  const { name, paragraph, isBold, isItalic, isRaised, points, colour } = style;
  const look = [
    isBold && '<w:b/><w:bCs/>',
    isItalic && '<w:i/>',
    colour && `<w:color w:val="${colour}"/>`,
    points && `<w:sz w:val="${points * 2}"/><w:szCs w:val="${points * 2 + 2}"/>`,
    isRaised && '<w:vertAlign w:val="superscript"/>',
  ];
  const isCustom = !/^(Title|Subtitle|heading \d|header|footer)$/.test(name);
  return (
    `<w:style w:type="${paragraph === undefined ? 'character' : 'paragraph'}"${isCustom ? ' w:customStyle="1"' : ''} w:styleId="${idOf(style)}">` +
    `<w:name w:val="${name}"/>${paragraph === undefined ? '<w:qFormat/>' : `<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>${paragraph}</w:pPr>`}` +
    `<w:rPr>${look.filter(Boolean).join('')}</w:rPr></w:style>`
  );
}

/** `properties` follow the style in the paragraph's properties, such as `<w:bidi/>` or a section that ends here. */
export function paragraphXml(style: WordStyle, runs: string, properties = ''): string {
  return `<w:p><w:pPr><w:pStyle w:val="${idOf(style)}"/>${properties}</w:pPr>${runs}</w:p>`;
}

export interface RunOptions {
  readonly style?: WordStyle | undefined;
  readonly language?: string | undefined;
  /** The direction of the spaces and signs that stand at the text's ends or beside letters of both directions. */
  readonly isRightToLeft?: boolean;
}

const AGAINST_LEFT = new RegExp(
  `(${RIGHT_TO_LEFT_LETTER.source}(?:[\\P{L}]*${RIGHT_TO_LEFT_LETTER.source})*\\p{M}*)`,
  'u',
);
const LEFT_LETTER = `(?!${RIGHT_TO_LEFT_LETTER.source})\\p{L}`;
const AGAINST_RIGHT = new RegExp(`(${LEFT_LETTER}(?:\\P{L}*${LEFT_LETTER})*\\p{M}*)`, 'u');

/** Word takes the direction of text from its run, so a text with both directions is several runs. */
export function runXml(text: string, { style, language, isRightToLeft = false }: RunOptions = {}): string {
  return text
    .split(isRightToLeft ? AGAINST_RIGHT : AGAINST_LEFT)
    .map((part, at) => {
      const isReversed = isRightToLeft === (at % 2 === 0);
      const properties =
        (style ? `<w:rStyle w:val="${idOf(style)}"/>` : '') +
        (isReversed ? '<w:rtl/>' : '') +
        (language ? `<w:lang w:${isReversed ? 'bidi' : 'val'}="${escapeXml(language)}"/>` : '');
      return (
        part &&
        `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${escapeXml(part)}</w:t></w:r>`
      );
    })
    .join('');
}

/** A field that Word works out on each page. `shown` are the runs that stand for it until then. */
export function fieldXml(instruction: string, shown: string): string {
  const mark = (type: string): string => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
  const code = `<w:r><w:instrText xml:space="preserve"> ${escapeXml(instruction)} </w:instrText></w:r>`;
  return mark('begin') + code + mark('separate') + shown + mark('end');
}

/** The pages of a section, which goes on from the one before on the same page. */
export function sectionXml({ columns = 1, isRightToLeft = false } = {}): string {
  return (
    '<w:sectPr><w:headerReference w:type="default" r:id="header"/><w:footerReference w:type="default" r:id="footer"/>' +
    `<w:type w:val="continuous"/>${PAGE}<w:cols w:num="${columns}" w:sep="1" w:space="454"/>${isRightToLeft ? '<w:bidi/>' : ''}</w:sectPr>`
  );
}
