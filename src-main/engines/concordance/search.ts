/** Finds a phrase in one language. Each typed word becomes a table over the vocabulary, tried around the rarest word. */
import { profileOf } from '../languages/index.ts';
import { capitalised } from '../morphology/letter-case.ts';
import { fold } from '../text/fold.ts';
import { literally } from '../text/literally.ts';
import { tokenizerFor } from '../text/tokens.ts';
import { spellingsOf } from '../text/tones.ts';
import type { Hit, Part, Words } from './part.ts';
import type { Term } from './query.ts';

/** What one word of the text must be: a form marked `ALWAYS`, or one marked `IF_TAGGED` that has one of the analyses. */
interface Step {
  readonly forms: Uint8Array;
  readonly analyses: Set<number>;
  /** How many other words may stand before it. */
  readonly skips: number;
  readonly mayFollowMark: boolean;
}

type Accepted = Pick<Step, 'forms' | 'analyses'>;

const [IF_TAGGED, ALWAYS] = [1, 2];

const LONGEST_GAP = 3;

/** The tagger errs, so a form counts for a lemma wherever it stands if that reading has this share of the best one's chance. */
const PLAUSIBLE = 0.3;

/** In the order of the part's pairs. No two overlap. */
export function findPhrase(part: Part, words: Words, terms: readonly Term[]): Hit[] {
  const found = [findSteps(part, words, stepsOf(words, terms))];
  const isPlain = terms.every(({ kind }) => kind === 'word' || kind === 'exact');
  if (isPlain && profileOf(words.language).spacing) found.push(findLetters(part, words, terms));
  // The corpus has a separated verb as one word.
  const joined = terms.length === 2 && words.side.grammar?.separable?.join(terms[0]!.text, terms[1]!.text);
  if (joined) found.push(findSteps(part, words, stepsOf(words, [{ ...terms[0]!, text: joined }])));
  if (found.length === 1) return found[0]!;
  let done = 0;
  return found
    .flat()
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => start >= done && (done = end));
}

function stepsOf(words: Words, terms: readonly Term[]): Step[] {
  const tokenize = words.side.morphology?.segment ?? tokenizerFor(words.language);
  const tokens = terms.flatMap(({ kind, text }): { kind: Term['kind'] | 'mark'; text: string }[] =>
    kind === 'gap' || kind === 'pattern'
      ? [{ kind, text }]
      : tokenize(text).map((token) => ({ kind: token.kind === 'mark' ? 'mark' : kind, text: token.text })),
  );
  const isAlone = tokens.filter(({ kind }) => kind !== 'mark').length === 1;
  return tokens.flatMap(({ kind, text }, index) => {
    if (kind === 'gap' || kind === 'mark') return [];
    const accepted = {
      forms: new Uint8Array(words.side.forms.length),
      analyses: new Set<number>(),
    };
    const word = text.replace(/[\u2010\u2011]/g, '-');
    if (kind === 'pattern') acceptPattern(words, word, accepted);
    else for (const form of formsSpelt(words, word)) accepted.forms[form] = ALWAYS;
    if (kind === 'word') acceptOtherForms(words, word, isAlone, accepted);
    for (const given of (isAlone && terms[0]!.forms) || [])
      for (const form of formsSpelt(words, given)) accepted.forms[form] ||= ALWAYS;
    const before = tokens[index - 1]?.kind;
    return { ...accepted, skips: before === 'gap' ? LONGEST_GAP : 0, mayFollowMark: before === 'mark' };
  });
}

/** Case counts only where the corpus tells two words apart by it: `Macht` and `macht`. */
function formsSpelt({ side, formsBySpelling }: Words, word: string): readonly number[] {
  const forms = formsBySpelling.get(fold(word)) ?? [];
  const same = forms.filter((form) => side.forms[form]!.folded === word);
  return same.length > 0 ? same : forms;
}

function acceptPattern({ spellings }: Words, pattern: string, { forms }: Accepted): void {
  const pieces = fold(pattern)
    .split(/\*+/)
    .map((piece) => piece.split('?').map(literally).join('.'));
  // Each piece between stars is taken where it first fits, so that no pattern makes the search backtrack for long.
  const middle = pieces.slice(1, -1).map((piece, index) => `(?=(.*?${piece}))(?:\\${index + 1})`);
  const last = pieces.length > 1 ? `.*${pieces.at(-1)}` : '';
  const whole = new RegExp(`^${pieces[0]}${middle.join('')}${last}$`, 'u');
  for (let form = 0; form < spellings.length; form++) if (whole.test(spellings[form]!)) forms[form] = ALWAYS;
}

