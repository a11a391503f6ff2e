/** What a reader or a conversion leaves out is counted, and what it can keep is kept. */
import { describe, expect, test } from 'vitest';
import { readPairs } from '../../src-main/formats/bitext/read.ts';
import { convert } from '../../src-main/formats/convert/index.ts';
import { readDictionary, writeDictionary } from '../../src-main/formats/dictionaries/index.ts';
import { readDictionaryAs } from '../../src-main/formats/dictionaries/read.ts';
import { readNameTable } from '../../src-main/formats/lists/name-table.ts';
import { readNames } from '../../src-main/formats/lists/names.ts';
import { readOwnWords } from '../../src-main/formats/lists/own-words.ts';
import { readWordList } from '../../src-main/formats/lists/word-list.ts';
import { say } from '../../src-messages/index.ts';
import { dictionaryOf, entry, named, VERSION } from './dictionaries/samples.ts';
import { EN_RU, wording } from './files.ts';

const report = async (file, format, more = {}) =>
  (await convert([file], { ...EN_RU, ...VERSION, name: 'out', format, ...more })).report.map(say).join('\n');

const DSL = named(
  'a.dsl',
  `#NAME "Words"\n\n{to }go\n\t{{checked}}{{feature}}[p]mood: real[/p]{{/feature}} [trn]идти[/trn] \\{\\{no\\}\\} {{ask\nAnna}}\n
dog{[sup]1[/sup]}\n\t[com]a pet[/com]\n`,
);

describe('a conversion', () => {
  test('counts the comments and the unsorted parts of DSL, unless it writes DSL', async () => {
    const told = await report(DSL, 'lift');
    expect(told).toContain('Not carried over: 2 hidden comments in a.dsl.');
    expect(told).toContain('Not carried over: 1 part of a headword that stands in braces.');
    expect(await report(DSL, 'dsl')).not.toContain('Not carried');
  });

  test('counts the comments of XML', async () => {
    const tei = named('a.tei', '<TEI><entry><form><orth>dog</orth></form><!-- check --></entry></TEI>');
    expect(await report(tei, 'tsv')).toContain('1 hidden comment in a.tei');
  });

  test.each([
    ['tmx', EN_RU],
    ['omegat', EN_RU],
    ['lift', { from: 'ru', to: 'en' }],
  ])('to %s counts the entries that have no translation', async (format, languages) => {
    expect(await report(DSL, format, languages)).toContain('1 entry with no translation');
  });

  test('counts what it leaves out of the additions', async () => {
    const terms = named('b.po', 'msgid "cat"\nmsgstr "кот"\n\nmsgid "hen"\nmsgstr ""\n');
    expect(await report(DSL, 'dsl', { additions: [terms] })).toContain('1 untranslated unit');
    expect(await report(named('c.tsv', 'cat\tкот\n'), 'tsv', { additions: [DSL] })).toContain(
      '2 hidden comments',
    );
  });
});

test('a DSL sense that is written anew keeps its comments', async () => {
  const { dictionary, original } = await readDictionary(
    [named('a.dsl', '#NAME "Words"\n\ndog\n\t[m1][trn]пёс[/trn] {{ask Anna}}[/m]\n')],
    EN_RU,
  );
  const [dog] = dictionary.articles;
  const senses = [{ ...dog.senses[0], translations: [], definition: 'a pet' }];
  const edited = { ...dictionary, articles: [{ ...dog, senses }] };
  const files = await writeDictionary('dsl', 'a', edited, { ...VERSION, original });
  expect(Buffer.from(files[0].bytes).toString()).toMatch(/^(?=.*a pet)(?=.*\{\{ask Anna\}\})(?!.*пёс)/s);
});

