/** The words and synsets of a WN-LMF document that is being edited, and the links between them that must stay valid. */
import type { Side } from '../../../engines/alignment/model.ts';
import type { XmlRecord } from '../../bytes/xml-records.ts';
import { element, insertInOrder, remove, setAttribute } from '../../bytes/xml-tree.ts';
import { toXmlName, wordId } from '../ids.ts';
import type { Context } from '../xml/binding.ts';
import { attribute, child, children, type Element } from '../xml/records.ts';
import { languageTag } from '../xml/tidy.ts';
import { membersBySynset, type Member } from './members.ts';
import { name, type Concept, type ResourceReader, type Word } from './resource.ts';

const ORDER =
  'Lemma Form Pronunciation Tag Sense Definition ILIDefinition SenseRelation SynsetRelation Example Count SyntacticBehaviour'.split(
    ' ',
  );

export function addTo(parent: Element, added: Element): Element {
  return insertInOrder(parent, added, ORDER);
}

/** Ends the id of a lexicon that is added for translations. It tells one from the headwords' in the same language. */
const TRANSLATIONS = '-translations';

export interface Parsed {
  readonly resource: ResourceReader;
  readonly records: ReadonlyMap<Word | Concept, XmlRecord>;
}

export class Lexicons {
  readonly context: Context;
  /** The lexicons' elements. */
  readonly source: Element[] = [];
  readonly target: Element[] = [];
  /** The target language's senses by their meaning. */
  readonly equivalents: Map<string, Member[]>;
  /** The word of each sense, and each word by its own id. */
  readonly wordsById = new Map<string, Word>();
  readonly #parsed: Parsed;
  readonly #added: Record<Side, Element[]> = { source: [], target: [] };
  readonly #newSynsets = new Map<string, Element>();
  readonly #removed = new Set<string>();
  readonly #translated = new Set<string>();
  #members: Map<string, Member[]> | undefined;
  #targets: { words: Map<string, Word | Element>; synsets: Map<string, string> } | undefined;

