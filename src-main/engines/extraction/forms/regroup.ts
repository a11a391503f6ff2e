import { lookUp, tabulate } from '../../collections/arrays.ts';
import { Numbering } from '../../collections/numbering.ts';
import { fold } from '../../text/fold.ts';
import type { Side } from '../corpus/side.ts';
import type { Analysis, Form, Lemma } from '../lemmas/form.ts';

/** The same side, with stems that go by the given keys. Forms of one lemma must have one key. */
export function withStems(side: Side, keyOf: (form: Form) => string): Side {
  const keys = new Numbering();
  const stems = tabulate(side.forms, (form) => keys.add(keyOf(form)));
  const byText = new Map<string, number>();
  for (const lemma of side.lemmas) lemma.stem = 0;
  for (const [number, form] of side.forms.entries()) {
    form.stem = stems[number]!;
    for (const { lemma } of form.analyses) byText.set(lemma.folded, (lemma.stem = form.stem));
  }
  for (const { folded, stem } of side.forms) byText.set(folded, stem);
  return {
    ...side,
    stemAt: lookUp(stems, side.formAt),
    stemCount: keys.keys.length,
    stemsOf(term) {
      const found = fold(term)
        .split(/\s+/)
        .map((word) => byText.get(word));
      return found.every((stem) => stem !== undefined) ? found : undefined;
    },
  };
}

/** Moves the forms of a side to other lemmas. */
export class Regrouping {
  readonly #side: Side;
  readonly #lemmas: Lemma[];
  readonly #added = new Map<string, Lemma>();

  constructor(side: Side) {
    this.#side = side;
    this.#lemmas = [...side.lemmas];
  }

  find(text: string): Lemma | undefined {
    return this.#added.get(this.#side.keyOf(text)) ?? this.#side.findLemma(text);
  }

  /** A new lemma, which from now on is the one that `find` gives for its text. */
  add(text: string, stem: number): Lemma {
    const lemma = {
      number: this.#lemmas.length,
      folded: this.#side.keyOf(text),
      text,
      asName: undefined,
      isGuess: false,
      stem,
    };
    this.#lemmas.push(lemma);
    this.#added.set(lemma.folded, lemma);
    return lemma;
  }

  /** The side in which each analysis of each form has the lemma and the kind given. */
  apply(change: (analysis: Analysis, form: number) => Pick<Analysis, 'lemma' | 'kind'>): Side {
    const side = this.#side;
    const analyses = [...side.analyses];
    const changes = new Map<number, Analysis>();
    const changed = (analysis: Analysis, form: number): Analysis => {
      const key = form * side.analyses.length + analysis.number;
      let result = changes.get(key);
      if (!result) {
        const { lemma, kind } = change(analysis, form);
        result = analysis;
        if (lemma !== analysis.lemma || kind !== analysis.kind) {
          const reading = { ...analysis.reading, lemma: lemma.text };
          analyses.push((result = { ...analysis, number: analyses.length, lemma, kind, reading }));
        }
        changes.set(key, result);
      }
      return result;
    };
    const forms = side.forms.map((form, number): Form => {
      const own = form.analyses.map((analysis) => changed(analysis, number));
      return { ...form, analyses: own, kind: own[0]!.kind };
    });
    const analysisAt = side.analysisAt.map(
      (analysis, position) => changed(analyses[analysis]!, side.formAt[position]!).number,
    );
    return {
      ...side,
      forms,
      analyses,
      analysisAt,
      lemmas: this.#lemmas,
      findLemma: (word) => this.find(word),
      formOf: (position) => forms[side.formAt[position]!]!,
      analysisOf: (position) => analyses[analysisAt[position]!]!,
    };
  }
}
