import type { Span } from '../text/span.ts';
import type { Origin, StepKind } from './branch.ts';
import { Lattice } from './lattice.ts';
import type { RuleSet } from './model.ts';
import type { Pronunciation } from './pronunciation.ts';
import { spanInName, type Reading } from './reading.ts';
import { rankedPaths, rankedTexts, type Path } from './variants.ts';

export interface TranscribeOptions {
  /** Whether the file's exceptions are consulted before its rules. Default: true. */
  readonly exceptions?: boolean;
  /** The most variants to return. Default: 10. */
  readonly limit?: number;
}

export interface Step extends Span {
  readonly kind: StepKind;
  readonly output: string;
  /** The line of the rule or exception. */
  readonly line?: number;
  /** Where it stands, if in an included file. `line` is then that of the `include` statement. */
  readonly origin?: Origin;
  /** That line's text, without its comment. */
  readonly rule?: string;
}

export interface Trace {
  /** In NFC, but for what the file has decomposed or reordered. All spans point into it. */
  readonly name: string;
  readonly words: {
    /** Empty if the file asks for none. */
    readonly syllables: (Span & { readonly stressed: boolean })[];
    /** Absent if the file asks for no dictionary, or the word is read by its spelling alone. */
    readonly pronunciation?: Pronunciation;
  }[];
  readonly variants: { readonly text: string; readonly steps: Step[] }[];
}

const DEFAULT_LIMIT = 10;

/** Distinct variants, best first. */
export function transcribe(rules: RuleSet, name: string, options: TranscribeOptions = {}): string[] {
  const lattice = new Lattice(rules.program, name, options.exceptions ?? true);
  return rankedTexts(lattice, options.limit ?? DEFAULT_LIMIT);
}

/** The same variants as `transcribe` returns, each with the steps that make it. */
export function trace(rules: RuleSet, name: string, options: TranscribeOptions = {}): Trace {
  const lattice = new Lattice(rules.program, name, options.exceptions ?? true);
  const { reading } = lattice;
  return {
    name: reading.name,
    words: reading.words.map(({ syllables, pronunciation }) => ({
      syllables: inName(reading, syllables),
      ...(pronunciation && {
        pronunciation: { ...pronunciation, sounds: inName(reading, pronunciation.sounds) },
      }),
    })),
    variants: bestPaths(lattice, options).map((path) => ({ text: path.text, steps: stepsOf(path, reading) })),
  };
}

function inName<Part extends Span>(reading: Reading, parts: readonly Part[]): Part[] {
  return parts.map((part) => ({ ...part, ...spanInName(reading, part.start, part.end) }));
}

function bestPaths(lattice: Lattice, { limit = DEFAULT_LIMIT }: TranscribeOptions): Path[] {
  return rankedPaths(lattice).take(limit).toArray();
}

function stepsOf(last: Path, reading: Reading): Step[] {
  const steps: Step[] = [];
  for (let path = last; path.previous && path.branch; path = path.previous) {
    const { kind, source } = path.branch;
    const where = source && {
      line: source.line,
      rule: source.text,
      ...(source.origin && { origin: source.origin }),
    };
    steps.push({ ...spanInName(reading, path.previous.end, path.end), kind, output: path.output, ...where });
  }
  return steps.reverse();
}
