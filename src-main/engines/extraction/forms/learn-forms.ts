/** Dictionary forms for a language with no morphology, learned from its words' spelling and translations. */
import { profileOf } from '../../languages/index.ts';
import { hasCapital, inCaseOf } from '../../morphology/letter-case.ts';
import { fold } from '../../text/fold.ts';
import { firstLetters } from '../../text/stem.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { Side } from '../corpus/side.ts';
import type { Form, Lemma } from '../lemmas/form.ts';
import type { WordLinks } from '../linking/word-links.ts';
import { chooseLemmas } from './choose-lemmas.ts';
import { sharedStart } from '../../collections/common-ends.ts';
import { bareName, gatherEvidence, type FormEvidence } from './evidence.ts';
import { byTranslation, type Word } from './paradigms.ts';
import { Regrouping, withStems } from './regroup.ts';

/** A guess about a function word counts as links of this weight. */
const GUESS_WEIGHT = 1;

/** A word must be this frequent to be taken for a function word by its translations. */
const FREQUENT = 10;

/** Lemmas that begin with so many of the same letters share a stem, and so their evidence. */
const STEM_LETTERS = 6;

/** Whether a language's words may take endings at all. */
export function mayInflect(language: string): boolean {
  const { stemmer, spacing } = profileOf(language);
  return stemmer !== 'none' && spacing === undefined;
}

/** For the first linking, a stem is a word's first letters. A stemmer would help only the languages that have one. */
export function withRoughStems(side: Side): Side {
  return withStems(side, ({ kind, folded }) => (kind === 'content' ? firstLetters(folded) : ` ${folded}`));
}

/** The side with its forms grouped under lemmas. `lemmas` are known to be dictionary forms. */
export function learnForms(
  corpus: Corpus,
  links: WordLinks,
  name: 'source' | 'target',
  language: string,
  lemmas: readonly string[],
): Side {
  const side = corpus[name];
  const evidence = gatherEvidence(corpus, links, name);
  const isListed = profileOf(language).functionWords !== undefined;
  const kinds = new Map(evidence.map((item) => [item.form, isListed ? item.form.kind : kindOf(item)]));
  const content = evidence.filter(({ form }) => kinds.get(form) === 'content');
  const turn = changesAtStart(content) ? reversed : (text: string): string => text;
  const spellings = new Map(lemmas.map((text) => [fold(text), text]));
  const words = content.map((item): Word => {
    const { folded } = item.form;
    const lemma = spellings.has(folded) ? folded : bareName(item);
    return { ...item, letters: turn(folded), lemma: lemma && turn(lemma) };
  });

  const regrouping = new Regrouping(side);
  const lemmaOf = new Map<Form, Lemma>();
  const chosen = chooseLemmas(words, new Set(spellings.keys().map(turn)));
  for (const [letters, members] of Map.groupBy(chosen.keys(), (word) => chosen.get(word)!)) {
    const folded = turn(letters);
    const forms = members.map(({ form }) => form);
    const lemma = regrouping.add(spellings.get(folded) ?? spell(folded, forms), 0);
    if (!spellings.has(folded) && forms.every(({ asName }) => asName))
      lemma.asName = inCaseOf(forms[0]!.asName!, lemma.text);
    lemma.isGuess =
      !spellings.has(folded) && members.every((word) => word.letters !== letters && word.lemma !== letters);
    for (const form of forms) lemmaOf.set(form, lemma);
  }
  const regrouped = regrouping.apply(({ lemma }, number) => {
    const form = side.forms[number]!;
    return { lemma: lemmaOf.get(form) ?? lemma, kind: kinds.get(form)! };
  });
  return withStems(regrouped, ({ kind, folded, analyses }) =>
    kind === 'content' ? analyses[0]!.lemma.folded.slice(0, STEM_LETTERS) : ` ${folded}`,
  );
}

/** A word is of the kind that its translations are. Being short and frequent only tips the balance. */
function kindOf({ form, weight, functional }: FormEvidence): Form['kind'] {
  if (form.kind === 'number' || (form.kind === 'content' && form.count < FREQUENT)) return form.kind;
  // A word that is seldom linked at all may be an article that the other language lacks.
  const unlinked = form.kind === 'function' ? (form.count - weight) / 3 + GUESS_WEIGHT : -GUESS_WEIGHT;
  return functional + unlinked > weight - functional ? 'function' : 'content';
}

/** Whether forms with one translation share their ends more often than their starts, as in a Bantu language. */
function changesAtStart(words: readonly FormEvidence[]): boolean {
  let balance = 0;
  for (const group of byTranslation(words)) {
    const [first, ...others] = group.map(({ form }) => form.folded);
    for (const other of others) {
      if (sharedStart(first!, other) > 2) balance--;
      if (sharedStart(reversed(first!), reversed(other)) > 2) balance++;
    }
  }
  return balance > 1;
}

function reversed(text: string): string {
  return Array.from(text).reverse().join('');
}

/** A lemma is spelt as its forms mostly are. Where it is one of them, it keeps that form's marks. */
function spell(folded: string, forms: readonly Form[]): string {
  const settled = forms.filter(({ asName }) => !asName);
  const capitals = settled.reduce((sum, { text, count }) => sum + (hasCapital(text) ? count : -count), 0);
  const own = forms.find((form) => form.folded === folded)?.text ?? folded;
  if (capitals <= 0) return own.toLowerCase();
  return hasCapital(own) ? own : inCaseOf(settled.find(({ text }) => hasCapital(text))!.text, own);
}
