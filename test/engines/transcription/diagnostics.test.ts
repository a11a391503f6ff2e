import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkExamples, compileRules, transcribe } from '../../../src-main/engines/transcription/index.ts';
import { say } from '../../../src-messages/index.ts';
import { ALPHABET, readProjectFile, rulesOf, variants } from './support.ts';

/** Each finding as its severity, the text that it underlines, and its message. */
function findings(lines: string): string[][] {
  const source = ALPHABET + lines;
  return compileRules(source).diagnostics.map(({ severity, line, column, endColumn, message }) => [
    severity,
    source.split('\n')[line - 1]!.slice(column - 1, endColumn - 1),
    say(message),
  ]);
}

test.each([
  ['c -> с / _ Vowle', 'Vowle', 'The class `Vowle` is not declared. Did you mean `Vowel`?'],
  ['c -> с / _ End', 'End', 'Did you mean `END`?'],
  ['c -> с / _ vowel', 'vowel', 'Did you mean `Vowel`?'],
  ['c -> с / _ s end', 's end', 'Did you mean `END`?'],
  ['c -> с / _ e i', 'e i', 'Write `ei` for letters in a row, or `{e, i}` for either'],
  ['A -> а', 'A', '`a` matches the capital too'],
  ['ж -> zh', 'ж', 'The letter `ж` is not declared'],
  ['[tpye=vowel] -> а', 'tpye', 'Did you mean `type`?'],
  ['[type=vocal] -> а', 'vocal', 'Its values are: vowel, consonant, none'],
  ['b[type=vowel] -> а', 'b[type=vowel]', 'No declared letter fits'],
  ['[type] -> а', ']', 'A feature is written as'],
  ['[type=vowel -> а', '[', 'no closing `]`'],
  ['{a, e -> а', '{', 'no closing `}`'],
  ['{a, } -> а', '}', 'A letter or a class is missing'],
  ['a[stress=yes] -> а', 'stress', '`stress 1 from end`'],
  ['a ->', '->', 'For a silent letter, write `nothing`'],
  ['a -> а я', 'я', 'Put a comma between variants'],
  ['a -> а, also я', 'also', 'right after the arrow'],
  ['a -> "а', '"а', 'no closing quote'],
  ['a? -> а', '?', '`?` does not belong here'],
  ['a* -> а', '->', 'at least one letter'],
  ['a -> а / _ END+', 'END', 'END can only close it'],
  ['a -> а, я cost much', 'much', 'A cost is a number'],
  ['a -> а, я cost 2,5', '2,5', 'A cost is a number'],
  ['capitals nome', 'nome', '`kept`, `initial`'],
  ['place: a -> а', 'place', 'Did you mean `places`?'],
  ['places: class Hush = s', 'places', 'comes a rule'],
  ['particle Von -> фон', 'Von', 'in small letters'],
  ['remove a -> а', 'remove', 'without its arrow'],
  ['a = а', 'a = а', 'A rule has an arrow'],
  ['(a) -> а', '->', 'at least one letter'],
  ['a END -> а', 'END', 'go in the context'],
  ['a -> а / END', 'END', 'needs a `_`'],
  ['a -> а / END _', 'END', 'END can only close it'],
  ['a -> а / _ END b', 'END', 'END can only close it'],
  ['leters f g', 'leters', 'Did you mean `letters`?'],
  ['include other', 'other', 'no pack or file `other`'],
  ['import other', 'import', 'There is no statement `import`'],
  ['exeption Hamlet -> Гамлет', 'exeption', 'Did you mean `exception`?'],
  ['react ab -> б', 'react ab', 'for letters in a row'],
  ['exception Hamlet', 'Hamlet', 'Write a name, an arrow and its forms'],
  ['exception Hamlet -> also Гамлет', 'also', 'does not belong here'],
  ['letters fg', 'fg', 'is not one letter'],
  ['letters F', 'F', 'Capitals follow by themselves'],
  ['letters a : type=glide', 'glide', 'already has `type=vowel`'],
  ['letters à as a\nletters à as o', 'à', 'already declared as `a`'],
  ['letters f : case=odd', 'case', 'cannot be declared'],
  ['class front = e i', 'front', 'begins with a capital'],
  ['class Vowel = a', 'Vowel', 'already declared on line 3'],
  ['class Hush = vowel', 'vowel', 'Did you mean `Vowel`?'],
  ['class Twin = SAME', 'SAME', 'only in a rule'],
  ['class Loop = Loop', 'Loop', 'is not declared'],
  ['prefix be', 'prefix', '`syllables around Vowel`'],
  ['syllables Vowel', 'Vowel', 'Name the letters that form syllables'],
  ['syllables around Vowel\nstress 0 from end', '0', 'Stress is declared as'],
  ['title One\ntitle Two', 'title Two', 'only one `title` line'],
  ['e\u0301 -> е / _ Nope', 'Nope', 'is not declared'],
])('the error in %j is shown at %j', (lines, place, message) => {
  expect(findings(lines)).toEqual([['error', place, expect.stringContaining(message)]]);
});

