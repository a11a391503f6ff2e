import { Parser } from 'htmlparser2';
import { Problem } from '../../engines/problem.ts';
import { MAX_HTML_DEPTH } from '../bytes/limits.ts';
import { count } from '../bytes/unicode.ts';
import type { Attributes } from '../bytes/xml.ts';
import { namesOf, StyleSheet, type Declarations, type Names } from './css.ts';
import { BLOCKS, htmlRole, type HtmlSource } from './html-roles.ts';
import { numeral } from './numerals.ts';
import { isFinished, Prose } from './prose.ts';
import type { Position } from './raised.ts';

const SYMBOL_FONT = /<font\s[^<>]*?face=["']?(symbol|wingdings)\b[^<>]*>(.{0,200}?)<\/font>/gis;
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
  readonly names: Names;
  readonly position?: Position | undefined;
  readonly font?: string | undefined;
  /** Whether it holds a list item's number or bullet, as Word writes them out. */
  readonly isLabel?: boolean;
  readonly isNote?: boolean;
  readonly columns?: number;
  readonly rows?: number;
  /** Whether it is a part of a fraction, or a root. */
  readonly isOperand?: boolean;
  /** For a numbered list. */
  readonly list?: { next: number; readonly step: number; readonly format: string } | undefined;
  /** How many elements it has had so far. */
  children?: number;
  readonly level?: number | undefined;
  readonly href?: string | undefined;
}

/** Old pages never close these tags. They mean nothing to the text, so they are not counted as open. */
class LenientParser extends Parser {
  protected override isVoidElement(name: string): boolean {
    return /^(font|b|i|u|em|strong|big|tt|nobr|o:p)$/.test(name) || super.isVoidElement(name);
  }
}

/** In MathML, the second child of these stands off the line. */
const SCRIPTED = new Map<string | undefined, Position>([
  ['msup', 'raised'],
  ['msub', 'lowered'],
  ['msubsup', 'lowered'],
]);

function positionOf(name: string, style: Declarations, parent: Scope): Position | undefined {
  const align = style['vertical-align'];
  if (name === 'sup' || align === 'super') return 'raised';
  if (parent.names[0] === 'msubsup' && parent.children === 3) return 'raised';
  if (name === 'sub' || align === 'sub') return 'lowered';
  return (
    (parent.children === 2 && SCRIPTED.get(parent.names[0])) ||
    (BLOCKS.has(name) ? undefined : parent.position)
  );
}

function integer(value = ''): number | undefined {
  return /^\s*-?\d/.test(value) ? parseInt(value) : undefined;
}

