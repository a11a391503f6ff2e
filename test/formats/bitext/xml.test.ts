import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeTmx } from '../../../src-main/formats/bitext/tmx.ts';
import { writeXliff } from '../../../src-main/formats/bitext/xliff-writer.ts';
import { readNames } from '../../../src-main/formats/lists/names.ts';
import { complaint, EN_RU, file, readBitext } from '../files.ts';

const TMX = `<?xml version="1.0"?>
<!DOCTYPE tmx SYSTEM "tmx14.dtd">
<tmx version="1.4"><header srclang="en"/><body>
  <tu>
    <tuv xml:lang="RU-ru"><note>a note</note><seg>Спит <hi>кот</hi>.</seg></tuv>
    <tuv lang="de"><seg>Die Katze schläft.</seg></tuv>
    <tuv xml:lang="en-GB"><seg>The <bpt i="1">&lt;b></bpt>cat<ept i="1">&lt;/b></ept>
      sleeps.</seg></tuv>
  </tu>
</body></tmx>`;

const XLIFF_1 = `<xliff version="1.2"><file source-language="en" target-language="ru"><body>
  <trans-unit id="1">
    <source>The <g id="b">cat</g><ph id="1">{0}</ph> sleeps.</source><target><![CDATA[Спит кот.]]></target>
    <alt-trans><source>A cat.</source><target>Кошка.</target></alt-trans>
  </trans-unit>
  <trans-unit id="2">
    <source>Go. Wait.</source>
    <seg-source><mrk mtype="seg" mid="1">Go.</mrk> <mrk mtype="seg" mid="2">Wait.</mrk></seg-source>
    <target><mrk mtype="seg" mid="1">Иди.</mrk> <mrk mtype="seg" mid="2">Стой.</mrk></target>
  </trans-unit>
</body></file></xliff>`;

const XLIFF_2 = `<xliff version="2.0" srcLang="en" trgLang="ru"><file id="f"><unit id="u">
  <mtc:matches><mtc:match><source>A cat.</source><target>Кошка.</target></mtc:match></mtc:matches>
  <segment><source>The <pc id="b">cat</pc> sleeps.</source><target>Спит кот.</target></segment>
  <ignorable><source>* * *</source></ignorable>
  <segment><source>Go.</source></segment>
</unit></file></xliff>`;

const CAT = { source: 'The cat sleeps.', target: 'Спит кот.' };

describe('reading', () => {
  test('TMX gives the text of the two languages, without markup', () => {
    expect(readBitext(file(TMX, 'utf16le'), EN_RU)).toEqual([CAT]);
  });

  test('two regions of one language are told apart', () => {
    const pair = { source: 'ônibus', target: 'autocarro' };
    const tmx = writeTmx([pair], { from: 'pt-BR', to: 'pt-PT', version: '1' });
    expect(readBitext(file(tmx), { from: 'pt', to: 'pt-BR' })).toEqual([
      { source: 'autocarro', target: 'ônibus' },
    ]);
  });

  test('XLIFF 1.2 gives each marked segment and no suggestions', () => {
    expect(readBitext(file(XLIFF_1), EN_RU)).toEqual([
      { ...CAT, source: 'The cat{0} sleeps.' },
      { source: 'Go.', target: 'Иди.' },
      { source: 'Wait.', target: 'Стой.' },
    ]);
  });

  test('XLIFF 2 gives its segments, in either direction', () => {
    expect(readBitext(file(XLIFF_2), EN_RU)).toEqual([CAT, { source: 'Go.', target: '' }]);
    expect(readBitext(file(XLIFF_2), { from: 'ru', to: 'en' })[0]).toEqual({
      source: CAT.target,
      target: CAT.source,
    });
  });

  test.each([
    [TMX, 'de, en-gb, ru-ru'],
    [XLIFF_1, 'en, ru'],
  ])('asking for another language lists those in the file (%#)', (text, found) => {
    expect(complaint(() => readBitext(file(text), { from: 'en', to: 'fr' }))).toContain(`are: ${found}.`);
  });
});

describe('bad input', () => {
  const read = (text: string): string => complaint(() => readBitext(file(text), EN_RU));

  test('a declared entity is not expanded', () => {
    const declared = TMX.replace('SYSTEM "tmx14.dtd"', '[<!ENTITY pet "кот">]').replace(
      '<hi>кот',
      '<hi>&pet;',
    );
    expect(read(declared)).toMatch(/line 5, column \d+: an “&”/);
  });

  test('a file cut short, deep nesting and other XML are each explained', () => {
    expect(read(TMX.slice(0, TMX.indexOf('</body>')))).toMatch(/cut short/);
    expect(read(`<tmx>${'<hi>'.repeat(500)}`)).toMatch(/nested more than 200/);
    expect(read('<?xml version="1.0"?><lift/>')).toMatch(/another kind \(“lift”\)/);
  });

  test('a damaged file is read or explained by every reader, and never crashes one', async () => {
    const samples = fc.constantFrom(TMX, XLIFF_1, XLIFF_2, '"a ""b"""\tб\t0.5\nc\tв\n', 'a;б\n"c";в\n');
    const encodings = fc.constantFrom('utf8', 'utf16le', 'windows-1251');
    await fc.assert(
      fc.property(
        samples,
        encodings,
        fc.nat(),
        fc.nat(20),
        fc.uint8Array(),
        (text, encoding, at, cut, noise) => {
          const { bytes } = file(text, encoding);
          const start = at % bytes.length;
          const damaged = file(Buffer.concat([bytes.subarray(0, start), noise, bytes.subarray(start + cut)]));
          for (const reader of [readBitext, (input: typeof damaged) => readNames(input)]) {
            expect(complaint(() => reader(damaged, EN_RU))).toMatch(/^(sample|no complaint)/);
          }
        },
      ),
      { numRuns: 400 },
    );
  });
});

describe('writing TMX', () => {
  const write = (pairs: Parameters<typeof writeTmx>[0]): string =>
    writeTmx(pairs, { ...EN_RU, version: '1.2.3' });

  test('markup stays text, and confidences and one-sided pairs are kept', () => {
    const pairs = [
      { source: '<b>Tom & "Jerry"</b> ]]>', target: '&amp; Том', confidence: 0.75 },
      { source: 'Alone.', target: '' },
      { source: '', target: 'Один.' },
    ];
    expect(readBitext(file(write(pairs)), EN_RU)).toEqual(pairs);
  });

  test('characters that XML cannot hold become spaces', () => {
    expect(write([{ source: 'a\u000bb\ud800c😀', target: 'я' }])).toContain('<seg>a b c😀</seg>');
  });

  test('the header has every attribute that the standard requires', () => {
    expect(write([])).toContain(
      '<header creationtool="Slovnik" creationtoolversion="1.2.3" segtype="sentence" o-tmf="Slovnik" adminlang="en" srclang="en" datatype="plaintext"/>',
    );
  });
});

test('a new XLIFF file keeps markup as text, and marks what is confirmed or doubtful', () => {
  const pairs = [
    { source: '<b>Tom & "Jerry"</b>', target: '&amp; Том' },
    { source: 'Alone.', target: '' },
    { source: '', target: 'Один.' },
  ];
  const write = (own): string => writeXliff([{ title: '"A" & B', pairs: own }], { ...EN_RU, version: '1' });
  expect(readBitext(file(write(pairs)), EN_RU)).toEqual(pairs);
  expect(write([{ ...CAT, isConfirmed: true }])).toMatch(/approved="yes".*state="final"/s);
  expect(write([{ ...CAT, confidence: 0.5 }])).toContain('state="needs-review-translation"');
});
