/** How many items two lists share at their start, and how many of the rest at their end. */
export function commonEnds<Old, Next>(
  old: ArrayLike<Old>,
  next: ArrayLike<Next>,
  isSame: (a: Old, b: Next) => boolean,
): [head: number, tail: number] {
  const most = Math.min(old.length, next.length);
  let [head, tail] = [0, 0];
  while (head < most && isSame(old[head]!, next[head]!)) head++;
  while (head + tail < most && isSame(old[old.length - 1 - tail]!, next[next.length - 1 - tail]!)) tail++;
  return [head, tail];
}

/** How many first letters two words share. */
export function sharedStart(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}
