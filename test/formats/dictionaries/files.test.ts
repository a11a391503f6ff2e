import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_BYTES } from '../../../src-main/formats/bytes/limits.ts';
import { zipFiles } from '../../../src-main/formats/bytes/zip.ts';
import { DICTIONARY_FORMATS } from '../../../src-main/formats/dictionaries/formats.ts';
import { writeDictionary } from '../../../src-main/formats/dictionaries/index.ts';
import { dictd, entry, dictionaryOf, named, read, refusal, starDict, VERSION } from './samples.ts';

const STARDICT = starDict({ cat: 'кошка', dog: 'собака' });
const DICTD = dictd('words', { cat: 'cat\n  кошка\n', dog: 'dog\n  собака\n' });
const ENTRIES = ['cat: кошка', 'dog: собака'];

describe('a dictionary of several files', () => {
  test.each([
    ['StarDict', STARDICT],
    ['dictd', DICTD],
  ])('%s reads in any order, packed, and from an archive with other files', async (format, files) => {
    const packed = files.map(({ name, bytes }) =>
      name.endsWith('.dict') ? named(`${name}.dz`, gzipSync(bytes)) : { name, bytes },
    );
    const others = [
      named('README.txt', 'Hello'),
      named('__MACOSX/._words.dict', 'x'),
      named('res/a.png', 'x'),
    ];
    const archive = zipFiles([...others, ...packed.map(({ name, bytes }) => named(`words/${name}`, bytes))]);
    for (const set of [files.toReversed(), packed, [named('words.zip', archive)]])
      expect(await read(set)).toMatchObject({ format, entries: ENTRIES });
  });

  test('a missing file is named', async () => {
    const [ifo, idx, dict] = STARDICT;
    expect(await refusal([ifo!, dict!])).toContain('words.idx or words.idx.gz is missing');
    expect(await refusal([idx!, ifo!])).toContain('words.dict or words.dict.dz is missing');
    expect(await refusal([dict!])).toContain('words.ifo (StarDict) or words.index (dictd) is missing');
    expect(await refusal(starDict({ a: 'б' }, 'synwordcount=1'))).toContain('words.syn is missing');
  });

  test('a file that is cut short spoils the whole import', async () => {
    for (const files of [STARDICT, DICTD]) {
      const cut = files.map(({ name, bytes }) =>
        named(name, name.endsWith('.dict') ? bytes.slice(0, -4) : bytes),
      );
      expect(await refusal(cut)).toMatch(/^words.dict is damaged/);
    }
    const shorter = starDict({ cat: 'кошка' })[1]!;
    expect(await refusal(STARDICT.with(1, shorter))).toMatch(/^words.idx is damaged/);
  });

  test('a list of pairs that is only called .dict needs no index', async () => {
    expect((await read([named('en-ru.dict', 'кошка @ cat\nсобака @ dog\n')])).entries).toEqual(ENTRIES);
  });

  test('two dictionaries are not mixed', async () => {
    expect(await refusal([named('a.tsv', 'a\tб'), named('b.tsv', 'b\tв')])).toMatch(/one at a time/);
  });

  test('an archive that would unpack past the limit, or that fails its checksum, is refused', async () => {
    const noise = createHash('shake128', { outputLength: MAX_BYTES / 1024 }).digest();
    const archive = (content: string | Buffer): Buffer => Buffer.from(zipFiles([named('a.tsv', content)]));
    const [huge, wrong] = [archive(noise), archive('dog\tсобака')];
    const directory = huge.lastIndexOf('PK\u0001\u0002');
    huge.writeUInt32LE(MAX_BYTES + 1, directory + 24);
    wrong[wrong.indexOf('a.tsv') + 12]! ^= 1;
    expect(await refusal([named('a.zip', huge)])).toMatch(/more than 400 MB/);
    expect(await refusal([named('a.zip', wrong)])).toMatch(/cannot be unpacked/);
  });
});

