import type { Affix, Prosody, Sequence, Stress } from '../syllables.ts';
import { readRuns } from './elements.ts';
import { Mistake, type Line } from './line.ts';
import type { Scope } from './scope.ts';
import { bare } from './tokens.ts';

/** `syllables around Vowel ei au` */
export function readNuclei(line: Line, scope: Scope): Sequence[] {
  line.expect('around', 'rule.syllablesForm');
  if (!line.next) throw new Mistake(line.here, 'rule.syllablesForm');
  const nuclei: Sequence[] = [];
  while (line.next) {
    nuclei.push(...readRuns(line, scope));
    line.accept(',');
  }
  return nuclei;
}

/** `prefix be un-ter`. A hyphen at either end, as grammars write affixes, changes nothing. */
export function readAffixes(line: Line, scope: Scope): Affix[] {
  const affixes: Affix[] = [];
  do {
    const token = line.takeText('rule.affixForm');
    const parts = token.text.split('-').map((part) => scope.spell(token, part));
    const letters = parts.flat();
    if (letters.length === 0) throw new Mistake(token, 'rule.affixForm');
    let length = 0;
    const ends = parts.map((part) => (length += part.length));
    affixes.push({ letters, cuts: ends.filter((end) => end > 0 && end < letters.length) });
    line.accept(',');
  } while (line.next);
  return affixes;
}

/** `stress 2 from end` */
export function readStress(line: Line): Stress {
  const count = line.take('rule.stressForm');
  if (!/^[1-9]\d*$/.test(bare(count) ?? '')) throw new Mistake(count, 'rule.stressForm');
  line.expect('from', 'rule.stressForm');
  const from = line.accept('start') ? 'start' : 'end';
  if (from === 'end') line.expect('end', 'rule.stressForm');
  line.finish();
  return { syllable: Number(count.text), from };
}

export function makeProsody({ nuclei, prefixes, suffixes, endings, stress }: Prosody): Prosody | undefined {
  if (nuclei.length === 0) return undefined;
  return {
    nuclei: nuclei.toSorted((a, b) => b.length - a.length),
    prefixes: longestFirst(prefixes),
    suffixes: longestFirst(suffixes),
    endings: longestFirst(endings),
    stress,
  };
}

function longestFirst(affixes: readonly Affix[]): Affix[] {
  return affixes.toSorted((a, b) => b.letters.length - a.letters.length);
}
