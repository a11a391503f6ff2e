/** The data categories (definition, status, notes and so on) of a concept, a language section or a term. */
import type { OtherField } from '../../../engines/dictionary/model.ts';
import { element, insert, insertAfter, setText } from '../../bytes/xml-tree.ts';
import type { Context } from '../xml/binding.ts';
import * as fields from '../xml/fields.ts';
import { attribute, child, children, collect, textOf, type Element } from '../xml/records.ts';
import { headNote, splitNote, type Heading } from './notes.ts';

export const LANGUAGE_SECTIONS = ['langSec', 'langSet'];
export const TERM_SECTIONS = ['termSec', 'tig', 'ntig'];

export interface TbxContext extends Context {
  /** Whether the file is TBX of 2008, with `martif` for its root. */
  readonly isVersion2: boolean;
  /** Whether it is TBX-Min, which has its own category for a term's status. */
  readonly isMin: boolean;
  /** In the DCT style, the name of a category's element with its prefix. */
  tagOf(category: string): string | undefined;
}

/** One piece of data. A note's category is its heading. Its element is its group, where it heads one. */
export interface Datum extends fields.Item<string> {
  readonly category: string;
  readonly own: Element;
}

const LEVELS = new Set([...LANGUAGE_SECTIONS, ...TERM_SECTIONS]);
const GROUPS = new Set(['termGrp', 'termNoteGrp', 'descripGrp', 'adminGrp', 'noteGrp']);
/** The DCA style names a data category in the `type` of these. The DCT style names an element after it. */
const CARRIERS = new Set(['descrip', 'termNote', 'admin', 'ref', 'xref']);

export function languageOf(section: Element): string {
  return attribute(section, 'xml:lang') || attribute(section, 'lang');
}

export function dataOf(level: Element): Datum[] {
  const parts = children(level);
  return collect(parts, (own): Datum[] => {
    if (LEVELS.has(own.name)) return [];
    if (GROUPS.has(own.name)) return dataOf(own);
    const element = own === parts[0] && GROUPS.has(level.name) && level.name !== 'termGrp' ? level : own;
    const category =
      (CARRIERS.has(own.name) && attribute(own, 'type')) || own.name.slice(own.name.lastIndexOf(':') + 1);
    if (category !== 'note' && category !== 'usageNote')
      return [{ element, value: textOf(own), set: (text) => setText(own, text), category, own }];
    const [heading, value] = splitNote(textOf(own));
    return [{ element, value, set: (text) => setText(own, headNote(heading, text)), category: heading, own }];
  });
}

/** The data of some levels. It remembers which were taken for a field, so that the rest can be shown as they are. */
export class Data {
  #left: readonly Datum[];

  constructor(levels: readonly Element[]) {
    this.#left = collect(levels, dataOf);
  }

  take(categories: readonly string[], isWanted: (datum: Datum) => unknown = () => true): Datum[] {
    const taken = this.#left.filter((datum) => categories.includes(datum.category) && isWanted(datum));
    if (taken.length > 0) this.#left = this.#left.filter((datum) => !taken.includes(datum));
    return taken;
  }

  takeFirst(category: string, isWanted: (datum: Datum) => unknown = ({ value }) => value): Datum[] {
    let count = 0;
    return this.take([category], (datum) => isWanted(datum) && count++ === 0);
  }

  /** What is left. The history of a term or a section is many times its text, so only a concept's is shown. */
  rest(): OtherField[] {
    return this.#left.flatMap(({ category, value, own }) => {
      const [, name, code, text] =
        (category === 'Other field' && /^(.+?)(?: \[(\S+)\])? = (.+)$/.exec(value)) || [];
      if (name) return { name, language: code, text: text! };
      let section: Element | undefined = own;
      while (section && !languageOf(section)) section = section.parent;
      if (category !== 'transacGrp') {
        const target = attribute(own, 'target');
        return {
          name: category === 'Note' ? 'note' : category,
          language: section && languageOf(section),
          // An `xref` has both a caption and an address.
          text: own.name === 'ref' ? value || target : [...new Set([value, target])].join(' ').trim(),
        };
      }
      const [kind, ...details] = children(own).map(textOf);
      return section ? [] : { name: kind ?? '', text: details.join(', ') };
    });
  }
}

export function addOtherFields(level: Element, added: readonly OtherField[]): void {
  for (const { name, language, text } of added)
    addNote(level, 'Other field', `${name}${language ? ` [${language}]` : ''} = ${text}`);
}

/** Puts a datum where the schemas want it: a term's notes straight after it, the rest before any inner level. */
export function put(level: Element, added: Element, isTermNote = false): Element {
  if (!isTermNote)
    return insert(
      level,
      added,
      children(level).find(({ name }) => LEVELS.has(name)),
    );
  const holder = child(level, 'termGrp') ?? level;
  return insertAfter(children(holder, 'term', 'termNote', 'termNoteGrp').at(-1)!, added);
}

export function newDatum(carrier: string, category: string, text: string, context: TbxContext): Element {
  const tag = context.tagOf(category);
  return tag ? element(tag, {}, text) : element(carrier, { type: category }, text);
}

export function addTermNote(term: Element, category: string, text: string, context: TbxContext): Element {
  return put(term, newDatum('termNote', category, text, context), true);
}

export function addNote(level: Element, heading: Heading, text: string): Element {
  return put(level, element('note', {}, headNote(heading, text)));
}

/** A field that TBX has no category for, kept in a note with a heading. */
export function noted(level: Element, data: Data, heading: Heading): fields.Text {
  return fields.first(data.takeFirst(heading), (text) => addNote(level, heading, text));
}

/** A datum that cannot hold every value: a new value takes its place in whatever form suits it. */
export function replaceable<Value>(
  datum: Datum,
  value: Value,
  add: (value: Value) => unknown,
): fields.Item<Value> {
  const set = (edited: Value): void => {
    fields.removeItem(datum);
    add(edited);
  };
  return { element: datum.element, value, set };
}
