/**
 * Cuts an XML file into its records (entries, concepts, translation units) and puts it together again. It knows no
 * format: a `Vocabulary` names the elements. Records are edited with xml-tree.ts, and all else is written as it came.
 */
import type { OriginalFile, OriginalRecord } from '../../engines/original-file.ts';
import { Problem } from '../../engines/problem.ts';
import { decodeAs, encodingOf, unpack } from './decode.ts';
import type { InputFile } from './input.ts';
import { markedEncoding } from './unicode.ts';
import {
  indentationIn,
  parsedElement,
  prefixOf,
  serialize,
  trailingSpace,
  type XmlElement,
  type XmlNode,
} from './xml-tree.ts';
import { walkXml, type Attributes } from './xml.ts';

export interface Vocabulary {
  /** The format's name, for messages. */
  readonly format: string;
  readonly roots: readonly string[];
  readonly records: readonly string[];
  /** Elements that are read whole like records, but belong to the frame. */
  readonly headers?: readonly string[];
  /** In characters. The records of a longer document are parsed each time that they are asked for. */
  readonly longestKeptAsTrees?: number;
}

/** How many different start tags and runs of white space are remembered at a time. */
const MOST_SHARED = 4096;

/**
 * A file repeats a few start tags and indentations a million times. Trees that share one copy of each take less
 * memory, and are searched faster.
 */
class SharedParts {
  readonly #tags = new Map<string, Pick<XmlElement, 'name' | 'attributes'>>();
  readonly #names = new Map<string, string>();
  readonly #spaces = new Map<string, string>();

  element(name: string, attributes: Attributes, source: string, end: number): XmlElement {
    const element = parsedElement(name, attributes, source, end);
    const startTag = source.slice(element.start, end);
    const tag =
      this.#tags.get(startTag) ??
      remember(this.#tags, startTag, { name: this.#name(name), attributes: { ...attributes } });
    element.name = tag.name;
    element.attributes = tag.attributes;
    return element;
  }

  /** A string that has been a property's key is compared with a literal by its address. */
  #name(name: string): string {
    return this.#names.get(name) ?? remember(this.#names, name, Object.keys({ [name]: 0 })[0]!);
  }

  text(part: string): string {
    return part[0] === '\n' ? (this.#spaces.get(part) ?? remember(this.#spaces, part, part)) : part;
  }
}

function remember<Value>(known: Map<string, Value>, key: string, value: Value): Value {
  if (known.size >= MOST_SHARED) known.clear();
  known.set(key, value);
  return value;
}

/**
 * Visits a document's records and headers one at a time, each as a small tree. `around` holds the elements that
 * enclose it, outermost first and without their content. Returns all the elements outside them, also without content.
 */
export function walkRecords(
  file: string,
  text: string,
  { format, roots, records, headers = [] }: Vocabulary,
  visit: (record: XmlElement, around: readonly XmlElement[]) => void,
): XmlElement[] {
  const outside: XmlElement[] = [];
  let around: readonly XmlElement[] = [];
  let inside: XmlElement | undefined;
  const shared = new SharedParts();
  // The content of the open elements is on one stack, so that each gets an array of just its size when it closes.
  const nodes: XmlNode[] = [];
  const starts: number[] = [];
  walkXml(file, text, {
    open(name, attributes, end) {
      if (!inside && around.length === 0 && !roots.includes(name)) {
        throw new Problem('xmlDictionary.otherKind', { file, format, root: name, expected: roots[0]! });
      }
      const element = shared.element(name, attributes, text, end);
      element.parent = inside;
      if (inside) nodes.push(element);
      if (inside || records.includes(name) || headers.includes(name)) {
        inside = element;
        starts.push(nodes.length);
      } else {
        around = [...around, element];
        outside.push(element);
      }
    },
    text(part) {
      if (inside) nodes.push(shared.text(part));
    },
    close(_, end) {
      const element = inside ?? around.at(-1)!;
      if (end > element.contentStart)
        [element.contentEnd, element.end] = [text.lastIndexOf('<', end - 1), end];
      if (inside) inside.content = nodes.splice(starts.pop()!);
      if (!inside) around = around.slice(0, -1);
      else if (!(inside = element.parent)) visit(element, around);
    },
  });
  return outside;
}

export interface XmlRecord {
  readonly name: string;
  readonly around: readonly XmlElement[];
  /** Its place in the document, with the white space before it. An added record's is empty. */
  readonly start: number;
  readonly end: number;
  readonly space: string;
  text: string;
  tree: XmlElement | undefined;
  /** Set for a record that is added or moved, or that belongs with a changed one. */
  isChanged: boolean;
  isRemoved: boolean;
}

/** Trees take several times the memory of their text. This is the limit where a vocabulary names none. */
const LONGEST_KEPT_AS_TREES = 32_000_000;

export class XmlDocument {
  readonly file: string;
  readonly text: string;
  readonly headers: XmlElement[] = [];
  /** The elements around and between the records, without their content. */
  readonly outside: readonly XmlElement[];
  /** Those of the file in its order, then the added ones. */
  readonly records: XmlRecord[] = [];
  /** Must be set before a tree is edited. */
  keepsTrees: boolean;
  #settled: number;
  /** Where trees are not kept, the last one still is, since a record is often asked for twice running. */
  #last: { record: XmlRecord; tree: XmlElement } | undefined;

