/** A `LexicalEntry` as an article. A sense's definition and translations are its synset's, and so are shared. */
import type {
  CrossReference,
  OtherField,
  Sense,
  Translation,
  UsageExample,
} from '../../../engines/dictionary/model.ts';
import { element, setAttribute } from '../../bytes/xml-tree.ts';
import { toXmlName } from '../ids.ts';
import type { Entry } from '../xml/binding.ts';
import * as fields from '../xml/fields.ts';
import { attribute, child, children, textOf, type Element } from '../xml/records.ts';
import { plainText } from '../xml/tidy.ts';
import { addTo, type Lexicons } from './lexicons.ts';
import { name } from './resource.ts';
import { LABEL_SEPARATOR, letterOf, partOfSpeechOfLetter, validLetter } from './vocabulary.ts';

/** An attribute that holds several texts. */
function listed(holder: Element, key: string, separator: string): fields.List<string> {
  return {
    value: [...new Set((holder.attributes[key] ?? '').split(separator).map(plainText))].filter(Boolean),
    set: (values = []) => setAttribute(holder, key, values.join(separator) || undefined),
  };
}

/** Dublin Core attributes, tags, counts and the like. They cannot be added to. */
function readOnly(
  parts: readonly Element[],
  more: readonly OtherField[] = [],
): fields.Fields<Sense>['otherFields'] {
  const found = parts.map((part) => ({
    name: attribute(part, 'category') || part.name,
    language: attribute(part, 'language'),
    text: textOf(part) || attribute(part, 'subcategorizationFrame'),
  }));
  return fields.otherFields([...found, ...more], () => undefined);
}

function described(holder: Element | undefined): OtherField[] {
  return Object.entries(holder?.attributes ?? {})
    .filter(([key]) => key.startsWith('dc:') || ['ili', 'lexfile', 'adjposition', 'subcat'].includes(key))
    .map(([key, text]) => ({ name: key, text: plainText(text) }));
}

export function entryField(entry: Element, lexicons: Lexicons): fields.Field<Entry> {
  const lemma = child(entry, 'Lemma')!;
  const headword = fields.attributeItem(lemma, 'writtenForm');
  const forms = children(entry, 'Form');
  const sounds = children(lemma, 'Pronunciation').map(fields.textItem);
  const items = children(entry, 'Sense').map((sense) =>
    fields.item(sense, senseField(sense, lexicons), () => lexicons.removeSense(sense)),
  );
  const addSense = (sense: Sense, index: number): Element => {
    const added = addTo(
      entry,
      element('Sense', { id: lexicons.newId('source', `${name(entry, 'id')}-${index + 1}`, sense.id) }),
    );
    senseField(added, lexicons).set(sense);
    return added;
  };
  // Version 1.0 has no element for a pronunciation.
  const isVersion1 = (): boolean =>
    /WN-LMF(-relaxed)?-1\.0\.dtd/.test(lexicons.context.document.text.slice(0, 2000));
  const tags = [lemma, ...forms].flatMap((form) => children(form, 'Tag'));
  const tagged = tags.filter((tag) => tag.parent === lemma && attribute(tag, 'category') === 'pronunciation');
  const addSound = (text: string): Element =>
    addTo(
      lemma,
      isVersion1() ? element('Tag', { category: 'pronunciation' }, text) : element('Pronunciation', {}, text),
    );

  return fields.object<Entry>({
    id: fields.fixed(name(entry, 'id')),
    headword,
    variants: fields.texts(
      forms
        .map((form) => fields.attributeItem(form, 'writtenForm'))
        .filter(({ value }) => value !== headword.value),
      (writtenForm) => addTo(entry, element('Form', { writtenForm })),
    ),
    pronunciation: fields.joined(fields.texts([...sounds, ...tagged.map(fields.textItem)], addSound), ', '),
    partOfSpeech: {
      value: partOfSpeechOfLetter(attribute(lemma, 'partOfSpeech')),
      set: (part) => setAttribute(lemma, 'partOfSpeech', letterOf(part)),
    },
    labels: listed(entry, 'status', LABEL_SEPARATOR),
    notes: listed(entry, 'note', '\n'),
    references: fields.list<CrossReference>([], (reference) => noteReference(entry, reference)),
    senses: fields.list(items, addSense),
    otherFields: readOnly(
      [...tags.filter((tag) => !tagged.includes(tag)), ...children(entry, 'SyntacticBehaviour')],
      described(entry),
    ),
  });
}

