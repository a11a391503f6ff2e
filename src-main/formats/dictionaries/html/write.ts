import { createHash } from 'node:crypto';
import { currentLocale, t } from '../../../../src-messages/index.ts';
import type { Dictionary } from '../../../engines/dictionary/model.ts';
import { escapeXml } from '../../bytes/xml.ts';
import type { WriteOptions } from '../model.ts';
import type { Piece, PrintedParagraph } from '../print/article.ts';
import { printDictionary, type PrintedDictionary } from '../print/index.ts';
import { PAGES_SCRIPT } from './pages.ts';
import { STYLE } from './style.ts';

/** One page to read or print, in two columns. It loads nothing, and may run only the script that makes its pages. */
export function writeHtml(dictionary: Dictionary, { version }: WriteOptions): string {
  const printed = printDictionary(dictionary);
  const { from, sections } = printed;
  const heading = escapeXml(printed.title);
  const direction = printed.isRightToLeft ? 'rtl' : 'ltr';
  const links = sections
    .map(({ letter }, index) => letter && `<a href="#letter-${index}">${escapeXml(letter)}</a>`)
    .filter(Boolean);
  const body = sections.map(({ letter, paragraphs }, index) =>
    [
      `<section id="letter-${index}">`,
      ...(letter ? [`<h2>${escapeXml(letter)}</h2>`] : []),
      ...paragraphs.map((paragraph) => paragraphHtml(paragraph, printed)),
      '</section>',
    ].join('\n'),
  );
  const script = createHash('sha256').update(PAGES_SCRIPT).digest('base64');
  return `<!doctype html>
<html lang="${currentLocale()}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${script}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Slovnik ${escapeXml(version)}">
<title>${heading}</title>
<style>${STYLE}</style>
<script>${PAGES_SCRIPT}</script>
</head>
<body>
<header dir="ltr">
<h1 dir="auto">${heading}</h1>
<p>${escapeXml(printed.subtitle)}</p>
${links.length > 1 ? `<nav aria-label="${t('printedDictionary.letters')}" lang="${from}" dir="${direction}">${links.join(' ')}</nav>` : ''}
</header>
<main lang="${from}" dir="${direction}">
${body.join('\n')}
</main>
</body>
</html>
`;
}

function paragraphHtml({ kind, entry, pieces }: PrintedParagraph, printed: PrintedDictionary): string {
  const anchor = printed.anchors.get(entry);
  const attributes = (kind === 'entry' ? '' : ` class="subentry"`) + (anchor ? ` id="entry-${anchor}"` : '');
  return `<p${attributes}>${pieces.map((piece) => pieceHtml(piece, printed)).join('')}</p>`;
}

/** Each piece is isolated, so that it keeps its own direction and its place among its neighbours. */
function pieceHtml(piece: Piece, { to, anchors }: PrintedDictionary): string {
  if (typeof piece === 'string') return piece.replace('\u00a0', '&nbsp;');
  const { style, target } = piece;
  const text = escapeXml(piece.text);
  if (style === 'headword') return `<dfn>${text}</dfn>`;
  if (style === 'homograph') return `<sup>${text}</sup>`;
  if (style === 'number') return `<b>${text}</b>`;
  if (style === 'translation') return `<bdi lang="${to}">${text}</bdi>`;
  const language = style === 'exampleTranslation' ? ` lang="${to}"` : '';
  const html = `<bdi class="${style}"${language}>${text}</bdi>`;
  return target ? `<a href="#entry-${anchors.get(target)!}">${html}</a>` : html;
}
