import { expect, test } from 'vitest';
import { checkExamples } from '../../../src-main/engines/transcription/index.ts';
import { say } from '../../../src-messages/index.ts';
import { compileSound, readProjectFile } from './support.ts';

const tutorial = readProjectFile('docs/guide/writing-rules.md');
const reference = readProjectFile('docs/reference/rule-language.md');
const cheatSheet = readProjectFile('docs/reference/rule-cheat-sheet.md');

function blocks(markdown: string): string[] {
  return Array.from(markdown.matchAll(/^```rules\n(.*?)^```/gms), (match) => match[1]!);
}

function failures(source: string): string[] {
  return checkExamples(compileSound(source)).map(({ message }) => say(message));
}

test('the examples of the tutorial hold after each of its steps', () => {
  const steps = blocks(tutorial);
  expect(steps.length).toBeGreaterThan(5);
  expect(steps.flatMap((_, index) => failures(steps.slice(0, index + 1).join('')))).toEqual([]);
});

test('each rule file in the reference bears out its examples', () => {
  const files = blocks(reference);
  expect(files).not.toEqual([]);
  expect(files.flatMap(failures)).toEqual([]);
});

test('the statements and rules of the cheat sheet all compile', () => {
  const table = cheatSheet.slice(0, cheatSheet.indexOf('## Patterns'));
  const statements = Array.from(table.matchAll(/^\| `(.+?)`/gm), (match) => match[1]!);
  const declared =
    'letters b c e h i k l n r s t u\nclass Vowel = a e\nclass Consonant = c l\nclass Front = e i\n';
  expect(compileSound(declared + statements.join('\n')).title).toBe('French into Russian');
});