test.each([
  ['a -> а\na->а  # again', 'a->а', 'This rule repeats line 5.'],
  ['exception Bo -> Бо\nexception BO -> Бу', 'exception BO -> Бу', 'already has an exception on line 5'],
  ['a -> а / _ consonant', 'consonant', 'Did you mean `Consonant`?'],
])('the warning about %j is shown at %j', (lines, place, message) => {
  expect(findings(lines)).toEqual([['warning', place, expect.stringContaining(message)]]);
});

test('a rule that uses a broken class points to the line to correct', () => {
  expect(findings('class Front = e ж\nc -> с / _ Front')[1]![2]).toContain('until line 5 is corrected');
});

test('a broken line is skipped and the rest still works', () => {
  const rules = compileRules(`\ufefftitle A → B # test\r\n${ALPHABET}a -> а\rb -> / _\nc -> к`);
  expect(rules.title).toBe('A → B');
  expect(rules.diagnostics.map(({ line }) => line)).toEqual([7]);
  expect(rules.rules.map(({ line }) => line)).toEqual([6, 8]);
  expect(variants(rules, 'abc')).toBe('а#к');
});

test('an example fails when its first form is not first, or another is missing', () => {
  const rules = rulesOf('a -> а, я', 'example A -> А, Я', 'example A -> Я', 'example A -> А, О');
  expect(checkExamples(rules).map(({ severity, line, message }) => [severity, line, say(message)])).toEqual([
    ['warning', 7, '`A` should give `Я` but gives `А`.'],
    ['warning', 8, '`A` should have the variant `О` but gives: А, Я.'],
  ]);
});

test.each([
  ['nested brackets', `${'{('.repeat(20_000)} -> а`],
  ['combinations', `a ${'(b)'.repeat(60)} -> а`],
  ['letters', `${'a'.repeat(50_000)} -> а`],
])('a rule with too many %s is refused', (_, line) => {
  expect(findings(line).map((finding) => finding[2])).toEqual([
    expect.stringContaining('too many combinations'),
  ]);
});

test('a file that is one enormous quotation is refused', () => {
  const { diagnostics } = compileRules(`"${'a'.repeat(20_000_000)}`);
  expect(diagnostics.map(({ message }) => message.id)).toEqual(['rule.lineTooLong']);
});

const FRAGMENTS = `letters class syllables around prefix suffix ending stress from end title exception example as
  except only also nothing BEGIN END Vowel a ch 1 type=vowel [syllable=open] -> / _ , : = { } ( ) [ ] " "" # -`;
const noise = fc
  .array(
    fc.oneof(fc.constantFrom(...FRAGMENTS.split(/\s+/), '\n'), fc.string({ unit: 'binary', maxLength: 2 })),
  )
  .map((parts) => parts.join(' '));

test('damage never makes the compiler throw, and every finding can be shown in its place', async () => {
  const pack = readProjectFile('resources/packs/fr.rules');
  const damage = fc.array(fc.tuple(fc.nat(pack.length), fc.nat(12), noise), { minLength: 20, maxLength: 60 });
  await fc.assert(
    fc.property(damage, (edits) => {
      const source = edits.reduce(
        (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
        pack,
      );
      const rules = compileRules(source);
      const lines = source.split(/\r\n?|\n/);
      const misplaced = [...rules.diagnostics, ...checkExamples(rules)].filter(
        ({ line, column, endColumn, message }) =>
          !say(message) || column < 1 || endColumn <= column || endColumn > lines[line - 1]!.length + 1,
      );
      expect(misplaced).toEqual([]);
      expect(transcribe(rules, 'Mireille Mathieu')).not.toEqual([]);
    }),
  );
});
