/** The senses of a TEI entry, which nest, as the model's flat list. */
import type { Sense } from '../../../engines/dictionary/model.ts';
import { element, insert, insertAfter, remove, setAttribute } from '../../bytes/xml-tree.ts';
import { fromXmlName, toXmlName } from '../ids.ts';
import * as fields from '../xml/fields.ts';
import { attribute, child, children, collect, type Element } from '../xml/records.ts';
import { annotations, isSynsetLink } from './annotations.ts';
import { citations, CITATIONS } from './citations.ts';
import {
  addTo,
  ENTRIES,
  idOf,
  isExample,
  isTranslation,
  ownLanguage,
  runningText,
  TYPOGRAPHY,
  type TeiContext,
} from './elements.ts';
import {
  copyMark,
  grammarAndUsage,
  MARKS,
  marksIn,
  namesPartOfSpeech,
  pluralForms,
} from './grammar-and-usage.ts';

const MEANING = ['def', ...CITATIONS];
export const IN_SENSE = new Set([...ENTRIES, ...MARKS, ...MEANING, 'sense', 'note', 'gloss', 'xr']);

/** FreeDict wraps the definition of a translated sense in an unnumbered sense of its own. */
function isDefinitionOnly(sense: Element): boolean {
  const parts = children(sense);
  const isBare =
    parts.length > 0 &&
    parts.every(({ name }) => name === 'def') &&
    Object.keys(sense.attributes).length === 0;
  return isBare && sense.parent!.name === 'sense' && children(sense.parent, ...CITATIONS).some(isTranslation);
}

function subsensesOf(parent: Element): Element[] {
  return children(parent, 'sense').filter((sense) => !isDefinitionOnly(sense));
}

/** A sense that only groups others gives them its marks and is not listed. */
function isGroup(sense: Element): boolean {
  return subsensesOf(sense).length > 0 && children(sense, ...MEANING, 'note', 'gloss', 'xr').length === 0;
}

function listedIn(parent: Element): Element[] {
  return subsensesOf(parent).flatMap((sense) => [...(isGroup(sense) ? [] : [sense]), ...listedIn(sense)]);
}

/** A sense's own marks, after those of the groups around it and the part of speech of any sense around it. */
function marksOf(sense: Element): Element[] {
  const own = marksIn(sense);
  const parent = sense.parent;
  if (parent?.name !== 'sense') return own;
  const hasPart = own.some(namesPartOfSpeech);
  return [
    ...marksOf(parent).filter((mark) => (namesPartOfSpeech(mark) ? !hasPart : isGroup(parent))),
    ...own,
  ];
}

/** Gives every sense its own copy of the marks that it inherits, so that it can be changed or moved alone. */
function separateMarks(entry: Element): void {
  const inherited = listedIn(entry).map((sense) => ({
    sense,
    marks: marksOf(sense).filter((mark) => !marksIn(sense).includes(mark)),
  }));
  for (const { sense, marks } of inherited) for (const mark of marks) copyMark(mark, sense);
  for (const { sense } of inherited) {
    for (let outer = sense.parent!; outer !== entry; outer = outer.parent!) {
      if (isGroup(outer)) for (const mark of marksIn(outer)) fields.prune(mark, 'gramGrp');
    }
  }
}

interface Meaning extends fields.Fields<Pick<Sense, 'translations' | 'definition' | 'examples'>> {
  readonly others: readonly Element[];
}

/** The translations, definitions and examples directly within a sense, or within an entry. */
export function meaningIn(holder: Element, headword: () => string, context: TeiContext): Meaning {
  const { isSource, isTarget } = context.direction;
  const isOwn = (language: string): boolean => !language || isSource(language) || isTarget(language);
  const all = collect([holder, ...children(holder, 'sense').filter(isDefinitionOnly)], (each) =>
    children(each, 'def'),
  );
  const own = all.filter((definition) => isOwn(ownLanguage(definition)));
  const items = own.map((definition) => ({
    ...runningText(definition, headword, true),
    remove: () => (definition.parent === holder ? remove(definition) : fields.prune(definition, 'sense')),
  }));
  const { translations, examples, others } = citations(holder, headword, context);
  return {
    definition: fields.joined(
      fields.texts(items, (text) => {
        const added = addDefinition(holder, own.at(-1), text);
        fields.update(runningText(added, headword, true), text);
        return added;
      }),
      '; ',
    ),
    translations,
    examples,
    others: [...all.filter((definition) => !own.includes(definition)), ...others],
  };
}

function addDefinition(holder: Element, last: Element | undefined, text: string): Element {
  return last ? insertAfter(last, element('def', {}, text)) : addTo(holder, 'def', {}, text);
}

