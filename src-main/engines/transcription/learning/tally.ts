/** Counts by key. Keys of equal count keep the order in which they were first met. */
export class Tally<Key> extends Map<Key, number> {
  total = 0;

  add(key: Key, count = 1): void {
    this.set(key, this.count(key) + count);
    this.total += count;
  }

  count(key: Key): number {
    return this.get(key) ?? 0;
  }

  /** The keys, commonest first. */
  ranked(): Key[] {
    return [...this].sort((a, b) => b[1] - a[1]).map(([key]) => key);
  }
}
