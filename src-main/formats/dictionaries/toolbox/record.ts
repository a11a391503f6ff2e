/**
 * A record of the Multi-Dictionary Formatter (MDF) as entries and senses, each with the fields that say each thing.
 * The reader takes values from this, and the writer changes its fields. Both of MDF's orders are read: a part of speech
 * above its senses, and a sense above its part of speech.
 */
import type { CrossReference, UsageExample } from '../../../engines/dictionary/model.ts';
import { emptyArticle, emptySense, kindOf, type DraftArticle, type DraftSense } from '../draft.ts';
import type { TextFrame } from '../kept-text.ts';
import { partOfSpeechOf } from '../parts-of-speech.ts';
import { glossOf, glossPieces, plainValue, type Field } from './fields.ts';

export interface ToolboxFrame extends TextFrame {
  /** The marker that opens a record. */
  readonly marker: string;
  /** The last letter of the translations' markers: `e` for English, `n` for the national language. */
  readonly series: 'e' | 'n';
}

export type Slot =
  | 'head'
  | 'citation'
  | 'homograph'
  | 'id'
  | 'pronunciation'
  | 'variant'
  | 'partOfSpeech'
  | 'number'
  | 'gloss'
  | 'definition'
  | 'example'
  | 'label'
  | 'reference'
  | 'grammar'
  | 'note'
  | 'status'
  | 'date'
  | 'other';

/** A field with those that depend on it, such as an example with its source and its translations. */
export interface Item {
  readonly slot: Slot;
  readonly fields: Field[];
}

/** An entry's head or a sense. */
export interface Part {
  readonly items: Item[];
}

export interface Entry extends Part {
  readonly senses: Part[];
}

export const REFERENCE_TYPES: ReadonlyMap<string, string> = new Map([
  ['cf', 'see'],
  ['sy', 'synonym'],
  ['an', 'antonym'],
  ['mn', 'main entry'],
]);

const SLOTS = new Map<string, Slot>(
  Object.entries({
    citation: 'lc',
    homograph: 'hm',
    id: 'guid',
    pronunciation: 'ph',
    variant: 'va',
    partOfSpeech: 'ps',
    number: 'sn',
    example: 'rf xv',
    reference: 'cf sy an mn lf',
    grammar: 'pl pdl',
    note: 'nt',
    status: 'st',
    date: 'dt',
  }).flatMap(([slot, markers]) => markers.split(' ').map((marker) => [marker, slot as Slot])),
);
const DEPENDENTS: Partial<Record<Slot, RegExp>> = {
  example: /^x[venrg]$/,
  variant: /^v[enr]$/,
  reference: /^(c[enr]|l[venr])$/,
  grammar: /^pd[venr]$/,
};
const SUBENTRY = /^se[cdips]?$/;
/** These belong to the entry wherever they stand. */
const OF_ENTRY = /^(lc|hm|guid|ph|va|pl|sg|mn|dt|mr|lt|bw|e[tgsc])$/;
/** Glosses and definitions in any language, with which an unnumbered sense begins. */
const OPENS_SENSE = /^([gd][venr]|re|rn|rf|x[ven])$/;
const SINGLE: readonly Slot[] = [
  'citation',
  'homograph',
  'id',
  'pronunciation',
  'definition',
  'partOfSpeech',
];

const NO_PRINT = /^(no[ _-]?print|do not (print|publish))\b/i;
const NO_PRINT_SENSE = /\(sense\)$/;

export function itemsOf({ items }: Part, slot: Slot): Item[] {
  return items.filter((item) => item.slot === slot);
}

export function valueOf(item: Item | undefined, marker?: string): string {
  return plainValue(item?.fields.find((field) => !marker || field.marker === marker)?.body ?? '');
}

/** The record's entry, then its subentries. */
export function parseRecord(fields: readonly Field[], { series }: ToolboxFrame): Entry[] {
  const own: Record<string, Slot> = {
    [`g${series}`]: 'gloss',
    [`d${series}`]: 'definition',
    [`u${series}`]: 'label',
  };
  const entries: Entry[] = [];
  let sense: Part | undefined;
  let last: Item | undefined;
  for (const field of fields) {
    const { marker } = field;
    if (entries.length === 0 || SUBENTRY.test(marker)) {
      entries.push({ items: [(last = { slot: 'head', fields: [field] })], senses: [] });
      sense = undefined;
      continue;
    }
    const entry = entries.at(-1)!;
    if (DEPENDENTS[last!.slot]?.test(marker) && !last!.fields.some((other) => other.marker === marker)) {
      last!.fields.push(field);
      continue;
    }
    let slot = (Object.hasOwn(own, marker) ? own[marker] : SLOTS.get(marker)) ?? 'other';
    const isBare = sense?.items.length === 1;
    const opens =
      slot === 'partOfSpeech'
        ? sense
          ? !isBare
          : itemsOf(entry, slot).length > 0
        : slot === 'number'
          ? !(isBare && sense!.items[0]!.slot === 'partOfSpeech')
          : !sense && OPENS_SENSE.test(marker);
    if (opens) entry.senses.push((sense = { items: [] }));

    const text = plainValue(field.body);
    const isOfEntry =
      OF_ENTRY.test(marker) ||
      (slot === 'status' && !NO_PRINT_SENSE.test(text)) ||
      (slot === 'grammar' && !(sense && itemsOf(sense, 'number')[0]));
    const part = (slot === 'date' ? entries[0] : isOfEntry ? entry : sense) ?? entry;
    if (SINGLE.includes(slot) && itemsOf(part, slot).length > 0) slot = 'other';
    if ((slot === 'status' && !NO_PRINT.test(text)) || (slot === 'homograph' && !/^([1-9]\d*)?$/.test(text)))
      slot = 'other';
    part.items.push((last = { slot, fields: [field] }));
  }
  return entries;
}

