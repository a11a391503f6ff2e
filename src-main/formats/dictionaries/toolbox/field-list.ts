import { pairInPlace } from '../kept-text.ts';
import { plainValue, reworded, type Field } from './fields.ts';
import {
  itemsOf,
  valueOf,
  type Entry,
  type Item,
  type Part,
  type Slot,
  type ToolboxFrame,
} from './record.ts';

/** The order in which new fields are placed. */
const ORDER: readonly Slot[] = [
  'head',
  'homograph',
  'citation',
  'id',
  'pronunciation',
  'variant',
  'number',
  'partOfSpeech',
  'gloss',
  'definition',
  'example',
  'label',
  'reference',
  'grammar',
  'note',
  'status',
];

/** The markers and texts of an item's modelled fields, in their order. */
export type Values = readonly (readonly [marker: string, text: string])[];

/** A record's fields, with the means to set, add, move and remove them and leave the others as they are. */
export class FieldList {
  protected readonly frame: ToolboxFrame;
  /** In the record's order. */
  protected fields: Field[];

  constructor(fields: readonly Field[], frame: ToolboxFrame) {
    this.fields = [...fields];
    this.frame = frame;
  }

  protected single(part: Part, slot: Slot, marker: string, text = ''): void {
    this.texts(part, slot, marker, text ? [text] : []);
  }

  protected texts(part: Part, slot: Slot, marker: string, texts: readonly string[]): void {
    this.list(
      part,
      slot,
      texts,
      (item) => valueOf(item) || undefined,
      (text): Values => [[marker, text]],
    );
  }

  /** Makes a slot's items say the wanted values. An item that says nothing, as a template leaves it, is filled first. */
  protected list<Value>(
    part: Part,
    slot: Slot,
    wanted: readonly Value[],
    read: (item: Item) => Value | undefined,
    write: (value: Value) => Values,
  ): void {
    const all = itemsOf(part, slot);
    if (all.length + wanted.length === 0) return;
    const old = all.filter((item) => read(item) !== undefined);
    const keyOf = (value: Value): string =>
      JSON.stringify(write(value).map(([marker, text]) => [marker, plainValue(text)]));
    const isSame = (item: Item, value: Value): boolean => keyOf(read(item)!) === keyOf(value);
    const fits = (was: Value, value: Value): boolean => write(was)[0]![0] === write(value)[0]![0];
    const pairs = pairInPlace(
      old.map((item) => read(item)!),
      wanted,
      [keyOf],
      fits,
    );
    for (const [at, item] of old.entries()) if (!pairs.includes(at)) this.drop(part, item);
    let previous: Item | undefined;
    for (const [at, value] of wanted.entries()) {
      const values = write(value);
      const isVacant = (item: Item): boolean =>
        item.fields.every(({ body }) => !body.trim()) &&
        values.some(([marker]) => marker === item.fields[0]!.marker);
      const next = old[pairs.slice(at).find((from) => from >= 0) ?? -1];
      let item = old[pairs[at]!] ?? (old.length === 0 ? all.find(isVacant) : undefined);
      if (!item)
        item = this.add(
          part,
          slot,
          values.filter(([, text]) => text),
          previous,
          next,
        );
      else if (read(item) === undefined || !isSame(item, value)) this.fill(item, values);
      const end = previous?.fields.at(-1);
      if (end && this.fields.indexOf(item.fields[0]!) < this.fields.indexOf(end)) {
        this.remove(item.fields);
        this.fields.splice(this.fields.indexOf(end) + 1, 0, ...item.fields);
      }
      previous = item;
    }
  }

  protected fill(item: Item, values: Values): void {
    let place = 0;
    for (const [marker, text] of values) {
      const at = item.fields.findIndex((field) => field.marker === marker);
      if (at >= 0) this.set(item.fields[at]!, text);
      else if (text) {
        const field = this.field(marker, text);
        this.fields.splice(this.fields.indexOf(item.fields[0]!) + place, 0, field);
        item.fields.splice(place++, 0, field);
      }
      place = Math.max(place, at + 1);
    }
  }

