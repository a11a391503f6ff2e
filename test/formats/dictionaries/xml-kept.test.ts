import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Article } from '../../../src-main/engines/dictionary/model.ts';
import { unzipFiles, zipFiles } from '../../../src-main/formats/bytes/zip.ts';
import { convert } from '../../../src-main/formats/convert/index.ts';
import { readDictionary, writeDictionary } from '../../../src-main/formats/dictionaries/index.ts';
import { alphabetIn } from '../../../src-main/formats/dictionaries/lift/alphabet.ts';
import { parseLift } from '../../../src-main/formats/dictionaries/lift/read.ts';
import { writeLift } from '../../../src-main/formats/dictionaries/lift/write.ts';
import { parseTbx } from '../../../src-main/formats/dictionaries/tbx/read.ts';
import { writeTbx } from '../../../src-main/formats/dictionaries/tbx/write.ts';
import { parseTei } from '../../../src-main/formats/dictionaries/tei/read.ts';
import { writeTei } from '../../../src-main/formats/dictionaries/tei/write.ts';
import { parseWnLmf } from '../../../src-main/formats/dictionaries/wn-lmf/read-dictionary.ts';
import { writeWnLmf } from '../../../src-main/formats/dictionaries/wn-lmf/write.ts';
import { dictionaryWith, entry, outline, sense, VERSION } from './xml-dictionaries.ts';
import { checkRandomEdits, meaningOf, rewritten, type DraftArticle } from './xml-edits.ts';

const LIFT = { parse: parseLift, write: writeLift };
const TEI = { parse: parseTei, write: writeTei };
const TBX = { parse: parseTbx, write: writeTbx };
const LMF = { parse: parseWnLmf, write: writeWnLmf };

const sample = (name: string): string => readFileSync(new URL(`kept/${name}`, import.meta.url), 'utf8');
const undated = (text: string): string => text.replace(/ dateModified ?= ?"[^"]*"/g, '');
const file = (name: string, text: string) => ({ name, bytes: Buffer.from(text) });

const NOT_IN_WORDNETS =
  `lexeme homograph subentries synset article.grammar article.references article.doNotPublish
  sense.grammar sense.references sense.doNotPublish sense.partOfSpeech translation.grammar translation.partOfSpeech`.split(
    /\s+/,
  );

describe.each([
  { name: 'flex.lift', codec: LIFT, word: 'to paddle' },
  { name: 'rich.lift', codec: LIFT, word: 'reed' },
  { name: 'nested.tei', codec: TEI, word: 'Kessel' },
  { name: 'rich.tei', codec: TEI, word: 'муха', unordered: ['labels'] },
  {
    name: 'concept.tbx',
    codec: TBX,
    word: 'freno de mano',
    without: ['article.labels'],
    unordered: ['labels'],
  },
  { name: 'rich.tbx', codec: TBX, word: 'Kiel', unordered: ['labels', 'examples'] },
  { name: 'mono.lmf.xml', codec: LMF, without: NOT_IN_WORDNETS, unordered: ['translations'] },
  {
    name: 'rich.lmf.xml',
    codec: LMF,
    word: 'горшок',
    without: NOT_IN_WORDNETS,
    unordered: ['translations', 'examples'],
  },
])('$name', ({ name, codec, word, ...limits }) => {
  const text = sample(name);
  const { from, to, articles } = codec.parse(name, text, {}).dictionary;

  test('comes back as it came, also when read in the other direction', () => {
    expect(rewritten(codec, text)).toBe(text);
    expect(rewritten(codec, text, undefined, word ? { from: to, to: from } : { from, to: from })).toBe(text);
  });

  test.runIf(word)('differs in an edited translation and its date alone', () => {
    const written = rewritten(codec, text, ([first]) => (first!.senses[0]!.translations[0]!.text = 'new'));
    expect(undated(written)).toBe(undated(text).replace(new RegExp(`(?<=[>"])${word}(?=[<"])`), 'new'));
  });

  test('reads back as edited after random edits, with its other records as they were', async () => {
    await expect(checkRandomEdits(codec, text, { ...limits, runs: 80 })).resolves.toBeUndefined();
  });

  test('loses a deleted article and gains a new one', () => {
    const written = rewritten(codec, text, (all) => all.splice(0, 1, entry('new', ['word']) as DraftArticle));
    const { dictionary } = codec.parse(name, written, { from, to });
    expect(dictionary.articles.map(({ headword }) => headword)).toEqual([
      ...articles.slice(1).map(({ headword }) => headword),
      'new',
    ]);
    expect(outline({ dictionary }).at(-1)).toBe('new = word');
  });
});

