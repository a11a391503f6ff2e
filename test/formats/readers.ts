import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { transcribe } from '../../src-main/engines/transcription/index.ts';
import { writeTmx } from '../../src-main/formats/bitext/tmx.ts';
import { decodeText } from '../../src-main/formats/bytes/decode.ts';
import type { InputFile } from '../../src-main/formats/bytes/input.ts';
import { readIfBitext } from '../../src-main/formats/convert/detect-bitext.ts';
import type { DictionaryFormat } from '../../src-main/formats/dictionaries/formats.ts';
import { readDictionary, writeDictionary } from '../../src-main/formats/dictionaries/index.ts';
import { parseWordnet } from '../../src-main/formats/dictionaries/wn-lmf/read-wordnet.ts';
import { readDocument } from '../../src-main/formats/documents/read.ts';
import { readNameTable } from '../../src-main/formats/lists/name-table.ts';
import { readNames } from '../../src-main/formats/lists/names.ts';
import { readWordList } from '../../src-main/formats/lists/word-list.ts';
import { loadMorphology } from '../../src-main/resources/morphology.ts';
import { loadRules } from '../../src-main/resources/rules.ts';
import { say } from '../../src-messages/index.ts';
import { dictionaryOf, entry, named, starDict, VERSION } from './dictionaries/samples.ts';
import {
  column,
  docxParts,
  epubParts,
  openDocumentParts,
  pdf,
  run,
  zip,
  type Parts,
} from './documents/samples.ts';
import { EN_RU, file, readBitext } from './files.ts';

/** A reader and a sound sample for it. The sample's parts are its files, or the members of its archive. */
export interface Reader {
  readonly parts: Parts;
  read(parts: Parts): unknown;
}

const filesOf = (parts: Parts): InputFile[] =>
  Object.entries(parts).map(([name, bytes]) => named(name, bytes));
const partsOf = (files: readonly InputFile[]): Parts =>
  Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]));

function single(content: string | Uint8Array, read: (file: InputFile) => unknown, name = 'sample'): Reader {
  return { parts: { [name]: content }, read: (parts) => read(filesOf(parts)[0]!) };
}

function zipped(parts: Parts, read: (file: InputFile) => unknown): Reader {
  return { parts, read: (members) => read(file(zip(members))) };
}

const dictionaryIn = (parts: Parts): Reader => ({
  parts,
  read: (files) => readDictionary(filesOf(files), EN_RU),
});
const dictionary = (input: InputFile): unknown => readDictionary([input], {});
const bitext = (input: InputFile): unknown => [readBitext(input, EN_RU), readIfBitext(input, {}, undefined)];

const LEXICON = dictionaryOf([
  {
    headword: 'dog',
    variants: ['dawg'],
    pronunciation: 'dɒg',
    partOfSpeech: 'noun',
    labels: ['zool.'],
    notes: ['common'],
    senses: [
      {
        translations: [{ text: 'собака' }, { text: 'пёс', labels: ['разг.'] }],
        definition: 'an animal',
        labels: ['fig.'],
        notes: ['also of people'],
        examples: [{ source: 'a good dog', target: 'хорошая собака' }],
      },
      ...entry('dog', 'зажим').senses,
    ],
  },
  entry('cat', 'кошка'),
]);
const written = (format: DictionaryFormat): Promise<InputFile[]> =>
  writeDictionary(format, 'words', LEXICON, VERSION);
const [workbook] = await written('xlsx');
const [dsl] = await written('dsl');

const TABLE =
  'Pairs\n\nSource;Target;Score\n"It snowed; we left.";Шёл снег.;0,9\nYes.;"Она сказала ""да"".";1\n';
