/** Numbered items sorted into groups: group `g` holds `items[starts[g]]` up to `items[starts[g + 1]]`. */
export interface Groups {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** Counting sort: groups the positions of `keys` by their key, keeping their order. A negative key is left out. */
export function groupBy(keys: ArrayLike<number>, groupCount: number): Groups {
  const starts = new Int32Array(groupCount + 1);
  for (let k = 0; k < keys.length; k++) if (keys[k]! >= 0) starts[keys[k]! + 1]!++;
  for (let group = 0; group < groupCount; group++) starts[group + 1]! += starts[group]!;
  const next = starts.slice();
  const items = new Int32Array(starts[groupCount]!);
  for (let k = 0; k < keys.length; k++) if (keys[k]! >= 0) items[next[keys[k]!]!++] = k;
  return { starts, items };
}

/** Binary search: the first position from `start` to `end` of a sorted array that holds `value` or more. */
export function lowerBound(sorted: ArrayLike<number>, value: number, start: number, end: number): number {
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (sorted[middle]! < value) start = middle + 1;
    else end = middle;
  }
  return start;
}

/** The same array if it has `length` places, or else a longer copy. */
export function withRoom<T extends Int32Array | Float32Array | Float64Array | Uint8Array | Uint16Array>(
  array: T,
  length: number,
): T {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => T)(2 * length);
  longer.set(array);
  return longer;
}

/** The places at which each value stands in `values`, in order. Negative values are left out. */
export function placesOf(values: ArrayLike<number>, distinct: number): (value: number) => Int32Array {
  const { starts, items } = groupBy(values, distinct);
  return (value) => items.subarray(starts[value], starts[value + 1]);
}

/** A number for each item. `Int32Array.from` does the same several times slower. */
export function tabulate<Item>(
  items: ArrayLike<Item>,
  valueOf: (item: Item, index: number) => number,
): Int32Array {
  const values = new Int32Array(items.length);
  for (let index = 0; index < items.length; index++) values[index] = valueOf(items[index]!, index);
  return values;
}

/** The table's value for each key. */
export function lookUp(table: Int32Array, keys: Int32Array): Int32Array {
  const values = new Int32Array(keys.length);
  for (let index = 0; index < keys.length; index++) values[index] = table[keys[index]!]!;
  return values;
}
