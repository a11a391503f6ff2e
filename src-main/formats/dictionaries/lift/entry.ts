import { plainSense } from '../../../engines/dictionary/articles.ts';
import type { Sense, Subentry } from '../../../engines/dictionary/model.ts';
import { element, remove, setAttribute } from '../../bytes/xml-tree.ts';
import { partOfSpeechOf } from '../parts-of-speech.ts';
import type { Entry } from '../xml/binding.ts';
import * as fields from '../xml/fields.ts';
import type { Direction } from '../xml/language-survey.ts';
import { withOnePartOfSpeech } from '../xml/part-of-speech-field.ts';
import { attribute, child, children, collect, textOf, type Element } from '../xml/records.ts';
import { plainText } from '../xml/tidy.ts';
import { addTrait, annotations, traits, type LiftContext } from './annotations.ts';
import { COMPLEX_FORM, COMPONENT, PART_OF_SPEECH } from './conventions.ts';
import {
  addForm,
  addTo,
  formItem,
  formsOf,
  headwordForms,
  isPhonetic,
  isRecording,
  newForm,
  sensesOf,
  type Form,
} from './forms.ts';
import { senses } from './sense.ts';

export function headOf(entry: Element, direction: Direction): Form | undefined {
  const own = headwordForms(entry).filter((form) => !isRecording(form) && direction.isSource(form.language));
  return (
    own.find(({ language }) => language === direction.own.from) ??
    own.find((form) => !isPhonetic(form)) ??
    own[0]
  );
}

/** FieldWorks' kinds of complex form that are subentries. A compound stays an entry, with references to its parts. */
const KINDS = new Map<string, Subentry['kind']>([
  ['idiom', 'idiom'],
  ['phrasal verb', 'idiom'],
  ['saying', 'idiom'],
  ['derivative', 'derived'],
]);

function kindOf(relation: Element): Subentry['kind'] | undefined {
  if (attribute(relation, 'type') !== COMPONENT) return undefined;
  return KINDS.get(traits(relation, COMPLEX_FORM)[0]?.value.toLowerCase() ?? '');
}

/** The relation to the entry under which an idiom or a derived word is printed. */
export function parentRelation(entry: Element): Element | undefined {
  const relations = children(entry, 'relation').filter(kindOf);
  return relations.find((relation) => traits(relation, 'is-primary').length > 0) ?? relations[0];
}

export interface EntryShape {
  readonly isWordList: boolean;
  /** Whether its `parentRelation` leads to an entry that can hold it. */
  readonly isSubentry: boolean;
}

export function entryField(entry: Element, shape: EntryShape, context: LiftContext): fields.Field<Entry> {
  const { direction } = context;
  const head = headOf(entry, direction)!;
  const inner = (name: string): Form[] => collect(children(entry, name), (each) => formsOf(each));
  const stem = formsOf(child(entry, 'lexical-unit')).find(
    (form) => form.language === head.language && form.element !== head.element,
  );
  const spellings = headwordForms(entry).filter(
    (form) => form.element !== head.element && form.element !== stem?.element,
  );
  const others = [...spellings, ...inner('variant')].filter((form) => !isRecording(form));
  const sounds = [
    ...inner('pronunciation').filter((form) => !isRecording(form)),
    ...others.filter(isPhonetic),
  ];
  const variants = others.filter(
    (form) =>
      !isPhonetic(form) && direction.isSource(form.language) && plainText(form.text) !== plainText(head.text),
  );
  const isEquivalent = (form: Form): boolean =>
    !isPhonetic(form) && !direction.isSource(form.language) && direction.isTarget(form.language);
  const isListed = shape.isWordList && sensesOf(entry).every((sense) => formsOf(sense, 'gloss').length === 0);
  const equivalents = isListed ? others.filter(isEquivalent) : [];
  const parts = traits(entry, PART_OF_SPEECH);
  const relation = shape.isSubentry ? parentRelation(entry) : undefined;
  const read = [head, ...(stem ? [stem] : []), ...sounds, ...variants, ...equivalents, ...parts].map(
    (each) => each.element,
  );
  const addWhole = (name: string, language: string, text: string): Element =>
    addTo(entry, element(name, {}, newForm(language, text)));
  const meanings = senses(entry, context);

  const raw = fields.object<Entry>({
    id: fields.fixed(attribute(entry, 'id') || attribute(entry, 'guid')),
    headword: formItem(head),
    lexeme: lexeme(entry, head, stem),
    homograph: fields.numberAttribute(entry, 'order'),
    variants: fields.texts(variants.map(wholeItem), (text) => addWhole('variant', head.language, text)),
    pronunciation: fields.joined(
      fields.texts(sounds.map(formItem), (text) => addWhole('pronunciation', phonetic(head.language), text)),
      ', ',
    ),
    partOfSpeech: fields.first(
      parts.map((trait) => ({ ...trait, value: partOfSpeechOf(trait.value) })),
      (part) => addTrait(entry, PART_OF_SPEECH, part),
    ),
    parent: parent(entry, relation, context),
    ...annotations(entry, context, [...read, ...children(entry, 'sense'), ...(relation ? [relation] : [])]),
    senses: equivalents.length > 0 ? withEquivalents(meanings, equivalents) : meanings,
  });
  return withOnePartOfSpeech(raw, 'sense');
}

