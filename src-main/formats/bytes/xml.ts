import { SaxesParser } from 'saxes';
import { Problem } from '../../engines/problem.ts';
import { MAX_XML_DEPTH } from './limits.ts';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export type Attributes = Readonly<Record<string, string>>;

/** Element names come without their namespace prefix. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes): void;
  text(text: string): void;
  close(name: string): void;
}

/** A visitor that is also told the offset in the text just after each tag. */
interface OffsetVisitor extends Pick<XmlVisitor, 'text'> {
  open(name: string, attributes: Attributes, end: number): void;
  close(name: string, end: number): void;
}

/** The name of the root element, if the text begins as an XML document. */
export function xmlRoot(text: string): string | undefined {
  const start = text.slice(0, 1 << 16).trimStart();
  if (!/^<(\?xml|!DOCTYPE|!--|([\w-]+:)?(tmx|xliff|lift|tbx|martif|TEI|LexicalResource)[\s>])/i.test(start))
    return undefined;
  return /<(?:[\w-]+:)?([a-z][\w.-]*)/i.exec(start.replace(/<!--.*?(-->|$)/gs, ''))?.[1];
}

const INVISIBLE = /[[\p{Cc}--\s]\u00ad]/v;
const EVERY_INVISIBLE = new RegExp(INVISIBLE, 'gv');

/** Walks a document. The DTD is not read, so no entity is ever fetched or expanded. */
export function walkXml(file: string, text: string, visitor: OffsetVisitor): void {
  const document = text.trimStart();
  const skipped = text.length - document.length;
  const blankLines = text.slice(0, skipped).split('\n').length - 1;
  // XML 1.1 lets through the references to control characters that translation tools write.
  const parser = new SaxesParser({ xmlns: false, defaultXMLVersion: '1.1', forceXMLVersion: true });
  let depth = 0;
  parser.on('error', (error) => {
    const cause = /entity/.test(error.message) ? 'entity' : /unclosed/.test(error.message) ? 'cut' : 'other';
    throw new Problem('file.badXml', { file, line: parser.line + blankLines, column: parser.column, cause });
  });
  parser.on('opentag', (tag) => {
    if (++depth > MAX_XML_DEPTH) {
      throw new Problem('file.xmlTooDeep', { file, line: parser.line + blankLines, limit: MAX_XML_DEPTH });
    }
    visitor.open(localName(tag.name), tag.attributes, skipped + parser.position);
  });
  parser.on('closetag', (tag) => {
    depth--;
    visitor.close(localName(tag.name), skipped + parser.position);
  });
  const onText = (part: string): void =>
    visitor.text(INVISIBLE.test(part) ? part.replace(EVERY_INVISIBLE, '') : part);
  parser.on('text', onText);
  parser.on('cdata', onText);
  // XML 1.0 allows these controls and 1.1 does not. A soft hyphen keeps the offsets, and is dropped from the text.
  // Word's line and page breaks, which neither allows, reach memories as they are.
  parser.write(document.replace(/[\x7f-\x84\x86-\x9f]/g, '\u00ad').replace(/[\v\f]/g, ' ')).close();
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text made safe for an element or an attribute. Characters that XML 1.0 cannot hold become spaces. */
export function escapeXml(text: string): string {
  if (!/[^ !#-%'-;=?-~\u00a0-\ud7ff]/.test(text)) return text;
  return text
    .replace(/[&<>"]/g, (character) => ESCAPES[character]!)
    .replace(/[[\p{Cc}--[\t\n]]\p{Cs}\ufffe\uffff]/gv, ' ');
}