  constructor(file: string, text: string, vocabulary: Vocabulary) {
    this.file = file;
    this.text = text;
    this.keepsTrees = text.length <= (vocabulary.longestKeptAsTrees ?? LONGEST_KEPT_AS_TREES);
    this.outside = walkRecords(file, text, vocabulary, (tree, around) => {
      if (vocabulary.headers?.includes(tree.name)) return void this.headers.push(tree);
      const { name, start, end } = tree;
      const space = trailingSpace(text.slice(this.records.at(-1)?.end ?? 0, start));
      this.records.push({
        name,
        around,
        start: start - space.length,
        end,
        space,
        text: text.slice(start, end),
        tree: this.keepsTrees ? tree : undefined,
        isChanged: false,
        isRemoved: false,
      });
    });
    this.#settled = this.records.length;
  }

  treeOf(record: XmlRecord): XmlElement {
    if (record.tree) return record.tree;
    let tree = this.#last?.record === record ? this.#last.tree : undefined;
    const names = [record.name];
    if (!tree)
      walkRecords(
        this.file,
        record.text,
        { format: '', roots: names, records: names },
        (root) => (tree = root),
      );
    if (this.keepsTrees) record.tree = tree;
    this.#last = this.keepsTrees ? undefined : { record, tree: tree! };
    return tree!;
  }

  /** Adds a record after another, laid out as that is. */
  addAfter({ around, end, space }: Pick<XmlRecord, 'around' | 'end' | 'space'>, tree: XmlElement): XmlRecord {
    const record = {
      name: tree.name,
      around,
      start: end,
      end,
      space: indentationIn(space),
      text: '',
      tree,
      isChanged: true,
      isRemoved: false,
    };
    this.records.push(record);
    return record;
  }

  /** Adds a record as the last child of one of the elements `outside`. */
  addInside(parent: XmlElement, tree: XmlElement): XmlRecord {
    const space = trailingSpace(this.text.slice(parent.contentStart, parent.contentEnd));
    return this.addAfter(
      { around: [parent], end: parent.contentEnd - space.length, space: `${space}  ` },
      tree,
    );
  }

