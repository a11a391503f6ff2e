import { makeBranch, type Branch } from './branch.ts';
import { findCapitalRuns, isInitialCapital } from './capitals.ts';
import { matchException, matchParticle } from './exceptions.ts';
import { FOREIGN, separatorOf, UPPER } from './literal.ts';
import { match } from './matcher.ts';
import type { Program } from './model.ts';
import { characterAt, read, type Reading } from './reading.ts';

/** Up to XXXIX, which covers every monarch and pope, and leaves out the names LI, DI and MIX. */
const NUMERAL = /^X{0,3}(?:IX|IV|V?I{0,3})(?![\p{L}\p{M}'’])/u;
/** These are numerals only after another word: XI Jinping, V Novak. */
const ALSO_A_NAME = /^(?:.|XI|VI)$/;

/** All the ways through one name. Its nodes are the positions between literals; edges are found on demand. */
export class Lattice {
  readonly reading: Reading;
  /** The last node. */
  readonly end: number;
  private readonly program: Program;
  private readonly exceptions: boolean;
  private readonly inCapitals: readonly boolean[] | undefined;
  private readonly found: (readonly Branch[] | undefined)[];

  constructor(program: Program, name: string, exceptions: boolean) {
    this.program = program;
    this.exceptions = exceptions;
    this.reading = read(program, name);
    this.end = this.reading.literals.length;
    this.found = Array(this.end);
    this.inCapitals = findCapitalRuns(program.capitals, this.reading);
  }

  /** Never empty, and best first. */
  branches(position: number): readonly Branch[] {
    return (this.found[position] ??= this.findBranches(position));
  }

  private findBranches(position: number): readonly Branch[] {
    const { name, literals, offsets } = this.reading;
    if (literals[position] !== FOREIGN)
      return this.wholeWordAt(position) ?? match(this.program.matcher, this.reading, position);
    const rewritten = this.outsideWordAt(position);
    if (rewritten) return rewritten;
    let end = position + 1;
    while (literals[end] === FOREIGN && !this.outsideWordAt(end)) end++;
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
    const { capitals } = this.program;
    if (capitals === 'initial') return isInitialCapital(this.reading, position);
    return (this.reading.literals[position]! & UPPER) !== 0 && capitals !== 'none';
  }

  /** An exception, a Roman numeral or a particle. */
  private wholeWordAt(position: number): readonly Branch[] | undefined {
    const { program, reading } = this;
    if (position > 0 && reading.literals[position - 1] !== FOREIGN) return undefined;
    return (
      (this.exceptions ? matchException(program, reading, position) : undefined) ??
      this.numeralAt(position) ??
      matchParticle(program, reading, position)
    );
  }

  private numeralAt(position: number): readonly Branch[] | undefined {
    const { numerals } = this.program;
    const { name, literals, offsets } = this.reading;
    if (!numerals || (literals[position] !== FOREIGN && !(literals[position]! & UPPER))) return undefined;
    if (!'IVX'.includes(name[offsets[position]!]!)) return undefined;
    const [before, rest] = [name.slice(0, offsets[position]), name.slice(offsets[position])];
    const numeral = NUMERAL.exec(rest)?.[0];
    if (!numeral || /[\p{L}\p{M}'’]$/u.test(before)) return undefined;
    if (ALSO_A_NAME.test(numeral) && !/\p{L}\p{M}*\s+$/u.test(before)) return undefined;
    const isInitial = numeral.length === 1 && rest[1] === '.';
    return isInitial ? undefined : [makeBranch('numeral', numeral.length, numeral, 0, numerals)];
  }

  /** What keeps a character outside the alphabet from passing through as it is. */
  private outsideWordAt(position: number): readonly Branch[] | undefined {
    const { program, reading } = this;
    const whole = this.wholeWordAt(position);
    if (whole) return whole;
    if (program.matcher.rewritesSeparators && separatorOf(characterAt(reading, position))) {
      const branches = match(program.matcher, reading, position);
      if (branches[0]!.kind === 'rule') return branches;
    }
    if (program.kind !== 'places' || !/[\p{L}\p{M}.'’]/u.test(characterAt(reading, position - 1)))
      return undefined;
    const spaces = /^\s+(?=['’]?\p{L})/u.exec(reading.name.slice(reading.offsets[position]))?.[0];
    return spaces ? [makeBranch('joined', spaces.length, '-')] : undefined;
  }
}
