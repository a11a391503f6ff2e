/** What a LIFT entry and a sense both have: traits, notes, relations and custom fields. */
import type { CrossReference, OtherField } from '../../../engines/dictionary/model.ts';
import { element, remove, setAttribute, setText } from '../../bytes/xml-tree.ts';
import { UNKNOWN } from '../../file-languages.ts';
import type { Context } from '../xml/binding.ts';
import * as fields from '../xml/fields.ts';
import { attribute, child, children, collect, textOf, type Element } from '../xml/records.ts';
import { languageTag, plainText, type Annotations } from '../xml/tidy.ts';
import {
  COMPLEX_FORM,
  COMPONENT,
  DO_NOT_PUBLISH,
  GRAMMAR,
  guidWithin,
  SEMANTIC_DOMAIN,
  USAGE,
} from './conventions.ts';
import { addForm, addTo, formItem, formsOf, isRecording, newForm, type Form } from './forms.ts';

export interface Target {
  /** As the file spells it, which may be in another normal form. */
  readonly ref: string;
  /** The id that the entry or sense is read with. A relation may also name an entry by its GUID. */
  readonly id: string;
  readonly headword: string;
}

export interface LiftContext extends Context {
  readonly targets: ReadonlyMap<string, Target>;
  /** The file's name for a part of speech. */
  category(part: string): string;
}

const LABEL_TRAITS = [USAGE, SEMANTIC_DOMAIN, 'domain-type', 'dialect-labels', 'sense-type', 'status'];

export function traits(parent: Element | undefined, ...names: string[]): fields.Item<string>[] {
  const found: fields.Item<string>[] = [];
  for (const trait of children(parent, 'trait'))
    if (names.includes(attribute(trait, 'name'))) found.push(fields.attributeItem(trait, 'value'));
  return found;
}

export function addTrait(parent: Element, name: string, value: string): Element {
  return addTo(parent, element('trait', { name, value }));
}

/** `read` has the elements that the caller has a field for. All that neither reads becomes `otherFields`. */
export function annotations(
  holder: Element,
  context: LiftContext,
  read: readonly Element[],
): fields.Fields<Omit<Annotations, 'partOfSpeech'>> {
  const { direction } = context;
  const isOwn = ({ language }: Form): boolean =>
    direction.own.to === UNKNOWN || direction.isTarget(language) || direction.isSource(language);
  const labels = traits(holder, ...LABEL_TRAITS);
  const hidden = traits(holder, DO_NOT_PUBLISH).map((trait) => trait.element);
  const notes = collect(children(holder, 'note'), (note) =>
    attribute(note, 'type') ? [] : formsOf(note),
  ).filter((form) => isOwn(form) && !isRecording(form));
  const plurals = collect(children(holder, 'field'), (field) =>
    /^plural$/i.test(nameOf(field)) ? formsOf(field) : [],
  ).filter(({ language }) => direction.isSource(language));
  const features = [
    ...collect(traits(child(holder, 'grammatical-info'), 'inflection-feature'), inflectionFeatures),
    ...plurals.slice(0, 1).map((form) => ({ ...formItem(form), name: 'plural' })),
    ...collect(traits(holder, GRAMMAR), fields.namedFeature),
  ];
  const relations = children(holder, 'relation').filter(
    (each) => attribute(each, 'ref') && !read.includes(each),
  );
  const shown = [...labels, ...notes, ...features].map((each) => each.element);

  return {
    grammar: fields.grammar(features, (name, value) =>
      name === 'plural' && !children(holder, 'field').some((field) => /^plural$/i.test(nameOf(field)))
        ? addTo(holder, element('field', { type: 'Plural' }, newForm(direction.own.from, value)))
        : addTrait(holder, GRAMMAR, `${name}: ${value}`),
    ),
    labels: fields.texts(labels, (value) =>
      addTrait(holder, /^\d(\.\d+)* \p{Lu}/u.test(value) ? SEMANTIC_DOMAIN : USAGE, value),
    ),
    notes: noteLines(notes, (text) => addForm(holder, 'note', direction.own.to, text)),
    references: references(holder, relations, context),
    doNotPublish: fields.flag(hidden, () => addTrait(holder, DO_NOT_PUBLISH, 'Main Dictionary')),
    otherFields: fields.otherFields(
      unread(holder, '', new Set([...read, ...shown, ...hidden, ...relations])),
      (added) => addOtherFields(holder, added),
    ),
  };
}

function nameOf(part: Element): string {
  return attribute(part, 'type') || attribute(part, 'name');
}

/** FieldWorks writes features as `{Infl}[agreement:[class:3/4 number:sg]]`. The innermost pairs are the features. */
function inflectionFeatures(trait: fields.Item<string>): fields.Feature[] {
  const pattern = /(?<=[[\s])([^\s:[\]]+):([^:[\]]+?)(?=\s*\]|\s+[^\s:[\]]+:)/g;
  return Array.from(trait.value.matchAll(pattern), ([pair, name, value]) => {
    const replace = (text: string): void => {
      const edited = attribute(trait.element, 'value').replace(pair, () => text);
      if (edited.search(pattern) < 0) remove(trait.element);
      else trait.set(edited.replace(/[^\s:[\]]+:\[\s*\]/g, '').replace(/(?<=\[) +| +(?=[\] ])/g, ''));
    };
    const set = (edited: string): void => {
      if (!/[:[\]]/.test(edited)) return replace(`${name}:${edited}`);
      addTrait(trait.element.parent!.parent!, GRAMMAR, `${name}: ${edited}`);
      replace('');
    };
    return { element: trait.element, name: name!, value: value!, set, remove: () => replace('') };
  });
}

