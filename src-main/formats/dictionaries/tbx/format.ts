/**
 * TBX of 2008 (`martif`) and of 2019 (`tbx`), in any dialect and either style, bound to the model. A concept is a
 * sense. An entry's id is on the headword of one concept, and the headwords of its other concepts refer to it.
 */
import { plainSense } from '../../../engines/dictionary/articles.ts';
import type { Sense } from '../../../engines/dictionary/model.ts';
import type { XmlDocument, XmlRecord } from '../../bytes/xml-records.ts';
import { element, remove, setAttribute } from '../../bytes/xml-tree.ts';
import { fromXmlName, toXmlName } from '../ids.ts';
import type { Binding, Context, Entry, Place, XmlFormat } from '../xml/binding.ts';
import * as fields from '../xml/fields.ts';
import { LanguageSurvey } from '../xml/language-survey.ts';
import { attribute, child, children, textOf, type Element } from '../xml/records.ts';
import { languageTag } from '../xml/tidy.ts';
import { conceptView, headsOf, sidesOf, termsIn, type ConceptView, type Head } from './concept.ts';
import { dataOf, LANGUAGE_SECTIONS, languageOf, put, type TbxContext } from './data-categories.ts';
import { idOfTerm, link, newTerm, setIdOfTerm, termOf } from './term.ts';

export const TBX: XmlFormat = {
  id: 'tbx',
  vocabulary: {
    format: 'TBX',
    roots: ['tbx', 'martif', 'TBX'],
    records: ['conceptEntry', 'termEntry'],
    headers: ['tbxHeader', 'martifHeader'],
  },
  isOneWay: false,
  nestsEntries: false,
  survey(document) {
    const languages = new LanguageSurvey();
    for (const record of document.records) {
      const codes = children(document.treeOf(record), ...LANGUAGE_SECTIONS).map(languageOf);
      for (const code of new Set(codes)) languages.add(code, codes.toSpliced(codes.indexOf(code), 1));
    }
    return { languages, bind: (context) => new Termbase({ ...context, ...dialectOf(document) }) };
  },
};

function dialectOf({ outside: [root], text }: XmlDocument): Omit<TbxContext, keyof Context> {
  const prefixOf = (module: string): string | undefined =>
    Object.entries(root!.attributes)
      .find(([name, value]) => name.startsWith('xmlns:') && value.endsWith(`/${module}`))?.[0]
      .slice(6);
  const tags = new Map<string, string | undefined>();
  const findTag = (category: string): string | undefined => {
    const module = ['partOfSpeech', 'subjectField', 'usageStatus', 'administrativeStatus'].includes(category)
      ? 'min'
      : 'basic';
    const prefix = new RegExp(`<(\\w+):${category}\\b`).exec(text)?.[1] ?? prefixOf(module);
    return prefix && `${prefix}:${category}`;
  };
  return {
    isVersion2: root!.name === 'martif',
    isMin: attribute(root, 'type') === 'TBX-Min',
    tagOf: (category) =>
      attribute(root, 'style') === 'dct'
        ? (tags.has(category) ? tags : tags.set(category, findTag(category))).get(category)
        : undefined,
  };
}

/** One of the headwords of a concept. */
interface Member {
  readonly record: XmlRecord;
  /** Its place in `headsOf`. */
  readonly index: number;
  /** What the entry's other concepts refer to it by: the term's id or else the concept's. */
  readonly id: string;
  readonly headword: string;
  readonly refersTo: readonly string[];
  readonly isSubentry: boolean;
}

/** A concept of an entry that is being viewed. */
interface Open extends ConceptView {
  readonly record: XmlRecord;
  readonly concept: Element;
  readonly terms: readonly Element[];
  readonly join: Element | undefined;
}

class Termbase implements Binding {
  readonly title: string;
  readonly places: Place[];
  readonly #context: TbxContext;
  readonly #mainEntries = new Set<string>();
  readonly #removedIds = new Set<string>();
  /** A tree's headwords are found once, before any edit changes them. */
  readonly #heads = new WeakMap<Element, Element[][]>();
  readonly #last: XmlRecord | undefined;

