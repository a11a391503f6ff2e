import { dictionary } from 'cmu-pronouncing-dictionary';
import { expect, test } from 'vitest';
import { transcribe } from '../../src-main/engines/transcription/index.ts';
import { cmudict } from '../../src-main/resources/cmudict.ts';
import { loadRules } from '../../src-main/resources/rules.ts';

test('searching the bytes of the dictionary finds every entry that its module exports', () => {
  const entries = Object.entries(dictionary);
  expect(entries.length).toBeGreaterThan(100_000);
  const differing = entries.filter(
    ([word, entry]) => cmudict.lookUp(word)?.join(' ') !== entry.split(' #')[0],
  );
  expect(differing).toEqual([]);
});

test.each(['', 'shakespear', 'shakespearex', 'constructor_', '__proto__', 'zoë', 'a": "AH0', 'šmith'])(
  'the dictionary has nothing for `%s`',
  (word) => {
    expect(cmudict.lookUp(word)).toBeUndefined();
  },
);

test('a loaded rule file can ask for the built-in dictionary', () => {
  const rules = loadRules('letters a\ndictionary cmudict\nsound AH0 : a\n[sound=AH0] -> ə');
  expect(rules.diagnostics).toEqual([]);
  expect(transcribe(rules, 'a')).toEqual(['ə']);
});