/** LIFT allows one note of a type, so the notes are its lines. Those of a second language keep to their own form. */
function noteLines(forms: readonly Form[], add: (text: string) => unknown): fields.Field<readonly string[]> {
  const lines = forms.map(({ text }) => [...new Set(text.split('\n').map(plainText))].filter(Boolean));
  const value = lines.length > 0 ? [...new Set(lines.flat())] : [];
  return {
    value,
    set(notes) {
      if (forms.length === 0) add(notes.join('\n'));
      const found = fields.match(value, notes);
      const home = (at: number): number =>
        Math.max(
          lines.findIndex((own) => own.includes(value[found[at] ?? -1]!)),
          0,
        );
      for (const [index, form] of forms.entries()) {
        const own = notes.filter((note, at) => home(at) === index || lines[index]!.includes(note));
        if (own.length === 0) fields.removeItem(formItem(form));
        else if (!fields.same(own, lines[index]))
          setText(child(form.element, 'text') ?? form.element, own.join('\n'));
      }
    },
  };
}

/** FieldWorks' names for the common relations. */
const RELATIONS = new Map([
  ['see', 'Compare'],
  ['synonym', 'Synonyms'],
  ['antonym', 'Antonym'],
  ['component', COMPONENT],
  ['variant of', COMPONENT],
]);

function typeOf(relation: Element): string {
  const type = attribute(relation, 'type');
  if (type === COMPONENT) return traits(relation, 'variant-type').length > 0 ? 'variant of' : 'component';
  if (/^(compare|confer)$/i.test(type)) return 'see';
  return /^(synonym|antonym)s?$/i.exec(type)?.[1]!.toLowerCase() ?? (type || 'see');
}

function references(
  holder: Element,
  relations: readonly Element[],
  { targets, ids }: LiftContext,
): fields.List<CrossReference> {
  const refOf = (reference: CrossReference): string => {
    const { targetId = '', headword } = reference;
    const id = targets.has(targetId) ? targetId : ids.targetOf(reference);
    return targets.get(id ?? '')?.ref ?? id ?? (guidWithin(targetId) ? targetId : headword || targetId);
  };
  const setType = (relation: Element, type: string): void => {
    setAttribute(relation, 'type', RELATIONS.get(type) ?? type);
    for (const trait of traits(relation, 'variant-type', COMPLEX_FORM)) remove(trait.element);
    if (type === 'variant of') addTrait(relation, 'variant-type', 'Unspecified Variant');
  };
  const items = relations.map((relation): fields.Item<CrossReference> => {
    const ref = attribute(relation, 'ref');
    const target = targets.get(ref);
    // What is not in the file is named by its id, which FieldWorks makes of the headword and the GUID.
    const headword = target?.headword ?? (guidWithin(ref) ? ref.slice(0, -36).replace(/\d*_$/, '') : ref);
    const value = { type: typeOf(relation), targetId: target?.id ?? (guidWithin(ref) && ref), headword };
    const set = (edited: CrossReference): void => {
      if (edited.type !== value.type) setType(relation, edited.type);
      if (!value.targetId || edited.targetId !== value.targetId) setAttribute(relation, 'ref', refOf(edited));
    };
    return { element: relation, value, set };
  });
  return fields.list(items, (reference) => {
    const relation = addTo(holder, element('relation', { type: '', ref: refOf(reference) }));
    setType(relation, reference.type);
    return relation;
  });
}

/** The texts and traits under an element that nothing has read, each named by its path, such as `note (grammar)`. */
function unread(
  parent: Element,
  path: string,
  read: ReadonlySet<Element>,
  found: OtherField[] = [],
): OtherField[] {
  const within = (name: string): string => (path ? `${path}: ${name}` : name);
  for (const part of children(parent)) {
    if (read.has(part) || part.name === 'relation') continue;
    if (part.name === 'form' || part.name === 'gloss') {
      const name = part.name === 'form' ? path : within('gloss');
      const language = attribute(part, 'lang');
      found.push({
        name,
        language: language === UNKNOWN ? '' : language,
        text: textOf(child(part, 'text') ?? part),
      });
    } else if (part.name === 'trait' || part.name === 'annotation')
      found.push({ name: within(nameOf(part)), text: attribute(part, 'value') });
    else if (part.name === 'field') unread(part, within(nameOf(part)), read, found);
    else if (part.name === 'grammatical-info') unread(part, path, read, found);
    else {
      const type = part.name === 'reversal' ? '' : nameOf(part);
      const name = within(type ? `${part.name} (${type})` : part.name);
      found.push({ name, text: attribute(part, part.name === 'etymology' ? 'source' : 'href') });
      unread(part, name, read, found);
    }
  }
  return found;
}

/** Fields from another file become glosses and custom fields, of which there is one of a name, with one form in a language. */
function addOtherFields(holder: Element, added: readonly OtherField[]): void {
  for (const [type, named] of Map.groupBy(added, ({ name }) => name)) {
    if (type === 'gloss' && holder.name !== 'entry' && named.every(({ language }) => language)) {
      for (const { language, text } of named) addTo(holder, newForm(language!, text, 'gloss'));
      continue;
    }
    const field =
      children(holder, 'field').find((old) => nameOf(old) === type) ??
      addTo(holder, element('field', { type }));
    for (const [language, group] of Map.groupBy(named, (each) => languageTag(each.language))) {
      addTo(field, newForm(language, group.map(({ text }) => text).join('; ')));
    }
  }
}
