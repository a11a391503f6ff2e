import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { whyNot } from '../../../src-main/engines/transcription/editing/index.ts';
import { forKind, transcribe } from '../../../src-main/engines/transcription/index.ts';
import { say } from '../../../src-messages/index.ts';
import { compileSound, rulesOf, variants } from './support.ts';

const marking = (...lines) => rulesOf('Vowel -> v', 'Consonant -> c', ...lines);

test.each([
  ['t -> T / _ BREAK Vowel', 'at a at-a at   a at b at', 'vT v vT-v vT   v vc c vc'],
  ['t -> T / _ HYPHEN a', 'at a at‑a', 'vc v vT‑v'],
  ['a -> A / BEGIN de SPACE _', 'de a ade a', 'cv A vcv v'],
  ['t -> T / BEGIN _ DOT', 't. at. t', 'T. vc. c'],
  ['a -> A / d APOSTROPHE _', "d'a d’a d a", "c'A c’A c v"],
  ['a -> A / NAME-BEGIN _, _ NAME-END', '(a a a)', '(A v A)'],
  ['a -> A / _ Consonant* END', 'a abst aba', 'A Accc vcA'],
  ['a -> A / ü {Consonant, i}+ _', 'üa üba übibibibibibibibibibibiba', 'vv vcA vcvcvcvcvcvcvcvcvcvcvcvcA'],
  ['a+ -> A', 'baaab', 'cAc'],
  ['Consonant SAME -> C', 'attTa atsa', 'vCCv vccv'],
  ['a -> A / _ Consonant SAME', 'atta atsa', 'Accv vccv'],
  ['a -> A / Consonant SAME _', 'tta tsa', 'ccA ccv'],
  ['Vowel -> nothing / SAME _', 'aa ae', 'v vv'],
  ['class Hush = ch sch x\na -> A / _ Hush END', 'ach asch ax ac acha', 'Acc Accc Ac vc vccv'],
  ['class Hush = ch sch x\nclass Few = Hush except sch\na -> A / Few _', 'xa cha ha', 'cA ccA cv'],
  ['class Hush = ch sch\nHush a -> S', 'cha scha', 'S S'],
  ['APOSTROPHE -> ъ / n _ Vowel', "an'a at'a", "vcъv vc'v"],
  ['mc SPACE -> M / BEGIN _', 'mc a', 'Mv'],
])('%j reads %j as %j', (lines, name, expected) => {
  expect(transcribe(marking(lines), name)[0]).toBe(expected);
});

test('repetition in a context matches what the same regular expression does', async () => {
  const rules = compileSound('letters a b c\na -> a\nb -> b\nc -> c\na -> x / c {b, ab}* _ b+ SPACE a');
  await fc.assert(
    fc.property(
      fc.array(fc.constantFrom('a', 'b', 'c', 'ab', ' ', 'b a', 'ca'), { maxLength: 12 }),
      (parts) => {
        const name = parts.join('');
        expect(transcribe(rules, name)).toEqual([name.replace(/(?<=c(?:b|ab)*)a(?=b+ +a)/g, 'x')]);
      },
    ),
    { numRuns: 500 },
  );
});

test('costs order the variants of a place, and of the whole name', () => {
  expect(variants(rulesOf('a -> а, я cost 5', 'e -> е, э cost 0.5, и'), 'ae')).toBe(
    'ае | аэ | аи | яе | яэ | яи',
  );
  expect(variants(rulesOf('a -> а cost 3', 'a -> я'), 'a')).toBe('я | а');
  expect(variants(rulesOf('a -> а, я cost 0'), 'aa')).toBe('аа | ая | яа | яя');
});

test('the new keywords are still letters, outputs and classes in a file that uses them so', () => {
  const rules = compileSound(
    `letters a c d e i l m n o p r s t u v
     class SPACE = a
     class SAME = e
     include -> cost
     remove -> places
     particle SPACE -> people
     places -> x / _ SAME
     e -> e
     exception people -> for places`,
  );
  expect(variants(rules, 'include remove particlea placese people')).toBe('cost places people xe for places');
});

test('a rule for one kind of name applies to no other, and says so', () => {
  const people = rulesOf(
    'a -> а',
    'places: a -> я',
    'people: b -> б',
    'places: b -> п',
    'places: exception Ab -> Ап',
  );
  expect(variants(people, 'ba ab')).toBe('ба аб');
  expect(variants(forKind(people, 'places'), 'ba ab')).toBe('пя-ап | па-ап');
  expect(say(whyNot(people, 'a', { start: 0, end: 1 }, 6)[0].reason)).toContain(
    'only to the names of places',
  );
});

test('a context in the next word is explained', () => {
  const [verdict] = whyNot(marking('t -> T / _ BREAK Vowel'), 'at ba', { start: 1, end: 2 }, 7);
  expect(say(verdict.reason)).toBe('Its context does not fit what comes after these letters: ` ba`.');
});
