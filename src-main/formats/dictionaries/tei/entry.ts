import type { Article, Subentry } from '../../../engines/dictionary/model.ts';
import { copyOf, element, insert, insertAfter, setAttribute } from '../../bytes/xml-tree.ts';
import { fromXmlName, toXmlName, wordId } from '../ids.ts';
import * as fields from '../xml/fields.ts';
import { withOnePartOfSpeech } from '../xml/part-of-speech-field.ts';
import { attribute, child, children, collect, type Element } from '../xml/records.ts';
import { annotations } from './annotations.ts';
import { addTo, idOf, inLanguage, isInflected, runningText, type TeiContext } from './elements.ts';
import {
  copyMark,
  grammarAndUsage,
  MARKS,
  marksIn,
  namesPartOfSpeech,
  pluralForms,
} from './grammar-and-usage.ts';
import { IN_SENSE, meaningIn, senses } from './sense.ts';

/** An entry with what its place among others gives it. */
export interface Nested {
  readonly entry: Element;
  /** The nearest entry around it that has a headword. */
  readonly outer: Nested | undefined;
  readonly subentries: Nested[];
}

const IN_FORM = new Set([...MARKS, 'form', 'orth', 'pron', 'note', 'gloss']);

/** The forms that give the headword and its variants, the lemma first. */
function lemmaForms(parent: Element): Element[] {
  const isLemma = (form: Element): number => Number(attribute(form, 'type') === 'lemma');
  const forms = children(parent, 'form').filter((form) => !isInflected(form));
  if (forms.length > 1) forms.sort((a, b) => isLemma(b) - isLemma(a));
  return collect(forms, (form) => [form, ...lemmaForms(form)]);
}

/** The spellings that an entry itself gives, with a sign for the outer entry's headword spelt out. */
export function spellingsOf({ entry, outer }: Nested): fields.Item<string>[] {
  const stem = (): string => (outer ? headwordOf(outer) : '');
  return collect(lemmaForms(entry), (form) =>
    children(form, 'orth', 'pron', 'form').length > 0 ? children(form, 'orth') : [form],
  )
    .map((spelling) => {
      const text = runningText(spelling, stem);
      const value = outer ? text.value.replace(/~|^_/g, stem) : text.value;
      return { element: text.element, value, set: text.set, remove: () => fields.prune(spelling, 'form') };
    })
    .filter(({ value }) => value);
}

export function headwordOf(nested: Nested): string {
  return spellingsOf(nested)[0]?.value ?? (nested.outer ? headwordOf(nested.outer) : '');
}

/** A homonym with no headword of its own takes the forms, marks and notes of the entry around it. */
export function entryField(nested: Nested, context: TeiContext): fields.Field<Article> {
  const { entry, outer } = nested;
  const build = (): fields.Field<Article> => ownField(nested, outer, context);
  if (!outer || spellingsOf(nested).length > 0) return build();
  const head = ({ senses: _senses, subentries: _subentries, ...rest }: Article): object => rest;
  const field = fields.shared(build, (edited) => {
    if (fields.same(head({ ...edited, id: field.value.id }), head(field.value))) return;
    const [first, hasPart] = [children(entry)[0], marksIn(entry).some(namesPartOfSpeech)];
    for (const part of children(outer.entry, 'form', 'note', 'gloss'))
      if (!isInflected(part)) insert(entry, copyOf(part), first);
    for (const mark of marksIn(outer.entry)) if (!hasPart || !namesPartOfSpeech(mark)) copyMark(mark, entry);
  });
  return field;
}

