/**
 * Lenses from XML to the dictionary's model. A `Field` is a value read from a record together with the way to change
 * it there. A format describes each record once, as nested fields, and that gives its reader (`value`), its editor
 * (`set`, which touches only what differs) and its writer (`set` on an empty record).
 */
import type { Grammar, OtherField } from '../../../engines/dictionary/model.ts';
import { remove, reorder, setAttribute, setText, type XmlElement } from '../../bytes/xml-tree.ts';
import { attribute, children, textOf } from './records.ts';

export interface Field<Value> {
  readonly value: Value;
  set(value: Value): void;
}

/** A member of a list. Removing it removes its element, unless it says otherwise. */
export interface Item<Value> extends Field<Value> {
  readonly element: XmlElement;
  remove?(): void;
}

export type Fields<Value> = { readonly [Key in keyof Value]: Field<Value[Key]> };

function isBlank(value: unknown): boolean {
  if (!value || typeof value !== 'object') return !value;
  return (Array.isArray(value) ? value : Object.keys(value)).length === 0;
}

/** Deep equality, for which an absent value and an empty one are the same. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return isBlank(a) && isBlank(b);
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let at = 0; at < a.length || at < b.length; at++) if (!same(a[at], b[at])) return false;
    return true;
  }
  const left = a as Record<string, unknown>;
  const right = b as Record<string, unknown>;
  for (const key in left) if (!same(left[key], right[key])) return false;
  for (const key in right) if (!(key in left) && !isBlank(right[key])) return false;
  return true;
}

export function update<Value>(field: Field<Value>, value: Value): void {
  if (!same(field.value, value)) field.set(value);
}

/** An object whose properties are fields. They are set in the order given. */
export function object<Value extends object>(fields: Fields<Value>): Field<Value> {
  const value = {} as Value;
  for (const key in fields) value[key] = fields[key].value;
  return {
    value,
    set(edited) {
      for (const key in fields) update(fields[key], edited[key]);
    },
  };
}

/** A value that no edit changes, such as an id. */
export function fixed<Value>(value: Value): Field<Value> {
  return { value, set: () => undefined };
}

/** A field read from elements that it shares with others. `separate` gives it its own before it is changed. */
export function shared<Value>(build: () => Field<Value>, separate: (value: Value) => void): Field<Value> {
  return {
    value: build().value,
    set(value) {
      separate(value);
      update(build(), value);
    },
  };
}

export function item<Value>(element: XmlElement, field: Field<Value>, removeIt?: () => void): Item<Value> {
  return { element, value: field.value, set: field.set, remove: removeIt };
}

/** The same item under another spelling of its value. */
export function converted<Raw, Value>(
  raw: Item<Raw>,
  value: Value,
  write: (value: Value) => Raw,
): Item<Value> {
  return { ...raw, value, set: (edited) => raw.set(write(edited)) };
}

export function textItem(element: XmlElement): Item<string> {
  return { element, value: textOf(element), set: (text) => setText(element, text) };
}

export function attributeItem(element: XmlElement, name: string): Item<string> {
  return {
    element,
    value: attribute(element, name),
    set: (text) => setAttribute(element, name, text || undefined),
  };
}

/** An attribute that holds a number from 1. */
export function numberAttribute(element: XmlElement, name: string): Field<number | undefined> {
  const text = attribute(element, name);
  return {
    value: /^[1-9]\d{0,5}$/.test(text) ? Number(text) : undefined,
    set: (value) => setAttribute(element, name, value?.toString()),
  };
}

export function removeItem(member: Item<unknown>): void {
  if (member.remove) member.remove();
  else remove(member.element);
}

/** Removes an element, then each ancestor with one of these names that it leaves empty. */
export function prune(element: XmlElement, ...names: string[]): void {
  const { parent } = element;
  remove(element);
  if (parent && names.includes(parent.name) && children(parent).length === 0) prune(parent, ...names);
}

