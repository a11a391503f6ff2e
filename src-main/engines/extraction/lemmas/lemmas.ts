import { hasCapital, inCaseOf, isAcronym } from '../../morphology/letter-case.ts';
import type { Form, Lemma } from './form.ts';

const ROUNDS = 3;

/** A lemma is the likelier, the more of its forms the corpus has: `стали` is from `стать` where `стал` occurs too. */
export function weighAnalyses(forms: readonly Form[], lemmaCount: number): void {
  const certain = new Float64Array(lemmaCount);
  const ambiguous: Form[] = [];
  for (const form of forms) {
    if (form.analyses.length > 1) ambiguous.push(form);
    else certain[form.analyses[0]!.lemma.number]! += Math.log1p(form.count);
  }
  for (let round = 0; round < ROUNDS; round++) {
    const support = certain.slice();
    for (const form of ambiguous) addSupport(form, support);
    for (const form of ambiguous) reweigh(form, support);
  }
  for (const { analyses } of ambiguous) analyses.sort((a, b) => b.chance - a.chance);
}

function addSupport({ analyses, count }: Form, support: Float64Array): void {
  let total = 0;
  for (const { chance } of analyses) total += chance;
  for (const { lemma, chance } of analyses) support[lemma.number]! += (Math.log1p(count) * chance) / total;
}

function reweigh({ analyses, count }: Form, support: Float64Array): void {
  const own = Math.log1p(count);
  let greatest = 0;
  for (const { lemma } of analyses) greatest = Math.max(greatest, support[lemma.number]! + own);
  for (const analysis of analyses) {
    const { weight, isConverted } = analysis.reading;
    const backing = (support[analysis.lemma.number]! + own) / greatest;
    // A converted word has no forms of its own as evidence.
    analysis.chance = isConverted ? weight : weight * backing * backing;
  }
}

/** Each lemma is spelt after its commonest form. Small letters count for more, since headings capitalise any word. */
export function spellLemmas(forms: readonly Form[], lemmaCount: number, hasMorphology: boolean): void {
  const evidence = new Float64Array(lemmaCount).fill(-1);
  for (const { analyses, text, asName, count, folded } of forms) {
    const written = asName ?? text;
    const isSmall = !hasCapital(written);
    for (const analysis of analyses) {
      const { lemma, reading } = analysis;
      const weight = analysis !== analyses[0] ? 0 : asName ? 0.5 : isSmall ? 3 * count : count;
      if (weight <= evidence[lemma.number]!) continue;
      evidence[lemma.number] = weight;
      lemma.asName = undefined;
      if (isSmall) {
        lemma.text = folded === lemma.folded ? text : reading.lemma;
        continue;
      }
      const spelling = folded === lemma.folded ? written : inCaseOf(written, reading.lemma);
      // A common word with a capital, like `University`, has it from the names that it is part of.
      const isCommon = hasMorphology && !hasCapital(reading.lemma) && !isAcronym(text);
      const isDoubtful = isCommon || (asName !== undefined && reading.partOfSpeech === undefined);
      lemma.text = isDoubtful ? spelling.toLowerCase() : asName ? reading.lemma : spelling;
      if (isDoubtful && !(asName && isCommon && reading.partOfSpeech)) lemma.asName = spelling;
    }
  }
}

/** A guessed lemma may be no word, so unless the text has it, the commonest of its forms is shown in its place. */
export function spellGuessesAsFound(forms: readonly Form[], guessed: ReadonlySet<Lemma>): void {
  const commonest = new Map<Lemma, Form>();
  const found = new Set<Lemma>();
  for (const form of forms) {
    for (const { lemma } of form.analyses) {
      if (!guessed.has(lemma)) continue;
      if (form.folded === lemma.folded) found.add(lemma);
      else if (form.count > (commonest.get(lemma)?.count ?? 0)) commonest.set(lemma, form);
    }
  }
  for (const [lemma, form] of commonest) {
    if (found.has(lemma)) continue;
    const written = form.asName ?? form.text;
    lemma.asName &&= written;
    lemma.text = hasCapital(lemma.text) ? written : written.toLowerCase();
  }
}