const NAMES = '# writers\nName\tExpected\nZola\tЗоля\n"Dumas, Alexandre"\tДюма\n';
const PAGE = `<!DOCTYPE html><meta charset="utf-8"><nav><a href="/">Home</a></nav><main><h1>Snow</h1>
<p class="x">We<sup><a href="#n">1</a></sup> left&nbsp;<br>early.</p><aside role="doc-footnote">A note.</aside><pre>a\nb</pre></main>`;
const DOCX = docxParts(
  `<w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr>${run('We')}<w:r><w:footnoteReference w:id="2"/><w:br w:type="page"/></w:r></w:p>
  <w:p><w:r><w:fldChar w:fldCharType="begin"/><w:instrText>REF a</w:instrText><w:fldChar w:fldCharType="separate"/></w:r>
  ${run('left.')}<w:r><w:fldChar w:fldCharType="end"/><w:txbxContent><w:p>${run('A box.')}</w:p></w:txbxContent></w:r></w:p>`,
  `<w:footnote w:id="2"><w:p>${run('A note.')}</w:p></w:footnote>`,
);
const CELL = '<table:table-cell table:number-columns-repeated="1"><text:p>dog</text:p></table:table-cell>';
const WORDNET = `<?xml version="1.0"?><LexicalResource><Lexicon id="w" label="Words" language="en">
<LexicalEntry id="e"><Lemma writtenForm="dog" partOfSpeech="n"/><Form writtenForm="dogs"/><Sense id="s" synset="a"/></LexicalEntry>
<Synset id="a" ili="i1" members="s" partOfSpeech="n"><Definition>an animal</Definition><SynsetRelation relType="hypernym" target="b"/></Synset>
<Synset id="b" ili="i2"><Example>a dog</Example></Synset></Lexicon><Lexicon id="r" language="ru">
<LexicalEntry id="f"><Lemma writtenForm="собака" partOfSpeech="n"/><Sense id="t" synset="c"/></LexicalEntry><Synset id="c" ili="i1"/></Lexicon></LexicalResource>`;
const DICTD = 'dog /dɒg/\n1. собака, пёс\n2. _тех. зажим\n';
const base64 = (value: number): string => Buffer.of(0, 0, value).toString('base64').slice(2);

function tryRules(input: InputFile): unknown {
  const rules = loadRules(decodeText(input));
  return [rules.diagnostics.map(({ message }) => say(message)), transcribe(rules, 'Jean-Luc Besson')];
}

function tryHunspell(parts: Parts): unknown {
  const [aff, dic] = filesOf(parts);
  const morphology = loadMorphology('x-mine', { aff: aff!, dic: dic! })!;
  return ['cats', 'untried', 'try'].map((word) => [morphology.forms(word), morphology.readings(word)]);
}

