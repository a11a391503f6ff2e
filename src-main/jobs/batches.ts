/**
 * A long list on its way from a job to the service thread. Receiving 100,000 objects would hold that thread for a
 * quarter of a second, so they come serialised, and each batch is read when its turn comes.
 */
import { deserialize, serialize } from 'node:v8';

export const BATCH_ITEMS = 500;

export interface Batches<Item> {
  readonly length: number;
  readonly parts: readonly Uint8Array[];
  /** Never set: it carries the type. */
  readonly item?: Item;
}

export function inBatches<Item>(items: readonly Item[]): Batches<Item> {
  const parts = Array.from({ length: Math.ceil(items.length / BATCH_ITEMS) }, (_, at) =>
    serialize(items.slice(at * BATCH_ITEMS, (at + 1) * BATCH_ITEMS)),
  );
  return { length: items.length, parts };
}

/** The same for a list that leaves the service thread: it yields after each batch. */
export function* inBatchesBySteps<Item>(items: readonly Item[]): Generator<void, Batches<Item>, void> {
  const parts: Uint8Array[] = [];
  for (let start = 0; start < items.length; start += BATCH_ITEMS) {
    parts.push(...inBatches(items.slice(start, start + BATCH_ITEMS)).parts);
    yield;
  }
  return { length: items.length, parts };
}

export function* itemsOf<Item>({ parts }: Batches<Item>): Generator<Item, undefined> {
  for (const part of parts) yield* deserialize(part) as Item[];
}

export function pageOfBatches<Item>(
  { length, parts }: Batches<Item>,
  { offset, limit }: { offset: number; limit: number },
): { total: number; items: Item[] } {
  const first = Math.floor(offset / BATCH_ITEMS);
  const items = itemsOf<Item>({ length, parts: parts.slice(first) });
  return { total: length, items: [...items.drop(offset - first * BATCH_ITEMS).take(limit)] };
}
