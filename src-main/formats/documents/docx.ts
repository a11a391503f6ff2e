import { asBuffer } from '../bytes/input.ts';
import { walkXml, type Attributes, type XmlVisitor } from '../bytes/xml.ts';
import type { Archive } from './archive.ts';
import { WordFormulas } from './docx-formulas.ts';
import { WordNumbering } from './docx-numbering.ts';
import { setProperty, WordStyles, type WordFormat } from './docx-styles.ts';
import { Prose } from './prose.ts';
import { attribute, omissions } from './xml-prose.ts';

/** Deleted and moved-away text, earlier formatting, second copies of drawings, readings above characters, tab stops. */
const SKIPPED = new Set(['del', 'moveFrom', 'rPrChange', 'pPrChange', 'Fallback', 'rt', 'tabs']);
const OMISSIONS = omissions({
  comments: 'commentReference',
  readings: 'rt',
  pictures: 'pic',
  formulas: 'object altChunk chart',
  noteMarks: 'footnoteReference endnoteReference',
});
const MAIN_PART = /^word\/document\d*\.xml$/;
const NAVIGATION_FIELD = /^\s*(TOC|INDEX|PAGE|NOTEREF)\b/;

/** A field is an instruction and then its result, marked out by siblings and not by an element around them. */
interface Field {
  instruction: string;
  isShown: boolean;
}

/** What the parts of one document share. */
interface Context {
  readonly prose: Prose;
  readonly styles: WordStyles;
  readonly numbering: WordNumbering;
  /** The notes that the text refers to. The others are separators, or belong to deleted text. */
  readonly cited: Set<string>;
}

export function isDocx(archive: Archive): boolean {
  return archive.paths.some((path) => MAIN_PART.test(path));
}

export function readDocx(archive: Archive): Prose {
  const [prose, styles] = [new Prose(), new WordStyles(archive)];
  const context = { prose, styles, numbering: new WordNumbering(archive, styles), cited: new Set<string>() };
  const main = archive.paths.find((path) => MAIN_PART.test(path))!;
  for (const path of [main, 'word/footnotes.xml', 'word/endnotes.xml'])
    if (archive.has(path)) walkXml(...archive.xml(path), new WordVisitor(context));
  const margins = archive.members(archive.paths.filter((path) => /^word\/(head|foot)er\d*\.xml$/.test(path)));
  prose.leftOut.add('headers', margins.filter(({ bytes }) => asBuffer(bytes).includes('</w:t>')).length);
  return prose;
}

class WordVisitor implements XmlVisitor {
  readonly #context: Context;
  readonly #prose: Prose;
  readonly #formulas: WordFormulas;
  readonly #path: string[] = [];
  readonly #fields: Field[] = [];
  /** The open paragraphs' own properties. A text box has paragraphs inside a paragraph. */
  readonly #paragraphs: WordFormat[] = [];
  /** How many columns each open cell covers. */
  readonly #spans: number[] = [];
  #run: WordFormat = {};
  #hiddenFields = 0;
  /** The depth of the element whose content is being skipped. */
  #skippedFrom = Infinity;
  /** Whether the rest of the run is a note's own mark, such as an asterisk. */
  #isMark = false;
  #wasHidden = false;
  #joinsNext = false;

