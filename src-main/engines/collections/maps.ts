export function addTo<Key>(totals: Map<Key, number>, key: Key, amount: number): void {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}

/** The key with the greatest total; of equals, the first added. The map must not be empty. */
export function greatest<Key>(totals: ReadonlyMap<Key, number>): Key {
  let best: [Key, number] | undefined;
  for (const entry of totals) if (!best || entry[1] > best[1]) best = entry;
  return best![0];
}

/** Returns the value under a key, which is made on first use. */
export function getOrAdd<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}
