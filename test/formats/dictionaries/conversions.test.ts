import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { InputFile } from '../../../src-main/formats/bytes/input.ts';
import { unzipFiles } from '../../../src-main/formats/bytes/zip.ts';
import { convert, type Conversion } from '../../../src-main/formats/convert/index.ts';
import { say } from '../../../src-messages/index.ts';
import { named, read, VERSION } from './samples.ts';

const fixture = (name: string): InputFile =>
  named(name, readFileSync(new URL(`../../fixtures/dictionaries/${name}`, import.meta.url)));

async function converted(file: InputFile, format: Conversion['format'], more: Partial<Conversion> = {}) {
  const { files, report } = await convert([file], { ...VERSION, format, name: 'out', ...more });
  return { files, text: new TextDecoder().decode(files[0]!.bytes), report: report.map(say).join('\n') };
}

test('the print page leaves out what is not to be published, and a program’s notation', async () => {
  const { text, report } = await converted(fixture('flex.lift'), 'html');
  expect(text).toContain('<dfn>sulem</dfn>');
  expect(text).not.toMatch(/tovaka|Infl/);
  expect(report).toContain('Not carried over: 1 entry marked “do not publish”.');
});

test('a result with no entries is an error', async () => {
  await expect(converted(named('a.db', '\\lx a\n\\ge b\n\\st no print'), 'docx')).rejects.toThrow(
    /nothingToWrite/,
  );
});

test('stress and links come back to DSL, and reach the other formats', async () => {
  const file = fixture('stress.dsl');
  expect((await converted(file, 'dsl')).text).toBe(file.bytes.toString());
  for (const format of ['tsv', 'xlsx', 'stardict', 'toolbox'] as const) {
    expect((await read((await converted(file, format)).files)).entries.toSorted()).toEqual([
      'воздушный замок: castle in the air',
      'за́мок noun: castle «ста́рый за́мок → an old castle» see→воздушный замок',
      'замо́к: lock',
    ]);
  }
});

test('bullets and links are not translations', async () => {
  expect((await read((await converted(fixture('layout.dsl'), 'tsv')).files)).entries).toEqual([
    'Kanne see→Krug: jug | pot «Die Kanne ist leer. → The jug is empty.»',
    'Krug: mug | inn ♦ zum Krug gehen: to go to the inn',
  ]);
});

test('a Toolbox file is a dictionary, and stays Toolbox as .txt', async () => {
  const file = fixture('toolbox.db');
  expect((await read((await converted(file, 'tsv')).files)).entries).toEqual([
    'sulem verb: mend',
    'tovaka noun: oar',
  ]);
  expect((await converted(file, 'txt')).text).toBe(file.bytes.toString());
});

test('StarDict finds a word without its stress, and does not take that for a variant', async () => {
  const { files } = await converted(fixture('accents.tsv'), 'stardict');
  const keys = Buffer.from(files[3]!.bytes)
    .toString()
    .split(/\0.{4}/s);
  expect(keys).toEqual(['Москва', 'елка', 'замок', 'замок', '']);
  expect((await read(files)).entries).toContain('за́мок: castle');
});

test.each(['Source (seh)\tTarget (pt)', 'Headword (seh)\tTranslation (pt)'])(
  '%j names the languages',
  async (header) => {
    expect(await read([named('a.tsv', `${header}\nnyumba\tcasa\n`)])).toMatchObject({
      from: 'seh',
      to: 'pt',
    });
  },
);

test('Word gets named styles, two columns, guide words and the direction of each run', async () => {
  const { files } = await converted(fixture('rtl.tsv'), 'docx');
  const part = (name: string): string =>
    Buffer.from(unzipFiles(files[0]!, (path) => path === `word/${name}.xml`)[0]!.bytes).toString();
  expect(part('header')).toContain('STYLEREF &quot;Headword&quot; \\l');
  expect(part('document')).toMatch(/<w:cols w:num="2"[^>]*><w:bidi\/>/);
  expect(part('document')).toContain(
    '<w:rStyle w:val="Headword"/><w:rtl/></w:rPr><w:t xml:space="preserve">باب<',
  );
  expect(part('document')).toContain('<w:rStyle w:val="Translation"/><w:lang w:val="en"/>');
  for (const [, id] of part('document').matchAll(/Style w:val="(\w+)"/g))
    expect(part('styles')).toContain(`w:styleId="${id}"`);
});

test('a merge adds entries and senses, and leaves the rest as it was', async () => {
  const additions = [named('new.tsv', 'замок\tlock\nзамо́к\tpadlock\nключ\tkey\n')];
  const file = fixture('stress.dsl');
  const { text, report } = await converted(file, 'dsl', { additions });
  const old = file.bytes.toString().replace('lock[/trn][/m]\n', '$&\t[m1][trn]padlock[/trn][/m]\n');
  expect(text).toBe(`${old}\nключ\n\t[m1][trn]key[/trn][/m]\n`);
  expect(report).toContain('Added 1 entry and 1 sense. 1 entry brought nothing new.');
});
