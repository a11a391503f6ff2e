/**
 * Gives each form a lemma by self-training. The first paradigms teach rules for endings. The rules propose lemmas for
 * every form, and a form takes the one that other forms with its translation propose too. The result teaches the
 * rules again. The constants were set on Finnish and checked on Czech and German, all without resources.
 */
import { addTo, getOrAdd } from '../../collections/maps.ts';
import { EndingRules } from './ending-rules.ts';
import { overlap } from './evidence.ts';
import { findParadigms, smoothedPlainness, type Paradigm, type Word } from './paradigms.ts';

/** One lemma that one form may have. */
interface Option {
  readonly word: Word;
  readonly lemma: string;
  /** By the ending alone, and with all else. */
  readonly prior: number;
  chance: number;
}

interface Example {
  readonly word: Word;
  readonly lemma: string;
  readonly weight: number;
}

const TRAININGS = 2;
const VOTING_ROUNDS = 3;
const MOST_OPTIONS = 8;

/** The weight of the rules for a form's own part of speech, beside those for all. */
const OWN_CLASS = 0.6;

/** What the prior gains for the form itself. */
const ITSELF = 0.02;

/** What a lemma gains from another form that proposes it: with the same translations, and with nothing known of them. */
const SAME_MEANING = 12;
const ANY_MEANING = 2;

/** How many times more the vote of the lemma's own form counts, and how many times likelier a known lemma is. */
const ATTESTED = 2;
const KNOWN = 10;

/** The chance that one more occurrence of a word is still not in its citation form, and that it never is. */
const UNSEEN = 0.96;
const NEVER_CITED = 0.01;

/** A form is the likelier to be a lemma, the more often its translation is a plain word. This share is neutral. */
const PLAIN = 0.3;

/** How fast links with no translation in common speak against two forms' being one word. */
const DIFFERENT_MEANING = 0.7;

/** What is left of their kinship if their translations are different parts of speech. */
const OTHER_CLASS = 0.2;

/**
 * A lemma that the texts lack is shown only if several forms lead to it and make it this sure, it ends as lemmas do with
 * this chance, and it has so many letters. Short words are the irregular ones.
 */
const SURE = 0.9;
const LOOKS_RIGHT = 0.3;
const SHORTEST_RECONSTRUCTED = 6;

/** A form that ends as lemmas do with a lower chance is a doubtful lemma. A reconstructed one ranks with such a form. */
const DOUBTFUL = 0.25;

/** The rules make up no lemma until they have examples of this weight. */
const LEAST_TRAINING = 200;

/** `known` are real lemmas. Forms with the same lemma in the result are forms of one word. */
export function chooseLemmas(words: readonly Word[], known: ReadonlySet<string>): Map<Word, string> {
  const plainness = smoothedPlainness(words);
  const paradigms = findParadigms(words, plainness);
  let examples: Example[] = paradigms.flatMap(({ words: members, citation, trust }) =>
    trust > 0.05
      ? members.map((word) => ({ word, lemma: word.lemma ?? citation.letters, weight: trust }))
      : [],
  );
  const names = new Set(words.map(({ lemma }) => lemma));
  const attested = new Map(words.map((word) => [word.letters, word]));
  const isReal = (lemma: string): boolean => attested.has(lemma) || known.has(lemma) || names.has(lemma);
  const mayInvent = examples.reduce((sum, { weight }) => sum + weight, 0) >= LEAST_TRAINING;
  let groups = new Map<string, Option[]>();
  let guess = train([]);
  for (let training = 0; training < TRAININGS; training++) {
    guess = train(examples);
    const guesses = new Map(words.map((word) => [word, guess(word)]));
    // A short text teaches too few rules to overrule the first paradigms.
    for (const { words: members, citation } of mayInvent ? [] : paradigms)
      if (members.length > 1) for (const word of members) addTo(guesses.get(word)!, citation.letters, 1);
    const options = words.map((word) => {
      if (word.lemma) return [{ word, lemma: word.lemma, prior: 1, chance: 1 }];
      const priors = guesses.get(word)!;
      addTo(priors, word.letters, ITSELF);
      for (const lemma of knownStarts(word.letters, known)) addTo(priors, lemma, ITSELF);
      return Array.from(priors, ([lemma, prior]) => ({ word, lemma, prior, chance: prior }))
        .filter(({ lemma }) => mayInvent || isReal(lemma))
        .sort((a, b) => b.prior - a.prior)
        .filter(({ lemma }, place) => place < MOST_OPTIONS || isReal(lemma));
    });
    groups = vote(options, attested, known, plainness);
    examples = [...groups].flatMap(([lemma, members]) => {
      const count = members.reduce((sum, { word }) => sum + word.form.count, 0);
      const own = members.find(({ word }) => word.letters === lemma);
      const trust = known.has(lemma) ? 1 : own ? own.chance * (1 - 0.8 ** (count - 1)) : 0;
      return trust > 0.05 ? members.map(({ word, chance }) => ({ word, lemma, weight: trust * chance })) : [];
    });
  }

  const asLemma = (word: Word, letters: string): number =>
    known.has(letters) || names.has(letters) ? 1 : (guess({ ...word, letters }).get(letters) ?? 0);
  return settle(groups, paradigms, isReal, asLemma);
}

/** A doubtful group joins a surer one with which it shares a first paradigm, or else is shown by a form of its own. `asLemma`
 * is the chance that a word with these letters is a citation form. */
