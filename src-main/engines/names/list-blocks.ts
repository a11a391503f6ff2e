/** A block has at most this many lines. The number is part of the project file's format. */
export const BLOCK_LINES = 256;

/** The longest name. What is longer is a text, and comparing texts letter by letter is slow. */
export const LONGEST_NAME = 300;

export interface NotedName {
  readonly name: string;
  /** Whatever tells bearers of one name apart, such as a date or a record number. It is not searched. */
  readonly note: string;
}

export interface NumberedName extends NotedName {
  /** Its line in the whole list, from 0. A removed name leaves an empty line, so no other name's id changes. */
  readonly id: number;
}

/** A stretch of a list of names: on each line a name, then a tab and its note if it has one. */
export interface Block {
  readonly position: number;
  readonly lines: string;
}

export function lineOf({ name, note }: NotedName): string {
  return note ? `${name}\t${note}` : name;
}

function readLine(line: string, id: number): NumberedName {
  const tab = line.indexOf('\t');
  return tab < 0 ? { id, name: line, note: '' } : { id, name: line.slice(0, tab), note: line.slice(tab + 1) };
}

export function namesIn({ position, lines }: Block): NumberedName[] {
  return lines
    .split('\n')
    .map((line, at) => readLine(line, position * BLOCK_LINES + at))
    .filter(({ name }) => name);
}

/** The text of each block that the lines fill. */
export function packLines(lines: readonly string[]): string[] {
  return Array.from({ length: Math.ceil(lines.length / BLOCK_LINES) }, (_, block) =>
    lines.slice(block * BLOCK_LINES, (block + 1) * BLOCK_LINES).join('\n'),
  );
}

/** In packed pairs, the second id of a name that is like no other. */
export const NO_MATCH = -1;

/** Pairs of like names are packed as three numbers each: the two ids and their distance. */
export const PAIR_WIDTH = 3;

/** Looks names up by id in the blocks that `blockAt` gives, and divides each block into lines only once. */
export function nameFinder(blockAt: (position: number) => string): (id: number) => NumberedName | undefined {
  const divided = new Map<number, string[]>();
  return (id) => {
    const position = blockOf(id);
    if (!divided.has(position)) divided.set(position, blockAt(position).split('\n'));
    const line = divided.get(position)![id % BLOCK_LINES];
    return line ? readLine(line, id) : undefined;
  };
}

export function blockOf(id: number): number {
  return Math.floor(id / BLOCK_LINES);
}
