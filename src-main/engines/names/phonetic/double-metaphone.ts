/** Double Metaphone (Philips, 2000): a primary and an alternate code, from a table of spellings in their contexts. */
import { RULES, type Origin } from './double-metaphone-rules.ts';

const VOWELS = 'AEIOUY';

const COMPILED = new Map(
  Object.entries(RULES).map(([letter, rules]) => [
    letter,
    rules.map(([spelling, sounds, origin]) => {
      const [primary = '', alternate = primary] = sounds.split('|');
      const pattern = new RegExp(
        spelling.replaceAll('@', `[${VOWELS}]`).replaceAll('%', `[^${VOWELS}]`),
        'y',
      );
      return { pattern, primary, alternate, origin };
    }),
  ]),
);

/** The primary and the alternate code, at full length, of words in capitals. */
export function doubleMetaphone(name: string): [string, string] {
  const origins: Origin[] = [/[WK]|CZ/.test(name) ? 'slavic' : 'not slavic'];
  if (/^(V[AO]N |SCH)/.test(name)) origins.push('germanic');
  let primary = VOWELS.includes(name[0]!) ? 'A' : '';
  let alternate = primary;
  for (let at = /^([GKP]N|WR|PS)/.test(name) ? 1 : 0; at < name.length;) {
    const rule = COMPILED.get(name[at]!)?.find(({ pattern, origin }) => {
      pattern.lastIndex = at;
      return (!origin || origins.includes(origin)) && pattern.test(name);
    });
    primary += rule?.primary ?? '';
    alternate += rule?.alternate ?? '';
    at = rule ? rule.pattern.lastIndex : at + 1;
  }
  return [primary, alternate];
}