  /** Turns the records added so far into text, so that a long run of them is never in memory as trees. */
  settle(): void {
    for (; this.#settled < this.records.length; this.#settled++) {
      const record = this.records[this.#settled]!;
      [record.text, record.tree] = [textOfRecord(record), undefined];
    }
  }

  /** Puts records into this order, in the places that they hold between them. */
  reorder(records: readonly XmlRecord[]): void {
    const trees = records.map((record) => this.treeOf(record));
    const wanted = new Set(records);
    const places = this.records.filter((record) => wanted.has(record)).sort(inFileOrder);
    for (const [at, record] of places.entries()) {
      if (record.tree !== trees[at]) [record.tree, record.isChanged] = [trees[at], true];
    }
  }

  /** The document with its edits. `onlyChanged` leaves out the records that have none. */
  write(onlyChanged = false): string {
    const parts: string[] = [];
    let done = 0;
    for (const record of this.records.toSorted(inFileOrder)) {
      parts.push(this.text.slice(done, record.start));
      done = record.end;
      const isWanted = !onlyChanged || record.isChanged || record.tree?.edited;
      if (isWanted && !record.isRemoved) parts.push(record.space, textOfRecord(record));
    }
    parts.push(this.text.slice(done));
    return parts.join('');
  }

  /**
   * The document as an `OriginalFile` keeps it. The frame has what is before and after the records. What stands
   * between two of them, such as a comment or the end of a section, is a record with no ids.
   */
  cut(
    describe: (record: XmlRecord) => Omit<OriginalRecord, 'text'>,
  ): Pick<OriginalFile, 'frame' | 'records'> {
    const records: OriginalRecord[] = [];
    const first = this.records[0]?.start ?? this.text.length;
    let done = first;
    for (const record of this.records) {
      if (record.start > done)
        records.push({ text: this.text.slice(done, record.start), ids: [], isSupporting: true });
      records.push({ text: record.space + record.text, ...describe(record) });
      done = record.end;
    }
    return {
      frame: JSON.stringify({ head: this.text.slice(0, first), tail: this.text.slice(done) }),
      records,
    };
  }

  /** The document that `cut` was given, and the ids of its records. */
  static join(
    original: OriginalFile,
    vocabulary: Vocabulary,
  ): { document: XmlDocument; idsOf: (record: XmlRecord) => readonly string[] } {
    const { name, frame, records } = original;
    const document = new XmlDocument(name, wholeText(original), vocabulary);
    let end = (JSON.parse(frame) as Frame).head.length;
    const byEnd = new Map(records.map(({ text, ids }) => [(end += text.length), ids]));
    return { document, idsOf: (record) => byEnd.get(record.end) ?? [] };
  }
}

interface Frame {
  readonly head: string;
  readonly tail: string;
}

/** The text of a document that `cut` was given. */
export function wholeText({ frame, records }: OriginalFile): string {
  const { head, tail } = JSON.parse(frame) as Frame;
  return head + records.map(({ text }) => text).join('') + tail;
}

function inFileOrder(a: XmlRecord, b: XmlRecord): number {
  return a.start - b.start || a.end - b.end;
}

function textOfRecord({ tree, text, space, around }: XmlRecord): string {
  if (!tree) return text;
  const written = serialize(tree, indentationIn(space), prefixOf(around.at(-1)!));
  // Joining copies it into one piece. Until then it is a chain of all its tags, at many times the memory.
  return tree.source ? written : [written[0], written.slice(1)].join('');
}

const DECLARED = /(?<=^\ufeff?<\?xml[^>]*encoding\s*=\s*["'])[\w-]+/;

/**
 * An XML file's text as it stands, with its own line ends, normal form and byte-order mark. `decodeText` must have
 * accepted the file. It is made well-formed where a reader is lenient: stray controls and space before the declaration
 * go, and the declaration names the encoding in which `encodeXml` will write it, UTF-16 for UTF-16 and else UTF-8.
 */
export function decodeXml(file: InputFile, language?: string, chosen?: string): string {
  const bytes = unpack(file);
  const encoding = encodingOf({ name: file.name, bytes }, { language, encoding: chosen });
  const isWide = encoding.startsWith('utf-16');
  const text = decodeAs(bytes, encoding)
    .replace(/[\v\f]/g, ' ')
    .replace(/[[\p{Cc}--[\t\n\r\x7f-\x9f]]]/gv, '')
    .trimStart()
    .replace(/^<\?xml\s+version\s*=\s*\S{5}(?![^>]*encoding)/, isWide ? '$& encoding="UTF-16"' : '$&')
    .replace(DECLARED, (name) => (isWide ? 'UTF-16' : /^utf-8$/i.test(name) ? name : 'UTF-8'));
  return markedEncoding(bytes) || isWide ? `\ufeff${text}` : text;
}

/** A document's bytes, in the encoding that it declares. */
export function encodeXml(text: string): Uint8Array {
  return Buffer.from(text, DECLARED.exec(text.slice(0, 200))?.[0] === 'UTF-16' ? 'utf16le' : 'utf8');
}
