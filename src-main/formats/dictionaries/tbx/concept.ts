/** A concept seen from one of its terms: the term is the head of an entry, and the concept one of its senses. */
import type { Sense, Translation, UsageExample } from '../../../engines/dictionary/model.ts';
import { element, insert, insertAfter, remove, reorder } from '../../bytes/xml-tree.ts';
import { fromXmlName, toXmlName } from '../ids.ts';
import type { Entry } from '../xml/binding.ts';
import * as fields from '../xml/fields.ts';
import { attribute, children, collect, textOf, type Element } from '../xml/records.ts';
import {
  addNote,
  addOtherFields,
  addTermNote,
  Data,
  LANGUAGE_SECTIONS,
  languageOf,
  newDatum,
  noted,
  put,
  TERM_SECTIONS,
  type Datum,
  type TbxContext,
} from './data-categories.ts';
import { disuseOf } from './notes.ts';
import {
  doNotPublish,
  grammar,
  labels,
  labelsOfTerm,
  newTerm,
  partOfSpeech,
  references,
  termOf,
  translationField,
} from './term.ts';

interface Sides {
  readonly source: Element[];
  readonly target: Element[];
  readonly others: Element[];
}

export function sidesOf(concept: Element, { direction }: TbxContext): Sides {
  const all = children(concept, ...LANGUAGE_SECTIONS);
  // Where the two languages have one code, as `und` and `und` do, the first section is the source.
  const first = all.find((section) => direction.isSource(languageOf(section)));
  const target = all.filter((section) => section !== first && direction.isTarget(languageOf(section)));
  const source = all.filter(
    (section) => !target.includes(section) && direction.isSource(languageOf(section)),
  );
  return {
    source,
    target,
    others: all.filter((section) => !source.includes(section) && !target.includes(section)),
  };
}

export function termsIn(sections: readonly Element[]): Element[] {
  return collect(sections, (section) => children(section, ...TERM_SECTIONS)).filter((term) =>
    textOf(termOf(term)),
  );
}

/** The terms of each entry in a concept, headword first. A variant has no labels, so terms out of use stand apart. */
export function headsOf(concept: Element, context: TbxContext): Element[][] {
  const terms = termsIn(sidesOf(concept, context).source);
  if (terms.length === 1) return [terms];
  const ranked = terms
    .map((term) => {
      const { value } = labelsOfTerm(term, context);
      return { term, rank: disuseOf(value) ? 2 : value.includes('preferred') ? 0 : 1 };
    })
    .sort((a, b) => a.rank - b.rank);
  const apart = ranked[0]?.rank === 2 ? [] : ranked.filter(({ rank }) => rank === 2);
  const together = ranked.filter((each) => !apart.includes(each)).map(({ term }) => term);
  return [together, apart.map(({ term }) => term)].filter((group) => group.length > 0);
}

export type Head = Omit<Entry, 'id' | 'senses' | 'partOfSpeech'>;

export interface ConceptView {
  readonly head: fields.Fields<Head>;
  /** Its part of speech is the term's. */
  readonly sense: fields.Field<Sense>;
}

export interface Links {
  /** The reference that joins the term to an entry in another concept. */
  readonly join?: Element | undefined;
  /** Whether an entry with this id can hold subentries. */
  isMainEntry(id: string): boolean;
}

