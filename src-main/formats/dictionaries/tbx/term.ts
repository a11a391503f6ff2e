/** What a term says of itself, as a headword or as a translation, and what a term and a concept both may say. */
import type { CrossReference, Translation } from '../../../engines/dictionary/model.ts';
import { element, setAttribute } from '../../bytes/xml-tree.ts';
import { fromXmlName, toXmlName } from '../ids.ts';
import { partOfSpeechOf } from '../parts-of-speech.ts';
import * as fields from '../xml/fields.ts';
import { attribute, child, type Element } from '../xml/records.ts';
import {
  addNote,
  addTermNote,
  Data,
  newDatum,
  put,
  replaceable,
  TERM_SECTIONS,
  type Datum,
  type TbxContext,
} from './data-categories.ts';
import { STATUSES } from './notes.ts';

const STATUS_CATEGORIES = ['administrativeStatus', 'normativeAuthorization', 'usageStatus', 'termStatus'];
const LABEL_CATEGORIES = ['Label', 'subjectField', 'geographicalUsage', 'register'];
const BASIC_PARTS_OF_SPEECH = ['noun', 'verb', 'adjective', 'adverb'];
const GENDERS = new Map([
  ['m', 'masculine'],
  ['f', 'feminine'],
  ['n', 'neuter'],
]);

export function termOf(section: Element): Element | undefined {
  return child(section, 'term') ?? child(section, 'termGrp', 'term');
}

export function idOfTerm(section: Element): string {
  return attribute(section, 'id') || attribute(termOf(section), 'id');
}

export function newTerm(text: string, { isVersion2 }: TbxContext, id?: string): Element {
  return element(isVersion2 ? 'tig' : 'termSec', { id }, element('term', {}, text));
}

function statusLabel(value: string): string {
  if (/^(not ?recommended|forbidden)/i.test(value)) return 'deprecated';
  return STATUSES.find((status) => value.toLowerCase().startsWith(status)) ?? value.replace(/-admn-sts$/, '');
}

/** A term's status is its first label. Where it is not, a note repeats it to keep the order. */
export function labels(level: Element, data: Data, context: TbxContext): fields.List<string> {
  let edited: readonly string[] = [];
  const isTerm = TERM_SECTIONS.includes(level.name);
  const add = (label: string): Element => {
    const isStatus = STATUSES.includes(label);
    const has = (categories: string[]): boolean => new Data([level]).take(categories).length > 0;
    if (!isTerm && !isStatus && label === edited[0] && !has(LABEL_CATEGORIES))
      return put(level, newDatum('descrip', 'subjectField', label, context));
    if (isTerm && label === STATUSES.find((status) => edited.includes(status)) && !has(STATUS_CATEGORIES)) {
      const status = context.isMin
        ? addTermNote(level, 'usageStatus', label, context)
        : addTermNote(level, 'administrativeStatus', `${label}Term-admn-sts`, context);
      if (label === edited[0]) return status;
    }
    return addNote(level, 'Label', label);
  };
  const written = data.take(LABEL_CATEGORIES).map((datum): fields.Item<string> => ({
    ...datum,
    set: (label) => (STATUSES.includes(label) ? replaceable(datum, datum.value, add) : datum).set(label),
  }));
  const statuses = data
    .take(STATUS_CATEGORIES)
    .map((datum) => replaceable(datum, statusLabel(datum.value), add));
  const isRepeated = (status: fields.Item<string>): boolean =>
    written.some(({ value }) => value === status.value);
  const list = fields.texts(
    [...statuses.filter((each) => !isRepeated(each)), ...written, ...statuses.filter(isRepeated)],
    add,
  );
  return {
    value: list.value,
    set(values = []) {
      edited = values;
      // An old status makes room before a new one is looked for.
      for (const status of statuses) if (!values.includes(status.value)) fields.removeItem(status);
      list.set(values);
    },
  };
}

export function labelsOfTerm(term: Element, context: TbxContext): fields.List<string> {
  return labels(term, new Data([term]), context);
}

