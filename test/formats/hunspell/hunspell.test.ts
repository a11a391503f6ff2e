import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { Problem } from '../../../src-main/engines/problem.ts';
import { readHunspell } from '../../../src-main/formats/hunspell/read.ts';
import { loadMorphology, type HunspellFiles } from '../../../src-main/resources/morphology.ts';
import { say } from '../../../src-messages/index.ts';

/** Lines are separated by `; `. */
function files(aff: string, dic: string, encoding = 'utf8'): HunspellFiles {
  const file = (name: string, text: string) => ({
    name,
    bytes: iconv.encode(text.replace(/;\s+/g, '\n'), encoding),
  });
  return { aff: file('my.aff', aff), dic: file('my.dic', dic) };
}

function accepted(own: HunspellFiles, words: string): string {
  const { dictionary } = readHunspell(own);
  return words
    .split(' ')
    .filter((word) => dictionary.accepts(word))
    .join(' ');
}

function lemmas(own: HunspellFiles, word: string): string[] {
  return loadMorphology('x-mine', own)!
    .readings(word)
    .map((reading) => reading.lemma);
}

function describeHunspell(own: HunspellFiles) {
  const { dictionary, unsupported } = readHunspell(own);
  return { stems: dictionary.stems.size, unsupported };
}

function complaint(own: HunspellFiles): string {
  try {
    return JSON.stringify(describeHunspell(own));
  } catch (error) {
    if (error instanceof Problem) return say(error.detail);
    throw error;
  }
}

describe('affixes', () => {
  test('a suffix needs its flag and its condition', () => {
    const own = files('SFX S Y 2; SFX S y ies [^aeiou]y; SFX S 0 s [aeiou]y', '3; city/S; day/S; very');
    expect(accepted(own, 'city cities citys days daies veries')).toBe('city cities days');
  });

  test('a prefix joins a suffix only if both cross', () => {
    const own = files(
      'PFX U Y 1; PFX U 0 un .; SFX S Y 1; SFX S 0 s .; SFX R N 1; SFX R 0 er .',
      '1; lock/USR',
    );
    expect(accepted(own, 'unlock unlocks locker unlocker')).toBe('unlock unlocks locker');
  });

  test('a second suffix follows only one that names it', () => {
    const own = files('SFX A Y 1; SFX A 0 able/S .; SFX S Y 1; SFX S 0 s .', '1; drink/A');
    expect(accepted(own, 'drinkable drinkables drinks drinksable')).toBe('drinkable drinkables');
  });

  test('the halves of a circumfix stand only together', () => {
    const own = files('CIRCUMFIX X; PFX G Y 1; PFX G 0 ge/X .; SFX T Y 1; SFX T en t/GX en', '1; machen/T');
    expect(accepted(own, 'machen gemacht macht gemachen')).toBe('machen gemacht');
    expect(lemmas(own, 'gemacht')).toEqual(['machen']);
  });

  test('bound stems, forbidden words and parts of compounds are not words', () => {
    const own = files(
      'NEEDAFFIX N; FORBIDDENWORD F; ONLYINCOMPOUND C; SFX S Y 1; SFX S 0 s .',
      '4; alm/NS; sheep/S; sheeps/F; cran/CS',
    );
    expect(accepted(own, 'alm alms sheep sheeps cran crans')).toBe('alms sheep');
  });

  test('a hyphen in a condition is a letter, not a range', () => {
    expect(accepted(files('SFX S Y 1; SFX S 0 s [a-c]', '2; ab/S; ac/S'), 'abs acs')).toBe('acs');
  });

  test('ICONV and IGNORE change a word before it is looked up', () => {
    expect(accepted(files('SET UTF-8; ICONV 1; ICONV ﬁ fi; IGNORE ·', '1; fi·ne'), 'ﬁne f·ine fin')).toBe(
      'ﬁne f·ine',
    );
  });

  test('every word that a stem makes is traced back to it', async () => {
    const letters = (minLength: number) =>
      fc.string({ unit: fc.constantFrom('a', 'b'), minLength, maxLength: 3 });
    const flags = fc.subarray(['A', 'B', 'C', 'D']).map((chosen) => chosen.join(''));
    const rule = fc.tuple(
      letters(0),
      letters(0),
      flags,
      fc.constantFrom('.', 'a', '[^a]'),
      fc.constantFrom('Y', 'N'),
    );
    await fc.assert(
      fc.property(fc.tuple(rule, rule, rule, rule), letters(1), flags, (rules, word, own) => {
        const aff = rules.map(([strip, append, next, condition, crosses], at) => {
          const head = `${at === 0 ? 'PFX' : 'SFX'} ${'ABCD'[at]}`;
          return `${head} ${crosses} 1; ${head} ${strip || 0} ${append || 0}/${next} ${condition}`;
        });
        const { dictionary } = readHunspell(files(aff.join('; '), `1; ${word}/${own}`));
        for (const [form] of dictionary.expand(dictionary.stems.at(0)))
          expect(dictionary.accepts(form)).toBe(true);
      }),
      { seed: 5 },
    );
  });
});

