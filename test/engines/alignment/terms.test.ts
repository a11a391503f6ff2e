import { expect, test } from 'vitest';
import { findAnchors } from '../../../src-main/engines/alignment/evidence/anchors.ts';
import { encode } from '../../../src-main/engines/alignment/evidence/terms.ts';
import { textOf } from './fixtures.ts';

test.each([
  ['l’Everest, Mont-Blanc', 'l everest , mont blanc'],
  ['«Да» -- нет!!!', '" да " - нет !'],
  ['3,5 or 3.5 at 09:00', '3 5 or 3 5 at 9 0'],
  ['١٩٨٤ and １２', '1984 and 12'],
  ['“好吗？”……', '" 好 吗 ? " …'],
  ['Well... and . . . .', 'well … and …'],
])('%s is read as %s', (sentence, expected) => {
  const { tokens, terms } = encode(textOf('qaa', [sentence]), (word) => word);
  expect(Array.from(tokens, (term) => terms[term]!.key).join(' ')).toBe(expected);
});

function anchorKind(one: string, other: string): string | undefined {
  return findAnchors({ source: encode(textOf('qaa', [one])), target: encode(textOf('qab', [other])) })[0]
    ?.kind;
}

test.each([
  ['Shcherbatsky', 'Щербацкий', 'name'],
  ['Washington', 'Вашингтоне', 'name'],
  ['Socrates', 'Σωκράτης', 'name'],
  ['Tbilisi', 'თბილისი', 'cognate'],
  ['philosophy', 'философия', 'cognate'],
  ['Expedition', 'expédition', 'cognate'],
  ['Primark', 'Primark', 'identical'],
  ['window', 'окно', undefined],
  ['strength', 'стакан', undefined],
])('%s and %s: %s', (one, other, kind) => {
  expect(anchorKind(one, other)).toBe(kind);
});
