import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Article } from '../../../src-main/engines/dictionary/model.ts';
import { Problem } from '../../../src-main/engines/problem.ts';
import { parseLift } from '../../../src-main/formats/dictionaries/lift/read.ts';
import { writeLift } from '../../../src-main/formats/dictionaries/lift/write.ts';
import { parseTbx } from '../../../src-main/formats/dictionaries/tbx/read.ts';
import { writeTbx } from '../../../src-main/formats/dictionaries/tbx/write.ts';
import { parseTei } from '../../../src-main/formats/dictionaries/tei/read.ts';
import { writeTei } from '../../../src-main/formats/dictionaries/tei/write.ts';
import { parseWnLmf } from '../../../src-main/formats/dictionaries/wn-lmf/read-dictionary.ts';
import { parseWordnet } from '../../../src-main/formats/dictionaries/wn-lmf/read-wordnet.ts';
import { writeWnLmf } from '../../../src-main/formats/dictionaries/wn-lmf/write.ts';
import { tidyArticle, tidyDictionary } from '../../../src-main/formats/dictionaries/xml/tidy.ts';
import { say } from '../../../src-messages/index.ts';
import { complaint } from '../files.ts';
import {
  awkwardDictionaries,
  dictionaryWith,
  dirtyDictionaries,
  entry,
  leftOut,
  outline,
  sense,
  VERSION,
} from './xml-dictionaries.ts';

const FORMATS = [
  { name: 'LIFT', write: writeLift, parse: parseLift },
  { name: 'TBX', write: writeTbx, parse: parseTbx },
  { name: 'TEI', write: writeTei, parse: parseTei },
];

const PETS = dictionaryWith([
  entry('cat', [], {
    partOfSpeech: 'noun',
    variants: ['kat'],
    senses: [sense(['кошка', 'кот'], { examples: [{ source: 'A cat.', target: 'Кот.' }] }), sense(['катер'])],
  }),
  entry('dog', ['собака'], { notes: ['Barks.'] }),
]);

function withoutIds({ id: _entry, senses, ...rest }: Article): object {
  return { ...rest, senses: senses.map(({ id: _sense, ...meaning }) => meaning) };
}

function idsOf(articles: readonly Article[]): (string | undefined)[] {
  return articles.flatMap(({ id, senses }) => [id, ...senses.map((item) => item.id)]);
}

describe.each(FORMATS)('$name', ({ write, parse }) => {
  test('every field of every entry reads back the same, and nothing is skipped', async () => {
    await fc.assert(
      fc.property(awkwardDictionaries, (dictionary) => {
        const read = parse('sample', write(dictionary, VERSION), {
          from: dictionary.from,
          to: dictionary.to,
        });
        expect(read.dictionary.title).toBe(dictionary.title);
        expect(read.dictionary.articles.map(withoutIds)).toEqual(
          dictionary.articles.map(tidyArticle).map(withoutIds),
        );
        expect(leftOut(read)).toEqual([]);
      }),
    );
  });

  test('ids are unique, and a given id stays with its first owner', async () => {
    await fc.assert(
      fc.property(awkwardDictionaries, (dictionary) => {
        const given = idsOf(dictionary.articles);
        const ids = idsOf(parse('sample', write(dictionary, VERSION), {}).dictionary.articles);
        expect(new Set(ids.filter(Boolean)).size).toBe(given.length);
        const isKept = (index: number): boolean => !!given[index] && given.indexOf(given[index]) === index;
        expect(ids.filter((_, index) => isKept(index))).toEqual(given.filter((_, index) => isKept(index)));
      }),
    );
  });

  test('characters that XML cannot hold become spaces, and blank fields are dropped', async () => {
    await fc.assert(
      fc.property(dirtyDictionaries, (dictionary) => {
        const text = write(dictionary, VERSION);
        expect(text).not.toMatch(/[[\p{Cc}--\n]\p{Cs}\uffff]/v);
        expect(parse('sample', text, {}).dictionary.articles.map(withoutIds)).toEqual(
          tidyDictionary(dictionary).articles.map(withoutIds),
        );
      }),
    );
  });

  test('an export that is imported and exported again is the same file', () => {
    const text = write(PETS, VERSION);
    expect(write(parse('sample', text, {}).dictionary, VERSION)).toBe(text);
  });

  test('an entry keeps its derived ids when others come and go and its translations change', () => {
    const idsOfDog = (...articles: Article[]): unknown =>
      idsOf(parse('sample', write(dictionaryWith(articles), VERSION), {}).dictionary.articles.slice(-1));
    expect(idsOfDog(entry('dog', ['пёс']))).toEqual(idsOfDog(...PETS.articles));
  });

  test('an empty dictionary reads back empty', () => {
    expect(outline(parse('sample', write(dictionaryWith([]), VERSION), { from: 'en', to: 'ru' }))).toEqual(
      [],
    );
  });

  test('the languages are found in the file, and a region does not hide one', () => {
    const text = write({ ...PETS, from: 'en-GB' }, VERSION);
    expect(parse('sample', text, {}).dictionary).toMatchObject({ from: 'en-GB', to: 'ru' });
    expect(outline(parse('sample', text, { from: 'eng', to: 'RU-ru' }))).toContain('dog = собака');
  });

  test('a file that runs the other way is reversed', () => {
    const read = parse('sample', write(PETS, VERSION), { from: 'ru', to: 'en' });
    expect(read.dictionary).toMatchObject({ from: 'ru', to: 'en' });
    expect(outline(read)).toContain('собака = dog');
  });

  test('a file that names no languages takes those given', () => {
    const read = parse('sample', write({ ...PETS, from: 'und', to: 'und' }, VERSION), {
      from: 'en',
      to: 'ru',
    });
    expect(read.dictionary).toMatchObject({ from: 'en', to: 'ru' });
    expect(outline(read)).toEqual(['cat = кошка, кот | катер', 'dog = собака']);
  });

  test.each([{ from: 'de' }, { to: 'de' }, { from: 'en', to: 'de' }])(
    'asking for %o lists the languages that the file has',
    (languages) => {
      expect(complaint(() => parse('sample', write(PETS, VERSION), languages))).toMatch(
        /^sample has no .* de\. Its headwords are in: en.* Its translations are in: ru/,
      );
    },
  );
});

