/** For each of the query's components, its distance to each of the name's; `Infinity` where they do not match. */
export type Costs = readonly (readonly number[])[];

export const UNPAIRED = -1;

/**
 * The assignment problem, solved by successive shortest augmenting paths: the cheapest way to pair at least
 * `required` rows with columns one to one, where a row left out costs `penalty`. Returns each row's column, or
 * nothing if so many pairs cannot be made.
 */
export function cheapestPairing(costs: Costs, required: number, penalty: number): number[] | undefined {
  // Mostly no two rows want the same column, and then each has its cheapest.
  const cheapest = costs.map((row) => {
    const least = Math.min(...row);
    return least < Infinity ? row.indexOf(least) : UNPAIRED;
  });
  const isSettled = (column: number, row: number): boolean =>
    column === UNPAIRED || (cheapest.indexOf(column) === row && costs[row]![column]! <= penalty);
  if (cheapest.every(isSettled))
    return cheapest.filter((column) => column !== UNPAIRED).length >= required ? cheapest : undefined;

  const columns = costs.map(() => UNPAIRED);
  // Each cheapest step leaves the cheapest pairing of its size, and no step costs less than the one before.
  for (let size = 0; size < costs.length; size++) {
    if (!addPair(costs, columns, size < required ? Infinity : penalty))
      return size < required ? undefined : columns;
  }
  return columns;
}

/** Pairs one more row, moving others along the cheapest path (Bellman–Ford), unless that costs over `most`. */
function addPair(costs: Costs, columns: number[], most: number): boolean {
  const reach = costs[0]!.map(() => Infinity);
  const from = reach.map(() => UNPAIRED);
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    for (const [row, own] of columns.entries()) {
      const base = own === UNPAIRED ? 0 : reach[own]! - costs[row]![own]!;
      for (let column = 0; column < reach.length; column++) {
        const cost = base + costs[row]![column]!;
        if (cost >= reach[column]!) continue;
        reach[column] = cost;
        from[column] = row;
        isChanged = true;
      }
    }
  }
  let last = UNPAIRED;
  for (const [column, cost] of reach.entries()) {
    if (cost < (reach[last] ?? Infinity) && cost <= most && !columns.includes(column)) last = column;
  }
  if (last === UNPAIRED) return false;
  for (let column = last; column !== UNPAIRED;) {
    const row = from[column]!;
    [columns[row], column] = [column, columns[row]!];
  }
  return true;
}
