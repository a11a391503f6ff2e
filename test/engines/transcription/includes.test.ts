import { expect, test } from 'vitest';
import { checkRules, findSymbols, whyNot } from '../../../src-main/engines/transcription/editing/index.ts';
import { compileRules, measureCoverage, trace } from '../../../src-main/engines/transcription/index.ts';
import { loadRules } from '../../../src-main/resources/rules.ts';
import { say } from '../../../src-messages/index.ts';
import { variants } from './support.ts';

const FILES = {
  base: `title Base
letters a e g h
letters ä as a
class Front = e
a -> а
e -> е
h -> х
g -> ж / _ Front
g -> г
gh -> г
exception Aga -> Ага-хан
capitals none
example Ge -> же, ге`,
  left: 'include base\na -> я',
  right: 'include base\ne -> э',
  loop: 'include main',
  broken: '\nq -> к',
};
const library = {
  main: 'main',
  names: () => Object.keys(FILES),
  find: (id) => (id === 'main' || FILES[id] ? { id, text: FILES[id] ?? '' } : undefined),
};
const compile = (source) => compileRules(source, undefined, library);

test.each([
  ['', 'gage', 'гаже | гаге'],
  ['g -> х', 'gage', 'хаже | хахе'],
  ['g -> only дж / _ Front', 'gage', 'гадже'],
  ['g -> also к', 'ga', 'га | ка'],
  ['remove gh', 'gha', 'гха'],
  ['class Front = Front a', 'ga', 'жа | га'],
  ['letters ä as e', 'ä', 'е'],
  ['exception Aga -> Агха', 'Aga', 'Агха'],
  ['capitals kept', 'Ha', 'Ха'],
  ['include left\ninclude right', 'ae', 'яэ'],
])('after an include, %j reads %j as %j', (lines, name, expected) => {
  const source = `include base\n${lines}`;
  const rules = compile(source);
  expect(checkRules(rules, source)).toEqual([]);
  expect(variants(rules, name)).toBe(expected);
  expect(rules.title).toBeUndefined();
});

test('traces, hit counts, verdicts and classes tell what is included', () => {
  const source = '# mine\ninclude base\nh -> г';
  const rules = compile(source);
  const origin = { file: 'base', line: 5 };
  expect(trace(rules, 'ah').variants[0].steps).toEqual([
    { start: 0, end: 1, kind: 'rule', output: 'а', line: 2, rule: 'a -> а', origin },
    { start: 1, end: 2, kind: 'rule', output: 'г', line: 3, rule: 'h -> г' },
  ]);
  const { hits, lines } = measureCoverage(rules, ['aa', 'h', 'e']);
  expect(hits.map((hit) => [hit.origin?.line, hit.count])).toEqual([
    [5, 2],
    [6, 1],
    [8, 0],
    [9, 0],
    [10, 0],
    [undefined, 1],
  ]);
  expect(lines(2)).toEqual([0, 2]);
  expect(
    whyNot(rules, 'gh', { start: 0, end: 2 })
      .map(({ reason }) => say(reason))
      .join(),
  ).toContain('line base:10 is longer');
  expect(findSymbols(rules, source)).toContainEqual(
    expect.objectContaining({ name: 'Front', origin: { file: 'base', line: 4 } }),
  );
});

test.each([
  ['include bese', { message: { id: 'rule.unknownInclude' }, fix: { text: 'base' } }],
  ['include loop', { message: { id: 'rule.circularInclude' }, line: 1, origin: { file: 'loop', line: 1 } }],
  ['include broken', { message: { id: 'rule.unknownLetter' }, line: 1, origin: { file: 'broken', line: 2 } }],
  ['include base\nremove hh', { message: { id: 'rule.nothingRemoved' }, line: 2 }],
])('%j is reported', (source, diagnostic) => {
  expect(compile(source).diagnostics).toMatchObject([diagnostic]);
});

test('a built-in pack can be included by its code, and a path only from a file', () => {
  expect(variants(loadRules('include it\nb -> п'), 'Bari', { limit: 1, exceptions: false })).toBe('Пари');
  expect(loadRules('include "../template"').diagnostics).toMatchObject([
    { message: { id: 'rule.unknownInclude' } },
  ]);
});