export const READERS: Record<string, Reader> = {
  'plain text': single('Вечером пошёл снег.\r\nWe left.', readDocument),
  'UTF-16 text': single(file('\ufeffВечером пошёл снег.', 'utf16le').bytes, readDocument),
  'gzipped text': single(gzipSync('Вечером пошёл снег.'), readDocument),
  HTML: single(PAGE, readDocument),
  SRT: single(
    '1\n00:00:01,000 --> 00:00:02,000\n- <i>We...</i>\n\n2\n00:00:03,000 --> 00:00:04,000\n...left.\n',
    readDocument,
  ),
  WebVTT: single(
    'WEBVTT\n\nNOTE a\n\n00:01.000 --> 00:02.000\n<v Ann>Tea &amp;<00:01.500><c> cake.</c>\n',
    readDocument,
  ),
  FB2: single('<FictionBook><body><p>We<a type="note">1</a> left.</p></body></FictionBook>', readDocument),
  DOCX: zipped(DOCX, readDocument),
  'the archive of a DOCX': single(zip(DOCX), readDocument),
  ODT: zipped(
    openDocumentParts(
      'text',
      '<text:p>We<text:note><text:note-body><text:p>A note.</text:p></text:note-body></text:note><text:s/>left.</text:p>',
    ),
    readDocument,
  ),
  EPUB: zipped(epubParts({ nav: '<p>Contents</p>', one: PAGE }), readDocument),
  PDF: single(
    pdf([
      [
        ...column(50, 200, 'The snow lay in the gar-', 'den until March, and ran'),
        ...column(220, 200, 'down to the river, which'),
        ['1', 300, 760],
      ],
      [...column(50, 200, 'rose.'), ['1', 82, 196, 6], ['1 A note.', 50, 700, 8]],
    ]),
    readDocument,
  ),
  CSV: single(TABLE, bitext),
  TSV: single(TABLE.replaceAll(';', '\t'), bitext),
  TMX: single(writeTmx([{ source: 'Yes.', target: 'Да.', confidence: 1 }], { ...EN_RU, ...VERSION }), bitext),
  'XLIFF 1.2': single(
    `<xliff version="1.2"><file source-language="en" target-language="ru"><body><trans-unit id="1"><source>Yes.</source>
    <seg-source><mrk mtype="seg" mid="1">Yes.</mrk></seg-source><target><mrk mtype="seg" mid="1">Да<ph>b</ph>.</mrk></target></trans-unit></body></file></xliff>`,
    bitext,
  ),
  'XLIFF 2': single(
    '<xliff version="2.0" srcLang="en" trgLang="ru"><file><unit id="1"><segment><source>Yes<cp hex="21"/></source><target>Да.</target></segment></unit></file></xliff>',
    bitext,
  ),
  XLSX: zipped(unzipSync(workbook!.bytes), dictionary),
  'the archive of an XLSX': single(workbook!.bytes, dictionary),
  ODS: zipped(
    openDocumentParts(
      'spreadsheet',
      `<table:table><table:table-row table:number-rows-repeated="2">${CELL}${CELL}</table:table-row></table:table>`,
    ),
    dictionary,
  ),
  'a list of names': single(NAMES, readNames),
  'a table of names': single(NAMES, readNameTable),
  'a list of words': single('hoc sinh\nsinh_viên\t3\n', readWordList),
  'an exported table': dictionaryIn(partsOf(await written('tsv'))),
  'an OmegaT glossary': dictionaryIn({
    'words.txt': '# -*- coding: utf-8 -*-\ndog\tсобака\ta note\ncat\tкошка\n',
  }),
  hunalign: dictionaryIn({ 'words.dic': 'собака @ dog\nкошка @ cat\n' }),
  DSL: dictionaryIn({ 'words.dsl': decodeText(dsl!) }),
  Toolbox: dictionaryIn(partsOf(await written('toolbox'))),
  StarDict: dictionaryIn(partsOf(await written('stardict'))),
  'StarDict in HTML': dictionaryIn(
    partsOf(starDict({ dog: '<ol><li><i>n.</i> собака<br>a dog — пёс</ol>' }, 'sametypesequence=h')),
  ),
  'a zipped StarDict': single(zip(partsOf(await written('stardict'))), dictionary),
  dictd: dictionaryIn({
    'words.index': `dog\tA\t${base64(Buffer.byteLength(DICTD))}\n`,
    'words.dict': DICTD,
  }),
  LIFT: dictionaryIn(partsOf(await written('lift'))),
  TBX: dictionaryIn(partsOf(await written('tbx'))),
  'TEI Lex-0': dictionaryIn(partsOf(await written('tei'))),
  'WN-LMF': single(WORDNET, dictionary),
  'a wordnet': single(WORDNET, (input) => parseWordnet(input.name, decodeText(input), 'en')),
  Hunspell: {
    parts: {
      'x.aff':
        "SET UTF-8\nNEEDAFFIX N\nPFX U Y 1\nPFX U 0 un .\nSFX S Y 2\nSFX S y ied/U [^aeiou]y\nSFX S 0 s [^y]\nICONV 1\nICONV ’ '\n",
      'x.dic': '2\ncat/S po:noun\ntry/SU\n',
    },
    read: tryHunspell,
  },
  'a rule file': single(
    `title A\nletters a e o u é : type=vowel\nletters b c j l n s\nclass Vowel = [type=vowel] except é\nsyllables Vowel\nstress 1 from end
    {a, e}(n) -> only "ан", ен / BEGIN j _ , Vowel[stress=yes] _ END\nss -> с # double\nexception Luc -> Люк\nexample Jean -> Жан\n`,
    tryRules,
  ),
  'the rule template': single(readFileSync('resources/template.rules'), tryRules),
};