  /** Puts new fields beside their kind, or else after the last of those that MDF puts before them. */
  protected add(part: Part, slot: Slot, values: Values, previous?: Item, next?: Item): Item {
    const item = { slot, fields: values.map(([marker, text]) => this.field(marker, text)) };
    const earlier = part.items.filter(
      (other) => ORDER.includes(other.slot) && ORDER.indexOf(other.slot) <= ORDER.indexOf(slot),
    );
    const anchor =
      previous?.fields.at(-1) ??
      (earlier.length > 0
        ? this.last([{ items: earlier, senses: (part as Partial<Entry>).senses }])
        : undefined);
    const before = previous ? undefined : (next?.fields[0] ?? (anchor ? undefined : this.fieldsOf(part)[0]));
    const at = before
      ? this.fields.indexOf(before)
      : anchor
        ? this.fields.indexOf(anchor) + 1
        : this.fields.length;
    this.fields.splice(at, 0, ...item.fields);
    part.items.push(item);
    return item;
  }

  /** Senses or subentries in the wanted order. Each takes the place of the one that stood there. */
  protected arrange<Block extends Part>(
    old: readonly Block[],
    pairs: readonly number[],
    fieldsOf: (block: Block) => Field[],
    anchor: () => Field,
    create: () => Block,
  ): Block[] {
    if (pairs.length === old.length && pairs.every((from, at) => from === at)) return [...old];
    const order = new Map(this.fields.map((field, at) => [field, at]));
    const own = old.map((block) => fieldsOf(block).sort((a, b) => order.get(a)! - order.get(b)!));
    const blocks = pairs.map((from) => old[from] ?? create());
    const fresh = blocks.map((block, at) => own[pairs[at]!] ?? block.items[0]!.fields);
    const lines = new Map(this.fields.map((field) => [field, [field]]));
    for (const [at, fields] of own.entries()) {
      if (pairs[at] === at) continue;
      for (const [place, field] of fields.entries())
        lines.set(field, place === 0 ? [...(fresh[at] ?? [])] : []);
    }
    lines.get(own.at(-1)?.at(-1) ?? anchor())!.push(...fresh.slice(own.length).flat());
    this.fields = [...lines.values()].flat();
    return blocks;
  }

  protected fieldsOf({ items }: Part): Field[] {
    const own = new Set(items.flatMap(({ fields }) => fields));
    return this.fields.filter((field) => own.has(field));
  }

  /** The last field of the parts, leaving aside the date. An entry alone ends where its first sense begins. */
  protected last(parts: readonly (Part & { senses?: readonly Part[] | undefined })[]): Field {
    const items = parts.flatMap((part) => part.items).filter(({ slot }) => slot !== 'date');
    const senses = parts.length === 1 ? (parts[0]!.senses ?? []) : [];
    const [limit] = this.fieldsOf({ items: senses.flatMap((sense) => sense.items) });
    const end = limit ? this.fields.indexOf(limit) : Infinity;
    return this.fieldsOf({ items }).findLast((field) => this.fields.indexOf(field) < end)!;
  }

  protected drop(part: Part, item: Item): void {
    // A sense that has no number is held by its first field.
    const isOnly = part.items.length === 1;
    if (isOnly) for (const field of item.fields) field.body = '';
    else this.remove(part.items.splice(part.items.indexOf(item), 1)[0]!.fields);
  }

  protected remove(fields: readonly Field[]): void {
    this.fields = this.fields.filter((field) => !fields.includes(field));
  }

  protected set(field: Field, text: string): void {
    if (plainValue(field.body) === plainValue(text)) return;
    const body = reworded(field.body, text);
    field.body = plainValue(body) === plainValue(text) ? body : reworded('', text);
  }

  protected field(marker: string, text: string): Field {
    return { marker, body: reworded('', text), tail: this.frame.lineEnd };
  }
}
