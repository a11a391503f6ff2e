import type { Synset } from '../../../engines/dictionary/model.ts';
import { fromXmlName } from '../ids.ts';
import type { Omissions } from '../xml/omissions.ts';
import { attribute, child, children, rawText, textOf, walkRecords, type Element } from '../xml/records.ts';
import { languageTag } from '../xml/tidy.ts';

/** A `Lexicon` or a `LexiconExtension`. */
export interface Lexicon {
  readonly id: string;
  readonly title: string;
  readonly language: string;
  readonly version: string;
  readonly words: Word[];
  readonly concepts: Concept[];
  /** How many senses it adds to the words of a lexicon in another file. */
  externalSenses: number;
}

export interface Word {
  readonly id: string;
  readonly lemma: string;
  readonly partOfSpeech: string;
  readonly forms: readonly string[];
  readonly pronunciation: string;
  readonly note: string;
  readonly senses: readonly WordSense[];
}

export interface WordSense {
  readonly id: string;
  readonly synset: string;
  readonly status: string;
  readonly note: string;
  readonly examples: readonly string[];
  /** The ids that its relations point to. */
  readonly related: readonly string[];
}

export interface Concept extends Omit<Synset, 'members'> {
  /** The ids of its senses or entries, in the order that the file prefers. */
  readonly order: string;
  readonly examples: readonly string[];
}

export interface Resource {
  readonly parts: readonly Lexicon[];
  readonly concepts: ReadonlyMap<string, Concept>;
}

export const WN_LMF = {
  format: 'WN-LMF',
  roots: ['LexicalResource'],
  records: ['LexicalEntry', 'ExternalLexicalEntry', 'Synset', 'ExternalSynset', 'SyntacticBehaviour'],
};

const IN_ENTRY = new Set(['Lemma', 'Form', 'Sense']);
const IN_FORM = new Set(['Pronunciation']);
const IN_SENSE = new Set(['SenseRelation', 'Example']);
const IN_SYNSET = new Set(['Definition', 'ILIDefinition', 'SynsetRelation', 'Example']);
const NOTHING = new Set<string>();

/** Reads every lexicon of a WN-LMF file, of any version from 1.0 to 1.4, in one pass. */
export function readResource(file: string, text: string, omissions: Omissions): Resource {
  const reader = new ResourceReader(omissions);
  walkRecords(file, text, WN_LMF, (record, around) => reader.add(record, around.at(-1)!));
  return { parts: [...reader.parts.values()], concepts: reader.concepts };
}

export class ResourceReader {
  /** Each lexicon by its element. */
  readonly parts = new Map<Element, Lexicon>();
  readonly concepts = new Map<string, Concept>();
  readonly #omissions: Omissions;

  constructor(omissions: Omissions) {
    this.#omissions = omissions;
  }

  /** Returns the word or the synset that a record gives. */
  add(record: Element, lexicon: Element): Word | Concept | void {
    const omissions = this.#omissions;
    const part = this.parts.get(lexicon) ?? readLexicon(lexicon);
    this.parts.set(lexicon, part);
    if (record.name === 'LexicalEntry') {
      const word = readWord(record, omissions);
      if (!word.lemma) return omissions.add('noHeadword');
      part.words.push(word);
      return word;
    }
    if (record.name === 'Synset') {
      const concept = readConcept(record, omissions);
      if (!concept.id || this.concepts.has(concept.id)) return omissions.add('badSynsets');
      this.concepts.set(concept.id, concept);
      part.concepts.push(concept);
      return concept;
    }
    if (record.name === 'ExternalLexicalEntry') part.externalSenses += children(record, 'Sense').length;
    else if (record.name === 'ExternalSynset') omissions.addUnknown(record, NOTHING);
    else omissions.add('details', record.name);
  }
}

function readLexicon(dictionary: Element): Lexicon {
  return {
    id: name(dictionary, 'id'),
    title: attribute(dictionary, 'label'),
    language: languageTag(attribute(dictionary, 'language')),
    version: attribute(dictionary, 'version'),
    words: [],
    concepts: [],
    externalSenses: 0,
  };
}

function readWord(entry: Element, omissions: Omissions): Word {
  const lemma = child(entry, 'Lemma');
  omissions.addUnknown(entry, IN_ENTRY);
  for (const form of children(entry, 'Lemma', 'Form')) omissions.addUnknown(form, IN_FORM);
  return {
    id: name(entry, 'id'),
    lemma: attribute(lemma, 'writtenForm'),
    partOfSpeech: attribute(lemma, 'partOfSpeech'),
    forms: children(entry, 'Form').map((form) => attribute(form, 'writtenForm')),
    pronunciation: [...new Set(children(lemma, 'Pronunciation').map(spaced))].join(', '),
    note: attribute(entry, 'note'),
    senses: children(entry, 'Sense').map((sense) => {
      omissions.addUnknown(sense, IN_SENSE);
      return {
        id: name(sense, 'id'),
        synset: name(sense, 'synset'),
        status: attribute(sense, 'status'),
        note: attribute(sense, 'note'),
        examples: children(sense, 'Example').map(spaced),
        related: children(sense, 'SenseRelation').map((relation) => name(relation, 'target')),
      };
    }),
  };
}

function readConcept(synset: Element, omissions: Omissions): Concept {
  omissions.addUnknown(synset, IN_SYNSET);
  const definitions = children(synset, 'Definition');
  omissions.add('secondDefinitions', '', Math.max(definitions.length - 1, 0));
  const definition = spaced(definitions[0] ?? child(synset, 'ILIDefinition'));
  const ili = attribute(synset, 'ili');
  return {
    id: name(synset, 'id'),
    // `in` proposes a new concept to the index, and is no number in it.
    ...(ili && ili !== 'in' && { ili }),
    partOfSpeech: attribute(synset, 'partOfSpeech'),
    ...(definition && { definition }),
    relations: children(synset, 'SynsetRelation').map((relation) => {
      const type = attribute(relation, 'relType');
      return {
        type: (type === 'other' && attribute(relation, 'dc:type')) || type,
        target: name(relation, 'target'),
      };
    }),
    order: attribute(synset, 'members'),
    examples: children(synset, 'Example').map(spaced),
  };
}

export function name(element: Element, key: string): string {
  return fromXmlName(attribute(element, key));
}

function spaced(element: Element | undefined): string {
  return element?.attributes['xml:space'] === 'preserve' ? rawText(element) : textOf(element);
}
