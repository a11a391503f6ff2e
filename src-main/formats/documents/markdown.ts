import MarkdownIt from 'markdown-it';
import { addHtml } from './html.ts';
import { Prose } from './prose.ts';

const FRONT_MATTER = /^---\n(?=[\w-]+:).*?\n(---|\.\.\.)[ \t]*(\n|$)/s;
/** A note runs on over the lines that follow it at once, and over indented paragraphs. */
const NOTE = /^\[\^[^\]\s]+\]:[ \t]*(.*(?:\n(?!\[\^).+|\n+(?: {4}|\t).+)*)/gm;

/** The text of a Markdown file, with the notes, heading attributes and superscripts that Pandoc adds to it. */
export function readMarkdown(file: string, markdown: string): Prose {
  const prose = new Prose();
  const parser = new MarkdownIt({ html: true });
  const notes: string[] = [];
  const counted = (kind: 'description' | 'noteMarks') => (): string => {
    prose.leftOut.add(kind);
    return '';
  };
  const body = markdown
    .replace(FRONT_MATTER, counted('description'))
    .replace(NOTE, (_, note: string) => (notes.push(note.replace(/^( {4}|\t)/gm, '')), ''));
  const text = [body, ...notes]
    .join('\n\n')
    .replace(/\[\^[^\]\s]+\]/g, counted('noteMarks'))
    .replace(/^(#.*?) \{[#.-][^{}\n]*\}$|^:{3,}.*$/gm, '$1')
    .replace(/(?<=[\p{L}\d)])\^([^\s^]{1,12})\^/gu, '<sup>$1</sup>')
    .replace(/(?<=[\p{L}\d)])~([\p{L}\d+-]{1,12})~(?!~)/gu, '<sub>$1</sub>');
  parser.renderer.rules.fence = parser.renderer.rules.code_block = () => (prose.leftOut.add('code'), '');
  addHtml(file, parser.render(text), prose, 'markdown');
  return prose;
}
