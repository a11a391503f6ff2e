import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeBack } from '../../src-main/formats/bitext/memory/write-back.ts';
import { readPairs } from '../../src-main/formats/bitext/read.ts';
import { readBitext } from '../formats/files.ts';
import { EN_RU, startProject, textOf, upload } from '../support/api.ts';
import { ENGLISH, RUSSIAN } from '../support/texts.ts';

const TMX = `<?xml version='1.0'?>\r
<tmx version="1.4"><header srclang="en-GB" creationtool="Other"><note>Ours</note></header><body>\r
<tu tuid="1" creationid="ab"><note>First</note><tuv xml:lang="en-GB"><seg>Press <bpt i="1">&lt;b></bpt>Start. Then<ept i="1">&lt;/b></ept> wait.</seg></tuv><tuv xml:lang="ru"><seg>Нажмите <bpt i="1">&lt;b></bpt>Пуск<ept i="1">&lt;/b></ept>. Потом\u00a0ждите.</seg></tuv></tu>\r
<tu tuid="2"><prop type="x-client">Mill</prop><tuv xml:lang="en-GB"><seg>Open <bpt i="1">&lt;i></bpt>it<ept i="1">&lt;/i></ept>.</seg></tuv><tuv xml:lang="ru"><seg>Откройте.</seg></tuv></tu>\r
<tu tuid="3"><tuv xml:lang="en-GB"><seg>Stop.</seg></tuv><tuv xml:lang="de"><seg>Halt.</seg></tuv></tu>\r
<tu tuid="4"><tuv xml:lang="en-GB"><seg>Go. Run.</seg></tuv><tuv xml:lang="de"><seg>Geh. Lauf.</seg></tuv><tuv xml:lang="ru"><seg>Иди. Беги.</seg></tuv></tu>\r
</body></tmx>`;

const marked = (...texts) =>
  texts.map((text, at) => `<mrk mtype="seg" mid="${at + 1}">${text}</mrk>`).join(' ');
const SDLXLIFF = `<xliff xmlns:sdl="http://sdl.com/FileTypes/SdlXliff/1.0" version="1.2"><file original="a.docx" source-language="en" target-language="ru"><body>
<trans-unit id="a"><source>Press <g id="5">Start</g>. Then wait. Open it.</source><seg-source>${marked('Press <g id="5">Start</g>. Then wait.', 'Open it.')}</seg-source><target>${marked('Нажмите <g id="5">Пуск</g>. Потом ждите.', 'Откройте.')}</target><sdl:seg-defs><sdl:seg id="1" conf="Translated"/><sdl:seg id="2"/></sdl:seg-defs></trans-unit>
<trans-unit id="b"><source>Go. Run.</source><target state="final">Иди. Беги.</target><note>Short</note></trans-unit>
</body></file></xliff>`;

const XLIFF_2 = `<xliff version="2.0" srcLang="ru" trgLang="en"><file id="f">
<unit id="a"><segment id="s1"><source>Нажмите <pc id="1">Пуск. Потом</pc> ждите.</source><target>Press <pc id="1">Start. Then</pc> wait.</target></segment><segment><source>Откройте.</source><target>Open it.</target></segment></unit>
<unit id="b"><notes><note>Short</note></notes><segment state="final"><source><pc id="1">Иди.</pc> Беги.</source><target>Go. Run.</target></segment></unit>
</file></xliff>`;

const SAMPLES = [
  ['a.tmx', TMX],
  ['a.docx.sdlxliff', SDLXLIFF],
  ['a.xlf', XLIFF_2],
];
const input = (text) => ({ name: 'a', bytes: Buffer.from(text) });
const pairsOf = (text) =>
  readBitext(input(text), EN_RU).map(({ source, target }) =>
    [source, target].join(' | ').replaceAll('\u00a0', ' '),
  );

async function imported(name, content) {
  const project = await startProject();
  const { call } = project;
  const { id } = await call('alignment.import', {
    title: 'A',
    file: upload(name, content),
    languages: EN_RU,
  });
  const format = name.endsWith('tmx') ? 'tmx' : 'xliff';
  return {
    ...project,
    id,
    edit: (type, index) => call('alignment.edit', { id, edit: { type, index } }),
    exported: async (confirmedOnly = false) =>
      textOf(await call('export.texts', { ids: [id], format, confirmedOnly })),
  };
}

test.each(SAMPLES)(
  '%s comes back from a reopened project, changed only where it was edited',
  async (name, content) => {
    const { id, call, reopen, exported, undo } = await imported(name, content);
    await call('alignment.remove', { id });
    await call('alignment.import', {
      title: 'B',
      file: upload('b.tmx', TMX.replace('Ours', 'B')),
      languages: EN_RU,
    });
    await undo();
    await undo();
    await reopen();
    expect(await exported()).toBe(content);
    await call('alignment.rewrite', {
      id,
      index: 0,
      source: ['Press Start. Then wait.'],
      target: ['Нажмите Старт. Потом ждите.'],
    });
    const [, ...changed] = (await exported()).split('Старт');
    expect(changed).toHaveLength(1);
    expect(await exported()).toBe(content.replace('Пуск', 'Старт'));
  },
);