/** A variant with one form is moved and removed whole, with its traits. */
function wholeItem(form: Form): fields.Item<string> {
  const holder = form.element.parent!;
  return holder.name === 'variant' && formsOf(holder).length === 1
    ? fields.item(holder, formItem(form))
    : formItem(form);
}

/** The lexical unit, where a citation form is the headword. Giving or removing one moves the headword between them. */
function lexeme(entry: Element, head: Form, stem: Form | undefined): fields.Text {
  return {
    value: stem ? plainText(stem.text) : '',
    set(text) {
      const headword = textOf(child(head.element, 'text') ?? head.element);
      if (stem) {
        formItem(stem).set(text || headword);
        if (!text) fields.removeItem(formItem(head));
      } else if (head.element.parent!.name === 'citation')
        addForm(entry, 'lexical-unit', head.language, text!);
      else {
        addForm(entry, 'citation', head.language, headword);
        formItem(head).set(text!);
      }
    },
  };
}

function parent(
  entry: Element,
  relation: Element | undefined,
  { targets }: LiftContext,
): fields.Field<Entry['parent']> {
  const value = relation && { id: targets.get(attribute(relation, 'ref'))!.id, kind: kindOf(relation)! };
  return {
    value,
    set(edited) {
      if (!edited) return remove(relation!);
      const link = relation ?? addTo(entry, element('relation', { type: COMPONENT, ref: '', order: '0' }));
      if (!relation) addTrait(link, 'is-primary', 'true');
      if (edited.id !== value?.id) setAttribute(link, 'ref', targets.get(edited.id)?.ref ?? edited.id);
      if (edited.kind === value?.kind) return;
      const type = fields.first(traits(link, COMPLEX_FORM), (name) => addTrait(link, COMPLEX_FORM, name));
      type.set(edited.kind === 'idiom' ? 'Idiom' : 'Derivative');
    },
  };
}

/** In an entry of a word list, the headword's forms in the other language are the translations of its first sense. */
function withEquivalents(own: fields.List<Sense>, equivalents: readonly Form[]): fields.List<Sense> {
  const words = fields.texts(equivalents.map(formItem), () => undefined);
  const { translations, ...blank } = plainSense(words.value);
  return {
    value: [{ ...(own.value[0] ?? blank), translations }, ...own.value.slice(1)],
    set(edited = []) {
      const [head = plainSense([]), ...rest] = edited;
      const [only, ...more] = head.translations;
      const isPlain =
        fields.same(head.translations, translations) ||
        (more.length === 0 && Object.keys(only ?? {}).length < 2);
      // What a form cannot hold takes glosses, which are then read in place of the forms.
      if (!isPlain || rest.some((sense) => sense.translations.length > 0)) return own.set(edited);
      fields.update(
        words,
        head.translations.map(({ text }) => text),
      );
      const bare = { ...head, translations: [] };
      const isEmpty =
        edited.length === 0 || (own.value.length === 0 && fields.same([bare, ...rest], [blank]));
      fields.update(own, isEmpty ? [] : [bare, ...rest]);
    },
  };
}

/** The IPA writing system of a language. A variant comes before any private-use part of a tag. */
function phonetic(language: string): string {
  return /^x-|-fonipa/.test(language) ? language : language.replace(/(?=-x-)|$/, '-fonipa');
}