  constructor(parsed: Parsed, context: Context) {
    const { document, direction, omissions } = context;
    [this.#parsed, this.context] = [parsed, context];
    for (const lexicon of document.outside.filter(
      (each) => each.name === 'Lexicon' || each.name === 'LexiconExtension',
    )) {
      const language = languageTag(attribute(lexicon, 'language'));
      const isAdded = name(lexicon, 'id').endsWith(TRANSLATIONS) && direction.isTarget(language);
      if (direction.isSource(language) && !isAdded) this.source.push(lexicon);
      else if (direction.isTarget(language)) this.target.push(lexicon);
      else omissions.add('lexicons', language);
    }
    const { parts, concepts } = parsed.resource;
    for (const word of parts.values().flatMap(({ words }) => words)) {
      for (const { id } of [word, ...word.senses]) this.wordsById.set(id, word);
    }
    const members = membersBySynset(
      this.target.flatMap((lexicon) => parts.get(lexicon) ?? []),
      concepts,
    );
    this.equivalents = Map.groupBy([...members.values()].flat(), ({ sense }) => this.meaningOf(sense.synset));
  }

  wordsOf(side: Side): Word[] {
    return this[side].flatMap((lexicon) => this.#parsed.resource.parts.get(lexicon)?.words ?? []);
  }

  meaningOf(synset: string): string {
    return this.#parsed.resource.concepts.get(synset)?.ili ?? `#${synset}`;
  }

  recordOf(word: Word): XmlRecord {
    return this.#parsed.records.get(word)!;
  }

  treeOf(word: Word): Element {
    return this.context.document.treeOf(this.recordOf(word));
  }

  synset(id: string): Element | undefined {
    const concept = this.#parsed.resource.concepts.get(id);
    return concept
      ? this.context.document.treeOf(this.#parsed.records.get(concept)!)
      : this.#newSynsets.get(id);
  }

  /** The headwords that are in a synset, for showing a relation to it. */
  lemmasIn(synset: string): string {
    const { parts, concepts } = this.#parsed.resource;
    this.#members ??= membersBySynset(
      this.source.flatMap((lexicon) => parts.get(lexicon) ?? []),
      concepts,
    );
    return (
      this.#members
        .get(synset)
        ?.map(({ word }) => word.lemma)
        .join(', ') ?? synset
    );
  }

  /** A new id, which by custom begins with its lexicon's. */
  newId(side: Side, base: string, given?: string): string {
    const lexicon =
      name(this[side][0] ?? this.source[0] ?? element(''), 'id') +
      (this[side][0] ? '' : `-${this.context.direction.own.to}`);
    return toXmlName(
      this.context.ids.claim(given, base.startsWith(`${lexicon}-`) ? base : `${lexicon}-${base}`),
    );
  }

  addEntry(side: Side, id: string, writtenForm: string, partOfSpeech: string): Element {
    const entry = element('LexicalEntry', { id }, element('Lemma', { writtenForm, partOfSpeech }));
    this.#added[side].push(entry);
    return entry;
  }

  /** Returns the new synset's id. */
  addSynset(side: Side, id: string, partOfSpeech: string, ili = ''): string {
    const synset = element('Synset', { id, ili, partOfSpeech });
    this.#added[side].push(synset);
    this.#newSynsets.set(name(synset, 'id'), synset);
    return name(synset, 'id');
  }

  /** Puts a sense into a synset, and into its list of members if it has one. */
  join(sense: Element, synset: string, side: Side): void {
    this.#leave(sense);
    const joined = this.synset(synset);
    setAttribute(sense, 'synset', joined?.attributes.id ?? toXmlName(synset));
    const members = attribute(joined, 'members');
    const isOwn = side === 'source' || !this.#isOfSource(synset);
    if (joined && members && isOwn) setAttribute(joined, 'members', `${members} ${attribute(sense, 'id')}`);
  }

  #isOfSource(synset: string): boolean {
    const concept = this.#parsed.resource.concepts.get(synset);
    return !concept || this.source.includes(this.#parsed.records.get(concept)!.around.at(-1)!);
  }

  #leave(sense: Element): void {
    const synset = this.synset(name(sense, 'synset'));
    const own = [attribute(sense, 'id'), attribute(sense.parent, 'id')];
    if (synset) dropIds(synset, 'members', (id) => own.includes(id));
  }

  removeSense(sense: Element): void {
    this.#leave(sense);
    this.#removed.add(attribute(sense, 'id'));
    remove(sense);
  }

  removeWord(word: Word): void {
    for (const sense of children(this.treeOf(word), 'Sense')) this.removeSense(sense);
    this.recordOf(word).isRemoved = true;
  }

  /** Adds a word of the target language to a synset's meaning, unless another of its headwords has just done so. */
  translate(synset: string, lemma: string, letter: string): Element | undefined {
    const meaning = this.meaningOf(synset);
    if (this.#translated.has(`${meaning} ${lemma}`)) return undefined;
    this.#translated.add(`${meaning} ${lemma}`);
    const { words, synsets } = (this.#targets ??= {
      words: new Map(this.wordsOf('target').map((word) => [word.partOfSpeech + word.lemma, word])),
      synsets: new Map(
        this.target
          .flatMap((lexicon) => this.#parsed.resource.parts.get(lexicon)?.concepts ?? [])
          .map(({ id }) => [this.meaningOf(id), id]),
      ),
    });
    // A synset with no number in the Interlingual Index can only be shared.
    if (!synsets.has(meaning))
      synsets.set(
        meaning,
        meaning.startsWith('#')
          ? synset
          : this.addSynset('target', this.newId('target', meaning), letter, meaning),
      );
    const known = words.get(letter + lemma);
    const old =
      known && 'lemma' in known ? (this.recordOf(known).isRemoved ? undefined : this.treeOf(known)) : known;
    const isStillIt = attribute(child(old, 'Lemma'), 'writtenForm') === lemma;
    const entry = isStillIt
      ? old!
      : this.addEntry('target', this.newId('target', wordId(lemma, letter)), lemma, letter);
    if (!isStillIt) words.set(letter + lemma, entry);
    const id = this.newId('target', `${name(entry, 'id')}-${children(entry, 'Sense').length + 1}`);
    const sense = addTo(entry, element('Sense', { id }));
    this.join(sense, synsets.get(meaning)!, 'target');
    return sense;
  }

  /** Puts what was added into its lexicons, and takes out the links to what was removed. */
  finish(): void {
    const { document, direction } = this.context;
    const unlink = (part: Element): void => {
      if (part.name === 'SenseRelation' && this.#removed.has(attribute(part, 'target'))) return remove(part);
      for (const list of ['senses', 'sourceSense', 'members'])
        dropIds(part, list, (id) => this.#removed.has(id));
      children(part).forEach(unlink);
    };
    const records = [...document.records];
    if (this.#removed.size > 0) for (const record of records) unlink(document.treeOf(record));

    for (const side of ['source', 'target'] as const) {
      const added = this.#added[side].toSorted(
        (a, b) => Number(a.name === 'Synset') - Number(b.name === 'Synset'),
      );
      const [lexicon] = this[side];
      if (!lexicon && added.length > 0) {
        const {
          label = '',
          email = '',
          license = '',
          version = '1.0',
          id = 'slovnik',
        } = this.source[0]?.attributes ?? {};
        const language = direction.own.to;
        const about = {
          id: `${id}-${language}${TRANSLATIONS}`,
          label: `${label} (${language})`,
          language,
          email,
          license,
          version,
        };
        document.addInside(document.outside[0]!, element('Lexicon', about, ...added));
      }
      if (!lexicon) continue;
      const own = records.filter(({ around }) => around.at(-1) === lexicon);
      const lastEntry = own.findLast((record) => record.name.endsWith('Entry'));
      const lastSynset = own.findLast((record) => record.name.endsWith('Synset')) ?? lastEntry;
      const start = { around: [lexicon], end: own[0]?.start ?? 0, space: own[0]?.space ?? '' };
      for (const part of added) {
        if (own.length === 0) document.addInside(lexicon, part);
        else document.addAfter((part.name === 'Synset' ? lastSynset : lastEntry) ?? start, part);
      }
    }
  }
}

/** Takes ids out of an attribute that lists them. The list may be absent but not empty. */
function dropIds(holder: Element, list: string, isDropped: (id: string) => boolean): void {
  const ids = attribute(holder, list).split(' ').filter(Boolean);
  if (ids.some(isDropped))
    setAttribute(holder, list, ids.filter((id) => !isDropped(id)).join(' ') || undefined);
}