describe('writing', () => {
  test('StarDict keys are sorted by bytes, with only ASCII case folded', async () => {
    const sorted = ['a_b', 'Apple', 'apple', 'Zoo', 'Édith', 'Яна', 'як', 'ｚ', '𝐚'];
    const dictionary = dictionaryOf(sorted.toReversed().map((word) => entry(word, 'x')));
    const [, idx] = await writeDictionary('stardict', 'words', dictionary, VERSION);
    const keys = Buffer.from(idx!.bytes)
      .toString('latin1')
      .split(/\0.{8}/s)
      .slice(0, -1);
    expect(keys.map((key) => Buffer.from(key, 'latin1').toString())).toEqual(sorted);
  });

  test('a headword too long for a StarDict key is kept whole in its entry', async () => {
    const long = 'я'.repeat(200);
    const files = await writeDictionary('stardict', 'words', dictionaryOf([entry(long, 'x')]), VERSION);
    expect(files[1]!.bytes.indexOf(0)).toBe(254);
    expect((await read(files)).entries).toEqual([`${long}: x`]);
  });

  test('homographs share one DSL card, as Lingvo demands', async () => {
    const dictionary = dictionaryOf([entry('can', 'мочь'), entry('can', '[b]банка')]);
    const files = await writeDictionary('dsl', 'words', dictionary, VERSION);
    expect(new TextDecoder('utf-16le').decode(files[0]!.bytes).split('\r\n\r\n')[1]).toBe(
      'can\r\n\t[b]I[/b]\r\n\t[m1][trn]мочь[/trn][/m]\r\n\t[b]II[/b]\r\n\t[m1][trn]\\[b\\]банка[/trn][/m]\r\n',
    );
  });

  test.each(
    DICTIONARY_FORMATS.filter((format) => format !== 'html' && format !== 'docx' && format !== 'wn-lmf'),
  )('%s is known by its content when it is read back', async (format) => {
    const dictionary = dictionaryOf([entry('cat', 'кошка'), entry('dog', 'собака')]);
    const files = await writeDictionary(format, 'words', dictionary, VERSION);
    const unnamed = files.length > 1 ? files : [named('unnamed', files[0]!.bytes)];
    expect(await read(unnamed)).toMatchObject({ from: 'en', to: 'ru', entries: ENTRIES });
  });
});

test('a damaged dictionary is read or explained, and never crashes its reader', async () => {
  const dictionary = dictionaryOf([
    { ...entry('cat', 'кошка', 'кот'), variants: ['puss'], pronunciation: 'kæt' },
  ]);
  const written = await Promise.all(
    (['tsv', 'csv', 'xlsx', 'dsl', 'stardict'] as const).map((format) =>
      writeDictionary(format, 'words', dictionary, VERSION),
    ),
  );
  const sets = fc.constantFrom(...written, STARDICT, DICTD, [named('words.zip', zipFiles(DICTD))]);
  await fc.assert(
    fc.property(
      sets,
      fc.nat(),
      fc.nat(),
      fc.nat(9),
      fc.uint8Array(),
      async (files, which, at, cut, noise) => {
        const { name, bytes } = files[which % files.length]!;
        const start = at % bytes.length;
        const damaged = Buffer.concat([
          bytes.subarray(0, start),
          noise,
          bytes.subarray(start + (cut || noise.length)),
        ]);
        expect(await refusal(files.with(which % files.length, named(name, damaged)))).toMatch(
          /^(words|no complaint)/,
        );
      },
    ),
    { seed: 5, numRuns: 500 },
  );
});

test('any jumble of markup makes an entry', async () => {
  const pieces =
    String.raw`[trn] [/trn] [ex] [lang] [p] [/p] [com] [t] [m1] [ref] [!trs] <li> <ol> <a> </a> <div> <ex>
    ( ) [ ] { } , ; : \ ~ = _n. 1. 2) а) II dog пёс`.split(/\s+/);
  const jumble = fc.array(fc.constantFrom(...pieces, ' ', '\n '), { maxLength: 30, size: 'max' });
  await fc.assert(
    fc.property(jumble, fc.constantFrom(...'mhx'), async (parts, type) => {
      const body = `пёсик ${parts.join('')}`;
      for (const files of [
        [named('a.dsl', `dog\n ${body}`)],
        starDict({ dog: body }, `sametypesequence=${type}`),
      ])
        expect((await read(files)).entries[0]).toMatch(/^dog/);
    }),
    { seed: 5, numRuns: 300 },
  );
});
