import { Parser } from 'htmlparser2';
import { Problem } from '../../engines/problem.ts';
import { MAX_XML_DEPTH } from '../bytes/limits.ts';
import { count } from '../bytes/unicode.ts';
import type { XmlVisitor } from '../bytes/xml.ts';
import { Prose } from './prose.ts';
import { attribute, omissions, proseVisitor, roles, withEntitiesMended } from './xml-prose.ts';

const ROLES = roles({
  paragraph: 'p v subtitle text-author td th date',
  skipped: 'binary stylesheet',
  break: 'br',
});
const OMISSIONS = omissions({ description: 'description', pictures: 'image' });
/** A note's title and a link to a note are mostly numbers. Where they are words, they are text. */
const WORDED_TITLE = /(<section\b[^<>]*>\s*)<title>\s*(<p>[^<>]*\p{L}{3}[^<>]*<\/p>)\s*<\/title>/gu;
const WORDED_LINK = /<a\s[^<>]*>((?![[{(])[^<>]{0,200}?\p{L}{4}[^<>]{0,200})<\/a>/gu;

/** The text of a FictionBook 2 file. Its notes are in a second body, each with its number for a title. */
export function readFb2(file: string, written: string): Prose {
  if (!/<\/(body|FictionBook)>/.test(written.slice(written.lastIndexOf('<body')))) {
    const column = written.length - written.lastIndexOf('\n');
    throw new Problem('file.badXml', { file, line: count(written, /\n/g) + 1, column, cause: 'cut' });
  }
  const prose = new Prose();
  const notes = written.slice(written.search(/<body\s[^<>]*name=["'](notes|comments|footnotes)|$/));
  const noteIds = new Set(Array.from(notes.matchAll(/\sid=["']([^"']*)/g), ([, id]) => `#${id}`));
  // The lines of a title are paragraphs, and make one heading.
  const xml = withEntitiesMended(
    written.slice(0, written.length - notes.length) + notes.replace(WORDED_TITLE, '$1$2'),
  )
    .replace(WORDED_LINK, '$1')
    .replace(/<title>.{0,2000}?<\/title>/gs, (title) =>
      title.replace(/<\/p>\s*(<empty-line\s*\/>\s*)*<p>/g, '<br/>'),
    );
  let isInNotes = false;
  const visitor = proseVisitor(prose, (name, attributes, path, element) => {
    if (name === 'body') isInNotes = /^(notes|comments|footnotes)$/.test(attributes.name ?? '');
    if (OMISSIONS.has(name)) return { omitted: OMISSIONS.get(name)! };
    if (name === 'title' && isInNotes) return 'skipped';
    if (
      name === 'a' &&
      (attribute(attributes, 'type') === 'note' || noteIds.has(attribute(attributes, 'href') ?? ''))
    )
      return { omitted: 'noteMarks' };
    if (name === 'sup' || name === 'sub') element.position = name === 'sup' ? 'raised' : 'lowered';
    if (name === 'body') element.isInParagraph = true;
    if (ROLES.get(name) === 'paragraph') prose.endParagraph();
    if (name === 'p' && path.at(-1) === 'title' && path.at(-2) === 'section')
      prose.setLevel(path.filter((outer) => outer === 'section').length);
    return ROLES.get(name);
  });
  walkLeniently(file, xml, visitor);
  return prose;
}

/** These books are often edited by hand, and their tags do not always match. */
function walkLeniently(file: string, xml: string, visitor: XmlVisitor): void {
  let depth = 0;
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        if (++depth > MAX_XML_DEPTH) {
          const line = count(xml.slice(0, parser.startIndex), /\n/g) + 1;
          throw new Problem('file.xmlTooDeep', { file, line, limit: MAX_XML_DEPTH });
        }
        visitor.open(name, attributes);
      },
      ontext: (text) => visitor.text(text.replace(/[\p{Cc}--\s]/gv, '')),
      onclosetag(name) {
        depth--;
        visitor.close(name);
      },
    },
    { xmlMode: true },
  );
  // Anything else in angle brackets, such as `<нрзб>` or `a < b`, is text.
  parser.end(xml.replace(/<(?![!?]|\/?[a-z][\w:-]*(\s+[\w:-]+\s*=[^<>]*|\s*\/?)>)/gi, '&lt;'));
}