function settle(
  groups: ReadonlyMap<string, Option[]>,
  paradigms: readonly Paradigm[],
  isReal: (lemma: string) => boolean,
  asLemma: (word: Word, letters: string) => number,
): Map<Word, string> {
  const groupOf = new Map<Word, { shown: string; merit: number; isDoubtful: boolean }>();
  for (const [lemma, members] of groups) {
    const doubt = members.reduce(
      (product, { prior, chance }) => product * (1 - Math.min(1, prior) * chance),
      1,
    );
    const sureness = asLemma(members[0]!.word, lemma);
    const isShown =
      isReal(lemma) ||
      (members.length > 1 &&
        lemma.length >= SHORTEST_RECONSTRUCTED &&
        sureness >= LOOKS_RIGHT &&
        1 - doubt >= SURE);
    const weight = members.reduce((sum, { word }) => sum + Math.sqrt(word.form.count), 0);
    const group = {
      shown: isShown
        ? lemma
        : likeliest(
            members.map(({ word }) => word),
            asLemma,
          ),
      merit: weight * (isReal(lemma) ? sureness : isShown ? DOUBTFUL : 0.01),
      isDoubtful: !isReal(lemma) || sureness < DOUBTFUL,
    };
    for (const { word } of members) groupOf.set(word, group);
  }
  const lemmas = new Map(Array.from(groupOf, ([word, { shown }]) => [word, shown]));
  for (const { words } of paradigms) {
    const leader = words
      .map((word) => groupOf.get(word)!)
      .reduce((one, other) => (other.merit > one.merit ? other : one));
    for (const word of words)
      if (groupOf.get(word)!.isDoubtful && !word.lemma) lemmas.set(word, leader.shown);
  }
  return lemmas;
}

function train(examples: readonly Example[]): (word: Word) => Map<string, number> {
  const all = new EndingRules();
  const byClass = new Map<Word['partOfSpeech'], EndingRules>();
  for (const { word, lemma, weight } of examples) {
    all.add(word.letters, lemma, weight);
    if (word.partOfSpeech)
      getOrAdd(byClass, word.partOfSpeech, () => new EndingRules()).add(word.letters, lemma, weight);
  }
  return ({ letters, partOfSpeech }) => {
    const [own, lemmas] = [byClass.get(partOfSpeech), new Map<string, number>()];
    own?.guess(letters, OWN_CLASS, lemmas);
    all.guess(letters, own ? 1 - OWN_CLASS : 1, lemmas);
    return lemmas;
  };
}

/** The known lemmas that a form is, with a short ending added. */
function knownStarts(letters: string, known: ReadonlySet<string>): string[] {
  return [1, 2, 3]
    .map((cut) => letters.slice(0, -cut))
    .filter((start) => start.length > 2 && known.has(start));
}

/** Each form's best option, by lemma. */
function vote(
  options: readonly Option[][],
  attested: ReadonlyMap<string, Word>,
  known: ReadonlySet<string>,
  plainness: (word: Word) => number,
): Map<string, Option[]> {
  const proposers = Map.groupBy(options.flat(), ({ lemma }) => lemma);
  const votes = options.map((own) =>
    own.map((option) => {
      const { word, lemma, prior } = option;
      const others = proposers.get(lemma)!.filter((other) => other !== option);
      const citation = attested.get(lemma);
      const fit = citation
        ? citation === word
          ? 1
          : Math.min(1, kinship(word, citation))
        : UNSEEN ** word.form.count + NEVER_CITED;
      const standing =
        citation && !known.has(lemma) ? Math.sqrt(Math.min(2, (plainness(citation) + 0.02) / PLAIN)) : 1;
      return {
        option,
        base: prior * standing * (known.has(lemma) ? KNOWN * (citation ? fit : 1) : fit),
        others,
        weights: others.map((other) => kinship(word, other.word) * (other.word === citation ? ATTESTED : 1)),
      };
    }),
  );
  for (let round = 0; round < VOTING_ROUNDS; round++) {
    for (const own of votes) {
      const scores = own.map(({ base, others, weights }) =>
        others.reduce((sum, { chance }, at) => sum + base * chance * weights[at]!, base),
      );
      const total = scores.reduce((sum, score) => sum + score, 0);
      own.forEach(({ option }, at) => (option.chance = scores[at]! / total));
    }
  }
  const best = new Map(
    options.map((own) => [
      own[0]!.word,
      own.reduce((one, other) => (other.chance > one.chance ? other : one)),
    ]),
  );
  // A form whose lemma is itself taken for a form of another goes along with it.
  return Map.groupBy(best.values(), ({ lemma }) => {
    const seen = new Set<string>();
    while (!seen.has(lemma)) {
      seen.add(lemma);
      lemma = best.get(attested.get(lemma)!)?.lemma ?? lemma;
    }
    return lemma;
  });
}

/** How much the translations speak for two forms' being one word. Under 1, they speak against it. */
function kinship(one: Word, other: Word): number {
  const isSameClass = one.partOfSpeech === other.partOfSpeech;
  const unknown = Math.exp(-DIFFERENT_MEANING * Math.min(one.weight, other.weight));
  return (
    (SAME_MEANING * overlap(one, other) + ANY_MEANING * unknown + 1e-4) *
    (isSameClass ? 1 : OTHER_CLASS + ((1 - OTHER_CLASS) * unknown) / 2)
  );
}

function likeliest(words: readonly Word[], asLemma: (word: Word, letters: string) => number): string {
  const merits = words.map(
    (word) => ((asLemma(word, word.letters) + ITSELF) * Math.sqrt(word.form.count)) / word.letters.length,
  );
  return words[merits.indexOf(Math.max(...merits))]!.letters;
}