function ownField(nested: Nested, outer: Nested | undefined, context: TeiContext): fields.Field<Article> {
  const { entry } = nested;
  const spellings = spellingsOf(nested);
  const giver = spellings.length > 0 ? undefined : outer;
  const [head, ...variants] = (giver ? spellingsOf(giver) : spellings) as [
    fields.Item<string>,
    ...fields.Item<string>[],
  ];
  let headword = head.value;
  const forms = [...lemmaForms(entry), ...(giver ? lemmaForms(giver.entry) : [])];
  const lemma = head.element.name === 'form' ? undefined : head.element.parent!;
  const own = collect([entry, ...forms.slice(0, 1)], marksIn);
  const inherited = giver
    ? marksIn(giver.entry).filter((mark) => !namesPartOfSpeech(mark) || !own.some(namesPartOfSpeech))
    : [];
  const inflected = collect([entry, ...forms], (holder) => children(holder, 'form')).filter(isInflected);
  const stem = inflected.find((form) => attribute(form, 'type') === 'stem');
  const read = [stem, ...pluralForms(entry)];
  const others = [
    ...inflected.filter((form) => !read.includes(form)),
    ...collect(forms, (form) => (children(form, 'orth').length > 0 ? children(form) : [])).filter(
      ({ name }) => !IN_FORM.has(name),
    ),
    ...children(entry).filter(({ name }) => name !== 'form' && !IN_SENSE.has(name)),
    ...meaningIn(entry, () => headword, context).others,
  ];
  const addForm = (parent: Element, type: string, text: string): Element =>
    child(addTo(parent, 'form', { type }, element('orth', {}, text)), 'orth')!;
  const sounds = collect(forms, (form) => children(form, 'pron')).map((sound) => ({
    ...fields.textItem(sound),
    remove: () => fields.prune(sound, 'form'),
  }));

  const raw = fields.object<Article>({
    id: fields.fixed(fromXmlName(idOf(entry))),
    headword: { value: head.value, set: (text) => head.set((headword = text)) },
    homograph: context.numbersHomographs ? fields.numberAttribute(entry, 'n') : fields.fixed(undefined),
    pronunciation: fields.joined(
      fields.texts(sounds, (text) => {
        const last = sounds.at(-1)?.element;
        return last
          ? insertAfter(last, element('pron', {}, text))
          : addTo(lemma ?? addTo(entry, 'form', {}), 'pron', {}, text);
      }),
      ', ',
    ),
    variants: fields.texts(
      variants.filter(({ value }) => value !== head.value),
      (text) =>
        lemma && context.dialect !== 'lex-0'
          ? addTo(lemma, 'orth', {}, text)
          : addForm(lemma ?? entry, 'variant', text),
    ),
    lexeme: fields.first(
      stem ? [fields.item(stem, fields.textItem(child(stem, 'orth') ?? stem))] : [],
      (text) => addForm(entry, 'stem', text),
    ),
    ...grammarAndUsage(entry, [...inherited, ...own], context),
    ...annotations(entry, [...(giver ? [giver.entry] : []), entry, ...forms], others, context),
    subentries: subentries(nested, context),
    senses: senses(entry, () => headword, context),
  });
  return withOnePartOfSpeech(raw, 'entry');
}

/** What the file calls it, or else an idiom if it has several words. */
function kindOf(nested: Nested): Subentry['kind'] {
  for (const holder of [nested.entry, child(nested.entry, 'form')]) {
    if (/idiom|phrase|mwe|colloc|expr|proverb/i.test(attribute(holder, 'type'))) return 'idiom';
    if (/deriv|compound/i.test(attribute(holder, 'type'))) return 'derived';
  }
  return headwordOf(nested).includes(' ') ? 'idiom' : 'derived';
}

function subentries(outer: Nested, context: TeiContext): fields.List<Subentry> {
  const items = outer.subentries.map((nested): fields.Item<Subentry> => {
    const { entry } = nested;
    const field = ownField(nested, undefined, context);
    return {
      element: entry,
      value: { ...field.value, kind: kindOf(nested) },
      set(edited) {
        field.set(edited);
        if (kindOf(nested) !== edited.kind) setAttribute(entry, 'type', edited.kind);
      },
      remove() {
        for (const inner of outer.subentries)
          if (inner.outer === nested && inner.entry.parent) insertAfter(entry, inner.entry);
        fields.prune(entry);
      },
    };
  });
  return fields.list(items, (subentry) => {
    const id = context.ids.claim(subentry.id, wordId(subentry.headword, subentry.partOfSpeech));
    return insert(outer.entry, newEntry({ ...subentry, id }, subentry.kind, context));
  });
}

export function newEntry(article: Article, kind: Subentry['kind'] | undefined, context: TeiContext): Element {
  const { dialect, direction } = context;
  const id = { [dialect === 'p4' ? 'id' : 'xml:id']: toXmlName(article.id!) };
  const spelling = element('orth', {}, article.headword);
  const entry =
    dialect === 'lex-0'
      ? element(
          'entry',
          { ...id, ...inLanguage(direction.own.from, context), type: kind ? 'relatedEntry' : 'mainEntry' },
          element('form', { type: !kind ? 'lemma' : kind === 'idiom' ? 'phrase' : 'derivative' }, spelling),
        )
      : element(kind ? 're' : 'entry', { ...id, type: kind }, element('form', {}, spelling));
  ownField({ entry, outer: undefined, subentries: [] }, undefined, {
    ...context,
    numbersHomographs: true,
  }).set(article);
  return entry;
}
