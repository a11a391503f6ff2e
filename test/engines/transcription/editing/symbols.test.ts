import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  checkRules,
  findSymbols,
  outline,
  renameSymbol,
} from '../../../../src-main/engines/transcription/editing/index.ts';
import { compileRules, transcribe } from '../../../../src-main/engines/transcription/index.ts';
import { loadRules } from '../../../../src-main/resources/rules.ts';

const FILE = `title Front matter
# ---- Alphabet ----
letters a e : row=Front
letters c : row=back
class Front = [row=Front] END except a # Front
## Rules
c -> Front, "row" / _ Front[row=Front]
{a, Front} -> а
example Front -> Front`;

const symbolsOf = (source) => findSymbols(loadRules(source), source);

function renamed(source, symbol, newName) {
  const lines = source.split('\n');
  for (const { line, column, endColumn } of renameSymbol(symbolsOf(source), symbol, newName).toReversed()) {
    lines[line - 1] = lines[line - 1].slice(0, column - 1) + newName + lines[line - 1].slice(endColumn - 1);
  }
  return lines.join('\n');
}

test('a class has its members and its definition, and a feature its values', () => {
  const symbols = symbolsOf(FILE);
  expect(symbols.find(({ name }) => name === 'Front')).toMatchObject({
    members: ['e', 'END'],
    definition: { line: 5, column: 7, endColumn: 12 },
  });
  expect(symbols.find(({ name }) => name === 'row')).toMatchObject({
    definition: { line: 3 },
    values: [
      { value: 'Front', letters: ['a', 'e'] },
      { value: 'back', letters: ['c'] },
    ],
  });
});

test('renaming a class leaves titles, comments, outputs, values and examples alone', () => {
  const expected = FILE.replace('class Front', 'class Soft')
    .replace('_ Front', '_ Soft')
    .replace('a, Front', 'a, Soft');
  expect(renamed(FILE, { kind: 'class', name: 'Front' }, 'Soft')).toBe(expected);
  expect(renamed(FILE, { kind: 'feature', name: 'row' }, 'ряд')).toBe(FILE.replaceAll('row=', 'ряд='));
});

test.each([
  ['class', 'Front', 'soft', 'rule.className'],
  ['class', 'Front', 'END', 'rule.className'],
  ['class', 'Front', 'Two words', 'rename.notOneWord'],
  ['feature', 'row', 'stress', 'rename.taken'],
  ['feature', 'case', 'size', 'rename.notDeclared'],
])('the %s %s cannot become %s', (kind, name, newName, id) => {
  expect(() => renamed(FILE, { kind, name }, newName)).toThrow(id);
});

test.each(['fr', 'en'])(
  'renaming every class and feature of the %s pack changes nothing that it does',
  (code) => {
    const source = readFileSync(`resources/packs/${code}.rules`, 'utf8');
    const declared = symbolsOf(source).filter(({ definition }) => definition);
    const rules = loadRules(
      declared.reduce((text, symbol, index) => renamed(text, symbol, `Renamed${index}`), source),
    );
    const original = loadRules(source);
    expect(declared.length).toBeGreaterThan(5);
    expect(rules.diagnostics).toEqual([]);
    for (const { name } of original.program.examples)
      expect(transcribe(rules, name)).toEqual(transcribe(original, name));
  },
);

test('the outline has ruled comments and classes', () => {
  expect(outline(FILE)).toEqual([
    { kind: 'section', title: 'Alphabet', line: 2 },
    { kind: 'class', title: 'Front', line: 5 },
    { kind: 'section', title: 'Rules', line: 6 },
  ]);
});

test('in a file cut anywhere, as while typing, every symbol still points at its own name', async () => {
  await fc.assert(
    fc.property(
      fc.nat(FILE.length),
      fc.nat(12),
      fc.string({ unit: fc.constantFrom(...'[]="#\n a->'), maxLength: 4 }),
      (at, cut, typed) => {
        const source = FILE.slice(0, at) + typed + FILE.slice(at + cut);
        const lines = source.split('\n');
        const rules = compileRules(source);
        for (const { line } of checkRules(rules, source)) expect(line).toBeLessThanOrEqual(lines.length);
        for (const { name, places } of findSymbols(rules, source)) {
          for (const { line, column, endColumn } of places)
            expect(lines[line - 1].slice(column - 1, endColumn - 1)).toBe(name);
        }
      },
    ),
    { numRuns: 300 },
  );
});
