import { walkXml, type Attributes, type XmlVisitor } from '../bytes/xml.ts';
import type { Archive } from './archive.ts';
import { WordStyles } from './docx-styles.ts';
import { attribute } from './xml-prose.ts';
import { Prose } from './prose.ts';

/** Deleted and moved-away text, earlier formatting, second copies of drawings, readings above characters, tab stops. */
const SKIPPED = new Set(['del', 'moveFrom', 'rPrChange', 'pPrChange', 'Fallback', 'rt', 'tabs']);
const NAVIGATION_FIELD = /^\s*(TOC|INDEX|PAGE|NOTEREF)\b/;

/** A field is an instruction and then its result, marked out by siblings and not by an element around them. */
interface Field {
  instruction: string;
  isShown: boolean;
}

export function readDocx(archive: Archive): Prose {
  const prose = new Prose();
  const styles = new WordStyles(archive);
  const cited = new Set<string>();
  const main = archive.paths.find((path) => /^word\/document\d*\.xml$/.test(path))!;
  for (const path of [main, 'word/footnotes.xml', 'word/endnotes.xml'])
    if (archive.has(path)) walkXml(...archive.xml(path), new WordVisitor(prose, cited, styles));
  return prose;
}

class WordVisitor implements XmlVisitor {
  readonly #prose: Prose;
  /** The notes that the text refers to. The others are separators, or belong to deleted text. */
  readonly #cited: Set<string>;
  readonly #styles: WordStyles;
  readonly #path: string[] = [];
  readonly #fields: Field[] = [];
  #hiddenFields = 0;
  /** The depth of the element whose content is being skipped. */
  #skippedFrom = Infinity;
  #isRunHidden = false;
  #joinsNext = false;

  constructor(prose: Prose, cited: Set<string>, styles: WordStyles) {
    [this.#prose, this.#cited, this.#styles] = [prose, cited, styles];
  }

  open(name: string, attributes: Attributes): void {
    const [grandparent, parent] = [this.#path.at(-2), this.#path.at(-1)];
    if (this.#path.push(name) > this.#skippedFrom) return;
    const value = (key: string): string => attribute(attributes, key) ?? '';
    const isUncited = /^(foot|end)note$/.test(name) && !this.#cited.has(name + value('id'));
    if (name === 'docPartGallery' && value('val') === 'Table of Contents')
      this.#skippedFrom = this.#path.lastIndexOf('sdt') + 1 || Infinity;
    else if (
      SKIPPED.has(name) ||
      isUncited ||
      (name === 'fldSimple' && NAVIGATION_FIELD.test(value('instr')))
    ) {
      // A deleted paragraph mark makes one paragraph of two.
      if ((name === 'del' || name === 'moveFrom') && grandparent === 'pPr') this.#joinsNext = true;
      this.#skippedFrom = this.#path.length;
    } else if (name === 'r') this.#isRunHidden = false;
    else if (name === 'vanish' && grandparent === 'r')
      this.#isRunHidden = !/^(0|false|off)$/.test(value('val'));
    else if (name === 'pStyle') this.#prose.setLevel(this.#styles.format(value('val')).level);
    else if (name === 'outlineLvl')
      this.#prose.setLevel(Number(value('val')) < 9 ? Number(value('val')) + 1 : undefined);
    else if (name === 'framePr') this.#joinsNext ||= /^(drop|margin)$/.test(value('dropCap'));
    else if (name === 'txbxContent') this.#prose.beginAside();
    else if (name === 'fldChar') this.#markField(value('fldCharType'));
    else if (parent === 'r' && this.#isShown()) this.#addRunContent(name, value);
  }

  text(text: string): void {
    if (this.#path.length >= this.#skippedFrom) return;
    const [name, field] = [this.#path.at(-1), this.#fields.at(-1)];
    if (name === 't' && this.#isShown()) this.#prose.add(text);
    else if (name === 'instrText' && field) field.instruction += text;
  }

  close(name: string): void {
    const depth = this.#path.length;
    this.#path.pop();
    if (depth === this.#skippedFrom) this.#skippedFrom = Infinity;
    else if (depth > this.#skippedFrom) return;
    else if (name === 'txbxContent') this.#prose.endAside();
    else if (name === 'p' && this.#joinsNext) this.#joinsNext = false;
    else if (name === 'p' || name === 'tc') this.#prose.endParagraph();
  }

  #isShown(): boolean {
    return !this.#isRunHidden && this.#hiddenFields === 0;
  }

  #addRunContent(name: string, value: (key: string) => string): void {
    if (name === 'tab' || name === 'ptab') this.#prose.add(' ');
    else if (name === 'noBreakHyphen') this.#prose.add('-');
    else if (name === 'br' && /^(page|column)$/.test(value('type'))) this.#prose.add(' ');
    else if (name === 'br' || name === 'cr') this.#prose.breakLine();
    else if (/^(foot|end)noteReference$/.test(name)) {
      this.#cited.add(name.replace('Reference', '') + value('id'));
      // The rest of the run is the note's own mark, such as an asterisk.
      this.#isRunHidden = /^(1|true|on)$/.test(value('customMarkFollows'));
    }
  }

  #markField(mark: string): void {
    const field = this.#fields.at(-1);
    if (mark === 'begin') {
      this.#fields.push({ instruction: '', isShown: false });
      this.#hiddenFields++;
    } else if (mark === 'separate' && field && !field.isShown && !NAVIGATION_FIELD.test(field.instruction)) {
      field.isShown = true;
      this.#hiddenFields--;
    } else if (mark === 'end' && this.#fields.pop()?.isShown === false) this.#hiddenFields--;
  }
}