describe('notations', () => {
  test.each([
    ['long flags', 'FLAG long; SFX Aa Y 1; SFX Aa 0 s .', '2; cat/BbAa; dog/BAab'],
    ['numbers', 'FLAG num; SFX 12 Y 1; SFX 12 0 s .', '2; cat/7,12; dog/1,2'],
    ['Unicode flags', 'SET UTF-8; FLAG UTF-8; SFX ж Y 1; SFX ж 0 s .', '2; cat/яж; dog/я'],
    ['aliases', 'AF 2; AF X # 1; AF XS # 2; SFX S Y 1; SFX S 0 s .', '2; cat/2; dog/1'],
  ])('flags may be %s', (_, aff, dic) => expect(accepted(files(aff, dic), 'cats dogs dog')).toBe('cats dog'));

  test.each(['KOI8-R', 'microsoft-cp1251'])('SET %s gives the encoding of both files', (name) => {
    const own = files(`SET ${name}; SFX А Y 1; SFX А а и а`, '1; книга/А', name.replace('microsoft-', ''));
    expect(lemmas(own, 'книги')).toEqual(['книга']);
  });

  test('flags are bytes under SET UTF-8, and need not be characters', () => {
    const own = files(
      'SET UTF-8; SFX é Y 1; SFX é 0 s .; SFX ê Y 1; SFX ê 0 ed .',
      '2; sofa/é; walk/ê',
      'latin1',
    );
    expect(accepted(own, 'sofas sofaed walks walked')).toBe('sofas walked');
    const aliased = files(
      'SET UTF-8; SFX é Y 1; SFX é 0 s .; SFX ê Y 1; SFX ê 0 ed .; AF 2; AF é; AF ê',
      '2; sofa/1; walk/2',
      'latin1',
    );
    expect(accepted(aliased, 'sofas sofaed walks walked')).toBe('sofas walked');
  });

  test('a character of two bytes is one long flag', () => {
    const own = files(
      'SET UTF-8; FLAG long; SFX é Y 1; SFX é 0 s .; SFX ê Y 1; SFX ê 0 ed .',
      '2; café/é; walk/ê',
    );
    expect(accepted(own, 'cafés caféed walks walked')).toBe('cafés walked');
  });

  test('fields give the lemma of an irregular form, and the part of speech', () => {
    const own = files('SFX S Y 1; SFX S 0 t .', '3; gehen po:verb; ging/S st:gehen po:verb; a\\/b');
    const morphology = loadMorphology('x-mine', own)!;
    expect(morphology.readings('gingt')).toMatchObject([{ lemma: 'gehen', partOfSpeech: 'verb' }]);
    expect(morphology.forms('Gehen').sort()).toEqual(['gehen', 'ging', 'gingt']);
    expect(accepted(own, 'a/b a')).toBe('a/b');
  });

  test('of a vast paradigm, only the forms with the fewest suffixes are listed', () => {
    const group = (flag: string, next: string): string =>
      [
        `SFX ${flag} Y 200`,
        ...Array.from({ length: 200 }, (_, at) => `SFX ${flag} 0 ${flag}${at}/${next} .`),
      ].join('; ');
    const forms = loadMorphology(
      'x-mine',
      files(`SET UTF-8; ${group('a', 'b')}; ${group('b', '')}`, '1; ház/a'),
    )!.forms('ház');
    expect(forms).toHaveLength(5000);
    expect(forms).toContain('háza199');
  });

  test('a prefix that the stem takes alone makes another word', () => {
    const own = files('PFX U Y 1; PFX U 0 un .; SFX S Y 1; SFX S 0 s .', '1; lock/US');
    expect(lemmas(own, 'unlocks')).toEqual(['unlock']);
    expect(loadMorphology('x-mine', own)!.forms('lock')).toEqual(['lock', 'locks']);
  });
});

