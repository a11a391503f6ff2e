/** LIFT, the format of FieldWorks and WeSay, bound to the model. The ranges that the header links to are never opened. */
import type { XmlRecord } from '../../bytes/xml-records.ts';
import { element, setAttribute, setContent } from '../../bytes/xml-tree.ts';
import { isPartOfSpeech } from '../parts-of-speech.ts';
import type { Binding, Context, Place, XmlFormat } from '../xml/binding.ts';
import { ownSpelling } from '../xml/part-of-speech-field.ts';
import { attribute, child, type Element } from '../xml/records.ts';
import { plainText } from '../xml/tidy.ts';
import type { LiftContext, Target } from './annotations.ts';
import { deriveGuid, guidWithin } from './conventions.ts';
import { entryField, headOf, parentRelation } from './entry.ts';
import { formsOf, headwordForms, isRecording, newForm, sensesOf } from './forms.ts';
import { surveyLift } from './survey.ts';

export const LIFT: XmlFormat = {
  id: 'lift',
  vocabulary: { format: 'LIFT', roots: ['lift'], records: ['entry'], headers: ['header'] },
  isOneWay: true,
  nestsEntries: false,
  senseId: (name, { from }) => deriveGuid(name, from),
  survey(document) {
    const { languages, isWordList } = surveyLift(document);
    return { languages, bind: (context) => bind(context, isWordList) };
  },
};

function bind(outer: Context, isWordList: boolean): Binding {
  const { document, direction, omissions, ids } = outer;
  const targets = new Map<string, Target>();
  const [categories, guids]: [string[], Set<string>] = [[], new Set()];
  /** The shown records, each with the id of the entry that it is a subentry of, if any. */
  const shown = new Map<XmlRecord, string>();
  const mainEntries = new Set<string>();
  for (const record of document.records) {
    const entry = document.treeOf(record);
    guids.add(attribute(entry, 'guid').toLowerCase());
    const head = headOf(entry, direction);
    if (entry.attributes.dateDeleted || !head) {
      const other = headwordForms(entry).find((form) => !isRecording(form));
      if (entry.attributes.dateDeleted) omissions.add('deleted');
      else omissions.add(other ? 'entriesInOtherLanguages' : 'noHeadword', other?.language);
      continue;
    }
    const [senses, parent] = [sensesOf(entry), attribute(parentRelation(entry), 'ref')];
    shown.set(record, parent);
    for (const part of [entry, ...senses]) {
      const id = attribute(part, 'id') || attribute(part, 'guid');
      const target = { id, ref: part.attributes.id || id, headword: plainText(head.text) };
      for (const name of [id, attribute(part, 'guid')]) {
        if (!name || targets.has(name)) continue;
        targets.set(name, target);
        if (part === entry && !parent) mainEntries.add(name);
      }
    }
    for (const sense of senses) categories.push(attribute(child(sense, 'grammatical-info'), 'value'));
  }

  const spell = ownSpelling(() => categories);
  const context: LiftContext = { ...outer, targets, category: (part) => spell(part) ?? category(part) };
  const now = new Date().toISOString().replace(/\.\d+/, '');
  const places = Array.from(shown, ([record, parent]): Place => ({
    records: [record],
    view: () =>
      entryField(document.treeOf(record), { isWordList, isSubentry: mainEntries.has(parent) }, context),
    remove: () => (record.isRemoved = !markDeleted(document.treeOf(record), now)),
  }));
  const last = document.records.at(-1);

  return {
    title: plainText(formsOf(child(document.headers[0], 'description'))[0]?.text ?? ''),
    places,
    add(article) {
      const id = article.id!;
      let guid = guidWithin(id) ?? deriveGuid(id, direction.from);
      while (guids.has(guid) || (guid !== id && ids.has(guid)))
        guid = deriveGuid(`${id} ${guid}`, direction.from);
      guids.add(guid);
      const dates = outer.isImported ? { dateCreated: now, dateModified: now } : {};
      const unit = element('lexical-unit', {}, newForm(direction.own.from, article.headword));
      const entry = element('entry', { ...dates, id, guid }, unit);
      entryField(entry, { isWordList: false, isSubentry: false }, context).set(article);
      if (last) document.addAfter(last, entry);
      else document.addInside(document.outside[0]!, entry);
    },
    finish() {
      for (const { tree } of shown.keys()) if (tree?.edited) setAttribute(tree, 'dateModified', now);
    },
  };
}

/** Leaves a tombstone, by which FieldWorks deletes its own copy. An entry with no id cannot have one. */
function markDeleted(entry: Element, now: string): boolean {
  setAttribute(entry, 'dateDeleted', now);
  setContent(entry, []);
  return Boolean(entry.attributes.id || entry.attributes.guid);
}

/** FieldWorks matches categories by name, and its own begin with a capital. */
function category(part: string): string {
  if (part === 'name') return 'Proper Noun';
  return isPartOfSpeech(part) ? part[0]!.toUpperCase() + part.slice(1) : part;
}
