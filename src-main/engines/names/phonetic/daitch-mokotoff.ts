/**
 * Daitch–Mokotoff Soundex: six digits, from the longest spelling at each place. A spelling with two readings
 * branches.
 */

const LENGTH = 6;

/** Spellings, then their digits at the start of a name, before a vowel and elsewhere. A bar divides two readings. */
const CHART: readonly (readonly [string, string, string, string])[] = [
  ['A E I O U', '0', '', ''],
  ['AI AJ AY EI EJ EY OI OJ OY UI UJ UY UE', '0', '1', ''],
  ['AU', '0', '7', ''],
  ['EU', '1', '1', ''],
  ['IA IE IO IU Y', '1', '', ''],
  ['J', '1|4', '|4', '|4'],
  ['H', '5', '5', ''],
  ['B F FB P PF PH V W', '7', '7', '7'],
  ['D DT T TH', '3', '3', '3'],
  ['G K KH Q', '5', '5', '5'],
  ['C CH', '4|5', '4|5', '4|5'],
  ['CK', '5|45', '5|45', '5|45'],
  ['CHS KS X', '5', '54', '54'],
  ['L', '8', '8', '8'],
  ['M N', '6', '6', '6'],
  ['MN NM', '66', '66', '66'],
  ['R', '9', '9', '9'],
  ['RS RZ', '4|94', '4|94', '4|94'],
  ['S SCH SH SZ Z ZH ZS ZSCH ZSH CS CSZ CZ CZS DRS DRZ DS DSH DSZ DZ DZH DZS', '4', '4', '4'],
  ['TC TCH TRS TRZ TS TSCH TSH TSZ TTCH TTS TTSCH TTSZ TTZ TZ TZS', '4', '4', '4'],
  ['SC SCHTCH SCHTSCH SCHTSH SHCH SHTCH SHTSH STCH STRS STRZ STSCH STSH SZCS SZCZ', '2', '4', '4'],
  ['ZDZ ZDZH ZHDZH', '2', '4', '4'],
  ['SCHD SCHT SD SHD SHT ST SZD SZT ZD ZHD', '2', '43', '43'],
];

const READINGS = new Map(
  CHART.flatMap(([spellings, ...places]) =>
    spellings.split(' ').map((spelling) => [spelling, places.map((digits) => digits.split('|'))] as const),
  ),
);
const SPELLING = new RegExp(
  [...READINGS.keys()].sort((one, other) => other.length - one.length).join('|'),
  'g',
);

interface Branch {
  readonly code: string;
  /** The digits of the last spelling: a sound that follows itself is coded once. */
  readonly last: string;
}

/** Every code that the readings of a word in capitals give, sorted. */
export function daitchMokotoff(word: string): string[] {
  let branches: Branch[] = [{ code: '', last: '' }];
  for (const { 0: spelling, index } of word.matchAll(SPELLING)) {
    const place = index === 0 ? 0 : 'AEIOU'.includes(word[index + spelling.length] ?? ' ') ? 1 : 2;
    const next = new Map<string, Branch>();
    for (const { code, last } of branches) {
      for (const digits of READINGS.get(spelling)![place]!) {
        const longer = last.endsWith(digits) ? code : (code + digits).slice(0, LENGTH);
        next.set(`${longer} ${digits}`, { code: longer, last: digits });
      }
    }
    branches = [...next.values()];
  }
  return [...new Set(branches.map(({ code }) => code.padEnd(LENGTH, '0')))].sort();
}
