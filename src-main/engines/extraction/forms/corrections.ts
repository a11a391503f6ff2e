import type { Corpus } from '../corpus/corpus.ts';
import type { DraftEntry } from '../entries/entries.ts';
import { mergeDrafts } from '../entries/merging.ts';
import type { Side } from '../corpus/side.ts';
import type { Lemma } from '../lemmas/form.ts';
import type { ExtractOptions, FormCorrection } from '../model.ts';
import { Regrouping } from './regroup.ts';

/** Carries out the editor's corrections, in order. The `corrected` lemmas are shown as they are, and always get an entry. */
export function correctForms(
  corpus: Corpus,
  corrections: ExtractOptions['corrections'],
): { corpus: Corpus; corrected: Set<Lemma> } {
  const corrected = new Set<Lemma>();
  const source = correctSide(corpus.source, corrections?.source ?? [], corrected);
  const target = correctSide(corpus.target, corrections?.target ?? [], corrected);
  return { corpus: { ...corpus, source, target }, corrected };
}

/** A phrase has no forms to move, so its entry is renamed, and merged with any that has the new name. */
export function correctPhrases(
  drafts: readonly DraftEntry[],
  corrections: readonly FormCorrection[],
): readonly DraftEntry[] {
  for (const { kind, word, headword } of corrections) {
    const from = kind !== 'split' && drafts.find(({ term }) => term.isPhrase && term.text === word);
    const text = headword.trim();
    if (!from || !text) continue;
    const into = drafts.find((draft) => draft !== from && draft.term.text === text);
    const renamed = {
      ...(into ? mergeDrafts(into, from) : from),
      term: into?.term ?? { text, isPhrase: true },
    };
    drafts = [...drafts.filter((draft) => draft !== from && draft !== into), renamed];
  }
  return drafts;
}

function correctSide(side: Side, corrections: readonly FormCorrection[], corrected: Set<Lemma>): Side {
  if (corrections.length === 0) return side;
  const regrouping = new Regrouping(side);
  const formNumbers = new Map(side.forms.map(({ folded }, number) => [folded, number]));
  const used = new Set(side.analyses.map(({ lemma }) => lemma).filter(isInUse(side)));
  const movedLemmas = new Map<Lemma, Lemma>();
  const movedForms = new Map<number, Lemma>();
  const latest = (lemma: Lemma): Lemma => (movedLemmas.has(lemma) ? latest(movedLemmas.get(lemma)!) : lemma);
  const listed = (text: string): Lemma | undefined => {
    const lemma = regrouping.find(text);
    return lemma && used.has(lemma) && !movedLemmas.has(lemma) ? lemma : undefined;
  };

  for (const { kind, word, headword } of corrections) {
    // An acronym such as `US` is its own key.
    const form = formNumbers.get(word) ?? formNumbers.get(side.keyOf(word));
    const ofForm =
      form === undefined ? undefined : latest(movedForms.get(form) ?? side.forms[form]!.analyses[0]!.lemma);
    // With more text, a learned headword may have become a form of another. One that a morphology knows for a form is
    // a plural with an entry of its own.
    const whole = kind === 'split' ? undefined : (listed(word) ?? (side.grammar ? undefined : ofForm));
    const from = whole ?? ofForm;
    if (!from || !headword.trim()) continue;
    const lemma = regrouping.find(headword);
    const existing =
      listed(headword) ??
      (lemma && kind === 'merge' && whole !== latest(lemma) && movedLemmas.has(lemma)
        ? latest(lemma)
        : undefined);
    const text = existing && existing !== listed(headword) ? existing.text : headword.trim();
    const into = regrouping.add(text, (existing ?? from).stem);
    used.add(into);
    corrected.add(into);
    if (existing) movedLemmas.set(existing, into);
    if (whole) movedLemmas.set(whole, into);
    else movedForms.set(form!, into);
  }
  return regrouping.apply(({ lemma, kind }, form) => ({
    lemma: latest(movedForms.get(form) ?? lemma),
    kind,
  }));
}

/** Tells the lemmas that some word of the texts is taken to have. */
function isInUse({ analyses, analysisAt, lemmas }: Side): (lemma: Lemma) => boolean {
  const isUsed = new Uint8Array(lemmas.length);
  for (const analysis of analysisAt) isUsed[analyses[analysis]!.lemma.number] = 1;
  return ({ number }) => isUsed[number] === 1;
}