function letterOfSense(sense: Element): string {
  return validLetter(attribute(child(sense.parent, 'Lemma'), 'partOfSpeech'));
}

/** A sense that is new, or whose link has changed, joins that synset, which is made if the file lacks it. */
function senseField(sense: Element, lexicons: Lexicons): fields.Field<Sense> {
  const field = meaningField(sense, lexicons);
  const old = field.value;
  return {
    value: old,
    set(edited) {
      if (old.synset && edited.synset === old.synset && (lexicons.synset(old.synset) || !edited.definition))
        return field.set(edited);
      const isKnown = edited.synset && lexicons.synset(edited.synset);
      const synset = isKnown
        ? edited.synset!
        : lexicons.addSynset(
            'source',
            lexicons.newId('source', `${name(sense, 'id')}-synset`, edited.synset),
            letterOfSense(sense),
          );
      lexicons.join(sense, synset, 'source');
      // What the synset already says is its other members' too, so it is only added to.
      const joined = meaningField(sense, lexicons);
      const { definition, translations, examples } = joined.value;
      const union = <Item>(own: readonly Item[], more: readonly Item[], key: keyof Item): Item[] => [
        ...own,
        ...more.filter((item) => isKnown && !own.some((other) => other[key] === item[key])),
      ];
      joined.set({
        ...edited,
        definition: definition || edited.definition,
        notes:
          definition && edited.definition && ![definition, old.definition].includes(edited.definition)
            ? [edited.definition, ...edited.notes]
            : edited.notes,
        translations: union(edited.translations, translations, 'text'),
        examples: union(edited.examples, examples, 'source'),
      });
    },
  };
}

function meaningField(sense: Element, lexicons: Lexicons): fields.Field<Sense> {
  const id = name(sense, 'synset');
  const synset = lexicons.synset(id);
  const [definition, ...further] = [...children(synset, 'Definition'), ...children(synset, 'ILIDefinition')];
  const relations = children(synset, 'SynsetRelation').map((relation) => ({
    name: attribute(relation, 'dc:type') || attribute(relation, 'relType'),
    text: lexicons.lemmasIn(name(relation, 'target')),
  }));
  const hasDublinCore = 'xmlns:dc' in lexicons.context.document.outside[0]!.attributes;
  const example = (text: Element): fields.Item<UsageExample> =>
    fields.item(
      text,
      fields.object<UsageExample>({
        source: fields.textItem(text),
        target: translationOf(text),
        quotedFrom: hasDublinCore ? fields.attributeItem(text, 'dc:source') : fields.fixed(''),
      }),
    );
  return fields.object<Sense>({
    id: fields.fixed(name(sense, 'id')),
    synset: fields.fixed(id),
    definition: fields.first(definition ? [fields.textItem(definition)] : [], (text) =>
      addTo(synset!, element('Definition', {}, text)),
    ),
    translations: translations(sense, lexicons),
    labels: listed(sense, 'status', LABEL_SEPARATOR),
    notes: listed(sense, 'note', '\n'),
    examples: fields.list(
      [sense, synset]
        .flatMap((holder) => children(holder, 'Example'))
        .filter(textOf)
        .map(example),
      (value) => {
        const added = example(addTo(sense, element('Example')));
        added.set(value);
        return added.element;
      },
    ),
    references: references(sense, lexicons),
    otherFields: readOnly(
      [...further, ...children(sense, 'Count')],
      [...relations, ...described(sense), ...described(synset)],
    ),
  });
}

const TRANSLATION = 'Translation: ';

