/** Changes the fields of a record so that it says what an article does. A new record is an edit of an empty one. */
import type {
  Article,
  CrossReference,
  Sense,
  Subentry,
  UsageExample,
} from '../../../engines/dictionary/model.ts';
import { kindOf } from '../draft.ts';
import { pairById, pairInPlace } from '../kept-text.ts';
import { partOfSpeechOf } from '../parts-of-speech.ts';
import { escapeGloss, glossOf, glossPieces, plainValue, reworded, type Field } from './fields.ts';
import { FieldList, type Values } from './field-list.ts';
import {
  exampleOf,
  featureOf,
  isBlank,
  itemsOf,
  partsOfSpeech,
  REFERENCE_TYPES,
  referenceOf,
  valueOf,
  type Entry,
  type Item,
  type Part,
  type ToolboxFrame,
} from './record.ts';

export class RecordEditor extends FieldList {
  /** The file's own term for a part of speech. */
  readonly #termOf: (partOfSpeech: string) => string;

  constructor(fields: readonly Field[], frame: ToolboxFrame, termOf: (partOfSpeech: string) => string) {
    super(fields, frame);
    this.#termOf = termOf;
  }

  /** `old` is what was read from `entries`, with the ids that it was given. */
  edit([main, ...all]: readonly Entry[], old: Article, wanted: Article, id?: string): Field[] {
    const inner = all.filter((entry) => valueOf(itemsOf(entry, 'citation')[0]) || valueOf(entry.items[0]));
    const subentries = wanted.subentries ?? [];
    const pairs = pairById<Subentry>(old.subentries ?? [], subentries, ({ headword }) => headword);
    const fieldsOf = (entry: Entry): Field[] =>
      [entry, ...entry.senses].flatMap((part) => this.fieldsOf(part));
    const lastOwn = (): Field => this.last([main!, ...main!.senses]);
    const entries = this.arrange(inner, pairs, fieldsOf, lastOwn, (): Entry => ({
      items: [{ slot: 'head', fields: [this.field('se', '')] }],
      senses: [],
    }));
    this.#entry(main!, old.senses, wanted);
    if (id) this.single(main!, 'id', 'guid', id);
    for (const [at, entry] of entries.entries()) {
      const subentry = subentries[at]!;
      const before = old.subentries?.[pairs[at]!];
      this.#entry(entry, before?.senses ?? [], subentry);
      const marker =
        subentry.kind === kindOf(subentry.headword) ? 'se' : subentry.kind === 'idiom' ? 'sei' : 'sed';
      const head = entry.items[0]!.fields[0]!;
      if (before?.kind !== subentry.kind || head.marker === 'se') head.marker = marker;
    }
    return this.fields;
  }

  #entry(entry: Entry, old: readonly Sense[], wanted: Article): void {
    const { headword, lexeme, homograph, pronunciation, variants = [], senses } = wanted;
    const isCitationOnly = !valueOf(entry.items[0]) && valueOf(itemsOf(entry, 'citation')[0]) && !lexeme;
    if (!isCitationOnly) this.set(entry.items[0]!.fields[0]!, lexeme || headword);
    this.single(entry, 'homograph', 'hm', homograph ? String(homograph) : '');
    this.single(entry, 'citation', 'lc', lexeme || isCitationOnly ? headword : '');
    this.single(entry, 'pronunciation', 'ph', pronunciation);
    this.texts(entry, 'variant', 'va', variants);

