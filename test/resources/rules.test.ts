import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dictionary } from 'cmu-pronouncing-dictionary';
import { expect, test } from 'vitest';
import { transcribe } from '../../src-main/engines/transcription/index.ts';
import { cmudict } from '../../src-main/resources/cmudict.ts';
import { includableFiles, packCodes, readPack } from '../../src-main/resources/packs.ts';
import { loadRules } from '../../src-main/resources/rules.ts';
import { scratchFolder } from '../support/api.ts';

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

test('a code with a hyphen names its own pack or else that of its language, and a shared file is no pack', () => {
  const resources = scratchFolder();
  mkdirSync(join(resources, 'packs', 'shared'), { recursive: true });
  for (const name of ['fr', 'ru-gost-a', 'shared/latin'])
    writeFileSync(join(resources, 'packs', `${name}.rules`), `# ${name}`);
  expect(['ru-GOST-A', 'fr-CA'].map((code) => readPack(resources, code).text)).toEqual([
    '# ru-gost-a',
    '# fr',
  ]);
  expect(packCodes(resources)).toEqual(['fr', 'ru-gost-a']);
  expect([...includableFiles(resources).keys()]).toContain('latin');
});