export function exampleOf(item: Item, series: string): UsageExample | undefined {
  const [source, quotedFrom] = [valueOf(item, 'xv'), valueOf(item, 'rf')];
  return source
    ? { source, target: valueOf(item, `x${series}`), ...(quotedFrom && { quotedFrom }) }
    : undefined;
}

/** A lexical function is `\lf Syn = word`, or `\lf Syn` and `\lv word`. */
export function referenceOf(item: Item): CrossReference | undefined {
  const usual = REFERENCE_TYPES.get(item.fields[0]!.marker);
  const [text, linked] = [valueOf(item), valueOf(item, 'lv')];
  const [name = '', headword] = usual ? [usual, text] : linked ? [text, linked] : text.split(/\s*=\s*/);
  const type = /^syn$/i.test(name) ? 'synonym' : /^ant$/i.test(name) ? 'antonym' : name || 'see';
  return headword ? { type, headword } : undefined;
}

export function featureOf(item: Item): [name: string, value: string] | undefined {
  const isPlural = item.fields[0]!.marker === 'pl';
  const [name, value] = isPlural ? ['plural', valueOf(item)] : [valueOf(item), valueOf(item, 'pdv')];
  return name && value ? [name, value] : undefined;
}

/** The part of speech that holds for each sense: its own, or the last one above it. */
export function partsOfSpeech(entry: Entry): string[] {
  let current = valueOf(itemsOf(entry, 'partOfSpeech')[0]);
  return entry.senses.map((sense) => {
    const [own] = itemsOf(sense, 'partOfSpeech');
    return partOfSpeechOf((current = own ? valueOf(own) : current));
  });
}

export function articleOf([main, ...others]: readonly Entry[], frame: ToolboxFrame): DraftArticle {
  const subentries = others
    .map((entry) => {
      const article = entryOf(entry, frame);
      const { marker } = entry.items[0]!.fields[0]!;
      const kind = marker === 'se' ? kindOf(article.headword) : /[cd]$/.test(marker) ? 'derived' : 'idiom';
      return { ...article, kind };
    })
    .filter(({ headword }) => headword);
  return { ...entryOf(main!, frame), ...(subentries.length > 0 && { subentries }) };
}

/** Templates leave senses with nothing in them, which are not shown. */
export function isBlank({ items }: Part): boolean {
  return items.every(
    ({ slot, fields }) =>
      slot === 'number' || slot === 'partOfSpeech' || fields.every(({ body }) => !body.trim()),
  );
}

function entryOf(entry: Entry, frame: ToolboxFrame): DraftArticle {
  const one = (slot: Slot): string => valueOf(itemsOf(entry, slot)[0]);
  const article = emptyArticle(one('citation') || one('head'));
  if (one('citation') && one('head')) article.lexeme = one('head');
  if (one('id')) article.id = one('id');
  if (one('homograph')) article.homograph = Number(one('homograph'));
  if (one('pronunciation')) article.pronunciation = one('pronunciation');
  const variants = itemsOf(entry, 'variant').flatMap((item) => valueOf(item) || []);
  if (variants.length > 0) article.variants = variants;
  const parts = partsOfSpeech(entry);
  const shared = partOfSpeechOf(one('partOfSpeech')) || (parts.every(Boolean) ? parts[0] : '');
  if (shared) article.partOfSpeech = shared;
  annotate(article, entry, frame);

  for (const [at, part] of entry.senses.entries()) {
    if (isBlank(part)) continue;
    const sense = emptySense();
    if (parts[at] && parts[at] !== shared) sense.partOfSpeech = parts[at];
    const glosses = itemsOf(part, 'gloss').flatMap(({ fields }) => glossPieces(fields[0]!.body).map(glossOf));
    sense.translations = glosses.filter(Boolean).map((text) => ({ text }));
    const definition = valueOf(itemsOf(part, 'definition')[0]);
    if (definition) sense.definition = definition;
    sense.examples = itemsOf(part, 'example').flatMap((item) => exampleOf(item, frame.series) ?? []);
    annotate(sense, part, frame);
    article.senses.push(sense);
  }
  return article;
}

function annotate(holder: DraftArticle | DraftSense, part: Part, { series }: ToolboxFrame): void {
  const modelled = new Set(['rf', 'xv', `x${series}`, 'lv', 'pdv']);
  for (const item of part.items) {
    const { slot, fields } = item;
    const text = valueOf(item);
    let isRead = slot !== 'other' && (slot !== 'example' || exampleOf(item, series) !== undefined);
    if (slot === 'label' && text) holder.labels.push(text);
    else if (slot === 'note' && text) holder.notes.push(text);
    else if (slot === 'status') holder.doNotPublish = true;
    else if (slot === 'reference') {
      const reference = referenceOf(item);
      if (reference) (holder.references ??= []).push(reference);
      else isRead = false;
    } else if (slot === 'grammar') {
      const [name = '', value = ''] = featureOf(item) ?? [];
      isRead = name !== '' && !Object.hasOwn(holder.grammar ?? {}, name);
      if (isRead) holder.grammar = { ...holder.grammar, [name]: value };
    }
    for (const [at, { marker, body }] of fields.entries()) {
      if (!body.trim() || (isRead && (at === 0 || modelled.has(marker)))) continue;
      (holder.otherFields ??= []).push({ name: `\\${marker}`, text: plainValue(body) });
    }
  }
}
