import { describe, expect, test } from 'vitest';
import { unzipFiles, zipFiles } from '../../../src-main/formats/bytes/zip.ts';
import { writeDictionary } from '../../../src-main/formats/dictionaries/index.ts';
import { writeOmegaT } from '../../../src-main/formats/dictionaries/table/write.ts';
import { writeXlsx } from '../../../src-main/formats/tables/xlsx-writer.ts';
import { complaint, EN_RU } from '../files.ts';
import { entry, dictionaryOf, named, read, refusal, VERSION } from './samples.ts';

describe('glossaries', () => {
  test.each([
    ['OmegaT glossary', '# -*- coding: utf-8 -*-\ndog\tсобака\nice cream\tмороженое\nlone\t\n'],
    ['TSV', 'dog\tсобака\t0.9\t12\nice cream\tмороженое\t0.5\t3\n'],
    ['TSV', 'My words\t\n\t\nсобака\tdog\nмороженое\tice cream\nTotal\t2\n'],
    ['hunalign', 'собака @ dog\nмороженое @ ice cream\nодин @ \n'],
    ['CSV', 'English,Russian\ndog,собака\n"ice cream",мороженое\n'],
    ['CSV', 'Pair,,Usage\nEnglish,Russian,Count\ndog,собака,3\nice cream,мороженое,1\n'],
    ['CSV', 'Перевод;Слово\nсобака;dog\nмороженое;ice cream\n'],
  ])('%s gives its pairs: %j', async (format, text) => {
    const entries = ['dog: собака', 'ice cream: мороженое'];
    expect(await read([named('words', text)], EN_RU)).toMatchObject({ format, entries, ...EN_RU });
  });

  test('lines of one headword are its senses, each with its comment', async () => {
    const { entries } = await read([
      named('a.txt', 'bank\tберег\tof a river | lake\ncat\tкошка\nbank\tбанк'),
    ]);
    expect(entries).toEqual(['bank: берег (of a river | lake) | банк', 'cat: кошка']);
  });

  test('a CSV glossary may have a comment on only some lines', async () => {
    const { entries } = await read([named('a.csv', 'dog,собака,"a pet, mostly"\ncat,кошка\nox,бык')]);
    expect(entries).toEqual(['dog: собака (a pet, mostly)', 'cat: кошка', 'ox: бык']);
  });

  test('a column of parts of speech is known with no header', async () => {
    const { entries } = await read([named('a', 'run\tбежать\tv\nrun\tбег\tn')]);
    expect(entries).toEqual(['run verb: бежать', 'run noun: бег']);
  });

  test('what is left out is counted', async () => {
    const { skipped } = await read([named('a', '# mine\ndog\tсобака\t3\ncat\tкошка\t4\n\tбык\t5\n')]);
    expect(skipped).toEqual([
      '1 line with no headword or no translation',
      '1 column of numbers or of an unknown kind',
      '1 line that starts with “#”',
    ]);
  });

  test('a header of languages names them, and a pair of short words does not', async () => {
    expect(await read([named('a', 'Deutsch\tFrench\nHund\tchien')])).toMatchObject({
      from: 'de',
      to: 'fr',
      entries: ['Hund: chien'],
    });
    expect((await read([named('a', 'no\tne\nyes\tano')])).entries).toEqual(['no: ne', 'yes: ano']);
  });

  test('a list of words with no translations is refused', async () => {
    expect(await refusal([named('a', 'dog\ncat\n')])).toMatch(/not a dictionary/);
  });

  test('a glossary for OmegaT names its encoding, and no headword becomes a comment', async () => {
    const text = writeOmegaT(dictionaryOf([entry('#tag', 'тег'), entry('dog', 'собака', 'пёс')]));
    expect(text.split('\n')[0]).toMatch(/^#.*-\*- coding: utf-8 -\*-$/);
    expect((await read([named('a', text)])).entries).toEqual(['#tag: тег', 'dog: собака | пёс']);
  });
});

describe('exported tables', () => {
  const words = dictionaryOf([
    { ...entry('dog', 'собака', 'пёс'), partOfSpeech: 'noun' },
    entry('=A1', '+1'),
  ]);

  test('each translation has a row, and no cell is a formula', async () => {
    const [tsv] = await writeDictionary('tsv', 'words', words, VERSION);
    expect(new TextDecoder().decode(tsv!.bytes).split('\n')).toEqual([
      'Headword (en)\tTranslation (ru)\tPart of speech\tSense',
      'dog\tсобака\tnoun\t1',
      'dog\tпёс\tnoun\t1',
      `"'=A1"\t"'+1"\t\t1`,
      '',
    ]);
    const [xlsx] = await writeDictionary('xlsx', 'words', words, VERSION);
    const sheet = new TextDecoder().decode(unzipFiles(xlsx!, (path) => path.includes('sheet1'))[0]!.bytes);
    expect(sheet).toContain('t="inlineStr"><is><t>=A1</t>');
  });

  test('an export reads in the other direction, and is refused for other languages', async () => {
    const files = await writeDictionary('csv', 'words', words, VERSION);
    const reversed = ['собака noun: dog', 'пёс noun: dog', '+1: =A1'];
    expect((await read(files, { from: 'ru', to: 'en' })).entries).toEqual(reversed);
    expect(await read(files, { from: 'ru' })).toMatchObject({ to: 'en', entries: reversed });
    expect(await refusal(files, { from: 'de', to: 'fr' })).toMatch(/Its languages are: en, ru/);
  });

  test('text that a sheet cannot hold is refused, not cut', () => {
    expect(complaint(() => writeXlsx('a.xlsx', [['dog', 'x'.repeat(40_000)]]))).toMatch(/row of “dog”/);
  });
});

describe('workbooks', () => {
  const sheet = (rows: string): string => `<x:worksheet><x:sheetData>${rows}</x:sheetData></x:worksheet>`;
  const parts = {
    '[Content_Types].xml': '<Types/>',
    'xl/workbook.xml':
      '<workbook><sheet r:id="h" state="hidden"/><sheet r:id="a"/><sheet r:id="b"/></workbook>',
    'xl/_rels/workbook.xml.rels': `<Relationships>
      <Relationship Id="h" Type="x/worksheet" Target="worksheets/h.xml"/>
      <Relationship Id="a" Type="x/worksheet" Target="worksheets/a.xml"/>
      <Relationship Id="b" Type="x/worksheet" Target="/xl/worksheets/b.xml"/>
      <Relationship Id="s" Type="x/sharedStrings" Target="sharedStrings.xml"/></Relationships>`,
    'xl/sharedStrings.xml': `<sst><si><r><t>ice_x000D_</t></r><r><t>cream</t></r><rPh><t>reading</t></rPh></si>
      <si><t>мороженое</t></si><si><t>истина</t></si></sst>`,
    'xl/worksheets/h.xml': sheet('<row><c t="s"><v>0</v></c><c t="s"><v>2</v></c></row>'),
    'xl/worksheets/a.xml': sheet('<row><c t="str"><v>About</v></c></row>'),
    'xl/worksheets/b.xml': sheet(`<row><c r="B3" t="s"><v>0</v></c><c r="C3" t="s"><v>1</v></c></row>
      <row><c/><c t="b"><v>1</v></c><c t="s"><v>2</v></c></row>
      <row><c r="B9" t="str"><f>"d"&amp;"og"</f><v>dog</v></c><c t="str"><v>пёс</v></c><c t="e"><v>#N/A</v></c></row>`),
  };

  test('the first visible sheet with two columns is read as it is shown', async () => {
    const workbook = zipFiles(Object.entries(parts).map(([path, xml]) => named(path, xml)));
    expect(await read([named('words.xlsx', workbook)])).toMatchObject({
      format: 'XLSX',
      entries: ['ice cream: мороженое', 'true: истина', 'dog: пёс'],
      skipped: ['1 other sheet of the workbook'],
    });
  });
});
