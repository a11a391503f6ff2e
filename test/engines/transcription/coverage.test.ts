import { expect, test } from 'vitest';
import { measureCoverage } from '../../../src-main/engines/transcription/index.ts';
import { rulesOf } from './support.ts';

const rules = rulesOf(
  'a -> а, я',
  'ch -> ш',
  'c -> also к / _ h',
  'h -> х',
  'ss -> с',
  's -> з',
  'exception Bach -> Бах',
);
const names = ['Assa', 'ch', 'Bach', 'e\u0301ab'];

test('a rule is counted once a place, on every branch that can be reached', () => {
  expect(measureCoverage(rules, names).hits).toEqual([
    { line: 5, count: 3 },
    { line: 6, count: 1 },
    { line: 7, count: 1 },
    { line: 8, count: 1 },
    { line: 9, count: 1 },
    { line: 10, count: 0 },
  ]);
});

test('gaps point into the composed name', () => {
  expect(measureCoverage(rules, names).gaps).toEqual([
    { name: 3, start: 0, end: 1 },
    { name: 3, start: 2, end: 3 },
  ]);
});

test('a rule or an exception lists each name that it touched once', () => {
  expect([5, 10, 11].map(measureCoverage(rules, names).lines)).toEqual([[0, 3], [], [2]]);
});

test('without exceptions the rules see every name', () => {
  expect([5, 11].map(measureCoverage(rules, names, { exceptions: false }).lines)).toEqual([[0, 2, 3], []]);
});
