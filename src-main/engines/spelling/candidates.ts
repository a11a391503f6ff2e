import { hasCapital } from '../morphology/letter-case.ts';
import { editDistance } from '../text/distance.ts';
import { fold } from '../text/fold.ts';
import { misreadings } from './lookalikes.ts';
import type { Candidate, CorrectionKind, Search } from './model.ts';
import { Typo } from './ranking/typo.ts';
import { slipsInCompound } from './slips/compound.ts';
import { nearby } from './slips/nearby.ts';
import { splits } from './slips/splits.ts';
import type { Vocabulary } from './vocabulary.ts';

// Costs are on the scale of the typo model's weights. The `spelling` benchmark measures their effect.

/** What one plain slip costs. Of what lies beyond, only a language's `later` share counts. */
const ONE_SLIP = 8;
/** A word is worth looking for if it would be among this many best candidates. */
const WANTED = 6;
/** The cost of an irregular word that is inflected as if it were regular. */
const REGULARISED = 4;
/** If every word costs more than this, the typo may be spelt by ear. */
const UNLIKELY = 9;
/** The cost of a word that sounds like the typo, to which a quarter of the cost of its slips is added. */
const BY_EAR = 11;

/** The words that may have been meant by one word, in no order. */
export function candidatesFor(word: string, vocabulary: Vocabulary, search: Search): Candidate[] {
  const { errors, typoModel, sound, checker, casing, convertInput, commonWords, bySound, irregularForms } =
    vocabulary.parts;
  const { weights, reach, firstRound, rounds } = typoModel;
  // The Dutch dictionary has a letter of its own for ij, which `Ij` only matches in lower case.
  const lower = hasCapital(word) ? convertInput(casing.lower(word)) : word;
  const typo = new Typo(lower, errors());
  const typoSound = sound?.(lower);
  const candidates: Candidate[] = [];
  const seen = new Set<string>();

  const offer = (listed: string, slip: CorrectionKind, cost: number): void => {
    const spelling = vocabulary.respelling?.write(listed) ?? listed;
    const kind = slip === 'case' && spelling !== listed ? 'slip' : slip;
    const recased = casing.inCapitalsOf(word, spelling);
    const text = recased === spelling || vocabulary.accepts(recased) ? recased : spelling;
    const isName = kind !== 'case' && word === lower && hasCapital(spelling);
    candidates.push({ text, kind, cost: cost + (isName ? weights.capital : 0) });
  };
  const consider = (meant: string, slips: number): void => {
    if (seen.has(meant)) return;
    seen.add(meant);
    const cost = Math.min(slips, ONE_SLIP + (slips - ONE_SLIP) * weights.later);
    for (const { text, rarity } of vocabulary.known(meant)) {
      const soundsAlike = sound !== undefined && sound(meant) === typoSound;
      offer(text, kindOf(lower, meant, soundsAlike), cost + rarity + (soundsAlike ? 0 : weights.otherSound));
    }
  };

  for (const base of typoModel.regularBases?.(lower) ?? [])
    for (const form of irregularForms().get(base + lower.at(-1)) ?? []) consider(form, REGULARISED);
  for (const automaton of vocabulary.automata)
    for (const [meant, cost] of nearby(typo, automaton, { ...firstRound, hasFreeSlip: true }))
      consider(meant, cost);
  if (checker.compounds.areFree)
    for (const meant of slipsInCompound(lower, vocabulary.parts)) consider(meant, typo.costFrom(meant));
  for (const { text, rarity } of splits(lower, vocabulary)) offer(text, 'split', rarity);
  for (const [meant, cost] of misreadings(lower))
    if (vocabulary.mayHave(meant))
      for (const { text, rarity } of vocabulary.known(meant)) offer(text, 'lookalike', cost + rarity);
  if (search === 'quick') return candidates;

  for (const { isOfCommonWords, atFirst, perLetter, least, most, rarity } of rounds) {
    candidates.sort((one, other) => one.cost - other.cost);
    const [best = Infinity, last = Infinity] = [candidates[0]?.cost, candidates[WANTED - 1]?.cost];
    const left = Math.min(best * reach, last) - rarity;
    const budget = {
      hasFreeSlip: false,
      atFirst,
      perLetter,
      most: Math.min(most, Math.max(left, ONE_SLIP + (left - ONE_SLIP) / weights.later)),
    };
    if (budget.most <= least) continue;
    for (const automaton of isOfCommonWords ? [commonWords()] : vocabulary.automata)
      for (const [meant, cost] of nearby(typo, automaton, budget)) consider(meant, cost);
  }
  if (typoSound && candidates.every(({ cost }) => cost > UNLIKELY)) {
    for (const meant of bySound().get(typoSound) ?? []) {
      const slips = typo.costFrom(meant);
      consider(meant, Math.min(slips, BY_EAR + slips / 4));
    }
  }
  return candidates;
}

function kindOf(typo: string, meant: string, soundsAlike: boolean): CorrectionKind {
  if (typo === meant) return 'case';
  if (typo.length === meant.length && fold(typo) === fold(meant)) return 'yo';
  if (typo.length > meant.length && typo.replace(/[ -]/g, '') === meant) return 'joined';
  if (editDistance(typo, meant, 1) === 1 || isSwappedAcross(typo, meant)) return 'slip';
  return soundsAlike ? 'sound' : 'slips';
}

function isSwappedAcross(typo: string, meant: string): boolean {
  let at = 0;
  while (at < typo.length && typo[at] === meant[at]) at++;
  return meant === `${typo.slice(0, at)}${typo[at + 2]}${typo[at + 1]}${typo[at]}${typo.slice(at + 3)}`;
}
