import type { Span } from '../text/span.ts';
import { Lattice } from './lattice.ts';
import type { RuleSet } from './model.ts';
import { spanInName } from './reading.ts';
import type { TranscribeOptions } from './transcribe.ts';

export interface Coverage {
  /** For every rule, used or not: at how many places it fired, on any branch reachable from the start. */
  readonly hits: { readonly line: number; readonly count: number }[];
  /** Every place where the empty rule fired: a name's index, and a span of that name in NFC. */
  readonly gaps: (Span & { readonly name: number })[];
  /** The indexes of the names that the rule or exception on a line touched, in order. */
  readonly lines: (line: number) => number[];
}

/** Counts where each rule fires in a list of names, and finds the gaps. It looks at the whole lattice, so `limit` plays no part. */
export function measureCoverage(
  rules: RuleSet,
  names: readonly string[],
  options: TranscribeOptions = {},
): Coverage {
  const gaps: Coverage['gaps'] = [];
  // By line: a name's index once for each place where that line fired.
  const firings = new Map<number, number[]>();

  names.forEach((text, name) => {
    const lattice = new Lattice(rules.program, text, options.exceptions ?? true);
    const reached = [true];
    for (let position = 0; position < lattice.end; position++) {
      if (!reached[position]) continue;
      let counted: number | undefined;
      for (const { kind, length, source } of lattice.branches(position)) {
        reached[position + length] = true;
        if (kind === 'empty')
          gaps.push({ name, ...spanInName(lattice.reading, position, position + length) });
        // The branches of one line stand together.
        if (!source || source.line === counted) continue;
        counted = source.line;
        const touched = firings.get(counted);
        if (touched) touched.push(name);
        else firings.set(counted, [name]);
      }
    }
  });

  return {
    hits: rules.rules.map(({ line }) => ({ line, count: firings.get(line)?.length ?? 0 })),
    gaps,
    lines: (line) => [...new Set(firings.get(line))],
  };
}
