import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { textOf, upload } from '../support/api.ts';
import { ALL, article, sense, startDictionary } from '../support/entries.ts';

const sample = (name) => readFileSync(new URL(`../fixtures/dictionaries/${name}`, import.meta.url), 'utf8');
const FLEX = sample('flex.lift');
const records = (lift) => lift.match(/<entry [^>]*\/>|<entry .*?<\/entry>/gs);
const NONE = { conflict: false, changed: false, added: false, removed: false };

async function start(languages?) {
  const dictionary = await startDictionary(languages);
  const { ask, call, find } = dictionary;
  return {
    ...dictionary,
    add: (name, text) => ask('resources.addDictionary', { files: [upload(name, text)], as: 'entries' }),
    lift: async (options = {}) =>
      textOf(await ask('dictionary.export', { format: 'lift', entries: 'accepted', ...options })),
    async compare(name, text, options = {}) {
      const { id, ancestor } = await ask('dictionaryImport.compare', {
        files: [upload(name, text)],
        ...options,
      });
      const pages = await Promise.all(
        Object.keys(NONE).map((kind) =>
          call('dictionaryImport.differences', { id, kind, offset: 0, limit: 99 }),
        ),
      );
      return {
        ancestor,
        differences: pages.flatMap(({ items }) => items),
        apply: (choices?) => call('dictionaryImport.apply', { id, choices }),
      };
    },
    async retranslate(key, text) {
      const { article: old } = await find(key);
      await ask('dictionary.write', {
        key,
        run: text,
        article: { ...old, senses: old.senses.with(0, { ...old.senses[0], translations: [{ text }] }) },
      });
    },
  };
}

async function withFlex() {
  const dictionary = await start({ from: 'qaa', to: 'en' });
  await dictionary.add('flex.lift', FLEX);
  return dictionary;
}