describe.each([
  { name: 'LIFT', codec: LIFT },
  { name: 'TEI', codec: TEI },
  { name: 'TBX', codec: TBX },
])('a new $name file', ({ codec }) => {
  test('holds every field of the model', () => {
    const marks = { grammar: { gender: 'm', plural: 'keys', 'noun class': '9' }, doNotPublish: true };
    const otherFields = [{ name: 'Old spelling', language: 'en', text: 'keye' }];
    const meaning = sense([], {
      ...marks,
      partOfSpeech: 'verb',
      translations: [{ text: 'клю́ч', partOfSpeech: 'noun', grammar: marks.grammar, labels: ['rare'] }],
      examples: [{ source: 'a key', target: 'ключ', quotedFrom: 'Notes, 3' }],
      references: [{ type: 'antonym', targetId: 'lock', headword: 'lock' }],
    });
    const key: Article = entry('key', [], {
      ...marks,
      lexeme: 'ke',
      homograph: 2,
      partOfSpeech: 'noun',
      otherFields,
      references: [
        { type: 'see', targetId: 'lock', headword: 'lock' },
        { type: 'rhyme', headword: 'bee' },
      ],
      senses: [sense(['тон']), meaning],
      subentries: [
        { ...entry('keyed up', ['взвинченный']), kind: 'idiom' },
        { ...entry('keyless'), kind: 'derived' },
      ],
    });
    const articles = [key, entry('lock', ['замо́к'], { id: 'lock' })];
    const read = codec.parse('sample', codec.write(dictionaryWith(articles), VERSION), {}).dictionary
      .articles;
    expect(read.map((article) => meaningOf(article))).toEqual(articles.map((article) => meaningOf(article)));
    expect(read[0]!.otherFields).toEqual(otherFields);
  });
});

describe('LIFT', () => {
  const text = sample('rich.lift');

  test('a FieldWorks entry gives its lexeme, homograph number, word classes and features', () => {
    expect(parseLift('sample', sample('flex.lift'), {}).dictionary.articles[0]).toMatchObject({
      headword: 'tovaka',
      lexeme: 'vak',
      homograph: 2,
      doNotPublish: true,
      partOfSpeech: 'verb',
      grammar: { plural: 'mivaka' },
      senses: [
        {
          otherFields: [
            { name: 'gloss', language: 'pt', text: 'remar' },
            { name: 'reversal', text: 'paddle' },
          ],
        },
        { partOfSpeech: 'noun', grammar: { class: '3/4' }, labels: [] },
      ],
    });
  });

  test('an idiom is a subentry, and a relation names its target', () => {
    expect(parseLift('sample', text, {}).dictionary.articles[0]).toMatchObject({
      subentries: [{ headword: 'tal obu', kind: 'idiom' }],
      senses: [{}, {}, { references: [{ type: 'synonym', targetId: 'obu_2', headword: 'obu' }] }],
    });
  });

  test('a moved sense keeps what the model lacks, an example its markup, and a word class the file’s name', () => {
    const written = rewritten(LIFT, text, ([tal, obu]) => {
      tal!.senses[0]!.examples[0]!.source = 'su tal';
      tal!.senses.unshift(tal!.senses.pop()!);
      obu!.partOfSpeech = 'verb';
    });
    expect(written).toMatch(/id="tal-c" order="0".*id="tal-a" order="1".*cana.*<subsense id="tal-b">/s);
    expect(written).toContain('<text>su <span class="head">tal</span></text>');
    expect(written).toContain('<sense><grammatical-info value="Verbo"/><gloss lang="en"><text>to cover');
  });

  test('only the changes are an edited entry with a new date, and a deleted one as a tombstone', () => {
    const written = rewritten(LIFT, text, (all) => (all.pop(), (all[0]!.homograph = 1)), {
      onlyChanged: true,
    });
    expect(written.match(/(?<=<entry id=")[^"]+/g)).toEqual(['tal_1', 'obu_2']);
    expect(written).toMatch(/<entry id="obu_2" dateDeleted="[\d-]+T[\d:]+Z"[^>]*><\/entry>/);
    expect(written).not.toContain('2020-02-01');
    expect(written).toContain('<header>');
  });

  test('edits made in the other direction go to the glosses', () => {
    const edit = (all: DraftArticle[]) => {
      all[0]!.headword = 'cane';
      all.splice(1, 1, entry('to hide', ['obu']) as DraftArticle, entry('sun', ['ira']) as DraftArticle);
    };
    const written = rewritten(LIFT, text, edit, { from: 'en', to: 'qaa' });
    expect(outline(parseLift('sample', written, {}))).toEqual([
      'tal = cane |  | to thatch',
      'obu = to cover | to hide',
      'ira = sun',
    ]);
  });

  test.each(['utf8', 'utf16le'] as const)(
    'a file in %s keeps its bytes, line ends and normal form',
    async (encoding) => {
      const declared = encoding === 'utf8' ? text : text.replace('UTF-8', 'UTF-16');
      const bytes = Buffer.from(
        `\ufeff${declared.replace('cana', 'can\u0303a\u00ad\u2028').replaceAll('\n', '\r\n')}`,
        encoding,
      );
      const { dictionary, original } = await readDictionary([{ name: 'a.lift', bytes }], {});
      const [written] = await writeDictionary('lift', 'b', dictionary, { ...VERSION, original });
      expect(bytes.equals(written!.bytes)).toBe(true);
    },
  );

  test('a FieldWorks archive comes back with all its files, and gives the alphabet', async () => {
    const ldml =
      '<ldml><characters><exemplarCharacters>[a b {mb} o]</exemplarCharacters></characters></ldml>';
    const members = [
      file('T/T.lift', text),
      file('T/WritingSystems/qaa.ldml', ldml),
      file('T/audio/tal.wav', 'RIFF'),
    ];
    const archive = { name: 'T.zip', bytes: zipFiles(members) };
    expect((await readDictionary([archive], {})).dictionary.alphabet).toBe('a b mb o');
    const { files } = await convert([archive], {
      ...VERSION,
      format: 'stardict',
      name: 'out',
      archive: 'any',
    });
    expect(unzipFiles({ name: 'out.zip', bytes: zipFiles(files) }, () => true)).toEqual(
      unzipFiles(archive, () => true),
    );
    const alone = await convert([archive], { ...VERSION, format: 'lift', name: 'out' });
    expect(alone.files.map(({ name }) => name)).toEqual(['out.lift']);
    expect(alone.report).toContainEqual({ id: 'xmlDictionary.companionsLeft', values: { count: 2 } });
  });

  const collation = (rules: string) =>
    `<collations><collation type="standard">${rules}</collation></collations>`;
  const exemplars = (set: string) =>
    `<characters><exemplarCharacters>${set}</exemplarCharacters></characters>`;
  test.each([
    [exemplars('[a-d h \\u00e1 {ch}]'), 'a b c ch d h'],
    [
      exemplars('[a-d h]') + collation('<cr><![CDATA[&h < ch <<< Ch &[before 1]a < ɛ]]></cr>'),
      'ɛ a b c d h ch',
    ],
    [collation('<special><sil:simple>a A\nng Ng\n(b B) (p P)</sil:simple></special>'), 'a ng b'],
    [
      collation('<rules><reset>y</reset><p>ŋ</p><t>Ŋ</t></rules>'),
      [...'abcdefghijklmnopqrstuvwxyŋz'].join(' '),
    ],
    ['<collations/>', undefined],
    ['<damaged', undefined],
  ])('the alphabet of %s', (content, alphabet) => {
    expect(alphabetIn([file('qaa.ldml', `<ldml>${content}</ldml>`)], 'qaa')).toBe(alphabet);
  });
});

