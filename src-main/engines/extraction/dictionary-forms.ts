import { baseLanguage } from '../text/language.ts';
import type { Numbering } from './numbering.ts';
import { PARADIGMS } from './paradigms.ts';

const SHORTEST_BASE = 2;

/** What an attested dictionary form adds to a paradigm's support. */
const HEAD_BONUS = 1;

interface Paradigm {
  readonly endings: readonly string[];
  readonly rank: number;
}

/** A word as a base and an ending, with all the forms of that base by their endings. */
interface Cut {
  readonly ending: string;
  readonly family: Map<string, number>;
  readonly isShort: boolean;
}

export interface FormFacts {
  /** How often each form occurs; 0 for one that is not to be inflected. */
  readonly counts: ArrayLike<number>;
  /** A name and a common word are never forms of each other. */
  readonly isName: (form: number) => boolean;
}

/**
 * For each form, the attested form that is nearest to its dictionary form. Of the paradigms that the word could
 * belong to, the one best attested in the corpus wins. No word is ever made up, and in a language with no
 * paradigms each form stands for itself.
 */
export function dictionaryForms(language: string, forms: Numbering, facts: FormFacts): Int32Array {
  const byEnding = paradigmsByEnding(language);
  const lemmas = Int32Array.from(cutWords(forms.keys, byEnding, facts), (cuts, form) => {
    let best = { lemma: form, support: 0 };
    for (const { ending, family, isShort } of cuts) {
      if (family.size < 2) continue;
      for (const { endings, rank } of byEnding.get(ending)!) {
        const attested = endings.filter((other) => family.has(other)).map((other) => family.get(other)!);
        // Short words differ by an ending's worth of letters by chance: `шоу`, `Шоа`.
        if (attested.length < (isShort ? 3 : 2)) continue;
        const weight = attested.reduce((sum, other) => sum + Math.log1p(facts.counts[other]!), 0);
        const support = weight + (family.has(endings[0]!) ? HEAD_BONUS : 0) - rank / 1000;
        if (support > best.support) best = { lemma: attested[0]!, support };
      }
    }
    return best.lemma;
  });
  // A form may be pointed to and still be better explained by another paradigm; it then keeps its followers.
  for (const lemma of lemmas.slice()) lemmas[lemma] = lemma;
  return lemmas;
}

function paradigmsByEnding(language: string): Map<string, Paradigm[]> {
  const byEnding = new Map<string, Paradigm[]>();
  for (const [rank, row] of (PARADIGMS.get(baseLanguage(language)) ?? []).entries()) {
    const endings = row.replace('-', '').split(' ');
    for (const ending of endings) byEnding.set(ending, [...(byEnding.get(ending) ?? []), { endings, rank }]);
  }
  return byEnding;
}

function cutWords(
  words: readonly string[],
  endings: ReadonlyMap<string, unknown>,
  facts: FormFacts,
): Cut[][] {
  const longest = Math.max(-1, ...Array.from(endings.keys(), (ending) => ending.length));
  const [common, names] = [new Map<string, Cut['family']>(), new Map<string, Cut['family']>()];
  return words.map((word, form) => {
    const cuts: Cut[] = [];
    if (facts.counts[form] === 0) return cuts;
    const families = facts.isName(form) ? names : common;
    for (let at = Math.max(SHORTEST_BASE, word.length - longest); at <= word.length; at++) {
      const ending = word.slice(at);
      if (!endings.has(ending)) continue;
      const base = word.slice(0, at);
      let family = families.get(base);
      if (!family) families.set(base, (family = new Map()));
      cuts.push({ ending, family: family.set(ending, form), isShort: at === SHORTEST_BASE });
    }
    return cuts;
  });
}