test('an imported file comes back as it was, or with one record edited, deleted or added', async () => {
  const { ask, lift, reopen, retranslate, decide, save } = await withFlex();
  await decide('sulem', 'deferred');
  await reopen();
  expect(await lift()).toBe(FLEX);
  await expect(lift({ onlyChanged: true })).rejects.toThrow('no entry is new, changed or deleted');
  expect(records(await lift({ entries: { ...ALL, search: 'sulem' } }))).toEqual([records(FLEX)[1]]);

  await retranslate('sulem', 'to darn');
  await save(article('dira', sense('egg')));
  expect(records(await lift())).toEqual([
    records(FLEX)[0],
    expect.stringContaining('to darn'),
    expect.stringContaining('egg'),
  ]);
  expect(records(await lift({ onlyChanged: true }))).toHaveLength(2);
  await decide('sulem', 'rejected');
  expect(records(await lift())[1]).toMatch(/guid="4444[^>]*dateDeleted/);
  const plan = (format) => ask('dictionary.planExport', { format, entries: 'accepted' });
  expect(await plan('lift')).toEqual({
    counts: { unchanged: 1, changed: 0, added: 1, deleted: 1 },
    losses: [],
    problem: null,
  });
  expect((await plan('html')).losses).toContainEqual({ id: 'loss.unpublishedEntries', values: { count: 1 } });
});

test('a newer copy offers its change, is one edit, and is then the file that is written back', async () => {
  const { compare, lift, find, undo } = await withFlex();
  const newer = sample('flex-changed.lift').replace(
    '<lexical-unit><form lang="qaa"><text>sulem',
    '<!-- seen -->$&',
  );
  const { ancestor, differences, apply } = await compare('flex-changed.lift', newer);
  expect([ancestor, differences]).toMatchObject([
    'flex.lift',
    [{ kind: 'changed', headword: 'sulem', field: 'translations', mine: 'to mend', theirs: 'to repair' }],
  ]);
  await apply();
  expect([(await find('sulem')).translations, await lift()]).toEqual(['to repair', newer]);
  await undo();
  expect([(await find('sulem')).translations, await lift()]).toEqual(['to mend', FLEX]);
});

test('a conflict and a removal wait for the user, and an entry that stays keeps its record', async () => {
  const { add, compare, retranslate, lift, list, undo } = await withFlex();
  await retranslate('sulem', 'to darn');
  const newer = sample('flex-changed.lift').replace(`${records(FLEX)[0]}\n`, '');
  const { skipped } = await add('newer.lift', newer);
  expect(skipped.filter(({ id }) => id === 'import.notTaken').map(({ values }) => values)).toEqual([
    { kind: 'conflict', count: 1, headwords: 'sulem' },
    { kind: 'removed', count: 1, headwords: 'tovaka' },
  ]);
  expect(records(await lift())).toEqual([records(FLEX)[0], expect.stringContaining('to darn')]);

  await undo();
  const { differences, apply } = await compare('newer.lift', newer);
  await apply({ take: { ...NONE, removed: true }, except: [differences[0].number] });
  expect(await list()).toMatchObject([{ status: 'rejected' }, { translations: 'to repair' }]);
  expect(await lift()).toBe(newer);
});

test.each(['tsv', 'lift', 'tbx', 'tei', 'dsl'])(
  'a correction made in an exported %s file is offered, and undoes no later work',
  async (format) => {
    const { ask, call, save, retranslate, list } = await start();
    await save({ ...article('dog', sense('собака'), sense('защёлка')), pronunciation: 'dɒɡ' });
    await save(article('lamp', sense('лампа')));
    const file = await ask('dictionary.export', { format, entries: 'accepted' });
    await retranslate('lamp', 'светильник');
    const encoding = format === 'dsl' ? 'utf16le' : 'utf8';
    const base64 = Buffer.from(
      Buffer.from(file.base64, 'base64').toString(encoding).replace('собака', 'пёс'),
      encoding,
    ).toString('base64');
    const { id, counts } = await ask('dictionaryImport.compare', { files: [{ ...file, base64 }] });
    expect(counts).toEqual({ changed: 1, conflict: 0, added: 0, removed: 0 });
    await call('dictionaryImport.apply', { id });
    expect((await list()).map(({ translations }) => translations)).toEqual(['пёс; защёлка', 'светильник']);
  },
);

test('two files with the same ids each come back whole, with their homographs and untranslated entries', async () => {
  const { ask, add, lift, headwords } = await start({ from: 'qaa', to: 'en' });
  const file = (...words) =>
    `<lift version="0.13">\n${words.map((word, at) => `<entry id="${at + 1}"><lexical-unit><form lang="qaa"><text>${word}</text></form></lexical-unit>${at === 0 ? '<sense><gloss lang="en"><text>it</text></gloss></sense>' : ''}</entry>\n`).join('')}</lift>\n`;
  const texts = [file('ana', 'be\u0301', 'be\u0301'), file('kul', 'mo')];
  for (const [at, text] of texts.entries()) await add(`${at}.lift`, text);
  expect(await headwords()).toHaveLength(5);
  for (const [at, { id }] of (await ask('dictionary.files')).entries())
    expect(await lift({ through: id, onlyOwn: true })).toBe(texts[at]);
  const all = records(await lift());
  expect([all.length, ...all.slice(0, 3)]).toEqual([5, ...records(texts[0])]);
});

test('merging two imported entries keeps the one’s lexeme form and the other’s glosses in other languages', async () => {
  const { ask, lift } = await withFlex();
  await ask('dictionary.merge', { key: 'tovaka', into: 'sulem' });
  const [gone, both] = records(await lift());
  expect(gone).toContain('dateDeleted');
  // The entry is not to be published, so its spellings are a note in its withheld sense.
  expect(both).toMatch(/<lexical-unit><form lang="qaa"><text>sulem<.*>remar<.*>tovaka, vak</s);
});

test('two Lingvo dictionaries with the same headwords are not taken for copies of one', async () => {
  const { add, list } = await start();
  const dsl = (dog, lamp) =>
    `#NAME "Words"\n#INDEX_LANGUAGE "English"\n#CONTENTS_LANGUAGE "Russian"\n\ndog\n\t[trn]${dog}[/trn]\n\nlamp\n\t[trn]${lamp}[/trn]\n`;
  await add('general.dsl', dsl('собака', 'лампа'));
  await add('technical.dsl', dsl('защёлка', 'фонарь'));
  expect((await list()).map(({ translations }) => translations)).toEqual([
    'собака',
    'лампа',
    'защёлка',
    'фонарь',
  ]);
});

test('a packed Lingvo dictionary comes back unpacked, with only its edit', async () => {
  const { add, ask, list, reopen, retranslate } = await start();
  const dsl =
    '\ufeff#NAME "Words"\r\n#INDEX_LANGUAGE "English"\r\n#CONTENTS_LANGUAGE "Russian"\r\n\r\ndog\r\n\t[trn]пёс[/trn] {{check}}\r\n';
  await add('words.dsl.dz', gzipSync(Buffer.from(dsl, 'utf16le')));
  await reopen();
  await retranslate((await list())[0].key, 'собака');
  const { base64 } = await ask('dictionary.export', { format: 'dsl', entries: 'accepted' });
  expect(Buffer.from(base64, 'base64').toString('utf16le')).toBe(dsl.replace('пёс', 'собака'));
});

test('some entries of a wordnet are exported with no link to the others, and the lost relations are counted', async () => {
  const { add, ask } = await start();
  const word = (lemma, inner = '') =>
    `<LexicalEntry id="${lemma}"><Lemma writtenForm="${lemma}" partOfSpeech="n"/><Sense id="${lemma}-1" synset="a">${inner}</Sense></LexicalEntry>`;
  const relation = (target) => `<SenseRelation relType="also" target="${target}"/>`;
  await add(
    'words.xml',
    `<LexicalResource><Lexicon id="w" language="en">${word('dog', relation('hound-1') + relation('outside-1'))}
    ${word('hound')}<Synset id="a" ili="i1" members="dog-1 hound-1"/></Lexicon></LexicalResource>`,
  );
  const request = { format: 'wn-lmf', entries: { ...ALL, search: 'dog' } };
  const { counts, losses } = await ask('dictionary.planExport', request);
  expect(counts).toEqual({ unchanged: 1, changed: 0, added: 0, deleted: 0 });
  expect(losses).toEqual([{ id: 'loss.relations', values: { count: 1 } }]);
  const xml = textOf(await ask('dictionary.export', request));
  expect(xml).not.toContain('hound');
  expect(xml).toMatch(/target="outside-1".*members="dog-1"/s);
});

const teiEntry = (id, inner = '') =>
  `<entry xml:id="${id}" xml:lang="en"><form><orth>${id}</orth></form><sense><cit type="trans" xml:lang="ru"><quote>пёс</quote></cit></sense>${inner}</entry>`;
const concept = (id, inner = '') =>
  `<termEntry id="${id}">${inner}<langSet xml:lang="en"><tig><term>${id}</term></tig></langSet><langSet xml:lang="ru"><tig><term>пёс</term></tig></langSet></termEntry>`;
const link = (id) => `<ref type="crossReference" target="${id}">${id}</ref>`;

test.each([
  {
    format: 'tei',
    text: `<TEI><text><body>${teiEntry('dog', '<xr><ref target="#hound">hound</ref></xr><xr><ptr target="#hound"/></xr><xr><ref target="#outside">cur</ref></xr>')}${teiEntry('hound')}</body></text></TEI>`,
    count: 2,
    left: '</sense><xr><ref>hound</ref></xr><xr><ref target="#outside">cur</ref></xr></entry></body>',
  },
  {
    format: 'tbx',
    text: `<martif><text><body>${concept('dog', link('hound') + link('outside'))}${concept('hound')}</body></text></martif>`,
    count: 1,
    left: `<body>${concept('dog', link('outside'))}</body>`,
  },
])(
  'a $format file has no link to an entry that is left out or deleted, and the links are counted',
  async ({ format, text, count, left }) => {
    const { add, ask, list } = await start();
    await add('words.xml', text);
    const check = async (entries) => {
      const { losses } = await ask('dictionary.planExport', { format, entries });
      expect(losses).toEqual([{ id: 'loss.links', values: { count } }]);
      expect(textOf(await ask('dictionary.export', { format, entries }))).toContain(left);
    };
    await check({ ...ALL, search: 'dog' });
    expect(textOf(await ask('dictionary.export', { format, entries: 'accepted' }))).toBe(text);
    const { key } = (await list()).find(({ headword }) => headword === 'hound');
    await ask('dictionary.decide', { filter: ALL, key, status: 'rejected' });
    await check('accepted');
  },
);

test('the changed entries of a wordnet are not exported alone, and the user is told why', async () => {
  const { add, ask, save } = await start();
  await add(
    'words.xml',
    `<LexicalResource><Lexicon id="w" language="en"><LexicalEntry id="e"><Lemma writtenForm="dog" partOfSpeech="n"/>
    <Sense id="s" synset="a"/></LexicalEntry><Synset id="a" ili="i1"/></Lexicon></LexicalResource>`,
  );
  await save(article('cat', sense('кошка')));
  const request = { format: 'wn-lmf', entries: 'accepted' };
  await expect(ask('dictionary.export', { ...request, onlyChanged: true })).rejects.toThrow(
    'cannot be exported alone',
  );
  expect(textOf(await ask('dictionary.export', request))).toMatch(/"dog".*"cat"/s);
});