test('FreeDict’s wrapped definition belongs to its sense, and a new entry is written as FreeDict’s are', () => {
  const text = sample('nested.tei');
  expect(parseTei('sample', text, {}).dictionary.articles[0]!.senses).toEqual([
    sense(['Kessel'], { definition: 'a pot for boiling water' }),
  ]);
  expect(
    rewritten(TEI, text, (all) => all.push(entry('pot', ['Topf'], { partOfSpeech: 'noun' }) as DraftArticle)),
  ).toContain(
    '<form><orth>pot</orth></form><gramGrp><pos>n</pos></gramGrp><sense><cit type="trans" xml:lang="de"><quote>Topf</quote></cit></sense>',
  );
});

test('a new TEI element takes the file’s prefix, and a new concept its version of TBX', () => {
  const add = (all: DraftArticle[]) => all.push(entry('mast', ['x']) as DraftArticle);
  expect(rewritten(TEI, sample('rich.tei'), add)).not.toMatch(/<\/?(?!t:)\w/);
  expect(rewritten(TBX, sample('rich.tbx'), add)).toMatch(
    /<termEntry id="mast.1">\s*<langSet xml:lang="en">\s*<tig/,
  );
});

test('a wordnet keeps no link to a deleted word', () => {
  expect(rewritten(LMF, sample('rich.lmf.xml'), (all) => all.pop())).not.toContain('en-lid');
});

test('a wordnet keeps in a note a reference that no relation can hold', () => {
  const references = [{ type: 'see', headword: 'pan' }];
  const edit = ([pot, lid]: DraftArticle[]) => (pot!.references = lid!.senses[0]!.references = references);
  expect(rewritten(LMF, sample('rich.lmf.xml'), edit).match(/note="see → pan"/g)).toHaveLength(2);
});

test('a dictionary with no translations is written as a wordnet of its headwords', () => {
  const { dictionary } = parseWnLmf('sample', sample('mono.lmf.xml'), { from: 'en', to: 'en' });
  expect(parseWnLmf('sample', writeWnLmf(dictionary, VERSION), {}).dictionary.articles).toEqual(
    dictionary.articles,
  );
});