  constructor(context: Context) {
    [this.#context, this.#prose] = [context, context.prose];
    this.#formulas = new WordFormulas(context.prose);
  }

  open(name: string, attributes: Attributes): void {
    const [grandparent, parent] = [this.#path.at(-2), this.#path.at(-1)];
    if (this.#path.push(name) > this.#skippedFrom) return;
    const value = (key: string): string => attribute(attributes, key) ?? '';
    const { leftOut } = this.#prose;
    if (OMISSIONS.has(name)) leftOut.add(OMISSIONS.get(name)!);
    const isUncited = /^(foot|end)note$/.test(name) && !this.#context.cited.has(name + value('id'));
    if (name === 'docPartGallery' && value('val') === 'Table of Contents') {
      this.#skippedFrom = this.#path.lastIndexOf('sdt') + 1 || Infinity;
      leftOut.add('contents');
    } else if (
      SKIPPED.has(name) ||
      isUncited ||
      (name === 'fldSimple' && NAVIGATION_FIELD.test(value('instr')))
    ) {
      // A deleted paragraph mark makes one paragraph of two.
      if ((name === 'del' || name === 'moveFrom') && grandparent === 'pPr') this.#joinsNext = true;
      else if (name === 'del') leftOut.add('deleted');
      this.#skippedFrom = this.#path.length;
    } else if (name === 'r') [this.#run, this.#isMark] = [{}, false];
    else if (name === 'p') this.#paragraphs.push({});
    else if (name === 'framePr') this.#joinsNext ||= /^(drop|margin)$/.test(value('dropCap'));
    else if (parent === 'rPr' && grandparent === 'r') setProperty(this.#run, name, value);
    else if (parent === 'pPr' || parent === 'numPr') setProperty(this.#paragraphs.at(-1) ?? {}, name, value);
    else if (name === 'fldChar') this.#markField(value('fldCharType'));
    else if (parent === 'r') this.#addRunContent(name, value);
    else this.#openStructure(name, value);
  }

  text(text: string): void {
    if (this.#path.length >= this.#skippedFrom) return;
    const [name, field] = [this.#path.at(-1), this.#fields.at(-1)];
    if (name === 't') this.#add(text);
    else if (name === 'instrText' && field) field.instruction += text;
  }

  close(name: string): void {
    const depth = this.#path.length;
    this.#path.pop();
    if (depth === this.#skippedFrom) this.#skippedFrom = Infinity;
    else if (depth > this.#skippedFrom) return;
    else if (name === 'txbxContent') this.#prose.endAside();
    else if (name === 'p') this.#endParagraph();
    else if (name === 'tc') this.#prose.endCell(this.#spans.pop());
    else if (name === 'tbl') this.#prose.endTable();
    else this.#formulas.close(name, this.#path.at(-1));
  }

  /** Text boxes, tables, and formulas. */
  #openStructure(name: string, value: (key: string) => string): void {
    if (name === 'txbxContent') this.#prose.beginAside();
    else if (name === 'tbl') this.#prose.beginTable();
    else if (name === 'tr') this.#prose.beginRow();
    else if (name === 'gridBefore' && Number(value('val')) > 0) this.#prose.endCell(Number(value('val')));
    else if (name === 'tc') this.#spans.push(1);
    else if (name === 'gridSpan') this.#spans.splice(-1, 1, Number(value('val')));
    else this.#formulas.open(name, this.#path.at(-2), value('val'));
  }

  #endParagraph(): void {
    const own = this.#paragraphs.pop();
    if (this.#joinsNext) {
      this.#joinsNext = false;
      return;
    }
    const format = { ...this.#context.styles.format(own?.style), ...own };
    this.#prose.setLevel(format.level);
    if (!format.isHidden) this.#prose.setLabel(this.#context.numbering.next(format));
    this.#prose.endParagraph();
  }

  /** The run's properties, over those of its style and of its paragraph's style. */
  #format(): WordFormat {
    const { styles } = this.#context;
    return {
      ...styles.format(this.#paragraphs.at(-1)?.style),
      ...styles.format(this.#run.style),
      ...this.#run,
    };
  }

  #add(text: string, ownFont?: string): void {
    if (this.#isMark || this.#hiddenFields > 0) return;
    const { isHidden = false, position, font } = this.#format();
    if (isHidden && !this.#wasHidden) this.#prose.leftOut.add('hidden');
    this.#wasHidden = isHidden;
    const inFormula =
      this.#path.includes('sup') || this.#path.includes('deg')
        ? 'raised'
        : this.#path.includes('sub')
          ? 'lowered'
          : undefined;
    if (isHidden) return;
    if (text === '\n') this.#prose.breakLine();
    else this.#prose.add(text, inFormula ?? position, ownFont ?? font);
  }

  #addRunContent(name: string, value: (key: string) => string): void {
    if (name === 'tab' || name === 'ptab') this.#add(' ');
    else if (name === 'noBreakHyphen') this.#add('-', '');
    else if (name === 'sym')
      this.#add(String.fromCharCode(parseInt(value('char'), 16) || 0xfffd), value('font'));
    else if (name === 'br' || name === 'cr') this.#add(/^(page|column)$/.test(value('type')) ? ' ' : '\n');
    else if (/^(foot|end)noteReference$/.test(name) && this.#hiddenFields === 0 && !this.#format().isHidden) {
      this.#context.cited.add(name.replace('Reference', '') + value('id'));
      this.#isMark = /^(1|true|on)$/.test(value('customMarkFollows'));
    }
  }

  #markField(mark: string): void {
    const field = this.#fields.at(-1);
    if (mark === 'end' && /^\s*(TOC|INDEX)\b/.test(field?.instruction ?? ''))
      this.#prose.leftOut.add('contents');
    if (mark === 'begin') {
      this.#fields.push({ instruction: '', isShown: false });
      this.#hiddenFields++;
    } else if (mark === 'separate' && field && !field.isShown && !NAVIGATION_FIELD.test(field.instruction)) {
      field.isShown = true;
      this.#hiddenFields--;
    } else if (mark === 'end' && this.#fields.pop()?.isShown === false) this.#hiddenFields--;
  }
}
