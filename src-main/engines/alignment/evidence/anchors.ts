import { findCognates } from './cognates.ts';
import type { Bitext } from './terms.ts';
import type { WordPair } from './word-pair.ts';

/** Priors are pseudocounts: see `WordPair`. */
const NUMBER_PRIOR = 4;
const MARK_PRIOR = 2;
const IDENTICAL_PRIOR = 4;
/** Words of up to this many letters are often spelled alike by chance: English `a`, Romanian `a`. */
const SHORT_WORD = 3;
const SHORT_IDENTICAL_PRIOR = 0.5;

/** The pairs that need no knowledge of either language: numbers, marks, identical words, cognates and names. */
export function findAnchors(bitext: Bitext): WordPair[] {
  return [...findIdentical(bitext), ...findCognates(bitext)];
}

function findIdentical({ source, target }: Bitext): WordPair[] {
  const targetByForm = new Map<string, number>();
  target.terms.forEach((term, id) => term.forms.forEach((form) => targetByForm.set(form, id)));

  const pairs: WordPair[] = [];
  source.terms.forEach((term, id) => {
    for (const form of term.forms) {
      const same = targetByForm.get(form);
      if (same === undefined) continue;
      const ids = { source: id, target: same };
      if (term.kind === 'number') pairs.push({ ...ids, kind: 'number', prior: NUMBER_PRIOR });
      else if (term.kind === 'mark') pairs.push({ ...ids, kind: 'punctuation', prior: MARK_PRIOR });
      else {
        const isSure = form.length > SHORT_WORD || (term.isName && target.terms[same]!.isName);
        pairs.push({ ...ids, kind: 'identical', prior: isSure ? IDENTICAL_PRIOR : SHORT_IDENTICAL_PRIOR });
      }
    }
  });
  return pairs;
}