/** How alike an old member of a list and a new one are. Below zero, one is not an edit of the other. */
function likeness(old: unknown, edited: unknown): number {
  if (typeof old !== 'object') return 0;
  const [a, b] = [old, edited] as [Record<string, unknown>, Record<string, unknown>];
  if (a.id) return -1;
  const keys = Object.keys(a).filter((key) => !isBlank(a[key]));
  const kept = keys.filter((key) => same(a[key], b[key]));
  if (kept.includes('otherFields')) return kept.length + keys.length;
  return kept.length === 0 && keys.length > 1 ? -1 : kept.length;
}

/** For each new value, the index of the old one that it continues: by id, by equality, then by likeness. */
export function match<Value>(old: readonly Value[], edited: readonly Value[]): (number | undefined)[] {
  const found: (number | undefined)[] = edited.map(() => undefined);
  if (old.length === 0) return found;
  const free = new Set(old.keys());
  const take = (at: number, index: number | undefined): void => {
    if (index !== undefined && found[at] === undefined && free.delete(index)) found[at] = index;
  };
  const idOf = (value: Value): unknown => (value as { id?: string }).id;
  for (const fits of [(a: Value, b: Value) => !!idOf(a) && idOf(a) === idOf(b), same]) {
    for (const [at, value] of edited.entries())
      take(
        at,
        free.values().find((index) => fits(old[index]!, value)),
      );
  }
  const pairs = edited.flatMap((value, at) =>
    found[at] === undefined
      ? Array.from(free, (index) => ({ at, index, score: likeness(old[index], value) }))
      : [],
  );
  pairs.sort((a, b) => b.score - a.score || Math.abs(a.at - a.index) - Math.abs(b.at - b.index));
  for (const { at, index, score } of pairs) if (score >= 0) take(at, index);
  return found;
}

/** Orders the elements that have one parent and one name. A schema may fix the order of the others. */
export function arrangeSiblings(elements: readonly XmlElement[]): void {
  if (elements.length < 2) return;
  for (const siblings of Map.groupBy(new Set(elements), ({ parent }) => parent).values()) {
    for (const group of Map.groupBy(siblings, ({ name }) => name).values()) reorder(group);
  }
}

/** Orders elements that nest at any depth in a root. `hoist` moves to the root one that cannot stay where it is. */
export function arrangeNested(
  root: XmlElement,
  elements: readonly XmlElement[],
  hoist: (element: XmlElement) => void,
): void {
  const path = (element: XmlElement | undefined): XmlElement[] =>
    element && element !== root ? [...path(element.parent), element] : [];
  const [listed, seen] = [new Set(elements), new Set<XmlElement>()];
  let open: XmlElement[] = [];
  for (const element of elements) {
    const isShut = (outer: XmlElement): boolean =>
      !open.includes(outer) && (seen.has(outer) || listed.has(outer));
    if (path(element.parent).some(isShut)) hoist(element);
    open = path(element);
    for (const outer of open) seen.add(outer);
  }
  arrangeSiblings(elements.flatMap(path));
}

export type List<Value> = {
  readonly value: readonly Value[];
  set(values: readonly Value[] | undefined): void;
};

/** A list. `add` makes a member and returns its element, and `arrange` puts all the members' elements in order. */
export function list<Value>(
  items: readonly Item<Value>[],
  add: (value: Value, index: number) => XmlElement | undefined,
  arrange: (elements: XmlElement[]) => void = arrangeSiblings,
): List<Value> {
  const value = items.map((member) => member.value);
  return {
    value,
    set(edited = []) {
      const found = items.length > 0 ? match(value, edited) : [];
      const elements: XmlElement[] = [];
      for (const [at, member] of edited.entries()) {
        const old = found[at] === undefined ? undefined : items[found[at]];
        if (old) update(old, member);
        const element = old?.element ?? add(member, at);
        if (element) elements.push(element);
      }
      for (const [index, member] of items.entries()) if (!found.includes(index)) removeItem(member);
      if (found.length !== items.length || found.some((index, at) => index !== at)) arrange(elements);
    },
  };
}

