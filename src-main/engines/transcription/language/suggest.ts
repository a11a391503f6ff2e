import { editDistance } from '../../text/distance.ts';

/** The values of a message that may end in "Did you mean …?". */
export interface Hint {
  readonly hinted: 'yes' | 'no';
  readonly suggestion: string;
}

/** Nobody misspells a longer name, and comparing two of them takes quadratic time. */
const LONGEST = 60;

/** Returns the known name that is within a typo or two of the typed one, ignoring case. */
export function hint(typed: string, known: Iterable<string>): Hint {
  let best: Hint = { hinted: 'no', suggestion: '' };
  if (typed.length > LONGEST) return best;
  let allowed = Math.min(2, Math.floor(typed.length / 3));
  for (const suggestion of known) {
    if (Math.abs(suggestion.length - typed.length) > allowed) continue;
    const slips = editDistance(typed.toLowerCase(), suggestion.toLowerCase(), allowed);
    if (slips > allowed) continue;
    best = { hinted: 'yes', suggestion };
    allowed = slips - 1;
  }
  return best;
}