describe('loading', () => {
  test('features that are not followed are named', () => {
    expect(describeHunspell(files('TRY abc; COMPOUNDFLAG Z; CHECKSHARPS', '2; a; b'))).toEqual({
      stems: 2,
      unsupported: ['CHECKSHARPS', 'COMPOUNDFLAG'],
    });
  });

  test('the user’s files add words to the built-in ones, and other languages have none', () => {
    const both = loadMorphology('ru', files('SET UTF-8; SFX A Y 1; SFX A а ой а', '2; куздра/A; собакой'))!;
    expect(both.readings('куздрой')).toMatchObject([{ lemma: 'куздра' }]);
    expect(both.readings('собакой')).toMatchObject([{ lemma: 'собака' }]);
    expect(loadMorphology('RU-ru')).toBe(loadMorphology('ru'));
    expect(loadMorphology('fi')).toBeUndefined();
  });

  test.each([
    ['TRY a; SET EBCDIC-9', '1; a', /my\.aff, line 2: the encoding/],
    ['FLAG short', '1; a', /my\.aff, line 1: FLAG/],
    ['FLAG num; SFX A Y 1; SFX A 0 s .', '1; a', /my\.aff, line 2: “A” is not a list of flags/],
    ['SFX A Y 2; SFX A 0 s .', '1; a', /my\.aff, line 1: .* declares 2 rules and has 1/],
    ['SFX A Y 1; SFX A 0 s .; SFX A 0 t .', '1; a', /my\.aff, line 3: a group/],
    ['SFX A Y 1; SFX A 0', '1; a', /my\.aff, line 2: a rule needs/],
    ['SFX A Y 1; SFX A 0 s [ab', '1; a', /my\.aff, line 2: the brackets/],
    ['AF 1; AF A', '2; a/1; b/2', /my\.dic, line 3: “2” is not the number of an AF line/],
    ['1; a', 'SET UTF-8', /my\.aff, line 1: this is a word list/],
    ['SET UTF-8', 'cat; dog', /my\.dic, line 1: .* begins with the number/],
    ['SET UTF-8', '0', /my\.dic, line 2: .* no words/],
    ['PK\0', '1; a', /my\.aff, line 1: this is not a text file/],
  ])('%j with %j is refused', (aff, dic, message) => expect(complaint(files(aff, dic))).toMatch(message));

  test('a word list in another encoding than SET names is refused', () => {
    expect(complaint(files('SET UTF-8', '2; a; école', 'latin1'))).toMatch(/my\.dic, line 3: .* encoding/);
  });
});

test('a line repeated thousands of times gives its forms once', () => {
  const own = files('SFX S Y 1; SFX S 0 s .', `4000; ${'cat/S; '.repeat(4000)}`);
  expect(loadMorphology('x-mine', own)!.forms('cats')).toEqual(['cat', 'cats']);
});
