import type { CompoundRules, CompoundStep, SpellingRules } from '../../engines/morphology/index.ts';
import type { AffixFile } from './affixes.ts';
import type { Hunspell } from './read.ts';

/** The directives that a speller follows, besides those that the dictionary does. */
const FOLLOWED = new Set(
  `BREAK KEEPCASE CHECKSHARPS OCONV COMPOUNDFLAG COMPOUNDBEGIN COMPOUNDMIDDLE COMPOUNDEND COMPOUNDLAST
  COMPOUNDFIRST COMPOUNDROOT COMPOUNDSYLLABLE
  COMPOUNDMIN COMPOUNDWORDMAX COMPOUNDRULE COMPOUNDPERMITFLAG COMPOUNDFORBIDFLAG COMPOUNDMORESUFFIXES FORCEUCASE
  CHECKCOMPOUNDDUP CHECKCOMPOUNDCASE CHECKCOMPOUNDREP CHECKCOMPOUNDTRIPLE SIMPLIFIEDTRIPLE CHECKCOMPOUNDPATTERN`.split(
    /\s+/,
  ),
);

const DEFAULT_BREAKS = ['-', '^-', '-$'];

/** The directives that change which words are right, and that a speller does not follow. */
export function unsupportedInSpelling({ affixFile, unsupported }: Hunspell): string[] {
  // The third field of a pattern rewrites the boundary between the parts, and is not read.
  const rewritesSeams = rows(affixFile, 'CHECKCOMPOUNDPATTERN').some(([, , third = '#']) => third[0] !== '#');
  // Hunspell has rules of its own for Hungarian compounds.
  const language = /^hu(_|-|$)/.test(affixFile.value('LANG') ?? '') ? ['LANG'] : [];
  return [...unsupported, ...language].filter((name) =>
    name === 'CHECKCOMPOUNDPATTERN' ? rewritesSeams : !FOLLOWED.has(name),
  );
}

export function spellingRules(file: AffixFile): SpellingRules {
  const pairs = (name: string): [string, string][] =>
    rows(file, name).flatMap(([from, to]) => (from && to ? [[from, to]] : []));
  return {
    language: file.value('LANG'),
    keepsCase: file.flag(file.value('KEEPCASE')),
    unsuggested: ['NOSUGGEST', 'SUBSTANDARD'].flatMap((name) => file.flag(file.value(name)) ?? []),
    hasSharpS: file.all('CHECKSHARPS').length > 0,
    breaks:
      file.all('BREAK').length > 0 ? rows(file, 'BREAK').flatMap(([text]) => text ?? []) : DEFAULT_BREAKS,
    replacements: pairs('REP').map(([typed, meant]) => [
      typed.replaceAll('_', ' '),
      meant.replaceAll('_', ' '),
    ]),
    related: rows(file, 'MAP').map(([set = '']) =>
      Array.from(set.matchAll(/\(([^)]+)\)|./gu), ([letter, group]) => group ?? letter),
    ),
    keyRows: file.value('KEY')?.split('|') ?? [],
    outputConversions: new Map(pairs('OCONV')),
    compounds: compoundRules(file),
  };
}

function compoundRules(file: AffixFile): CompoundRules {
  const flag = (name: string): string | undefined => file.flag(file.value(name));
  const isSet = (name: string): boolean => file.all(name).length > 0;
  const number = (name: string, usual: number): number => {
    const text = file.value(name) ?? '';
    return /^\d+$/.test(text) ? Math.max(1, Number(text)) : usual;
  };
  const vowels = file.all('COMPOUNDSYLLABLE')[0]?.fields[2];
  return {
    anywhere: flag('COMPOUNDFLAG'),
    first: flag('COMPOUNDBEGIN') ?? flag('COMPOUNDFIRST'),
    middle: flag('COMPOUNDMIDDLE'),
    last: flag('COMPOUNDEND') ?? flag('COMPOUNDLAST'),
    permit: flag('COMPOUNDPERMITFLAG'),
    forbid: flag('COMPOUNDFORBIDFLAG'),
    capitalises: flag('FORCEUCASE'),
    shortestPart: number('COMPOUNDMIN', 3),
    mostParts: number('COMPOUNDWORDMAX', Infinity),
    twoParts: flag('COMPOUNDROOT'),
    short: vowels ? { syllables: number('COMPOUNDSYLLABLE', 0), vowels } : undefined,
    sequences: rows(file, 'COMPOUNDRULE').map(([text = '']) =>
      Array.from(text.matchAll(/(?:\(([^)]+)\)|([^*?]))([*?]?)/g), ([, long, short, repeat]) => ({
        flag: file.flag(long ?? short) ?? '\0',
        repeat: repeat as CompoundStep['repeat'],
      })),
    ),
    bannedSeams: rows(file, 'CHECKCOMPOUNDPATTERN').flatMap(([before, after]) => {
      if (!before || !after) return [];
      const [[end = '', endFlag], [start = '', startFlag]] = [before.split('/'), after.split('/')];
      return [{ end, endFlag: file.flag(endFlag), start, startFlag: file.flag(startFlag) }];
    }),
    bansRepeats: isSet('CHECKCOMPOUNDDUP'),
    bansTriples: isSet('CHECKCOMPOUNDTRIPLE'),
    shortensTriples: isSet('SIMPLIFIEDTRIPLE'),
    bansCapitalsAtSeams: isSet('CHECKCOMPOUNDCASE'),
    bansLikelyTypos: isSet('CHECKCOMPOUNDREP'),
  };
}

function rows(file: AffixFile, name: string): string[][] {
  return file.table(name).map(({ fields }) => fields.slice(1));
}