    const [first] = itemsOf(entry, 'partOfSpeech');
    const isPerSense = !first && partsOfSpeech(entry)[0] && senses.length > 0;
    if (!isPerSense && partOfSpeechOf(valueOf(first)) !== (wanted.partOfSpeech ?? '')) {
      if (first) this.set(first.fields[0]!, this.#termOf(wanted.partOfSpeech ?? ''));
      else this.single(entry, 'partOfSpeech', 'ps', this.#termOf(wanted.partOfSpeech!));
    }
    this.#annotations(entry, wanted, 'no print');

    const pairs = pairById(old, senses, ({ translations }) => translations[0]?.text);
    const shown = entry.senses.filter((part) => !isBlank(part));
    const isMoved = pairs.length !== shown.length || pairs.some((from, at) => from !== at);
    // New senses take the place of a template's empty ones.
    if (isMoved) this.remove(entry.senses.filter(isBlank).flatMap((part) => this.fieldsOf(part)));
    const parts = this.arrange(
      shown,
      pairs,
      (part) => this.fieldsOf(part),
      () => this.last([entry]),
      () =>
        ({
          items: [{ slot: 'number', fields: [this.field('sn', '')] }],
        }) satisfies Part,
    );
    if (isMoved) entry.senses.splice(0, Infinity, ...parts);
    for (const [at, part] of parts.entries()) this.#sense(entry, part, senses[at]!, wanted);
    this.#number(entry, parts, senses, isMoved, pairs[0] === -1);
  }

  #sense(entry: Entry, part: Part, sense: Sense, article: Article): void {
    const { series } = this.frame;
    const partOfSpeech = sense.partOfSpeech ?? article.partOfSpeech ?? '';
    if (partsOfSpeech(entry)[entry.senses.indexOf(part)] !== partOfSpeech) {
      const [own] = itemsOf(part, 'partOfSpeech');
      if (own) this.set(own.fields[0]!, this.#termOf(partOfSpeech));
      else this.add(part, 'partOfSpeech', [['ps', this.#termOf(partOfSpeech)]]);
    }
    this.#glosses(part, sense.translations.map(({ text }) => plainValue(text)).filter(Boolean));
    this.single(part, 'definition', `d${series}`, sense.definition);
    const values = ({ source, target, quotedFrom = '' }: UsageExample): Values => [
      ['rf', quotedFrom],
      ['xv', source],
      [`x${series}`, target],
    ];
    this.list(part, 'example', sense.examples, (item) => exampleOf(item, series), values);
    this.#annotations(part, sense, 'no print (sense)');
  }

  /** A sense has `\sn` where it would otherwise not be told from its neighbour or from its entry. */
  #number(
    entry: Entry,
    parts: readonly Part[],
    senses: readonly Sense[],
    isMoved: boolean,
    isNew: boolean,
  ): void {
    const isMarked = (part: Part): boolean => itemsOf(part, 'partOfSpeech').length > 0;
    const restarts = parts
      .slice(1)
      .some(
        (part) =>
          isMarked(part) &&
          ['', '1'].includes(valueOf(itemsOf(part, 'number')[0])) &&
          this.#opensWith(part, 'ps'),
      );
    let number = 0;
    for (const [at, part] of parts.entries()) {
      const [own] = itemsOf(part, 'number');
      const opens = this.#opensWith(part, 'ps') && (at > 0 || isMarked(entry));
      number = opens && restarts ? 1 : number + 1;
      const isAlone = (at === 0 || opens) && (!parts[at + 1] || this.#opensWith(parts[at + 1]!, 'ps'));
      const needs =
        !(opens || this.#opensWith(part, '[gd][venr]|re|rn|rf|xv')) ||
        Object.keys(senses[at]!.grammar ?? {}).length > 0 ||
        (!isAlone && (isMoved || !(at === 0 || opens)));
      if (own && isNew && parts.length === 1 && !valueOf(own) && this.#isPlain(part, senses[at]!))
        this.drop(part, own);
      else if (own && isMoved && /^\d*$/.test(valueOf(own))) this.set(own.fields[0]!, String(number));
      else if (!own && needs) {
        const field = this.field('sn', String(number));
        this.fields.splice(this.fields.indexOf(this.fieldsOf(part)[0]!) + Number(opens), 0, field);
        part.items.push({ slot: 'number', fields: [field] });
      }
    }
  }

  #isPlain(part: Part, { translations, grammar = {} }: Sense): boolean {
    return (
      translations.length > 0 && Object.keys(grammar).length + itemsOf(part, 'partOfSpeech').length === 0
    );
  }

  #opensWith(part: Part, markers: string): boolean {
    return new RegExp(`^(${markers})$`).test(this.fieldsOf(part)[0]?.marker ?? '');
  }

  #annotations(part: Part, holder: Article | Sense, status: string): void {
    this.texts(part, 'label', `u${this.frame.series}`, holder.labels);
    const references = (holder.references ?? []).map(({ type, headword }) => ({
      type: type || 'see',
      headword,
    }));
    this.list(part, 'reference', references, referenceOf, ({ type, headword }: CrossReference): Values => {
      const usual = REFERENCE_TYPES.entries().find(
        ([marker, name]) => name === type && (marker !== 'mn' || 'headword' in holder),
      );
      return usual
        ? [[usual[0], headword]]
        : [
            ['lf', type],
            ['lv', headword],
          ];
    });
    // Of two values of one feature the second is not modelled, and stays as it is.
    const firsts = Map.groupBy(itemsOf(part, 'grammar'), (item) => featureOf(item)?.[0]);
    const feature = (item: Item): [string, string] | undefined =>
      firsts.get(featureOf(item)?.[0])![0] === item ? featureOf(item) : undefined;
    this.list(part, 'grammar', Object.entries(holder.grammar ?? {}), feature, ([name, value]): Values =>
      name === 'plural' && 'headword' in holder
        ? [['pl', value]]
        : [
            ['pdl', name],
            ['pdv', value],
          ],
    );
    this.texts(part, 'note', 'nt', holder.notes);
    const marks = itemsOf(part, 'status');
    if (!holder.doNotPublish) for (const mark of marks) this.drop(part, mark);
    else if (marks.length === 0) this.add(part, 'status', [['st', status]]);
  }

  #glosses(part: Part, wanted: readonly string[]): void {
    const items = itemsOf(part, 'gloss');
    const old = items.flatMap((item) =>
      glossPieces(item.fields[0]!.body).flatMap((piece) => (glossOf(piece) ? { item, piece } : [])),
    );
    if (old.length === wanted.length && old.every(({ piece }, at) => glossOf(piece) === wanted[at])) return;
    if (items.length === 0) items.push(this.add(part, 'gloss', [[`g${this.frame.series}`, '']]));
    const joinsWords = old.some(({ piece }) => /[^\\]_/.test(piece));
    const pairs = pairInPlace(
      old.map(({ piece }) => glossOf(piece)),
      wanted,
      [(text) => text],
    );
    const pieces = new Map(items.map((item) => [item, [] as string[]]));
    let place = 0;
    for (const [at, text] of wanted.entries()) {
      const { item, piece = '' } = old[pairs[at]!] ?? {};
      place = Math.max(place, items.indexOf(item!));
      const spelt =
        glossOf(piece) === text ? piece.trimEnd() : reworded(piece, escapeGloss(text, joinsWords));
      pieces
        .get(items[place]!)!
        .push(/^\s/.test(spelt) || (piece && at > 0 && pairs[at]! > 0) ? spelt : ` ${spelt}`);
    }
    for (const [item, own] of pieces) {
      const field = item.fields[0]!;
      const before = glossPieces(field.body).map(glossOf).filter(Boolean);
      if (String(before) === String(own.map(glossOf))) continue;
      if (own.length === 0) this.drop(part, item);
      else field.body = own.join(/\s;/.test(field.body) ? ' ;' : ';').replace(/^\S/, ' $&');
    }
  }
}
