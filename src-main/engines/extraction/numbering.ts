/** Gives each distinct string a number, from 0 in order of first sight. */
export class Numbering {
  readonly keys: string[] = [];
  readonly #numbers = new Map<string, number>();

  add(key: string): number {
    let number = this.#numbers.get(key);
    if (number === undefined) this.#numbers.set(key, (number = this.keys.push(key) - 1));
    return number;
  }

  find(key: string): number | undefined {
    return this.#numbers.get(key);
  }
}

/** The places at which each value stands in `values`, in order. Negative values are left out. */
export function placesOf(values: ArrayLike<number>, distinct: number): (value: number) => Int32Array {
  const starts = new Int32Array(distinct + 1);
  for (let place = 0; place < values.length; place++) if (values[place]! >= 0) starts[values[place]! + 1]!++;
  for (let value = 0; value < distinct; value++) starts[value + 1]! += starts[value]!;
  const places = new Int32Array(starts[distinct]!);
  const next = starts.slice();
  for (let place = 0; place < values.length; place++) {
    if (values[place]! >= 0) places[next[values[place]!]!++] = place;
  }
  return (value) => places.subarray(starts[value], starts[value + 1]);
}

export function addTo<Key>(totals: Map<Key, number>, key: Key, amount: number): void {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}

/** The key with the greatest total; of equals, the first added. The map must not be empty. */
export function greatest<Key>(totals: ReadonlyMap<Key, number>): Key {
  let best: [Key, number] | undefined;
  for (const entry of totals) if (!best || entry[1] > best[1]) best = entry;
  return best![0];
}
