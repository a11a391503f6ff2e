/**
 * Ranks rule files by how likely a name is to be in their language, from nothing but the files themselves. Each file
 * gives a letter 4-gram model (Witten–Bell smoothing) of the names that it mentions and the letters that its rules
 * name. That is little text, so each model falls back on one of all the files together.
 */
import { walkLattice } from './coverage.ts';
import { Lattice } from './lattice.ts';
import { forKind, type RuleSet } from './model.ts';
import type { NameKind } from './branch.ts';

// The `packGuess` benchmark set these constants. Scores are natural logarithms.
/** How much more a model trusts its shorter contexts than Witten–Bell would. */
const SMOOTHING = 1.5;
/** What a run of letters in a rule counts for beside a name. */
const RULE_WEIGHT = 0.3;
/** The share of a letter's probability that comes from all the files together. */
const SHARED = 0.1;
const GAP_SCORE = -6;
/** For a letter with a mark that the file reads as another letter, and has in none of its names. */
const BORROWED_SCORE = -2;
/** For a word that the file finds in its pronouncing dictionary. */
const PRONOUNCED_SCORE = 0.8;
/** For each letter that a rule rewrites together with the one before it. */
const DIGRAPH_SCORE = 0.7;

const ORDER = 4;
const EDGE = ' ';
const UNSEEN_LETTER = 1e-3;
const WORD = /[\p{L}\p{M}]+/gu;
const NAMING_LINE = /^(?:(?:people|places):)?[ \t]*(?:example|exception|particle)[ \t]+(.*?)->/gm;

class LetterModel {
  private readonly followers = new Map<string, { total: number; counts: Map<string, number> }>();

  /** Counts every letter after each length of context. */
  add(text: string, weight: number): void {
    for (let at = Number(text[0] === EDGE); at < text.length; at++) {
      for (let from = at; from >= 0 && at - from < ORDER; from--) {
        const context = text.slice(from, at);
        const seen = this.followers.get(context) ?? { total: 0, counts: new Map<string, number>() };
        this.followers.set(context, seen);
        seen.total += weight;
        seen.counts.set(text[at]!, (seen.counts.get(text[at]!) ?? 0) + weight);
      }
    }
  }

  probability(text: string, at: number): number {
    let probability = UNSEEN_LETTER;
    for (let from = at; from >= 0 && at - from < ORDER; from--) {
      const seen = this.followers.get(text.slice(from, at));
      if (!seen) break;
      const prior = SMOOTHING * seen.counts.size;
      probability = ((seen.counts.get(text[at]!) ?? 0) + prior * probability) / (seen.total + prior);
    }
    return probability;
  }
}

export interface KnownPack {
  readonly code: string;
  readonly text: string;
  readonly rules: RuleSet;
}

const wordsOf = (text: string): string[] => text.normalize('NFC').toLowerCase().match(WORD) ?? [];

/** The pieces of a language that a file shows, each with its weight. A space stands for the edge of a word. */
function specimens({ text, rules }: KnownPack): Map<string, number> {
  const found = new Map<string, number>();
  for (const rule of rules.rules) for (const run of runsOf(rule.text)) found.set(run, RULE_WEIGHT);
  for (const [, names] of text.matchAll(NAMING_LINE))
    for (const word of wordsOf(names!)) found.set(EDGE + word + EDGE, 1);
  return found;
}

/** The letters that a rule names, with those next to them in each context: `ch -> к / BEGIN _ r` gives ` chr`. */
function runsOf(rule: string): string[] {
  const [, pattern = '', contexts = '_'] = /^(?:\w+:)?(.*?)->[^/]*(?:\/(.*))?$/.exec(rule) ?? [];
  return contexts
    .replace(/\{.*?\}|\[.*?\]/g, '|')
    .split(',')
    .flatMap((context) =>
      context
        .replace('_', ` ${pattern.replace(/\[.*?\]/g, '')} `)
        .replace(/\p{Lu}[\p{L}-]*|\s/gu, (word) => (/^(BEGIN|END)$/.test(word) ? EDGE : word.trim() && '|'))
        .split(/[^\p{L}\p{M} ]/u),
    )
    .filter((run) => run.trim() !== '');
}

function joinedLetters(lattice: Lattice): number {
  let joined = 0;
  for (let position = 0; position < lattice.end;) {
    const { kind, length } = lattice.branches(position)[0]!;
    if (kind === 'rule') joined += length - 1;
    position += length;
  }
  return joined;
}

/** Makes a function that lists the packs, the likeliest first. It leaves out those that can read less than half of a name. */
export function makePackRanker<Pack extends KnownPack>(
  packs: readonly Pack[],
): (name: string, kind: NameKind) => Pack[] {
  const shared = new LetterModel();
  const models = packs.map((pack) => {
    const own = new LetterModel();
    const pieces = specimens(pack);
    for (const [text, weight] of pieces) for (const model of [own, shared]) model.add(text, weight);
    const borrowed = pack.rules.program.alphabet.letters
      .filter(({ text, symbol }) => text !== symbol && !pieces.keys().some((piece) => piece.includes(text)))
      .map(({ text }) => text);
    return { pack, own, borrowed };
  });

  return (name, kind) => {
    const words = wordsOf(name);
    const letters = [...words.join('')];
    const scored = models.flatMap(({ pack, own, borrowed }) => {
      const lattice = new Lattice(forKind(pack.rules, kind).program, name, true);
      const gaps = walkLattice(lattice).length;
      if (2 * gaps >= letters.length) return [];
      let score = GAP_SCORE * gaps + BORROWED_SCORE * letters.filter((one) => borrowed.includes(one)).length;
      for (const text of words.map((word) => EDGE + word + EDGE))
        for (let at = 1; at < text.length; at++)
          score += Math.log((1 - SHARED) * own.probability(text, at) + SHARED * shared.probability(text, at));
      score += PRONOUNCED_SCORE * lattice.reading.words.filter(({ pronunciation }) => pronunciation).length;
      return { pack, score: score + DIGRAPH_SCORE * joinedLetters(lattice) };
    });
    return scored.sort((a, b) => b.score - a.score).map(({ pack }) => pack);
  };
}