  constructor(context: TbxContext) {
    const { document } = context;
    this.#context = context;
    this.#last = document.records.at(-1);
    this.title = textOf(child(document.headers[0], 'fileDesc', 'titleStmt', 'title'));
    const members = document.records.flatMap((record) => this.#membersOf(record));
    const byId = new Map(members.toReversed().map((member) => [member.id, member]));
    const twinOf = (member: Member): Member | undefined =>
      member.refersTo
        .map((id) => byId.get(id))
        .find((other) => other?.id && other.record !== member.record && other.headword === member.headword);
    const anchorOf = (member: Member): Member => {
      const twin = twinOf(member);
      return twin && !twinOf(twin) ? twin : member;
    };
    this.places = Array.from(Map.groupBy(members, anchorOf), ([anchor, group]) => {
      if (!anchor.isSubentry) this.#mainEntries.add(fromXmlName(anchor.id));
      return {
        records: group.map(({ record }) => record),
        view: () =>
          this.#entryField(
            anchor.id,
            group.map((member) => this.#open(member, anchor)),
          ),
        remove: () =>
          group.forEach((member) => this.#drop(member.record, this.#headsOf(member.record)[member.index]!)),
      };
    });
  }

  #headsOf(record: XmlRecord): Element[][] {
    const tree = this.#context.document.treeOf(record);
    if (!this.#heads.has(tree)) this.#heads.set(tree, headsOf(tree, this.#context));
    return this.#heads.get(tree)!;
  }

  #membersOf(record: XmlRecord): Member[] {
    const { document, omissions } = this.#context;
    const concept = document.treeOf(record);
    const heads = this.#headsOf(record);
    if (heads.length === 0) {
      const codes = children(concept, ...LANGUAGE_SECTIONS).map((section) =>
        languageTag(languageOf(section)),
      );
      if (codes.length > 0 && sidesOf(concept, this.#context).source.length === 0)
        omissions.add('entriesInOtherLanguages', codes.join('+'));
      else omissions.add('noHeadword');
    }
    return heads.map(([term], index) => {
      const data = dataOf(term!);
      return {
        record,
        index,
        id: idOfTerm(term!) || attribute(concept, 'id').replace(/.+/, index === 0 ? '$&' : '$&.deprecated'),
        headword: textOf(termOf(term!)),
        refersTo: data
          .filter(({ category }) => category === 'crossReference')
          .map(({ own }) => attribute(own, 'target')),
        isSubentry: data.some(({ category }) => category === 'Subentry'),
      };
    });
  }

  #open(member: Member, anchor: Member): Open {
    const concept = this.#context.document.treeOf(member.record);
    const terms = this.#headsOf(member.record)[member.index]!;
    const join =
      member === anchor
        ? undefined
        : dataOf(terms[0]!).find(({ own }) => attribute(own, 'target') === anchor.id)?.own;
    const view = this.#view(concept, terms, join);
    // The concept's id stands for one sense, which is that of its main entry.
    const sense = member.index === 0 ? view.sense : { ...view.sense, value: { ...view.sense.value, id: '' } };
    return { head: view.head, sense, record: member.record, concept, terms, join };
  }

  #view(concept: Element, terms: readonly Element[], join: Element | undefined): ConceptView {
    return conceptView(
      concept,
      terms,
      { join, isMainEntry: (id) => this.#mainEntries.has(id) },
      this.#context,
    );
  }

  #entryField(id: string, concepts: readonly Open[]): fields.Field<Entry> {
    const { document, ids } = this.#context;
    const first = concepts[0]!;
    const head = fields.object(first.head).value;
    const partOfSpeech = concepts.map(({ sense }) => sense.value.partOfSpeech).find(Boolean);
    const isBare =
      !idOfTerm(first.terms[0]!) &&
      concepts.length === 1 &&
      fields.same({ ...first.sense.value, id: '', partOfSpeech: '' }, {});
    const shown = concepts.map(({ sense: { value } }) => ({
      ...value,
      ...(value.partOfSpeech === partOfSpeech && { partOfSpeech: '' }),
      ...(isBare && { id: '' }),
    }));
    const set = (edited: Entry): void => {
      // The last concept stays when its sense is removed, since it holds the headword.
      const senses = edited.senses.length > 0 ? edited.senses : [{ ...plainSense([]), id: shown[0]!.id }];
      const found = isBare || edited.senses.length === 0 ? [0] : fields.match(shown, senses);
      const kept = concepts.filter((_, index) => found.includes(index));
      for (const key of Object.keys(first.head) as (keyof Head)[]) {
        if (fields.same(head[key], edited[key])) continue;
        for (const each of key === 'otherFields' ? kept.slice(0, 1) : kept)
          fields.update(each.head[key] as fields.Field<unknown>, edited[key]);
      }
      const anchor = concepts.find(({ join }) => !join)!;
      const isAnchorKept = kept.includes(anchor);
      const isNamed = ids.has(id);
      const name = isNamed ? id : toXmlName(ids.claim(edited.id, edited.headword));
      let hasAnchor = isAnchorKept;
      if (!isNamed && isAnchorKept && senses.length > 1) setIdOfTerm(anchor.terms[0]!, name);
      const records = senses.map((sense, at) => {
        const old = concepts[found[at] ?? -1];
        const isHeir = !hasAnchor;
        hasAnchor = true;
        if (!old) {
          const senseId = toXmlName(ids.claim(sense.id, `${fromXmlName(name)}.${at + 1}`));
          return document.addAfter(
            concepts.at(-1)!.record,
            this.#newConcept(senseId, edited, sense, isHeir ? { id: name } : { sameAs: name }),
          );
        }
        const part = sense.partOfSpeech || edited.partOfSpeech;
        const was = old.sense.value.partOfSpeech;
        fields.update(old.sense, { ...sense, partOfSpeech: part === (was || partOfSpeech) ? was : part });
        if (isHeir) {
          remove(old.join!);
          setIdOfTerm(old.terms[0]!, name);
        }
        return old.record;
      });
      for (const [index, { record, terms }] of concepts.entries())
        if (!found.includes(index)) this.#drop(record, terms, name);
      if (records.length > 1) this.#orders.push(records);
    };
    return { value: { ...head, id: fromXmlName(id), partOfSpeech, senses: isBare ? [] : shown }, set };
  }

  /** The concepts of edited entries, in the order of their senses. They are moved last, as that changes their records. */
  readonly #orders: XmlRecord[][] = [];

  /** Takes an entry's terms out of a concept, and removes the concept if it has no other headword. */
  #drop(record: XmlRecord, terms: readonly Element[], heirs = ''): void {
    const concept = this.#context.document.treeOf(record);
    const others = termsIn(sidesOf(concept, this.#context).source).filter((term) => !terms.includes(term));
    const collect = (part: Element): void => {
      const id = attribute(part, 'id');
      if (id && id !== heirs) this.#removedIds.add(id);
      children(part).forEach(collect);
    };
    (others.length > 0 ? terms : [concept]).forEach(collect);
    record.isRemoved = others.length === 0;
    if (record.isRemoved) return;
    for (const term of terms) fields.prune(term, ...LANGUAGE_SECTIONS);
    if (heirs && attribute(concept, 'id') === heirs)
      setAttribute(concept, 'id', toXmlName(this.#context.ids.claim(undefined, fromXmlName(heirs))));
  }

  #newConcept(
    id: string,
    entry: Entry,
    sense: Sense,
    { id: termId, sameAs }: { id?: string; sameAs?: string },
  ): Element {
    const { isVersion2, direction } = this.#context;
    const term = newTerm(entry.headword, this.#context, termId);
    const section = element(isVersion2 ? 'langSet' : 'langSec', { 'xml:lang': direction.own.from }, term);
    const concept = element(isVersion2 ? 'termEntry' : 'conceptEntry', { id }, section);
    const view = this.#view(concept, [term], undefined);
    view.sense.set({ ...sense, partOfSpeech: sense.partOfSpeech || entry.partOfSpeech });
    fields.object(view.head).set(sameAs ? { ...entry, otherFields: [] } : entry);
    if (sameAs) put(term, link(sameAs, entry.headword));
    return concept;
  }

  add(entry: Entry): void {
    const { document } = this.#context;
    const id = toXmlName(entry.id!);
    const concepts = entry.senses.map((sense, at) =>
      this.#newConcept(toXmlName(sense.id!), entry, sense, at === 0 ? { id } : { sameAs: id }),
    );
    for (const concept of concepts.length > 0
      ? concepts
      : [this.#newConcept(id, entry, plainSense([]), {})]) {
      if (this.#last) document.addAfter(this.#last, concept);
      else
        document.addInside(
          document.outside.findLast(({ name }) => name === 'body') ?? document.outside[0]!,
          concept,
        );
    }
  }

  /** A link to what has been removed would make the file invalid. */
  finish(omitted: readonly string[]): void {
    const { document } = this.#context;
    const gone = new Set([...this.#removedIds, ...omitted]);
    const unlink = (part: Element): void => {
      if (!gone.has(attribute(part, 'target'))) children(part).forEach(unlink);
      else if (part.name === 'ref' || part.name.endsWith('crossReference')) remove(part);
      else setAttribute(part, 'target', undefined);
    };
    if (gone.size > 0) for (const record of document.records) unlink(document.treeOf(record));
    for (const records of this.#orders) document.reorder(records.filter(({ isRemoved }) => !isRemoved));
  }
}