const readWordnet = (file: string, text: string): ReturnType<typeof parseWordnet> => parseWordnet(file, text);

describe.each([
  ...FORMATS,
  { name: 'WN-LMF', write: writeWnLmf, parse: parseWnLmf },
  { name: 'a wordnet', write: writeWnLmf, parse: readWordnet },
])('the reader of $name', ({ write, parse }) => {
  const text = write(PETS, VERSION);

  /** The words of the outcome. Any failure but a `Problem` is thrown. */
  function outcome(damaged: string): string {
    try {
      return `read: ${leftOut(parse('sample', damaged, {})).join()}`;
    } catch (error) {
      if (error instanceof Problem) return say(error.detail);
      throw error;
    }
  }

  test('refuses another kind of XML by its first tag', () => {
    expect(outcome('<html><body/></html>')).toMatch(
      /^sample is not a .* file: it begins with the tag “html”/,
    );
  });

  test('never expands an entity', () => {
    const declared = text.replace(/(?<=\?>\n)(<!DOCTYPE.*)?/, '<!DOCTYPE a [<!ENTITY pet "пёс">]>');
    expect(outcome(declared.replace('собака', '&pet;'))).toMatch(/^sample, line \d+, column \d+: an “&”/);
  });

  test('refuses a file that is cut short, with the place', async () => {
    await fc.assert(
      fc.property(fc.nat(text.length - 2), (length) => {
        expect(outcome(text.slice(0, length))).toMatch(/^sample, line \d+/);
      }),
    );
  });

  test('reads or refuses a file with damaged characters', async () => {
    const place = fc.nat(text.length);
    await fc.assert(
      fc.property(
        place,
        fc.nat(30),
        fc.string({ unit: fc.constantFrom(...'<>/"&;= a\0') }),
        (at, length, junk) => {
          expect(outcome(text.slice(0, at) + junk + text.slice(at + length))).toMatch(/^(read: |sample)/);
        },
      ),
      { numRuns: 300 },
    );
  });

  test('reads or refuses a file whose own tags and attributes are in any arrangement', async () => {
    const all = (pattern: RegExp): string[] => [...new Set(text.match(pattern))];
    const names = all(/(?<=<)[a-z][\w-]*/gi);
    const attributes = fc.uniqueArray(
      fc.tuple(
        fc.constantFrom(...all(/[\w:]+(?==")/g)),
        fc.constantFrom('', '__proto__', ...all(/(?<==")[^"]*/g)),
      ),
      { selector: ([key]) => key, maxLength: 3 },
    );
    const { content } = fc.letrec<{ content: string; element: string }>((tie) => ({
      content: fc
        .array(fc.oneof({ maxDepth: 5 }, fc.constant('кот'), tie('element'), tie('element')), {
          maxLength: 4,
        })
        .map((parts) => parts.join('')),
      element: fc
        .tuple(fc.constantFrom(...names), attributes, tie('content'))
        .map(
          ([name, pairs, inner]) =>
            `<${name}${pairs.map(([key, value]) => ` ${key}="${value}"`).join('')}>${inner}</${name}>`,
        ),
    }));
    const places = Array.from(text.matchAll(/<\//g), ({ index }) => index);
    await fc.assert(
      fc.property(fc.constantFrom(...places), content, (at, stray) => {
        expect(outcome(text.slice(0, at) + stray + text.slice(at))).toMatch(/^(read: |sample)/);
      }),
      { numRuns: 300 },
    );
  });
});