test('a TMX unit that is left out goes, and those that are joined or divided keep their notes and tags', async () => {
  const { id, call, edit, exported, undo } = await imported('a.tmx', TMX);
  await edit('leaveOut', 1);
  expect(await exported()).toBe(TMX.replace(/\r\n<tu tuid="2".*/, ''));
  await undo();
  await edit('merge', 0);
  const joined = await exported();
  expect(joined).toMatch(
    /<note>First<\/note><prop type="x-client">Mill<\/prop>.* wait\. Open <bpt i="1001">/,
  );
  expect(joined).not.toContain('tuid="2"');
  await undo();

  expect(await call('memory.alignSentences', { id })).toEqual({ divided: 2, links: 4 });
  const divided = await exported();
  expect(divided).toContain('<seg>Press <it pos="begin">&lt;b></it>Start.</seg>');
  expect(divided).toContain('<tu tuid="1-2" creationid="ab"><note>First</note>');
  expect(divided).toContain('<seg>Go. Run.</seg></tuv><tuv xml:lang="de"><seg>Geh. Lauf.</seg></tuv></tu>');
  expect(pairsOf(divided).slice(2)).toEqual(['Open it. | Откройте.', 'Go. | Иди.', 'Run. | Беги.']);
  await edit('confirm', 4);
  expect((await exported(true)).match(/tuid="[^"]*"/g)).toEqual(['tuid="4"', 'tuid="4-2"']);
});

test('a divided XLIFF unit stays one unit, with a segment for each sentence', async () => {
  const { id, call, exported } = await imported('a.docx.sdlxliff', SDLXLIFF);
  await call('memory.alignSentences', { id });
  const text = await exported();
  expect(pairsOf(text)).toHaveLength(5);
  expect(text.match(/<source>.*?<\/source>/g)).toEqual(SDLXLIFF.match(/<source>.*?<\/source>/g));
  expect(text).toContain('<sdl:seg conf="Translated" id="1-2"/>');
  expect((await call('export.texts', { ids: [id], format: 'xliff', confirmedOnly: false })).name).toBe(
    'a.docx.sdlxliff',
  );
});

test.each(SAMPLES)(
  'however the sentences of %s are linked, the export holds those links',
  async (_, content) => {
    const { pairs, original } = readPairs(
      input(content.replace(/<tuv xml:lang="de"><seg>Geh.*?<\/tuv>/, '')),
      EN_RU,
      { keeps: true },
    );
    const sentences = (side) =>
      pairs.flatMap((pair, origin) => pair[side].split(/(?<=\.) /).map((text) => ({ text, origin })));
    await fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.nat(4))), (shapes) => {
        const [sources, targets, links] = [sentences('source'), sentences('target'), []];
        for (const [left, right, mark] of [...shapes, [9, 9, 1]]) {
          const [source, target] = [sources.splice(0, left), targets.splice(0, right)];
          const [text, origins] = [
            (own) => own.map((one) => one.text).join(' '),
            (own) => own.map((one) => one.origin),
          ];
          if (source.length + target.length > 0)
            links.push({
              source: text(source),
              target: text(target),
              origins: { source: origins(source), target: origins(target) },
              isWanted: mark > 0,
            });
        }
        const wanted = links.filter((link) => link.isWanted);
        fc.pre(wanted.some((link) => link.source && link.target));
        const expected = wanted.map(({ source, target }) =>
          `${source} | ${target}`.replaceAll('\u00a0', ' '),
        );
        expect(pairsOf(writeBack(original, pairs, links)).sort()).toEqual(expected.sort());
      }),
      { seed: 2, numRuns: 100 },
    );
  },
);

test('a table of paragraphs is noticed and aligned into sentences, as one edit that spares what is left out', async () => {
  const paragraph = (from, to) => [ENGLISH, RUSSIAN].map((all) => all.slice(from, to).join(' ')).join('\t');
  const { id, call, edit, rows, undo } = await imported(
    'a.tsv',
    `${paragraph(0, 3)}\nGo home. Then wait.\tИди домой. Потом жди.`,
  );
  await edit('leaveOut', 1);
  const before = await rows(id);
  expect(await call('memory.holdsParagraphs', { id })).toBe(true);
  await call('memory.alignSentences', { id });
  expect(
    (await rows(id)).map(({ sentences, status }) => [...sentences.source, ...sentences.target, status]),
  ).toEqual([
    ...[0, 1, 2].map((at) => [ENGLISH[at], RUSSIAN[at], 'computed']),
    ['Go home. Then wait.', 'Иди домой. Потом жди.', 'leftOut'],
  ]);
  expect(await call('memory.holdsParagraphs', { id })).toBe(false);
  await undo();
  expect(await rows(id)).toEqual(before);
});

test('the preview shows a memory in its own region, and PO and Wordfast as pairs', async () => {
  const { call } = await startProject();
  const preview = (content, usual = EN_RU) =>
    call('preview.pairs', {
      kind: 'bitext',
      files: [upload('a.txt', content)],
      usual,
      chosen: {},
      reading: {},
    });
  expect((await preview(TMX.replaceAll('"de"', '"ru"'), { from: 'en-US', to: 'ru' })).languages).toEqual({
    from: 'en-GB',
    to: 'ru',
  });
  expect(await preview('msgid ""\nmsgstr "Language: de\\n"\nmsgid "Go"\nmsgstr "Geh"')).toMatchObject({
    languages: { from: 'en', to: 'de' },
    rows: [['Go', 'Geh']],
  });
  expect((await preview('20240105~101500\tAB\t0\tEN-US\tGo\tRU-RU\tИди')).rows).toEqual([['Go', 'Иди']]);
});