export function conceptView(
  concept: Element,
  terms: readonly Element[],
  links: Links,
  context: TbxContext,
): ConceptView {
  const { source, target, others } = sidesOf(concept, context);
  const [term, ...variants] = terms as [Element, ...Element[]];
  const [own, ofVariants, shared] = [new Data([term]), new Data(variants), new Data([concept, ...source])];
  const translated = termsIn(target).map((each) => ({ term: each, data: new Data([each]) }));
  const inTarget = [new Data(target), ...translated.map(({ data }) => data)];
  const headword = (): string => textOf(termOf(term));
  own.take(['crossReference'], (datum) => datum.own === links.join);

  const examples = [
    ...collect([shared, own, ofVariants], (data) => contexts(data, false, context)),
    ...collect(inTarget, (data) => contexts(data, true, context)),
  ];
  const definition = [shared, own, ofVariants, ...inTarget]
    .values()
    .flatMap((data) => data.takeFirst('definition'))
    .take(1)
    .toArray();
  const part = partOfSpeech(term, own, context);
  ofVariants.take(['partOfSpeech', 'termType'], ({ value }) => value === 'variant' || value === part.value);
  const head = headFields(terms, own, ofVariants, links, context);
  const sense = fields.object<Sense>({
    id: fields.fixed(fromXmlName(attribute(concept, 'id'))),
    partOfSpeech: part,
    labels: labels(concept, shared, context),
    definition: fields.first(definition, (text) =>
      put(concept, newDatum('descrip', 'definition', text, context)),
    ),
    notes: fields.texts(
      collect([shared, ...inTarget], (data) => data.take(['Note'])),
      (text) => addNote(concept, 'Note', text),
    ),
    grammar: grammar(concept, shared, context),
    references: references(concept, shared, headword, context),
    doNotPublish: doNotPublish(concept, shared),
    synset: noted(source[0]!, shared, 'Synset'),
    examples: fields.list(examples, (example) => {
      const group = put(
        term,
        element('descripGrp', {}, newDatum('descrip', 'context', example.source, context)),
      );
      contexts(new Data([group]), false, context)[0]!.set(example);
      return group;
    }),
    translations: translations(concept, translated, context),
    otherFields: fields.otherFields(
      [shared, ...inTarget, new Data(others.flatMap((section) => [section, ...termsIn([section])]))].flatMap(
        (data) => data.rest(),
      ),
      (added) => addOtherFields(concept, added),
    ),
  });
  return { head, sense };
}

function headFields(
  terms: readonly Element[],
  own: Data,
  ofVariants: Data,
  links: Links,
  context: TbxContext,
): fields.Fields<Head> {
  const [term, ...variants] = terms as [Element, ...Element[]];
  const text = own.takeFirst('term')[0]!;
  const headword = (): string => textOf(termOf(term));
  const marks = labels(term, own, context);
  const spellings = variants.map((variant) => fields.item(variant, fields.textItem(termOf(variant)!)));
  ofVariants.take(['term']);
  ofVariants.take(['administrativeStatus'], ({ value }) => value.startsWith(disuseOf(marks.value) ?? '\n'));
  /** The variants are out of use when the headword is, or they would stand apart from it. */
  const followHead = (variant: Element): void => {
    const [disuse, theirs] = [disuseOf(labelsOfTerm(term, context).value), labelsOfTerm(variant, context)];
    const kept = theirs.value.filter((label) => !disuseOf([label]) && label !== 'preferred');
    if (!disuse !== !disuseOf(theirs.value)) theirs.set(disuse ? [disuse, ...kept] : kept);
  };
  const [number] = own.takeFirst('Homograph number', ({ value }) => /^[1-9]\d{0,5}$/.test(value));
  const homograph = fields.first(number ? [number] : [], (value) => addNote(term, 'Homograph number', value));
  const linkOf = ({ value }: Datum): Entry['parent'] => {
    const [, kind, id] = /^(idiom|derived) in (\S+)$/.exec(value) ?? [];
    return id && links.isMainEntry(fromXmlName(id))
      ? { id: fromXmlName(id), kind: kind as 'idiom' | 'derived' }
      : undefined;
  };
  const parents = own.takeFirst('Subentry', linkOf);
  return {
    headword: {
      value: text.value,
      set(edited) {
        text.set(edited);
        if (links.join) fields.textItem(links.join).set(edited);
      },
    },
    labels: {
      value: marks.value,
      set(edited) {
        marks.set(edited);
        variants.forEach(followHead);
        if (!edited.includes('preferred')) reorder(terms.filter(({ parent }) => parent === term.parent));
      },
    },
    variants: fields.texts(
      spellings.filter(({ value }) => value !== text.value),
      (variant) => {
        const added = insert(term.parent!, newTerm(variant, context));
        if (!context.isMin) addTermNote(added, 'termType', 'variant', context);
        followHead(added);
        return added;
      },
    ),
    pronunciation: fields.first(own.take(['pronunciation', 'Pronunciation']), (value) =>
      addNote(term, 'Pronunciation', value),
    ),
    lexeme: noted(term, own, 'Lexeme form'),
    homograph: { value: number && Number(number.value), set: (value) => homograph.set(value?.toString()) },
    grammar: grammar(term, own, context),
    notes: fields.texts(
      collect([own, ofVariants], (data) => data.take(['Note'])),
      (note) => addNote(term, 'Note', note),
    ),
    references: references(term, own, headword, context),
    doNotPublish: doNotPublish(term, own),
    parent: {
      value: parents[0] && linkOf(parents[0]),
      set: (parent) =>
        fields
          .first(parents, (value) => addNote(term, 'Subentry', value))
          .set(parent && `${parent.kind} in ${toXmlName(parent.id)}`),
    },
    otherFields: fields.otherFields(
      [...own.rest(), ...ofVariants.rest().map((field) => ({ ...field, name: `variant: ${field.name}` }))],
      (added) => addOtherFields(term, added),
    ),
  };
}