function acceptOtherForms(words: Words, word: string, isAlone: boolean, { forms, analyses }: Accepted): void {
  const { side } = words;
  const { morphology } = side;
  if (!morphology) {
    const [stem] = side.stemsOf(word) ?? [];
    if (stem !== undefined) for (const form of words.formsOf(stem)) forms[form] = ALWAYS;
    return;
  }
  const own = side.findLemma(word) ?? side.findLemma(capitalised(word)) ?? side.findLemma(fold(word));
  const known = morphology.readings(word);
  const readings = known.length > 0 ? known : (morphology.grammar?.guess(word) ?? []);
  const others = [
    ...formsSpelt(words, word).flatMap((form) => side.forms[form]!.analyses.map(({ lemma }) => lemma)),
    ...readings.map(({ lemma }) => side.findLemma(lemma)),
  ];
  // A dictionary form asks for its own word: `building` does not find `built`. In a phrase the neighbours decide.
  for (const lemma of new Set(own && isAlone ? [own] : [own, ...others])) {
    for (const form of lemma ? words.formsOf(lemma.number) : []) {
      const all = side.forms[form]!.analyses;
      for (const { number, chance } of all.filter((analysis) => analysis.lemma === lemma)) {
        analyses.add(number);
        const isSure = !isAlone || chance >= PLAUSIBLE * all[0]!.chance;
        forms[form] = Math.max(forms[form]!, isSure ? ALWAYS : IF_TAGGED);
      }
    }
  }
}

/** The positions of the marked forms, in order. */
function positionsOf(words: Words, forms: Uint8Array): Int32Array {
  const lists: Int32Array[] = [];
  for (let form = 0; form < forms.length; form++) if (forms[form]) lists.push(words.positionsOf(form));
  if (lists.length === 1) return lists[0]!;
  const positions = new Int32Array(lists.reduce((sum, { length }) => sum + length, 0));
  let done = 0;
  for (const list of lists) {
    positions.set(list, done);
    done += list.length;
  }
  return positions.sort();
}

/** Where a phrase may start, going by the rarest of its words before any gap. */
function startsOf(words: Words, steps: readonly Step[]): Int32Array {
  const fixed = steps.filter((_, index) => steps.slice(1, index + 1).every(({ skips }) => skips === 0));
  const counts = fixed.map(({ forms }) => {
    let count = 0;
    for (let form = 0; form < forms.length; form++) if (forms[form]) count += words.side.forms[form]!.count;
    return count;
  });
  const rarest = counts.indexOf(Math.min(...counts));
  return positionsOf(words, steps[rarest]!.forms).map((position) => position - rarest);
}

function findSteps(part: Part, words: Words, steps: readonly Step[]): Hit[] {
  if (steps.length === 0) return [];
  const { side, pairAt } = words;
  const { formAt, analysisAt } = side;
  const fits = ({ forms, analyses }: Step, position: number): boolean => {
    const mark = forms[formAt[position]!];
    return mark === ALWAYS || (mark === IF_TAGGED && analyses.has(analysisAt[position]!));
  };
  /** Where the phrase ends if its remaining steps fit from this position on, or -1. */
  const endFrom = (index: number, position: number): number => {
    if (index === steps.length) return position;
    const step = steps[index]!;
    for (let at = position; at <= position + step.skips && pairAt[at] === pairAt[position - 1]; at++) {
      if (!step.mayFollowMark && !side.followsWord(at)) break;
      const end = fits(step, at) ? endFrom(index + 1, at + 1) : -1;
      if (end >= 0) return end;
    }
    return -1;
  };
  const hits: Hit[] = [];
  let done = 0;
  for (const start of startsOf(words, steps)) {
    if (start < done) continue;
    const place = part.placeOf[pairAt[start]!]!;
    const end = place >= 0 && fits(steps[0]!, start) ? endFrom(1, start + 1) : -1;
    if (end < 0) continue;
    hits.push({ part, words, place, start, end });
    done = end;
  }
  return hits;
}

/**
 * Where spaces do not separate words, a phrase may be divided otherwise in the text than on its own, so its letters are
 * searched for too. They must cover whole words, or be syllables or Han characters within one: 上海 in 上海市.
 */
function findLetters(part: Part, words: Words, terms: readonly Term[]): Hit[] {
  const { side, language } = words;
  const texts = terms.map(({ text }) => text);
  const bySyllable = profileOf(language).spacing === 'syllables';
  const pattern = bySyllable
    ? new RegExp(String.raw`(?<![\p{L}\p{N}])${spellingsOf(texts.map(fold))}(?![\p{L}\p{N}])`, 'giu')
    : new RegExp(texts.map(literally).join(String.raw`[\s\u200b]*`), 'giu');
  const mayBeInside = terms[0]!.kind === 'word' && /^\p{Script=Han}+$/u.test(texts.join(''));
  const hits: Hit[] = [];
  for (const [pair, text] of side.texts.entries()) {
    const place = part.placeOf[pair]!;
    if (place < 0 || text.search(pattern) < 0) continue;
    const limit = side.textStarts[pair + 1]!;
    let start = side.textStarts[pair]!;
    for (const { index, 0: match } of text.matchAll(pattern)) {
      while (start < limit && side.spanAt(start).end <= index) start++;
      let end = start;
      while (end < limit && side.spanAt(end).start < index + match.length) end++;
      if (end === start) continue;
      const isWhole = side.spanAt(start).start >= index && side.spanAt(end - 1).end <= index + match.length;
      if (isWhole || bySyllable || (mayBeInside && end === start + 1))
        hits.push({ part, words, place, start, end });
    }
  }
  return hits;
}
