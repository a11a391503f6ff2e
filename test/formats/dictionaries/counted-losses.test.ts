import { expect, test } from 'vitest';
import { termPairs } from '../../../src-main/engines/dictionary/articles.ts';
import { readDictionary, writeDictionary } from '../../../src-main/formats/dictionaries/index.ts';
import { lossesOf } from '../../../src-main/formats/dictionaries/losses.ts';
import { writeOmegaT } from '../../../src-main/formats/dictionaries/table/write.ts';
import { say } from '../../../src-messages/index.ts';
import { wording } from '../files.ts';
import { dictd, dictionaryOf, entry, named, starDict, VERSION } from './samples.ts';

const read = (name, text) => readDictionary([named(name, text)], { from: 'sw', to: 'en' });

test('a lexeme form is a key in StarDict and a term in a glossary', async () => {
  const dictionary = dictionaryOf([{ ...entry('kusoma', 'read'), lexeme: 'soma' }]);
  expect(termPairs(dictionary.articles).map(({ source }) => source)).toEqual(['kusoma', 'soma']);
  expect(writeOmegaT(dictionary)).toContain('\nsoma\tread');
  const files = await writeDictionary('stardict', 'a', dictionary, VERSION);
  expect(Buffer.from(files.find(({ name }) => name === 'a.syn')!.bytes).toString()).toMatch(/^soma\0/);
});

test('words with no element around them in TEI are shown', async () => {
  const { dictionary } = await read(
    'a.tei',
    '<TEI><entry xml:lang="sw"><form><orth>mti</orth></form>, <sense>1. <usg>bot.</usg> a tree</sense></entry></TEI>',
  );
  expect(dictionary.articles[0]!.otherFields).toBeUndefined();
  expect(dictionary.articles[0]!.senses[0]!.otherFields).toEqual([{ name: 'text', text: 'a tree' }]);
});

test('a link in a termbase keeps its address beside its caption', async () => {
  const { dictionary } = await read(
    'a.tbx',
    `<martif><termEntry><xref type="xGraphic" target="tree.png">A tree</xref>
    <langSet xml:lang="sw"><tig><term>mti</term></tig></langSet></termEntry></martif>`,
  );
  expect(dictionary.articles[0]!.senses[0]!.otherFields).toEqual([
    { name: 'xGraphic', text: 'A tree tree.png' },
  ]);
});

const WORDNET = `<LexicalResource><Lexicon id="w" language="sw">
  <LexicalEntry id="e"><Lemma writtenForm="mbwa" partOfSpeech="n"/><Sense id="s" synset="a"/></LexicalEntry>
  <Synset id="a" ili="i1"/><Synset id="b" ili="i2"><Definition>hakuna neno</Definition></Synset></Lexicon>
  <Lexicon id="r" language="en"><LexicalEntry id="f"><Lemma writtenForm="dog" partOfSpeech="n"/><Form writtenForm="dogs"/>
  <Sense id="t" synset="c"/></LexicalEntry><Synset id="c" ili="i1"><Definition>a pet</Definition></Synset></Lexicon></LexicalResource>`;

test('what a wordnet says of its translations and of synsets with no words is counted', async () => {
  expect((await read('a.xml', WORDNET)).skipped.map(say)).toEqual([
    '3 details that Slovnik has no field for: Form [en] (1), Definition [en] (1), Synset (1)',
  ]);
});

test('edits that an imported wordnet cannot hold are counted', async () => {
  const { dictionary, original } = await read('a.xml', WORDNET);
  expect(lossesOf('wn-lmf', dictionary, original)).toEqual([]);
  const [dog] = dictionary.articles;
  const senses = [{ ...dog!.senses[0]!, partOfSpeech: 'verb' }];
  const subentries = [{ ...entry('mbwa mwitu', 'wolf'), partOfSpeech: 'ideophone', kind: 'idiom' as const }];
  expect(lossesOf('wn-lmf', { articles: [{ ...dog!, senses, subentries }] }, original).map(say)).toEqual([
    '1 idiom or subentry',
    '2 parts of speech',
  ]);
});

test('a wordnet of translations counts the examples, and the definitions of untranslated senses', () => {
  const dog = entry('dog', 'пёс');
  const senses = [
    { ...dog.senses[0]!, definition: 'a pet', examples: [{ source: 'a good dog', target: '' }] },
    { ...dog.senses[0]!, definition: 'a clamp', translations: [] },
  ];
  expect(
    lossesOf('wn-lmf', { articles: [{ ...dog, senses }] })
      .slice(1)
      .map(say),
  ).toEqual(['1 definition', '1 example']);
});

test.each([
  ['a.lift', '<lift><entry id="a" dateDeleted="2020-01-01"/></lift>'],
  ['a.tbx', '<martif><termEntry><langSet xml:lang="sw"><tig><term/></tig></langSet></termEntry></martif>'],
  ['a.tei', '<TEI><entry xml:lang="sw"><sense><def>no headword</def></sense></entry></TEI>'],
  ['a.xml', '<LexicalResource><Lexicon language="sw"><Synset id="a"/></Lexicon></LexicalResource>'],
  ['a.dsl', '#NAME "Words"\n\n{{nothing yet}}\n'],
  ['a.db', '\\_sh v3.0  400  MDF 4.0\n\n\\lx\n\\ge tree\n'],
])('%s, in which nothing is shown, is refused', async (name, text) => {
  expect(await read(name, text).then(() => 'a result', wording)).toContain(`${name} has no entries`);
});

test('the authors and the licence of a StarDict or dictd dictionary are said to be left out', async () => {
  const skipped = async (files) => (await readDictionary(files, {})).skipped.map(({ id }) => id);
  const withLine = (line) => starDict({ dog: 'пёс' }, `sametypesequence=m\n${line}`);
  expect(await skipped(withLine('author=A society'))).toEqual(['loss.header']);
  expect(await skipped(withLine('description=Under the GPL'))).toEqual(['loss.header']);
  expect(await skipped(withLine('description=Languages: en → ru'))).toEqual([]);
  const entries = { '00-database-info': 'Under the GPL\n', dog: 'dog\n  пёс\n' };
  expect(await skipped(dictd('words', entries))).toEqual(['loss.header']);
});