function listOf({ start, type, reversed }: Attributes, style: Declarations): Scope['list'] {
  const format = style['list-style-type'] ?? style['list-style']?.split(' ')[0] ?? type ?? '';
  return /^(none|disc|circle|square)$/.test(format)
    ? undefined
    : { next: integer(start) ?? 1, step: reversed !== undefined && start ? -1 : 1, format };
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

/** `linked` gives the text of a style sheet that the page links to. */
export function addHtml(
  file: string,
  html: string,
  prose: Prose,
  setting: HtmlSource,
  linked?: (href: string) => string,
): void {
  const sheet = new StyleSheet();
  let label: string | undefined;
  const hasMain = setting === 'page' && MAIN.test(html);
  const scopes: Scope[] = [{ isMain: !hasMain, names: [] }];
  let hasOwnWords = false;
  let hasLinks = false;
  // Entities come as pieces of their own, and a note's mark is recognised only whole.
  let pending = '';

  const endParagraph = (): void => {
    const isMenu = (setting === 'page' || setting === 'book') && hasLinks && !hasOwnWords;
    prose.endParagraph((text) => {
      const isWanted = !isMenu || isFinished(text);
      if (!isWanted) prose.leftOut.add(setting === 'page' ? 'menus' : 'contents');
      return isWanted;
    });
    hasOwnWords = hasLinks = false;
  };
  const flush = (): void => {
    const [text, { isSkipped, isMain, isPreformatted, position, font, level, href, names, isLabel }] = [
      pending,
      scopes.at(-1)!,
    ];
    pending = '';
    if (names[0] === 'style') sheet.add(text);
    if (!text || isSkipped) return;
    if (!isMain) return prose.leftOut.add('menus', Number(/\p{L}/u.test(text)));
    if (isLabel) return prose.add(/\d|\p{L}[.)]/u.test(text) ? `${text.trim()} ` : '');
    if (
      href?.includes('#') &&
      (BRACKETED_MARK.test(text) || (position === 'raised' && RAISED_MARK.test(text)))
    )
      return prose.leftOut.add('noteMarks');
    if (label && text.trim()) {
      prose.setLabel(label);
      label = undefined;
    }
    if (href && !level) hasLinks = true;
    else hasOwnWords ||= /\p{L}/u.test(text);
    if (level) prose.setLevel(level);
    for (const [index, line] of (isPreformatted ? text.split('\n') : [text]).entries()) {
      if (index > 0) prose.breakLine();
      prose.add(line, position, font);
    }
  };
  const open = (name: string, attributes: Attributes): void => {
    flush();
    if (scopes.length > MAX_HTML_DEPTH) {
      const line = count(html.slice(0, parser.startIndex), /\n/g) + 1;
      throw new Problem('file.xmlTooDeep', { file, line, limit: MAX_HTML_DEPTH });
    }
    const parent = scopes.at(-1)!;
    parent.children = (parent.children ?? 0) + 1;
    if (name === 'link' && attributes.rel === 'stylesheet' && linked)
      sheet.add(linked(attributes.href ?? ''));
    const names = namesOf(name, attributes);
    const style = sheet.styleOf(names, attributes.style, () => scopes.map((scope) => scope.names));
    const role = parent.isSkipped
      ? 'skipped'
      : htmlRole(name, attributes, setting, !!parent.isArticle, style);
    if (role && role !== 'aside' && role !== 'skipped') prose.leftOut.add(role);
    const isSkipped = !!role && role !== 'aside';
    const isMain = name === 'main' || attributes.role === 'main';
    const isOperand = !isSkipped && (name === 'msqrt' || parent.names[0] === 'mfrac');
    scopes.push({
      isAside: role === 'aside',
      isSkipped,
      names,
      isMain: parent.isMain || isMain,
      isArticle: parent.isArticle || isMain || name === 'article' || name === 'section',
      isPreformatted: parent.isPreformatted || name === 'pre',
      position: positionOf(name, style, parent),
      font: style['font-family'] ?? parent.font,
      isLabel: parent.isLabel || style['mso-list'] === 'ignore',
      isNote: parent.isNote || role === 'aside',
      columns: Number(attributes.colspan),
      rows: Number(attributes.rowspan),
      isOperand,
      list: name === 'ol' && !parent.isNote && role !== 'aside' ? listOf(attributes, style) : undefined,
      level: /^h[1-6]$/.test(name) ? Number(name[1]) : parent.level,
      href: name === 'a' ? attributes.href : BLOCKS.has(name) ? undefined : parent.href,
    });
    if (role === 'aside') prose.beginAside();
    else if (isSkipped) return;
    else if (name === 'br') prose.breakLine();
    else if (BLOCKS.has(name)) endParagraph();
    if (parent.names[0] === 'mfrac' && parent.children === 2) prose.add('/');
    if (name === 'msqrt') prose.add('√');
    if (isOperand) prose.beginOperand();
    if (name === 'table') prose.beginTable();
    else if (name === 'tr') prose.beginRow();
    else if (name === 'li' && parent.list) {
      const number = integer(attributes.value) ?? parent.list.next;
      parent.list.next = number + parent.list.step;
      label = `${numeral(number, parent.list.format)}.`;
    }
  };
  const close = (name: string): void => {
    flush();
    // A tag that the file's end cuts off is closed without having been opened.
    const { isAside, isSkipped, isOperand, columns, rows } = scopes.length > 1 ? scopes.pop()! : scopes[0]!;
    if (isAside) prose.endAside();
    else if (!isSkipped && BLOCKS.has(name)) endParagraph();
    if (isSkipped) return;
    if (isOperand) prose.endOperand();
    if (name === 'td' || name === 'th') prose.endCell(columns, rows);
    else if (name === 'table') prose.endTable();
    else if (name === 'li') label = undefined;
  };

  const parser = new LenientParser(
    { onopentag: open, onclosetag: close, ontext: (text) => void (pending += text) },
    { recognizeSelfClosing: true, recognizeCDATA: setting === 'book' },
  );
  // XHTML may close these at once, and an HTML parser would take the rest of the file for their content.
  parser.end(
    html
      .replace(SYMBOL_FONT, '<span style="font-family:$1">$2</span>')
      .replace(/<(title|script|style|textarea|iframe)\b[^<>]*\/>/gi, ''),
  );
  flush();
  endParagraph();
}
