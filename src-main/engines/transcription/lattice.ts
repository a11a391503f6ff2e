import { makeBranch, type Branch } from './branch.ts';
import { lacksCapital } from './capitals.ts';
import { matchException } from './exceptions.ts';
import { FOREIGN, UPPER } from './literal.ts';
import { match } from './matcher.ts';
import type { Program } from './model.ts';
import { read, type Reading } from './reading.ts';

/** All the ways through one name. Its nodes are the positions between literals; edges are found on demand. */
export class Lattice {
  readonly reading: Reading;
  /** The last node. */
  readonly end: number;
  private readonly program: Program;
  private readonly exceptions: boolean;
  private readonly inCapitals: readonly boolean[] | undefined;

  constructor(program: Program, name: string, exceptions: boolean) {
    this.program = program;
    this.exceptions = exceptions;
    this.reading = read(program, name);
    this.end = this.reading.literals.length;
    this.inCapitals = findCapitalRuns(this.reading);
  }

  /** Never empty, and best first. */
  branches(position: number): readonly Branch[] {
    const exception = this.exceptionAt(position);
    if (exception) return exception;
    const { name, literals, offsets } = this.reading;
    if (literals[position] !== FOREIGN) return match(this.program.matcher, literals, position);
    let end = position + 1;
    while (literals[end] === FOREIGN && !this.exceptionAt(end)) end++;
    return [makeBranch('passed', end - position, name.slice(offsets[position], offsets[end]))];
  }

  /** What a branch writes. A capital is `owed` when a silent letter before it had one. */
  output(branch: Branch, position: number, owed: boolean): string {
    if (branch.kind !== 'rule') return branch.output;
    if (this.inCapitals?.[position]) return branch.output.toUpperCase();
    return owed || this.isCapital(position) ? branch.capitalised : branch.output;
  }

  owesCapital(branch: Branch, position: number, owed: boolean): boolean {
    return branch.kind === 'rule' && !branch.cased && (owed || this.isCapital(position));
  }

  private isCapital(position: number): boolean {
    return (this.reading.literals[position]! & UPPER) !== 0;
  }

  private exceptionAt(position: number): readonly Branch[] | undefined {
    return this.exceptions ? matchException(this.program.exceptions, this.reading, position) : undefined;
  }
}

/** Marks each run of two or more capitals that ends a word: all of `MÜLLER`, and most of `McDONALD`. */
function findCapitalRuns({ name, literals, offsets, words }: Reading): boolean[] | undefined {
  let marks: boolean[] | undefined;
  for (const word of words) {
    let capitals = 0;
    let start = word.end;
    for (let at = word.end - 1; at >= word.start; at--) {
      if (literals[at]! & UPPER) [capitals, start] = [capitals + 1, at];
      else if (!lacksCapital(name.slice(offsets[at], offsets[at + 1]))) break;
    }
    if (capitals > 1) (marks ??= literals.map(() => false)).fill(true, start, word.end);
  }
  return marks;
}