/** An example has no place for its translation but a note, after any that it has. */
function translationOf(example: Element): fields.Field<string> {
  const notes = listed(example, 'note', '\n');
  const own = notes.value.find((note) => note.startsWith(TRANSLATION));
  return {
    value: own?.slice(TRANSLATION.length) ?? '',
    set: (text) =>
      notes.set([...notes.value.filter((note) => note !== own), ...(text ? [TRANSLATION + text] : [])]),
  };
}

/** A reference that no relation can hold is kept as a note. */
function noteReference(holder: Element, { type, headword, targetId }: CrossReference): undefined {
  const notes = listed(holder, 'note', '\n');
  notes.set([...new Set([...notes.value, `${type} → ${headword || targetId}`])]);
}

function translations(own: Element, lexicons: Lexicons): fields.List<Translation> {
  const synset = name(own, 'synset');
  const add = ({ text, labels }: Translation): Element | undefined => {
    const sense = lexicons.translate(synset, text, letterOfSense(own).replace('s', 'a'));
    if (sense && labels) listed(sense, 'status', LABEL_SEPARATOR).set(labels);
    return sense;
  };
  const members = new Map(
    (synset ? lexicons.equivalents.get(lexicons.meaningOf(synset)) : [])?.map((member) => [
      member.word.lemma,
      member,
    ]),
  );
  const items = [...members.values()].flatMap(({ word, sense: { id } }): fields.Item<Translation>[] => {
    const entry = lexicons.treeOf(word);
    const sense = children(entry, 'Sense').find((each) => name(each, 'id') === id);
    if (!sense) return [];
    const labels = listed(sense, 'status', LABEL_SEPARATOR);
    const isAlone = (): boolean => children(entry, 'Sense').every((other) => other === sense);
    const remove = (): void => (isAlone() ? lexicons.removeWord(word) : lexicons.removeSense(sense));
    const set = (edited: Translation): void => {
      // A word with other senses keeps its spelling in them.
      if (edited.text !== word.lemma && !isAlone()) {
        remove();
        add(edited);
      } else {
        fields.update(fields.attributeItem(child(entry, 'Lemma')!, 'writtenForm'), edited.text);
        fields.update(labels, edited.labels ?? []);
      }
    };
    return [{ element: sense, value: { text: word.lemma, labels: labels.value }, set, remove }];
  });
  return fields.list(items, add, () => undefined);
}

/** The relations between senses that every version has, by the model's names for them. */
const RELATIONS = new Map([
  ['see', 'also'],
  ['synonym', 'similar'],
  ...'antonym participle pertainym derivation domain_topic has_domain_topic domain_region has_domain_region exemplifies is_exemplified_by'
    .split(' ')
    .map((type) => [type, type] as const),
]);

/** A relation leads to a sense in the file, and so only from a sense to a word that the file has. */
function references(sense: Element, { wordsById, context }: Lexicons): fields.List<CrossReference> {
  const add = (reference: CrossReference): Element | undefined => {
    const id = context.ids.targetOf(reference) ?? '';
    const word = wordsById.get(id);
    const target = word?.id === id ? word.senses[0]?.id : word && id;
    const relType = RELATIONS.get(reference.type) ?? 'other';
    const named = relType === 'other' && 'xmlns:dc' in context.document.outside[0]!.attributes;
    return target
      ? addTo(
          sense,
          element('SenseRelation', {
            relType,
            target: toXmlName(target),
            'dc:type': named ? reference.type : undefined,
          }),
        )
      : noteReference(sense, reference);
  };
  const items = children(sense, 'SenseRelation')
    .filter((relation) => name(relation, 'target'))
    .map((relation): fields.Item<CrossReference> => {
      const [given, targetId] = [attribute(relation, 'relType') || 'also', name(relation, 'target')];
      const type =
        (given === 'other' && attribute(relation, 'dc:type')) ||
        ([...RELATIONS].find(([, own]) => own === given)?.[0] ?? given);
      const set = (edited: CrossReference): void => {
        if (edited.type === type && edited.targetId === targetId) return;
        fields.prune(relation);
        add(edited);
      };
      return {
        element: relation,
        value: { type, targetId, headword: wordsById.get(targetId)?.lemma ?? targetId },
        set,
      };
    });
  return fields.list(items, add);
}
