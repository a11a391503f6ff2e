import MarkdownIt from 'markdown-it';
import { addHtml } from './html.ts';
import type { LeftOut } from './left-out.ts';
import { Prose } from './prose.ts';

const FRONT_MATTER = /^---\n(?=[\w-]+:).*?\n(---|\.\.\.)[ \t]*(\n|$)/s;
/** A note runs on over the lines that follow it at once, and over indented paragraphs. */
const NOTE = /^\[\^[^\]\s]+\]:[ \t]*(.*(?:\n(?!\[\^).+|\n+(?: {4}|\t).+)*)/gm;
const CODE_SPAN = /(`[^`\n]+`)/;
/** The label of a list's item that Markdown does not know as one: `a)`, `(iv)`, `б.`, `2.1.`; but not `т. е.` */
const ITEM = /^(\(?(\p{L}|[ivx]{2,4})\)|(\p{L}|[ivx]{2,4})\.(?! \p{L}\.)|\(\d+\)|\d+(\.\d+)+\.) /u;
/** Tags that are used with no closing tag. */
const UNCLOSED = /^(br|hr|wbr|img|source|input|col|meta|link|a|p|li|d[dt]|t[dhr])$/i;

/** The text of a Markdown file, with the notes, heading attributes and superscripts that Pandoc adds to it. */
export function readMarkdown(file: string, markdown: string): Prose {
  const prose = new Prose();
  const text = withoutPandocMarkup(markdown, prose.leftOut);
  const parser = new MarkdownIt({ html: true });
  const { rules } = parser.renderer;
  const closed = new Set(Array.from(text.matchAll(/<\/([\w-]+)/g), ([, name]) => name!.toLowerCase()));
  rules.fence = () => (prose.leftOut.add('code'), '');
  // A lettered list that is indented deeply looks like code.
  rules.code_block = (tokens, at) => {
    const { content } = tokens[at]!;
    if (!ITEM.test(content.trimStart())) return (prose.leftOut.add('code'), '');
    return parser.render(content.replace(/^[ \t]+/gm, ''));
  };
  // A line that opens an item ends the paragraph, as `<hr>` does. A lone label may be only where a line was wrapped.
  rules.softbreak = (tokens, at) => {
    const opensItem = (index: number): boolean =>
      (index === 0 || tokens[index - 1]!.type === 'softbreak') && ITEM.test(tokens[index]?.content ?? '');
    const isListed = (): boolean =>
      /[:;]$/.test(tokens[at - 1]?.content ?? '') ||
      tokens.some((_, index) => index !== at + 1 && opensItem(index));
    return opensItem(at + 1) && isListed() ? '<hr>' : '\n';
  };
  // A word in angle brackets that nothing closes, such as `<name>`, is text.
  rules.html_inline = rules.html_block = (tokens, at) =>
    tokens[at]!.content.replace(/<(?=([a-z][\w-]*)[\w -]*>)/gi, (bracket, name: string) =>
      closed.has(name.toLowerCase()) || UNCLOSED.test(name) ? bracket : '&lt;',
    );
  addHtml(file, parser.render(text), prose, 'markdown');
  return prose;
}

/** Notes are moved to the end. What only looks like a note's mark or a superscript, as `[^a-z]` and `x^2+y^2` do, stays. */
function withoutPandocMarkup(markdown: string, leftOut: LeftOut): string {
  const notes: string[] = [];
  const marks = new Set<string>();
  const body = markdown
    .replace(FRONT_MATTER, () => (leftOut.add('description'), ''))
    .replace(NOTE, (whole, note: string) => {
      marks.add(whole.slice(0, whole.indexOf(']') + 1));
      notes.push(note.replace(/^( {4}|\t)/gm, ''));
      return '';
    });
  const inline = (text: string): string =>
    text
      .replace(/\[\^[^\]\s]+\]/g, (mark) => (marks.has(mark) ? (leftOut.add('noteMarks'), '') : mark))
      .replace(/(?<=[\p{L}\d)])\^([^\s^]{1,12})\^(?![\p{L}\d({])/gu, '<sup>$1</sup>')
      .replace(/(?<=[\p{L})])~([\p{L}\d+-]{1,12})~(?!~)/gu, '<sub>$1</sub>');
  return [body, ...notes]
    .join('\n\n')
    .replace(/^(#.*?) \{[#.-][^{}\n]*\}$/gm, '$1')
    .replace(/^:{3,} *(\{.*\}|[\w-]+)? *(.*?) *:*$/gm, '\n$2\n')
    .split(CODE_SPAN)
    .map((part, index) => (index % 2 ? part : inline(part)))
    .join('');
}