describe('a tilde in TEI', () => {
  test('stands for the headword in an example and a definition, and the file goes back as it came', async () => {
    const text = `<TEI><entry xml:lang="en"><form><orth>dog</orth></form><sense><def>a male ~</def>
      <cit type="example"><quote>two <hi>~s</hi> of ~5 kg</quote><cit type="trans"><quote>псы по ~ 5 кг</quote></cit></cit>
      </sense></entry></TEI>`;
    const { dictionary, original } = await readDictionary([named('a.tei', text)], EN_RU);
    expect(dictionary.articles[0].senses).toMatchObject([
      { definition: 'a male dog', examples: [{ source: 'two dogs of ~5 kg', target: 'псы по ~ 5 кг' }] },
    ]);
    const [{ bytes }] = await writeDictionary('tei', 'a', dictionary, { ...VERSION, original });
    expect(Buffer.from(bytes).toString()).toBe(text);
  });

  test('stays a tilde where the user has typed it', async () => {
    const sign = entry('tilde', 'тильда');
    const senses = [{ ...sign.senses[0], definition: '~', examples: [{ source: 'a ~ b~', target: '~' }] }];
    const files = await writeDictionary('tei', 'a', dictionaryOf([{ ...sign, senses }]), VERSION);
    expect((await readDictionary(files, {})).dictionary.articles[0].senses).toMatchObject(senses);
  });
});

describe('a table', () => {
  const page = named(
    'a.html',
    '<html><p>Guests</p><table><tr><td>Anna</td><td>Анна</td></tr><tr><td>Paul</td><td>Поль</td></tr></table><p>Marie</p></html>',
  );
  const OUTSIDE = 'Left out of a.html: 2 paragraphs outside the table.';

  test.each([
    ['names to transcribe', (tell) => readNames(page, {}, tell)],
    ['names to search', (tell) => readNameTable(page, {}, tell)],
    ['words', (tell) => readWordList(page, tell)],
    ['personal words', (tell) => readOwnWords(page, tell)],
  ])('of %s tells of the paragraphs beside it', (_, read) => {
    const told = [];
    read((sentence) => told.push(say(sentence)));
    expect(told).toEqual([OUTSIDE]);
  });

  test('read in chosen columns counts the others, and what stands beside it', async () => {
    const columns = { source: 0, target: 1, hasHeader: false };
    const skipped = async (file) => (await readDictionaryAs([file], EN_RU, { columns })).skipped.map(say);
    expect(await skipped(page)).toEqual([OUTSIDE]);
    expect(await skipped(named('a.tsv', 'dog\tпёс\ta pet\ncat\tкот\t\n'))).toEqual([
      '1 column of numbers or of an unknown kind',
    ]);
  });

  test('of pairs counts its other columns of text', () => {
    const table = named('a.tsv', 'No.\tSource\tTarget\tNote\n1\tIt rains.\tИдёт дождь.\tcheck\n');
    expect(readPairs(table, EN_RU).leftOut.map(say)).toEqual(['1 other column of text']);
  });

  test('of entries keeps what a later row adds to a field', async () => {
    const table = `Headword\tTranslation\tSense\tPronunciation\tVariants\tDefinition
lead\tсвинец\t1\tled\tleade\ta metal\nlead\tгрузило\t1\tled\t\ta weight\nlead\tвести\t2\tliːd\tlede\t\n`;
    expect((await readDictionary([named('a.tsv', table)], EN_RU)).dictionary.articles).toMatchObject([
      {
        pronunciation: 'led, liːd',
        variants: ['leade', 'lede'],
        senses: [{ definition: 'a metal; a weight' }, {}],
      },
    ]);
  });
});

describe('a PO catalogue', () => {
  const read = (rest) => readPairs(named('a.po', `msgid "cat"\nmsgstr "кот"\n\n${rest}`), EN_RU);

  test('counts a message that is cut short, and a plural with no form of its own', () => {
    const { leftOut } = read('msgid "hen"\nmsgid_plural "hens"\nmsgstr[0] "курица"\n\nmsgid "dog"\n');
    expect(leftOut.map(say)).toEqual(['1 untranslated unit', '1 further plural form']);
  });

  test('does not run two messages together where the first has no translation line', async () => {
    const reading = Promise.try(read, 'msgid "hen"\n\nmsgid "dog"\nmsgstr "пёс"\n');
    expect(await reading.catch(wording)).toContain('a.po, line 6');
  });
});