/** A list of texts, in which blank ones are not seen and equal ones are one. */
export function texts(
  items: readonly Item<string>[],
  add: (text: string) => XmlElement | undefined,
): List<string> {
  const written = items.length > 0 ? items.filter(({ value }) => value) : items;
  if (written.length < 2) return list(written, add);
  const distinct = Array.from(Map.groupBy(written, ({ value }) => value).values(), (group) => ({
    ...group[0]!,
    set: (text: string) => group.forEach((member) => member.set(text)),
    remove: () => group.forEach(removeItem),
  }));
  return list(distinct, add);
}

export type Text = { readonly value: string; set(text: string | undefined): void };

/** The first of some texts. */
export function first(items: readonly Item<string>[], add: (text: string) => unknown): Text {
  const old = items.find(({ value }) => value);
  return {
    value: old?.value ?? '',
    set(text) {
      if (!text) return old && removeItem(old);
      if (old) old.set(text);
      else add(text);
    },
  };
}

/** Several texts shown as one. An edit goes to the one that it falls in. */
export function joined(parts: List<string>, separator: string): Text {
  return {
    value: parts.value.join(separator),
    set(text) {
      if (!text || parts.value.length < 2) return parts.set(text ? [text] : []);
      const pieces = text.split(separator);
      const edited: string[] = [];
      while (pieces.length > 0) {
        const run = (length: number): string => pieces.slice(0, length).join(separator);
        const known = pieces.findLastIndex((_, at) => parts.value.includes(run(at + 1)));
        edited.push(pieces.splice(0, Math.max(known + 1, 1)).join(separator));
      }
      parts.set(
        new Set(edited).size === edited.length && edited.every((part) => part === part.trim() && part)
          ? edited
          : [text],
      );
    },
  };
}

/** True where there is any such mark. */
export function flag(marks: readonly XmlElement[], add: () => unknown): Field<boolean | undefined> {
  return { value: marks.length > 0, set: (value) => (value ? add() : marks.forEach(remove)) };
}

export interface Feature extends Item<string> {
  readonly name: string;
}

/** A feature that is written as `name: value`. */
export function namedFeature(raw: Item<string>): Feature[] {
  const [, name, value] = /^(.+?): (.+)$/.exec(raw.value) ?? [];
  return name ? [{ ...converted(raw, value!, (edited) => `${name}: ${edited}`), name }] : [];
}

/** Grammatical features. The values of those that have one name are shown as one. */
export function grammar(
  features: readonly Feature[],
  add: (name: string, value: string) => XmlElement | undefined,
): Field<Grammar | undefined> {
  const named = (name: string): Text =>
    joined(
      texts(
        features.filter((feature) => feature.name === name),
        (text) => add(name, text),
      ),
      ', ',
    );
  const names = features.filter(({ value }) => value).map(({ name }) => name);
  return {
    value: names.length > 0 ? Object.fromEntries(names.map((name) => [name, named(name).value])) : undefined,
    set(edited = {}) {
      const values = new Map(Object.entries(edited));
      for (const name of new Set([...names, ...values.keys()]))
        update<string | undefined>(named(name), values.get(name));
    },
  };
}

/** The fields that the model lacks. They are never changed, but those of a kind that the record has not are added. */
export function otherFields(
  found: readonly OtherField[],
  add: (fields: OtherField[]) => void,
): Field<readonly OtherField[] | undefined> {
  const value = found
    .filter(({ name, text }) => name && text)
    .map(({ name, language, text }) => (language ? { name, language, text } : { name, text }));
  const isNew = ({ name, language }: OtherField): boolean =>
    !value.some((old) => old.name === name && old.language === language);
  return { value, set: (edited = []) => add(edited.filter(isNew)) };
}
