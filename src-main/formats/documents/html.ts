import { Parser } from 'htmlparser2';
import { Problem } from '../../engines/problem.ts';
import { MAX_HTML_DEPTH } from '../bytes/limits.ts';
import { count } from '../bytes/unicode.ts';
import type { Attributes } from '../bytes/xml.ts';
import { BLOCKS, htmlRole, type HtmlSource } from './html-roles.ts';
import { isFinished, Prose } from './prose.ts';

const MAIN = /<main[\s>]|\srole=["']?main\b/i;
const BRACKETED_MARK = /^\s*([[({][\p{L}\d*]{1,4}[\])}]|[*†‡]{1,3}|[↩↑^]\ufe0e?)\s*$/u;
const RAISED_MARK = /^\s*[\p{L}\d]{1,4}\)?\s*$/u;

/** What an element inherits from those around it, and whether it opened an aside. */
interface Scope {
  readonly isAside?: boolean;
  readonly isSkipped?: boolean;
  readonly isMain?: boolean;
  readonly isArticle?: boolean;
  readonly isPreformatted?: boolean;
  readonly isRaised?: boolean;
  readonly level?: number | undefined;
  readonly href?: string | undefined;
}

/** Old pages never close these tags. They mean nothing to the text, so they are not counted as open. */
class LenientParser extends Parser {
  protected override isVoidElement(name: string): boolean {
    return /^(font|b|i|u|em|strong|big|tt|nobr|o:p)$/.test(name) || super.isVoidElement(name);
  }
}

/** The text of a web page. If all of it looks like menus and banners, the signs are wrong and all of it is taken. */
export function readHtml(file: string, html: string): Prose {
  const read = (setting: HtmlSource): Prose => {
    const prose = new Prose();
    addHtml(file, html, prose, setting);
    return prose;
  };
  const page = read('page');
  return page.paragraphs().length > 0 ? page : read('whole');
}

export function addHtml(file: string, html: string, prose: Prose, setting: HtmlSource): void {
  const hasMain = setting === 'page' && MAIN.test(html);
  const scopes: Scope[] = [{ isMain: !hasMain }];
  let hasOwnWords = false;
  let hasLinks = false;
  // Entities come as pieces of their own, and a note's mark is recognised only whole.
  let pending = '';

  const endParagraph = (): void => {
    const isMenu = setting !== 'whole' && hasLinks && !hasOwnWords;
    prose.endParagraph(isMenu ? isFinished : undefined);
    hasOwnWords = hasLinks = false;
  };
  const flush = (): void => {
    const [text, { isSkipped, isMain, isPreformatted, isRaised, level, href }] = [pending, scopes.at(-1)!];
    pending = '';
    if (!text || isSkipped || !isMain) return;
    if (href?.includes('#') && (BRACKETED_MARK.test(text) || (isRaised && RAISED_MARK.test(text)))) return;
    if (href && !level) hasLinks = true;
    else hasOwnWords ||= /\p{L}/u.test(text);
    if (level) prose.setLevel(level);
    for (const [index, line] of (isPreformatted ? text.split('\n') : [text]).entries()) {
      if (index > 0) prose.breakLine();
      prose.add(line);
    }
  };
  const open = (name: string, attributes: Attributes): void => {
    flush();
    if (scopes.length > MAX_HTML_DEPTH) {
      const line = count(html.slice(0, parser.startIndex), /\n/g) + 1;
      throw new Problem('file.xmlTooDeep', { file, line, limit: MAX_HTML_DEPTH });
    }
    const parent = scopes.at(-1)!;
    const role = parent.isSkipped ? 'skipped' : htmlRole(name, attributes, setting, !!parent.isArticle);
    const isMain = name === 'main' || attributes.role === 'main';
    scopes.push({
      isAside: role === 'aside',
      isSkipped: role === 'skipped',
      isMain: parent.isMain || isMain,
      isArticle: parent.isArticle || isMain || name === 'article' || name === 'section',
      isPreformatted: parent.isPreformatted || name === 'pre',
      isRaised: parent.isRaised || name === 'sup',
      level: /^h[1-6]$/.test(name) ? Number(name[1]) : parent.level,
      href: name === 'a' ? attributes.href : BLOCKS.has(name) ? undefined : parent.href,
    });
    if (role === 'aside') prose.beginAside();
    else if (role === 'skipped') return;
    else if (name === 'br') prose.breakLine();
    else if (BLOCKS.has(name)) endParagraph();
  };
  const close = (name: string): void => {
    flush();
    // A tag that the file's end cuts off is closed without having been opened.
    const { isAside, isSkipped } = scopes.length > 1 ? scopes.pop()! : scopes[0]!;
    if (isAside) prose.endAside();
    else if (!isSkipped && BLOCKS.has(name)) endParagraph();
  };

  const parser = new LenientParser(
    { onopentag: open, onclosetag: close, ontext: (text) => void (pending += text) },
    { recognizeSelfClosing: true, recognizeCDATA: setting === 'book' },
  );
  // XHTML may close these at once, and an HTML parser would take the rest of the file for their content.
  parser.end(html.replace(/<(title|script|style|textarea|iframe)\b[^<>]*\/>/gi, ''));
  flush();
  endParagraph();
}
