import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import {
  compileRules,
  trace,
  transcribe,
  type PronouncingDictionary,
  type RuleSet,
} from '../../../src-main/engines/transcription/index.ts';
import { say } from '../../../src-messages/index.ts';
import { variants } from './support.ts';

const CODES = ['A', 'EI', 'I', 'K', 'S', 'T'];
const WORDS = {
  kat: 'K A T',
  kate: 'K EI T',
  seat: 'S I T',
  keats: 'K I A T S',
  tax: 'T A K S',
  takk: 'T A K',
  ask: 'A K S',
  tak: 'T ? K',
  ta: '',
};

/** Nine lines, so the first line of a test's own is the tenth. */
const DECLARATIONS = `letters a e é k s t x
dictionary tiny
sound A : a
sound long as EI : a
sound I : e ea
sound K : k kk
sound ks as K S : x
sound other as S, T : s t
sound silent as nothing : a e k
`;

function dictionaryOf(words: Record<string, string>): PronouncingDictionary {
  const entries = new Map(Object.entries(words));
  return { codes: CODES, lookUp: (word) => entries.get(word)?.split(' ') };
}

function compile(source: string, dictionary = dictionaryOf(WORDS)): RuleSet {
  return compileRules(source, new Map([['tiny', dictionary]]));
}

/** Each word as `letters:sound`, or a dash if it has no pronunciation. */
function linedUp(rules: RuleSet, text: string): string {
  const { name, words } = trace(rules, text);
  return words
    .map(
      ({ pronunciation }) =>
        pronunciation?.sounds
          .map(({ start, end, sound }) => `${name.slice(start, end)}:${sound}`)
          .join(' ') ?? '-',
    )
    .join(' | ');
}

function findings(source: string): string[] {
  return compile(source).diagnostics.map(({ line, column, message }) => `${line}:${column} ${say(message)}`);
}

const declared = compile(DECLARATIONS);

test.each([
  [
    'a letter takes the sound that the dictionary gives it',
    'kat kate',
    'k:K a:A t:other | k:K a:long t:other e:silent',
  ],
  ['a longer spelling is preferred to a shorter one and a silent letter', 'takk', 't:other a:A kk:K'],
  ['a longer spelling gives way when the rest would not line up', 'keats', 'k:K e:I a:A t:other s:other'],
  ['one letter may spell two codes', 'tax', 't:other a:A x:ks'],
  ['a word is found whatever its capitals', 'SEAT', 'S:other EA:I T:other'],
  ['spans point into the name, past characters of two code units', '😀 Kat', 'K:K a:A t:other'],
  ['a word that is not listed has no pronunciation', 'teak katé', '- | -'],
  ['nor has a word whose letters cannot spell its sounds', 'ask', '-'],
  ['nor has a word whose entry is damaged', 'tak ta', '- | -'],
])('%s', (_, name, expected) => {
  expect(linedUp(declared, name)).toBe(expected);
});

test('the trace names the dictionary and the word looked up', () => {
  expect(trace(declared, 'Kate').words[0]!.pronunciation).toMatchObject({ dictionary: 'tiny', word: 'kate' });
});

test('of two spellings that are equally good, the first in the file is taken', () => {
  expect(linedUp(compile(`sound first as A : a\n${DECLARATIONS}`), 'kat')).toBe('k:K a:first t:other');
});

test('rules ask about sounds, and those that do not are the fallback', () => {
  const rules = compile(`${DECLARATIONS}
    k -> к
    t -> т
    a -> а
    e -> е
    a[sound=long] -> only ей
    e[sound=silent] -> only nothing
    t[sound=none] -> also ц`);
  expect(rules.diagnostics).toEqual([]);
  expect(variants(rules, 'Kat Kate KATE')).toBe('Кат Кейт КЕЙТ');
  expect(variants(rules, 'Teka')).toBe('Тека | Цека');
});

test('a letter with a sound keeps its symbol and its features', () => {
  const rules = compile(
    'letters k t\nletters o : type=vowel\nletters a as o\ndictionary tiny\nsound A : a\nsound C as K, T : k t\n' +
      '[sound=C] -> c\no[type=vowel sound=A] -> v',
  );
  expect(variants(rules, 'kat')).toBe('cvc');
});

