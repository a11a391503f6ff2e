/** Changes to a scanned text that need a word's neighbours, made before words are grouped into forms. */
import { profileOf } from '../../languages/index.ts';
import type { Morphology, SeparableVerbs } from '../../morphology/index.ts';
import { hasCapital, isAcronym } from '../../morphology/letter-case.ts';
import { AFTER_MARK, AFTER_WORD, type Scan } from './scan.ts';

/** A verb stands at most this many words before its particle. */
const FARTHEST_VERB = 30;

export function respell(
  scan: Scan,
  texts: readonly string[],
  language: string,
  morphology: Morphology | undefined,
): Scan {
  const separable = morphology?.grammar?.separable;
  const isTruecased = morphology && profileOf(language).capitalisesNouns;
  if (!isTruecased && !separable) return scan;
  if (isTruecased) lowerSentenceOpeners(scan, morphology);
  return withoutUnusedSpellings(separable ? joinSeparableVerbs(scan, texts, separable) : scan);
}

/** Returns a function that gives the word at a position another spelling. Its place in the text stays. */
function respeller({ spellings, spellingAt }: Scan): (position: number, text: string) => void {
  const numbers = new Map(
    spellings.map(({ text, length = text.length }, number) => [`${length} ${text}`, number]),
  );
  return (position, text) => {
    const old = spellings[spellingAt[position]!]!;
    const length = old.length ?? old.text.length;
    const key = `${length} ${text}`;
    if (!numbers.has(key)) numbers.set(key, spellings.push({ text, count: 0, inside: 0, length }) - 1);
    spellingAt[position] = numbers.get(key)!;
    old.count--;
    spellings[spellingAt[position]!]!.count++;
  };
}

/**
 * Truecasing, for a language whose nouns have capitals. A sentence's first word loses its capital unless it is more
 * likely a noun: by how the text spells it elsewhere, or else by the dictionary.
 */
function lowerSentenceOpeners(scan: Scan, morphology: Morphology): void {
  const { spellings, spellingAt, gaps } = scan;
  const counts = new Map(spellings.map(({ text, count }) => [text, count]));
  const lowered = spellings.map(({ text, count, inside }) => {
    if (count === inside || !hasCapital(text) || isAcronym(text)) return undefined;
    const lower = text.toLowerCase();
    const small = counts.get(lower) ?? 0;
    if (small !== inside) return small > inside ? lower : undefined;
    const [common, capital] = [morphology.readings(lower)[0], morphology.readings(text)[0]];
    const isOpen = common?.partOfSpeech === 'verb' || common?.partOfSpeech === 'adjective';
    return common && !(isOpen && hasCapital(capital?.lemma ?? '')) ? lower : undefined;
  });
  const spellAs = respeller(scan);
  for (let position = 0; position < spellingAt.length; position++) {
    const lower = gaps[position] === AFTER_MARK && lowered[spellingAt[position]!];
    if (lower) spellAs(position, lower);
  }
}

/** Writes each separated verb as one word at the verb's place, and drops the particle: `schlägt … vor` is `vorschlägt`. */
function joinSeparableVerbs(scan: Scan, texts: readonly string[], verbs: SeparableVerbs): Scan {
  const { spellings, spellingAt, gaps, starts, textStarts } = scan;
  const wordAt = (position: number): string => spellings[spellingAt[position]!]!.text;
  const isParticle = spellings.map(({ text }) => verbs.particles.has(text));
  const spellAs = respeller(scan);
  const isDropped = new Uint8Array(spellingAt.length);

  function join(text: string, first: number, particle: number): void {
    for (let verb = particle - 1; verb >= Math.max(first, particle - FARTHEST_VERB); verb--) {
      const hasMark = gaps[verb + 1] === AFTER_MARK;
      if (
        isDropped[verb] ||
        (hasMark && /[.!?;]\s/.test(text.slice(starts[verb], starts[verb + 1])) && !/^\d/.test(wordAt(verb)))
      )
        return;
      // A verb before a comma ends a clause of its own.
      const joined =
        gaps[verb + 1] === AFTER_WORD || hasMark ? verbs.join(wordAt(verb), wordAt(particle)) : undefined;
      if (!joined) continue;
      spellAs(verb, joined);
      spellings[spellingAt[particle]!]!.count--;
      isDropped[particle] = 1;
      return;
    }
  }

  for (const [index, text] of texts.entries()) {
    const [first, end] = [textStarts[index]!, textStarts[index + 1]!];
    for (let position = first + 1; position < end; position++) {
      if (!isParticle[spellingAt[position]!]) continue;
      const next = position + 1;
      const endsClause =
        next === end ||
        (gaps[next] === AFTER_WORD
          ? verbs.clauseLinks.has(wordAt(next))
          : /^\S+[.,;:!?)]|^\S+ [–—(-]/.test(text.slice(starts[position], starts[next])));
      if (endsClause) join(text, first, position);
    }
  }
  return without(scan, isDropped);
}

function without({ spellings, spellingAt, starts, gaps, textStarts }: Scan, isDropped: Uint8Array): Scan {
  let [kept, text] = [0, 0];
  for (let position = 0; position <= spellingAt.length; position++) {
    while (text < textStarts.length && textStarts[text] === position) textStarts[text++] = kept;
    if (position === spellingAt.length || isDropped[position]) continue;
    spellingAt[kept] = spellingAt[position]!;
    starts[kept] = starts[position]!;
    gaps[kept++] = position > 0 && isDropped[position - 1] ? AFTER_MARK : gaps[position]!;
  }
  gaps.fill(AFTER_MARK, kept);
  return { spellings, spellingAt: spellingAt.subarray(0, kept), starts, gaps, textStarts };
}

/** Forgets the spellings that no position has any longer. */
function withoutUnusedSpellings(scan: Scan): Scan {
  let used = 0;
  const numbers = scan.spellings.map(({ count }) => (count > 0 ? used++ : -1));
  return {
    ...scan,
    spellings: scan.spellings.filter(({ count }) => count > 0),
    spellingAt: scan.spellingAt.map((number) => numbers[number]!),
  };
}
