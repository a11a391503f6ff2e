import { expect, test } from 'vitest';
import { trace } from '../../../src-main/engines/transcription/index.ts';
import { rulesOf, variants } from './support.ts';

/** A bar at each division, and the stressed syllable in capitals. */
function divide(marked: string, ...lines: string[]): string {
  const { name, words } = trace(rulesOf(...lines), marked.replaceAll('|', '').toLowerCase());
  return words
    .map(({ syllables }) =>
      syllables
        .map(({ start, end, stressed }) =>
          stressed ? name.slice(start, end).toUpperCase() : name.slice(start, end),
        )
        .join('|'),
    )
    .join(' ');
}

const VOWELS = 'syllables around Vowel';

test.each([
  ['consonants are divided in half', 'an|na ols|tra', [VOWELS]],
  ['the odd consonant goes to the next syllable', 'ma|ri|a as|tra', [VOWELS]],
  ['a word without a nucleus is one syllable', 'brr', [VOWELS]],
  ['a nucleus may be several letters', 'mei|er lau|ra', ['syllables around Vowel ei au']],
  ['a prefix keeps its edge', 'be|stand un|er|kannt', [VOWELS, 'prefix be un er']],
  ['a hyphen fixes a division inside an affix', 'unt|er|ast', [VOWELS, 'prefix unt-er-']],
  [
    'suffixes are found before an ending',
    'end|lich|keit|en',
    ['syllables around Vowel ei', 'suffix lich keit', 'ending en'],
  ],
  ['an ending without a nucleus joins the last syllable', 'rost|ons', [VOWELS, 'suffix on', 'ending s']],
  ['an affix leaves the stem a nucleus', 'be|rta ben', [VOWELS, 'prefix berta be']],
  ['an affix splits no nucleus', 'beis|sen', ['syllables around Vowel ei', 'prefix be']],
  ['stress is counted from the start', 'ma|RI|an|na', [VOWELS, 'stress 2 from start']],
  ['or from the end, in each word', 'ma|ri|AN|na LU|ka', [VOWELS, 'stress 2 from end']],
  ['a short word is stressed on its farthest syllable', 'LU|ka BO', [VOWELS, 'stress 3 from end']],
  ['from either side', 'lu|KA', [VOWELS, 'stress 3 from start']],
])('%s', (_, marked, lines) => {
  expect(divide(marked, ...lines)).toBe(marked);
});

test('the last letter of a syllable is open and the others are closed', () => {
  const rules = rulesOf(VOWELS, '[syllable=open] -> o', '[syllable=closed] -> c');
  expect(variants(rules, 'petersen')).toBe('coccocco');
});

test('rules can ask for stress and openness together', () => {
  const rules = rulesOf(
    VOWELS,
    'stress 1 from start',
    'Consonant -> nothing',
    'e -> е',
    'e[stress=yes syllable=open] -> и / {b, p} _',
  );
  expect(variants(rules, 'pepe pette tete')).toBe('ие ее ее');
});