function senseField(sense: Element, headword: () => string, context: TeiContext): fields.Field<Sense> {
  const { others, ...meaning } = meaningIn(sense, headword, context);
  const plurals = pluralForms(sense);
  const unknown = children(sense).filter((part) => !IN_SENSE.has(part.name) && !plurals.includes(part));
  const synsets = children(sense)
    .filter(isSynsetLink)
    .map((link) => fields.item(link, fields.textItem(child(link, 'ref') ?? link)));
  const wrappers = children(sense, 'sense').filter(isDefinitionOnly);
  const field = fields.object<Sense>({
    id: fields.fixed(fromXmlName(idOf(sense))),
    ...grammarAndUsage(sense, marksOf(sense), context),
    ...meaning,
    ...annotations(sense, [sense], [...others, ...unknown], context),
    synset: fields.first(synsets, (id) =>
      addTo(sense, 'xr', { type: 'related', subtype: 'synset' }, element('ref', { type: 'sense' }, id)),
    ),
  });
  return {
    value: field.value,
    set(edited) {
      field.set(edited);
      // With no translation left above it, a wrapped definition would read as a sense.
      for (const wrapper of wrappers.filter((each) => each.parent && !isDefinitionOnly(each))) {
        for (const definition of children(wrapper)) insert(sense, definition, wrapper);
        remove(wrapper);
      }
    },
  };
}

function addSense(entry: Element, id: string | undefined, index: number, context: TeiContext): Element {
  const name =
    context.dialect === 'lex-0' &&
    context.ids.claim(id, `${fromXmlName(idOf(entry)) || 'sense'}.${index + 1}`);
  return addTo(entry, 'sense', name ? { 'xml:id': toXmlName(name) } : {});
}

export function senses(
  entry: Element,
  headword: () => string,
  context: TeiContext,
): fields.Field<readonly Sense[]> {
  const marked = (all: readonly Sense[]): unknown[] =>
    all.map(({ id, partOfSpeech, labels, grammar }) => [id ?? '', partOfSpeech, labels, grammar]);
  const field = fields.shared<readonly Sense[]>(
    () => senseList(entry, headword, context),
    (edited) => {
      if (!fields.same(marked(edited), marked(field.value))) separateMarks(entry);
      const loose = looseSense(entry, headword, context)?.value;
      if (!loose) return;
      const isInPlace = fields.match(field.value, edited)[0] === 0;
      if (
        isInPlace &&
        fields.same({ ...edited[0], ...MEANINGLESS }, MEANINGLESS) &&
        !fields.same(edited[0], {})
      )
        return;
      wrapLoose(entry, context);
    },
  );
  return field;
}

const MEANINGLESS = { translations: [], definition: '', examples: [] };

/** An entry may give its meaning directly, with no sense around it. */
function looseSense(
  entry: Element,
  headword: () => string,
  context: TeiContext,
): fields.Item<Sense> | undefined {
  if (children(entry, ...MEANING).length === 0) return undefined;
  const { others: _others, ...meaning } = meaningIn(entry, headword, context);
  const field = fields.object<Sense>({ ...meaning, labels: fields.fixed([]), notes: fields.fixed([]) });
  return fields.same(field.value, {}) ? undefined : fields.item(entry, field);
}

function wrapLoose(entry: Element, context: TeiContext): void {
  const parts = children(entry, ...MEANING).filter(
    (part) => part.name === 'def' || isTranslation(part) || isExample(part),
  );
  const [first] = children(entry, 'sense');
  const sense = addSense(entry, undefined, 0, context);
  if (first) insert(entry, sense, first);
  for (const part of parts) insert(sense, part);
  wrapped.add(sense);
}

/** Senses made around an entry's own meaning. The article knows them without their new ids. */
const wrapped = new WeakSet<Element>();

function senseList(entry: Element, headword: () => string, context: TeiContext): fields.List<Sense> {
  const old = listedIn(entry);
  const groups = new Set(
    old.map(({ parent }) => parent!).filter((parent) => parent !== entry && isGroup(parent)),
  );
  const items = old.map((sense) => {
    const { value, set } = senseField(sense, headword, context);
    return fields.item(sense, { value: wrapped.has(sense) ? { ...value, id: '' } : value, set }, () => {
      for (const inner of [...subsensesOf(sense), ...children(sense, ...ENTRIES)].reverse())
        insertAfter(sense, inner);
      remove(sense);
    });
  });
  const loose = looseSense(entry, headword, context);
  const add = (sense: Sense, index: number): Element => {
    const added = addSense(entry, sense.id, index, context);
    senseField(added, headword, context).set(sense);
    return added;
  };
  return fields.list(loose ? [loose, ...items] : items, add, (elements) => {
    separateMarks(entry);
    fields.arrangeNested(
      entry,
      elements.filter((sense) => sense !== entry),
      (sense) => insert(entry, sense),
    );
    for (const group of groups) removeIfEmpty(group, elements);
    const outermost = children(entry, 'sense');
    const isNumbered =
      old.length === 0
        ? outermost.length > 1
        : outermost.some((sense) => /^\d+$/.test(attribute(sense, 'n')));
    if (isNumbered) for (const [at, sense] of outermost.entries()) setAttribute(sense, 'n', String(at + 1));
  });
}

function removeIfEmpty(group: Element, listed: readonly Element[]): void {
  const { parent } = group;
  if (group.name !== 'sense' || !parent || listed.includes(group) || children(group, 'sense').length > 0)
    return;
  for (const part of children(group).reverse())
    if (![...TYPOGRAPHY, ...MARKS].includes(part.name)) insertAfter(group, part);
  remove(group);
  removeIfEmpty(parent, listed);
}
