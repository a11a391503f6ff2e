/**
 * The running text of documents. The kind of a file is told from its content, and a large reader is loaded only then.
 * Each reader keeps the paragraphs (prose.ts) and drops what is not text to translate, such as menus, page numbers
 * and deleted words.
 */
import type { Message } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { cleanText, decodeText, encodingOf, unpack, type DecodeHints } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { foreignKind, isHtml, opening } from '../bytes/signatures.ts';
import { findHeadings, type Heading } from './headings.ts';
import type { Prose } from './prose.ts';

export type { Heading } from './headings.ts';

export type DocumentKind =
  'text' | 'docx' | 'odt' | 'epub' | 'fb2' | 'html' | 'srt' | 'pdf' | 'markdown' | 'tei';

export interface DocumentText {
  readonly kind: DocumentKind;
  /** Normalised as `decodeText` does. In all but plain text, an empty line ends each paragraph. */
  readonly text: string;
  /** The encoding in which it was read, for the kinds of file that leave a choice. */
  readonly encoding?: string;
  /** In order. Where the format marks none, they are the lines that plainly head a chapter. */
  readonly headings: readonly Heading[];
  /** What was left out, as phrases such as “3 comments”. `leftOutOf` makes a sentence of them. */
  readonly leftOut: readonly Message[];
}

type Content = Pick<DocumentText, 'kind' | 'encoding'> &
  ({ readonly prose: Prose } | { readonly text: string });

const SUBTITLES = /^(WEBVTT\b|(\d+[\t ]*\n\s*)?(\d+:)?\d+:\d+([,.:]\d+)? *--?> *\d)/;
const SUBSTATION = /^\[(Script Info|Events)\]/i;
const TEI = /^(<!DOCTYPE[^[>]*(\[.*?\])?\s*>\s*)?<(\w+:)?(TEI(\.2)?|teiCorpus)[\s>]/s;
/** Markdown with no name to tell it, as on standard input, must show several of these. */
const MARKDOWN_SIGNS = [
  /^---\n[\w-]+: /,
  /^#{1,6} \S/m,
  /^```/m,
  /\]\([^\s()]+\)/,
  /\*\*\S[^*\n]*\*\*/,
  /^\[\^\w+\]: /m,
];

function isMarkdown(name: string, start: string): boolean {
  if (/\.(md|markdown|mdown|mkd|[qr]md)(\.gz)?$/i.test(name)) return true;
  return !/\.\w{1,4}$/.test(name) && MARKDOWN_SIGNS.filter((sign) => sign.test(start)).length >= 3;
}

/** The running text of a file, whatever kind of document it is. Notes follow the text, as paragraphs of their own. */
export async function readDocument(file: InputFile, hints: DecodeHints = {}): Promise<DocumentText> {
  const content = await readByContent({ name: file.name, bytes: unpack(file) }, hints);
  if ('text' in content) return { ...content, headings: findHeadings(content.text), leftOut: [] };
  const { prose, ...document } = content;
  const marked: Heading[] = [];
  let text = '';
  for (const { text: written, level } of prose.paragraphs()) {
    const paragraph = cleanText(written).trim();
    if (!paragraph) continue;
    if (text) text += '\n';
    const [start, end] = [text.length, text.length + paragraph.length];
    if (level) marked.push({ start, end, level, title: paragraph.replace(/\n+/g, ' ') });
    text += `${paragraph}\n`;
  }
  if (!/[^\s\p{Cf}]/u.test(text)) throw new Problem('document.noText', { file: file.name });
  return {
    ...document,
    text,
    headings: marked.length > 0 ? marked : findHeadings(text),
    leftOut: prose.leftOut.messages(),
  };
}

async function readByContent(file: InputFile & { bytes: Buffer }, hints: DecodeHints): Promise<Content> {
  if (foreignKind(file.bytes) === 'pdf')
    return {
      kind: 'pdf',
      prose: await (await import('./pdf/index.ts')).readPdf(file, hints.language),
    };
  if (file.bytes.toString('hex', 0, 4) !== '504b0304') return readEncoded(file, hints);

  const archive = new (await import('./archive.ts')).Archive(file);
  if (archive.paths.some((path) => /^word\/document\d*\.xml$/.test(path)))
    return { kind: 'docx', prose: (await import('./docx.ts')).readDocx(archive) };
  if (archive.has('META-INF/container.xml'))
    return { kind: 'epub', prose: (await import('./epub.ts')).readEpub(archive) };
  if (archive.has('META-INF/manifest.xml') || archive.has('content.xml'))
    return { kind: 'odt', prose: (await import('./odt.ts')).readOdt(archive) };
  // FictionBook files are often distributed one to an archive.
  const books = archive.paths.filter((path) => /\.fb2$/i.test(path));
  return readEncoded(books.length === 1 ? archive.members(books)[0]! : file, hints);
}

async function readEncoded(file: InputFile, hints: DecodeHints): Promise<Content> {
  const encoding = encodingOf(file, hints);
  const text = decodeText(file, { encoding });
  const start = opening(text);
  if (isMarkdown(file.name, start))
    return {
      kind: 'markdown',
      encoding,
      prose: (await import('./markdown.ts')).readMarkdown(file.name, text),
    };
  if (TEI.test(start))
    return { kind: 'tei', encoding, prose: (await import('./tei.ts')).readTei(file.name, text) };
  if (SUBTITLES.test(start) || SUBSTATION.test(start))
    return { kind: 'srt', encoding, prose: (await import('./subtitles.ts')).readSubtitles(text) };
  if (isHtml(start))
    return { kind: 'html', encoding, prose: (await import('./html.ts')).readHtml(file.name, text) };
  if (start.startsWith('<FictionBook'))
    return { kind: 'fb2', encoding, prose: (await import('./fb2.ts')).readFb2(file.name, text) };
  if (start.startsWith('<office:document '))
    return { kind: 'odt', prose: (await import('./odt.ts')).readOdtXml(file.name, text) };
  return { kind: 'text', encoding, text };
}