function translations(
  concept: Element,
  terms: readonly { term: Element; data: Data }[],
  context: TbxContext,
): fields.List<Translation> {
  const items = terms.map(({ term, data }) =>
    fields.item(term, translationField(term, data, context), () => {
      const section = term.parent!;
      remove(term);
      if (children(section, ...TERM_SECTIONS).length > 0) return;
      // A section cannot be without terms, so its definition and notes go to the concept.
      for (const part of children(section)) if (part.name !== 'transacGrp') put(concept, part);
      remove(section);
    }),
  );
  const add = (translation: Translation): Element => {
    const name = context.isVersion2 ? 'langSet' : 'langSec';
    const section =
      sidesOf(concept, context).target.at(-1) ??
      insert(concept, element(name, { 'xml:lang': context.direction.own.to }));
    const term = insert(section, newTerm(translation.text, context));
    translationField(term, new Data([term]), context).set(translation);
    return term;
  };
  return fields.list(items, add);
}

/**
 * A note that is grouped with a context and names its own language translates it. The contexts of two languages are
 * separate quotations, so one in the target language is an example only if it has such a translation.
 */
function contexts(data: Data, isInTarget: boolean, context: TbxContext): fields.Item<UsageExample>[] {
  const isTranslated = ({ element: group }: Datum): boolean =>
    children(group, 'note').some((note) => languageOf(note) && textOf(note));
  const found = data.take(
    ['context', 'example'],
    (datum) => datum.value && (!isInTarget || isTranslated(datum)),
  );
  return found.map((datum) => {
    const inGroup = ({ own }: Datum): boolean => own.parent === datum.element;
    const note = children(datum.element, 'note').find((each) => languageOf(each) && textOf(each));
    data.take(['Note', 'Label'], ({ own }) => own === note);
    let whole = datum.element;
    const addToGroup = (added: Element): void => {
      if (whole === datum.own) whole = insertAfter(datum.own, element('descripGrp'));
      if (datum.own.parent !== whole) insert(whole, datum.own);
      insert(whole, added);
    };
    const translation = fields.first(note ? [fields.textItem(note)] : [], (text) =>
      addToGroup(element('note', { 'xml:lang': context.direction.own.to }, text)),
    );
    const quotedFrom = fields.first(data.takeFirst('source', inGroup), (text) =>
      addToGroup(newDatum('admin', 'source', text, context)),
    );
    const turned = { value: datum.value, set: (text: string) => (text ? datum.set(text) : remove(whole)) };
    const sides = isInTarget
      ? { source: translation, target: turned }
      : { source: datum, target: translation };
    return fields.item(datum.element, fields.object<UsageExample>({ ...sides, quotedFrom }));
  });
}
