/** The grammar and usage that an entry, a form, a sense or a translation is marked with. */
import type { Translation } from '../../../engines/dictionary/model.ts';
import { copyOf, element, insert, setAttribute, setText } from '../../bytes/xml-tree.ts';
import { fromXmlName, toXmlName } from '../ids.ts';
import { isPartOfSpeech, partOfSpeechOf } from '../parts-of-speech.ts';
import * as fields from '../xml/fields.ts';
import { attribute, child, children, textOf, type Element } from '../xml/records.ts';
import { addTo, isInflected, type TeiContext } from './elements.ts';

/** The elements that P5 has for some features, where Lex-0 has `gram` with a type. */
const FEATURES = new Map([
  ['gen', 'gender'],
  ['number', 'number'],
  ['case', 'case'],
  ['per', 'person'],
  ['tns', 'tense'],
  ['mood', 'mood'],
  ['iType', 'inflectionType'],
  ['subc', 'subcategory'],
  ['colloc', 'collocate'],
]);

export const MARKS = ['gramGrp', 'gram', 'pos', 'usg', ...FEATURES.keys()];

export function marksIn(parent: Element): Element[] {
  return children(parent, ...MARKS).flatMap((mark) =>
    mark.name === 'gramGrp' && children(mark).length > 0 ? marksIn(mark) : [mark],
  );
}

export function namesPartOfSpeech(mark: Element): boolean {
  return mark.name === 'pos' || (mark.name === 'gram' && attribute(mark, 'type') === 'pos');
}

function featureOf(mark: Element): string | undefined {
  const type = mark.name === 'gram' ? fromXmlName(attribute(mark, 'type')) : mark.name;
  return FEATURES.get(type) ?? (mark.name === 'gram' && type && type !== 'pos' ? type : undefined);
}

const SPELLINGS = ['norm', 'value', 'expand'];

function markItem(mark: Element): fields.Item<string> {
  return {
    element: mark,
    value: textOf(mark) || attribute(mark, 'value') || attribute(mark, 'norm'),
    set(text) {
      for (const name of SPELLINGS) setAttribute(mark, name, undefined);
      setText(mark, text);
    },
    remove: () => fields.prune(mark, 'gramGrp'),
  };
}

function partOfSpeechIn(mark: Element): string {
  const spellings = [...SPELLINGS.map((name) => attribute(mark, name)), textOf(mark)];
  return spellings.map(partOfSpeechOf).find(isPartOfSpeech) ?? markItem(mark).value;
}

/** The common values in the model's spelling. */
const VALUES: readonly (readonly [string, RegExp, string])[] = [
  ['gender', /^(m|masc|masculine)\.?$/i, 'm'],
  ['gender', /^(f|fem|feminine)\.?$/i, 'f'],
  ['gender', /^(n|neut|neuter)\.?$/i, 'n'],
  ['number', /^(sg|sing|singular)\.?$/i, 'sg'],
  ['number', /^(pl|plur|plural)\.?$/i, 'pl'],
];

function featureItem(mark: Element, name: string): fields.Feature {
  const raw = markItem(mark);
  const known = VALUES.find(([feature, pattern]) => feature === name && pattern.test(raw.value));
  return { ...raw, name, value: known?.[2] ?? raw.value };
}

/** The inflected forms that are marked as plural and as nothing else. */
export function pluralForms(holder: Element): Element[] {
  const forms = children(holder, 'form').flatMap((form) => [form, ...children(form, 'form')]);
  return forms.filter(isInflected).filter((form) => {
    const [mark, other] = marksIn(form);
    const isPlural = mark && featureOf(mark) === 'number' && featureItem(mark, 'number').value === 'pl';
    return isPlural && !other && children(form, 'orth').length === 1;
  });
}

function addToGroup(holder: Element, mark: Element): Element {
  const group = children(holder, 'gramGrp').find((old) => children(old).length > 0);
  return insert(group ?? addTo(holder, 'gramGrp', {}), mark);
}

/** Gives an element its own copy of a mark that it inherits. */
export function copyMark(mark: Element, holder: Element): void {
  if (mark.name === 'usg' || mark.name === 'gramGrp')
    addTo(holder, mark.name, copyOf(mark).attributes, ...copyOf(mark).content);
  else addToGroup(holder, copyOf(mark));
}

function newGram(name: string, text: string, { dialect }: TeiContext): Element {
  const own = name === 'pos' ? name : [...FEATURES].find(([, feature]) => feature === name)?.[0];
  return own && dialect !== 'lex-0'
    ? element(own, {}, text)
    : element('gram', { type: toXmlName(name) }, text);
}

/** The fields that some marks give. New ones go into `holder`. */
export function grammarAndUsage(
  holder: Element,
  marks: readonly Element[],
  context: TeiContext,
): { partOfSpeech: fields.Text; grammar: fields.Field<Translation['grammar']>; labels: fields.List<string> } {
  const parts = marks
    .filter(namesPartOfSpeech)
    .map((mark) => fields.converted(markItem(mark), partOfSpeechIn(mark), context.spell));
  const main = parts.filter(({ value }) => value === parts[0]!.value);
  const labels = marks.filter((mark) => !namesPartOfSpeech(mark) && !featureOf(mark)).map(markItem);
  const features = [
    ...marks.filter(featureOf).map((mark) => featureItem(mark, featureOf(mark)!)),
    ...pluralForms(holder).map((form) => ({
      ...fields.item(form, fields.textItem(child(form, 'orth')!)),
      name: 'plural',
    })),
  ];
  const addPlural = (text: string): Element =>
    addTo(
      holder,
      'form',
      { type: 'inflected' },
      element('orth', {}, text),
      element('gramGrp', {}, newGram('number', 'pl', context)),
    );
  return {
    partOfSpeech: fields.joined(
      fields.texts(main, (part) => addToGroup(holder, newGram('pos', context.spell(part), context))),
      '',
    ),
    grammar: fields.grammar(features, (name, text) =>
      name === 'plural' ? addPlural(text) : addToGroup(holder, newGram(name, text, context)),
    ),
    labels: fields.texts([...parts.filter((part) => !main.includes(part)), ...labels], (label) =>
      addTo(
        holder,
        'usg',
        { type: label === 'deprecated' || label === 'superseded' ? 'normativity' : 'hint' },
        label,
      ),
    ),
  };
}
