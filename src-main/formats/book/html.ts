/** A parallel book as markup that is both HTML and XHTML: one page, or the pages of an e-book. */
import { SIDES } from '../../engines/alignment/model.ts';
import { isRightToLeft } from '../bytes/text-direction.ts';
import { escapeXml } from '../bytes/xml.ts';
import { chapterTitle, languageOf, type Book, type BookText, type Paragraph, type Passage } from './model.ts';

/** E-book readers know little CSS, so the columns are a table's, and no colour is set for the text. */
export const BOOK_STYLE = `
h1, .byline { text-align: center; }
.byline { font-style: italic; margin-bottom: 2em; }
.passage p { margin: 0 0 0.6em; }
.sideBySide .passage { display: table; table-layout: fixed; width: 100%; }
.sideBySide .passage > div { display: table-cell; width: 50%; vertical-align: top; overflow-wrap: break-word; }
.sideBySide .source { padding-right: 1em; }
.sideBySide .target { padding-left: 1em; border-left: 1px solid #bbb; }
.alternating .target { margin: 0 0 1.2em 1em; padding-left: 0.8em; border-left: 2px solid #bbb; }
.alternating .target:empty { display: none; }
nav ol { list-style: none; padding-left: 1em; }
`;

const PAGE_STYLE = `
:root { color-scheme: light dark; }
body { font: 18px/1.5 Georgia, "Noto Serif", serif; margin: 2em auto; padding: 0 1em; max-width: 40em; }
body.sideBySide { max-width: 66em; }
nav { margin-bottom: 3em; }
h1 { margin-top: 2em; }
a { color: inherit; }
@media print { body { font-size: 11pt; } nav { display: none; } section + section > h1 { break-before: page; } }
`;

/** A chapter, with the title of its text above it if it is the first. */
export interface BookPage {
  readonly id: string;
  readonly title: string;
  readonly markup: string;
}

export function pagesOf(book: Book): { text: BookText; pages: BookPage[] }[] {
  return book.texts.map((text, number) => ({
    text,
    pages: text.chapters.map((chapter, at) => {
      const id = `text-${number + 1}-${at + 1}`;
      const byline = text.byline && `<p class="byline" dir="auto">${escapeXml(text.byline)}</p>\n`;
      const top = at === 0 ? `<h1 dir="auto">${escapeXml(text.title)}</h1>\n${byline}` : '';
      const passages = chapter.map((passage) => passageMarkup(book, passage)).join('');
      return {
        id,
        title: chapterTitle(chapter),
        markup: `<section id="${id}">\n${top}${passages}</section>\n`,
      };
    }),
  }));
}

function passageMarkup(book: Book, passage: Passage): string {
  const sides = SIDES.map((side) => {
    const language = escapeXml(languageOf(book, side));
    const direction = isRightToLeft(passage[side][0]?.text ?? '') ? ' dir="rtl"' : '';
    return `<div class="${side}" lang="${language}"${direction}>${passage[side].map(paragraphMarkup).join('')}</div>`;
  });
  return `<div class="passage">${sides.join('')}</div>\n`;
}

function paragraphMarkup({ text, heading }: Paragraph): string {
  const name = heading ? `h${Math.min(heading + 1, 6)}` : 'p';
  return `<${name}>${escapeXml(text)}</${name}>`;
}

/** The list of texts, each with its chapters that have headings. */
export function contentsMarkup(texts: ReturnType<typeof pagesOf>, addressOf: (id: string) => string): string {
  const link = (id: string, title: string): string => `<a href="${addressOf(id)}">${escapeXml(title)}</a>`;
  const items = texts.map(({ text, pages }) => {
    const chapters = pages.filter(({ title }) => title).map(({ id, title }) => `<li>${link(id, title)}</li>`);
    return `<li>${link(pages[0]!.id, text.title)}${chapters.length > 1 ? `<ol>${chapters.join('')}</ol>` : ''}</li>\n`;
  });
  return `<ol>\n${items.join('')}</ol>`;
}

export function writeBookHtml(book: Book): string {
  const texts = pagesOf(book);
  const pages = texts.flatMap((text) => text.pages);
  const contents = pages.length > 1 ? `<nav>${contentsMarkup(texts, (id) => `#${id}`)}</nav>\n` : '';
  return `<!doctype html>
<html lang="${escapeXml(book.from)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(book.title)}</title>
<style>${BOOK_STYLE}${PAGE_STYLE}</style>
</head>
<body class="${book.layout}">
${contents}${pages.map(({ markup }) => markup).join('')}</body>
</html>
`;
}