/** A part of speech that TBX-Basic lacks is `other`, and is named in a note. */
export function partOfSpeech(term: Element, data: Data, context: TbxContext): fields.Text {
  const [coded] = data.takeFirst('partOfSpeech');
  const [named] = data.takeFirst('Part of speech');
  return {
    value: partOfSpeechOf(named?.value ?? (coded?.value === 'other' ? '' : (coded?.value ?? ''))),
    set(part = '') {
      const isBasic = BASIC_PARTS_OF_SPEECH.includes(part);
      fields
        .first(coded ? [coded] : [], (text) => addTermNote(term, 'partOfSpeech', text, context))
        .set(isBasic ? part : part && 'other');
      fields
        .first(named ? [named] : [], (text) => addNote(term, 'Part of speech', text))
        .set(isBasic ? '' : part);
    },
  };
}

export function grammar(
  level: Element,
  data: Data,
  context: TbxContext,
): fields.Field<Translation['grammar']> {
  const add = (name: string, value: string): Element =>
    name === 'gender' && GENDERS.has(value) && TERM_SECTIONS.includes(level.name) && !context.isMin
      ? addTermNote(level, 'grammaticalGender', GENDERS.get(value)!, context)
      : addNote(level, 'Grammatical feature', `${name}: ${value}`);
  const coded = data.take(['grammaticalGender', 'grammaticalNumber']).map((datum) => {
    const name = datum.category === 'grammaticalGender' ? 'gender' : 'number';
    const short = [...GENDERS, ['sg', 'singular'], ['pl', 'plural']].find(
      ([, long]) => long === datum.value,
    )?.[0];
    return { ...replaceable(datum, short ?? datum.value, (value) => add(name, value)), name };
  });
  const noted = data
    .take(['Grammatical feature'], ({ value }) => value.includes(': '))
    .flatMap(fields.namedFeature);
  return fields.grammar([...coded, ...noted], add);
}

export function translationField(term: Element, data: Data, context: TbxContext): fields.Field<Translation> {
  return fields.object<Translation>({
    text: data.takeFirst('term')[0]!,
    partOfSpeech: partOfSpeech(term, data, context),
    labels: labels(term, data, context),
    grammar: grammar(term, data, context),
  });
}

export function doNotPublish(level: Element, data: Data): fields.Field<boolean | undefined> {
  const marks = data
    .take(['Publication'], ({ value }) => value === 'do not publish')
    .map((datum) => datum.element);
  return fields.flag(marks, () => addNote(level, 'Publication', 'do not publish'));
}

const NOTED_REFERENCE = /^(.+?) →(?: (.*?))??(?: \[#(\S+)\])?$/;

/** TBX has one kind of reference, to an id in the file. Any other is a note such as `synonym → cat [#c7]`. */
export function references(
  level: Element,
  data: Data,
  headword: () => string,
  { ids }: TbxContext,
): fields.List<CrossReference> {
  const add = ({ type, targetId, headword: word }: CrossReference): Element =>
    // A link between terms that are spelt alike would make them one entry.
    type === 'see' && targetId && ids.has(targetId) && word !== headword()
      ? put(level, link(toXmlName(targetId), word))
      : addNote(
          level,
          'Cross-reference',
          [`${type} →`, word, targetId && `[#${toXmlName(targetId)}]`].filter(Boolean).join(' '),
        );
  const read = ({ category, value, own }: Datum): CrossReference => {
    if (category === 'crossReference')
      return { type: 'see', targetId: fromXmlName(attribute(own, 'target')), headword: value };
    const [, type, word = '', id = ''] = NOTED_REFERENCE.exec(value)!;
    return { type: type!, targetId: fromXmlName(id), headword: word };
  };
  const items = data
    .take(
      ['crossReference', 'Cross-reference'],
      ({ category, value }) => category === 'crossReference' || NOTED_REFERENCE.test(value),
    )
    .map((datum) => replaceable(datum, read(datum), add));
  return fields.list(
    items.filter(({ value }) => value.targetId || value.headword),
    add,
  );
}

export function link(target: string, text: string): Element {
  return element('ref', { type: 'crossReference', target }, text);
}

export function setIdOfTerm(section: Element, id: string): void {
  setAttribute(attribute(termOf(section), 'id') ? termOf(section)! : section, 'id', id);
}