test('syllables may be built around letters that are heard', () => {
  const rules = compile(`${DECLARATIONS}class Heard = a e except [sound=silent]\nsyllables around Heard`);
  expect(trace(rules, 'kate teka').words.map(({ syllables }) => syllables.length)).toEqual([1, 2]);
});

test('compiling looks nothing up, nor does a file that asks for no dictionary', () => {
  const lookUp = vi.fn(() => undefined);
  const asking = compile(DECLARATIONS, { codes: CODES, lookUp });
  transcribe(compile('letters a k t', { codes: CODES, lookUp }), 'kat');
  expect(lookUp).not.toHaveBeenCalled();
  transcribe(asking, 'Kat');
  expect(lookUp.mock.calls).toEqual([['kat']]);
});

test('a long word with countless near misses is given up, not searched for ever', () => {
  const word = 'a'.repeat(150);
  expect(linedUp(compile(DECLARATIONS, dictionaryOf({ [word]: `${'A '.repeat(75)}K` })), word)).toBe('-');
});

test('a word made of declared spellings always lines up, and its sounds cover it', async () => {
  const piece = fc.constantFrom(
    ['a', 'A'],
    ['a', 'EI'],
    ['ea', 'I'],
    ['e', 'I'],
    ['kk', 'K'],
    ['x', 'K S'],
    ['s', 'S'],
    ['e', ''],
  );
  await fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const word = `t${pieces.map(([letters]) => letters).join('')}`;
      const codes = ['T', ...pieces.map(([, code]) => code)].filter(Boolean).join(' ');
      const parts = linedUp(compile(DECLARATIONS, dictionaryOf({ [word]: codes })), word);
      expect(parts.replaceAll(/:\w+ ?/g, '')).toBe(word);
    }),
  );
});

test('in a file with no sound line, sound is a feature like any other', () => {
  expect(variants(compile('letters a : sound=open\n[sound=open] -> o'), 'a')).toBe('o');
});

test.each([
  ['dictionary', '10:1 A file has only one `dictionary` line.'],
  ['sound Q : k', '10:7 The dictionary `tiny` has no code `Q`.'],
  ['sound long as E : a', '10:15 The dictionary `tiny` has no code `E`. Did you mean `EI`?'],
  ['sound K : q', '10:11 The letter `q` is not declared. Add it to a `letters` line.'],
  ['sound K : K', '10:11 Declare the small letter instead of `K`. Capitals follow by themselves.'],
  ['sound none as K : k', '10:7 `sound=none` stands for the letters'],
  ['sound K', '10:7 A sound is declared with'],
  ['sound K :', '10:9 A sound is declared with'],
  ['sound K : ""', '10:11 A sound is declared with'],
  ['sound k as , K : k', '10:12 A sound is declared with'],
  ['sound k as nothing K : k', '10:20 A sound is declared with'],
  ['letters o : sound=round', '10:13 The feature `sound` is worked out for each name'],
  ['a[sound=short] -> a', '10:9 The feature `sound` is never `short`.'],
  ['k[sound=long] -> k', '10:1 No declared letter fits `k[sound=long]`.'],
])('the line `%s` is explained', (line, expected) => {
  expect(findings(DECLARATIONS + line)).toEqual([expect.stringContaining(expected)]);
});

test('a sound needs a dictionary, and a dictionary its name', () => {
  expect(findings('letters k\nsound K : k')).toEqual([
    '2:1 `sound` needs a line such as `dictionary cmudict` in this file.',
  ]);
  expect(findings('dictionary')).toEqual([expect.stringContaining('1:1 Name the pronouncing dictionary')]);
});

test('an unknown dictionary is one error, and names are then read by their spelling', () => {
  const source = `${DECLARATIONS.replace('tiny', 'huge')}[sound=none] -> o\n[sound=A] -> a`;
  expect(findings(source)).toEqual(['2:12 There is no pronouncing dictionary `huge`. Choose from: tiny.']);
  expect(variants(compile(source), 'kat')).toBe('ooo');
});

test('a file cut short anywhere still compiles and answers', () => {
  for (let end = 0; end <= DECLARATIONS.length; end++) {
    expect(transcribe(compile(DECLARATIONS.slice(0, end)), 'kate')[0]).toHaveLength(4);
  }
});
