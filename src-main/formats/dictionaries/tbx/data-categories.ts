import type { UsageExample } from '../../../engines/dictionary/model.ts';
import { partOfSpeechOf } from '../parts-of-speech.ts';
import type { Omissions } from '../xml/omissions.ts';
import { attribute, children, textOf, type Element } from '../xml/records.ts';
import { splitNote, STATUSES } from './notes.ts';

/** The data categories (definition, notes, status and so on) of a concept, a language section or a term. */
export interface DataCategories {
  term: string;
  id: string;
  partOfSpeech: string;
  pronunciation: string;
  synset: string;
  readonly definitions: string[];
  readonly labels: string[];
  readonly notes: string[];
  readonly examples: UsageExample[];
  readonly references: string[];
}

export const LANGUAGE_SECTIONS = ['langSec', 'langSet'];
export const TERM_SECTIONS = ['termSec', 'tig', 'ntig'];

const LEVELS = new Set([...LANGUAGE_SECTIONS, ...TERM_SECTIONS]);
const GROUPS = new Set(['termGrp', 'termNoteGrp', 'descripGrp', 'adminGrp', 'noteGrp']);
/** The DCA style names a data category in the `type` of these. The DCT style names an element after it. */
const CARRIERS = new Set(['descrip', 'termNote', 'admin', 'ref', 'xref']);
const STATUS_CATEGORIES = new Set([
  'administrativeStatus',
  'normativeAuthorization',
  'usageStatus',
  'termStatus',
]);
const LABEL_CATEGORIES = new Set(['subjectField', 'geographicalUsage', 'grammaticalGender', 'register']);

export function readDataCategories(level: Element, omissions: Omissions): DataCategories {
  const facts: DataCategories = {
    term: '',
    id: attribute(level, 'id'),
    partOfSpeech: '',
    pronunciation: '',
    synset: '',
    definitions: [],
    labels: [],
    notes: [],
    examples: [],
    references: [],
  };
  const statuses: string[] = [];
  const visit = (parent: Element): void => {
    const items = children(parent).filter(({ name }) => !LEVELS.has(name));
    const translation = parent === level ? undefined : translationOfContext(items);
    for (const item of items) {
      if (GROUPS.has(item.name)) visit(item);
      else if (STATUS_CATEGORIES.has(categoryOf(item))) statuses.push(statusLabel(textOf(item)));
      else if (item !== translation && !readItem(item, textOf(translation), facts)) {
        omissions.add('details', categoryOf(item));
      }
    }
  };
  visit(level);
  facts.labels.unshift(...statuses.filter((status) => !facts.labels.includes(status)));
  return facts;
}

function categoryOf(item: Element): string {
  return (CARRIERS.has(item.name) && attribute(item, 'type')) || item.name;
}

/** A note that is grouped with a context and names its own language translates the context. */
function translationOfContext(group: readonly Element[]): Element | undefined {
  if (!group.some((item) => categoryOf(item) === 'context')) return undefined;
  return group.find(({ name, attributes }) => name === 'note' && attributes['xml:lang']);
}

function statusLabel(value: string): string {
  if (/^(not ?recommended|forbidden)/i.test(value)) return 'deprecated';
  return STATUSES.find((status) => value.toLowerCase().startsWith(status)) ?? value.replace(/-admn-sts$/, '');
}

function readItem(item: Element, translation: string, facts: DataCategories): boolean {
  const [category, text] = [categoryOf(item), textOf(item)];
  if (category === 'term') [facts.term, facts.id] = [text, facts.id || attribute(item, 'id')];
  else if (category === 'note' || category === 'usageNote') readNote(text, facts);
  else if (category === 'definition') facts.definitions.push(text);
  else if (category === 'context' || category === 'example') {
    facts.examples.push({ source: text, target: translation });
  } else if (category === 'partOfSpeech') facts.partOfSpeech ||= text === 'other' ? '' : partOfSpeechOf(text);
  else if (category === 'pronunciation') facts.pronunciation = text;
  else if (category === 'crossReference') facts.references.push(attribute(item, 'target'));
  else if (LABEL_CATEGORIES.has(category)) facts.labels.push(text);
  // Every further term of a section is read as a variant, so that type adds nothing.
  else return category === 'termType' && text === 'variant';
  return true;
}

function readNote(note: string, facts: DataCategories): void {
  const [heading, text] = splitNote(note);
  if (heading === 'Label') facts.labels.push(text);
  else if (heading === 'Pronunciation') facts.pronunciation = text;
  else if (heading === 'Part of speech') facts.partOfSpeech = partOfSpeechOf(text);
  else if (heading === 'Synset') facts.synset = text;
  else facts.notes.push(text);
}
