import type { Sense, Translation, UsageExample } from '../../../engines/dictionary/model.ts';
import { element, insert, insertAfter, remove, rename, setAttribute } from '../../bytes/xml-tree.ts';
import { partOfSpeechOf } from '../parts-of-speech.ts';
import * as fields from '../xml/fields.ts';
import { attribute, child, children, collect, type Element } from '../xml/records.ts';
import { addTrait, annotations, traits, type LiftContext } from './annotations.ts';
import { DO_NOT_PUBLISH, GLOSS_LABEL, GRAMMAR, PART_OF_SPEECH, SYNSET } from './conventions.ts';
import {
  addForm,
  addTo,
  formItem,
  formsOf,
  isRecording,
  newForm,
  putForm,
  sensesOf,
  type Form,
} from './forms.ts';

/** The senses of an entry as a flat list. A subsense stays in its sense for as long as it follows it. */
export function senses(entry: Element, context: LiftContext): fields.List<Sense> {
  const old = sensesOf(entry);
  const hoist = (subsense: Element): void => rename(insert(entry, subsense), 'sense');
  const items = old.map((sense) =>
    fields.item(sense, senseField(sense, context), () => {
      for (const inner of children(sense, 'subsense').reverse())
        rename(insertAfter(sense, inner), sense.name);
      remove(sense);
    }),
  );
  const add = (sense: Sense, index: number): Element => {
    const base = `${attribute(entry, 'id') || attribute(entry, 'guid') || sense.translations[0]?.text}.${index + 1}`;
    const added = addTo(entry, element('sense', { id: context.ids.claim(sense.id, base) }));
    senseField(added, context).set(sense);
    return added;
  };
  return fields.list(items, add, (elements) => {
    const orders = old.map((sense) => parseInt(attribute(sense, 'order'))).filter((order) => order >= 0);
    fields.arrangeNested(entry, elements, hoist);
    if (orders.length === 0 && (old.length > 0 || elements.length < 2)) return;
    const start = orders.length > 0 ? Math.min(1, ...orders) : 0;
    for (const parent of [entry, ...elements]) {
      const inner = children(parent, 'sense', 'subsense');
      if (parent !== entry && !inner.some(({ attributes }) => attributes.order)) continue;
      for (const [at, sense] of inner.entries()) setAttribute(sense, 'order', String(start + at));
    }
  });
}

function senseField(sense: Element, context: LiftContext): fields.Field<Sense> {
  const { direction } = context;
  const inTarget = (form: Form): boolean => direction.isTarget(form.language) && !isRecording(form);
  const glosses = formsOf(sense, 'gloss').filter(inTarget);
  const definitions = formsOf(child(sense, 'definition'));
  const definition =
    definitions.find(inTarget) ?? definitions.find(({ language }) => direction.isSource(language));
  const synsets = traits(sense, SYNSET);
  const read = [...glosses, ...synsets, ...(definition ? [definition] : [])].map((each) => each.element);
  // An example has no mark of its own in the model, so one that is not to be published is only an other field.
  const examples = children(sense, 'example')
    .filter((example) => traits(example, DO_NOT_PUBLISH).length === 0)
    .flatMap((example) => exampleItem(example, context, read) ?? []);

  return fields.object<Sense>({
    id: fields.fixed(attribute(sense, 'id')),
    partOfSpeech: category(sense, context),
    translations: fields.list(glosses.map(glossItem), (translation) => {
      const gloss = newForm(direction.own.to, translation.text, 'gloss');
      const last = children(sense, 'gloss').findLast((other) => direction.isTarget(attribute(other, 'lang')));
      if (last) insertAfter(last, gloss);
      else addTo(sense, gloss);
      fields.update(glossItem({ element: gloss, language: '', text: translation.text }), translation);
      return gloss;
    }),
    definition: fields.first(definition ? [formItem(definition)] : [], (text) =>
      addForm(sense, 'definition', direction.own.to, text),
    ),
    examples: fields.list(examples, (example) => {
      const added = addTo(sense, element('example', {}, newForm(direction.own.from, example.source)));
      exampleItem(added, context, [])!.set(example);
      return added;
    }),
    ...annotations(sense, context, [...read, ...children(sense, 'subsense')]),
    synset: fields.first(synsets, (value) => addTrait(sense, SYNSET, value)),
  });
}

function category(sense: Element, context: LiftContext): fields.Text {
  const info = child(sense, 'grammatical-info');
  return {
    value: partOfSpeechOf(attribute(info, 'value')),
    set(part) {
      const value = part ? context.category(part) : '';
      if (!info) addTo(sense, element('grammatical-info', { value }));
      else if (value || children(info).length > 0) setAttribute(info, 'value', value);
      else remove(info);
    },
  };
}

function glossItem(form: Form): fields.Item<Translation> {
  const marks = (name: string): fields.Item<string>[] =>
    children(form.element, 'annotation')
      .filter((annotation) => attribute(annotation, 'name') === name)
      .map((annotation) => fields.attributeItem(annotation, 'value'));
  const mark = (name: string, value: string): Element =>
    insert(form.element, element('annotation', { name, value }));
  return fields.item(
    form.element,
    fields.object<Translation>({
      text: formItem(form),
      partOfSpeech: fields.first(marks(PART_OF_SPEECH), (value) => mark(PART_OF_SPEECH, value)),
      grammar: fields.grammar(collect(marks(GRAMMAR), fields.namedFeature), (name, value) =>
        mark(GRAMMAR, `${name}: ${value}`),
      ),
      labels: fields.texts(marks(GLOSS_LABEL), (value) => mark(GLOSS_LABEL, value)),
    }),
  );
}

/** An example that has text in the headword's language. The elements that it shows are added to `read`. */
function exampleItem(
  example: Element,
  { direction }: LiftContext,
  read: Element[],
): fields.Item<UsageExample> | undefined {
  const forms = formsOf(example).filter((form) => !isRecording(form));
  const source = forms.find(({ language }) => direction.isSource(language));
  if (!source) return undefined;
  const target = [...children(example, 'translation').flatMap((each) => formsOf(each)), ...forms].find(
    (form) => form !== source && direction.isTarget(form.language) && !isRecording(form),
  );
  const quoted = fields.attributeItem(example, 'source');
  // FieldWorks repeats the source in a note.
  const repeats = children(example, 'note')
    .flatMap((note) => (attribute(note, 'type') === 'reference' ? formsOf(note).map(formItem) : []))
    .filter(({ value }) => value === quoted.value);
  read.push(...[source, ...(target ? [target] : []), ...repeats].map((each) => each.element));
  return fields.item(
    example,
    fields.object<UsageExample>({
      source: formItem(source),
      target: fields.first(target ? [formItem(target)] : [], (text) =>
        putForm(
          child(example, 'translation') ?? addTo(example, element('translation')),
          direction.own.to,
          text,
        ),
      ),
      quotedFrom: {
        value: quoted.value,
        set(text = '') {
          quoted.set(text);
          for (const repeat of repeats) fields.first([repeat], () => undefined).set(text);
        },
      },
    }),
  );
}
