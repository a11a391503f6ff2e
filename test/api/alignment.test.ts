import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readBitext } from '../formats/files.ts';
import { EN_RU, startProject, upload } from '../support/api.ts';
import { anyEdit, covered, showLinks } from '../support/link-edits.ts';
import { ENGLISH, numbered, RUSSIAN, STORY } from '../support/texts.ts';

const ALIGNED = '1:1 1:1 1:1 2:1 1:1 1:1 1:1 1:1 1:1 1:1 1:1';

async function withStory(onEvent) {
  const project = await startProject(onEvent);
  const id = await project.addTexts();
  const edit = (change) => project.call('alignment.edit', { id, edit: change });
  return { ...project, id, edit, shapes: async () => showLinks(await project.rows(id)) };
}

test.each(['utf8', 'utf16-le', 'utf16', 'win1251'])(
  'two texts in %s are split and aligned',
  async (encoding) => {
    const { addTexts, rows } = await startProject();
    const links = await rows(
      await addTexts({ en: iconv.encode(STORY.en, encoding), ru: iconv.encode(STORY.ru, encoding) }),
    );
    expect(showLinks(links)).toBe(ALIGNED);
    expect(links.flatMap(({ sentences }) => sentences.source)).toEqual(ENGLISH);
    expect(links.flatMap(({ sentences }) => sentences.target)).toEqual(RUSSIAN);
  },
);

test.each([
  ['', 'story.ru.txt is empty'],
  [Buffer.from([0, 1, 2, 3, 0, 255, 0, 0, 7]), 'story.ru.txt is not a text file'],
])('a bad text is named, and adds nothing', async (ru, message) => {
  const { addTexts, call } = await startProject();
  await expect(addTexts({ en: STORY.en, ru })).rejects.toThrow(message);
  expect(await call('alignment.pairs')).toEqual([]);
  expect((await call('history.state')).undo).toBeNull();
});

test('aligning reports progress, and cancelling it adds nothing', async () => {
  const shares = [];
  const { addTexts, call } = await startProject(({ jobs }) => {
    if (!jobs?.[0]) return;
    shares.push(jobs[0].done);
    if (jobs[0].done > 0) void call('app.cancelJob', { id: jobs[0].id });
  });
  await expect(addTexts(numbered(3000), true)).rejects.toThrow('Cancelled');
  expect(shares.at(-1)).toBeGreaterThan(0);
  expect(await call('alignment.pairs')).toEqual([]);
  expect((await call('app.state')).jobs).toEqual([]);
});

test('any edits keep every sentence in one link, read back from the file, and are undone to the start', async () => {
  const { id, call, rows, edit, undo, redo, reopen } = await withStory();
  const start = await rows(id);
  const rewrite = fc.record({ pick: fc.nat(), pieces: fc.integer({ min: 1, max: 3 }) });
  await fc.assert(
    fc.property(
      fc.array(fc.oneof({ arbitrary: anyEdit, weight: 4 }, { arbitrary: rewrite, weight: 1 }), {
        maxLength: 12,
      }),
      async (steps) => {
        for (const step of steps) {
          const links = await rows(id);
          if (typeof step === 'function') {
            await edit(step(links)).catch((error) => {
              if (!error.message.includes('would break')) throw error;
            });
          } else {
            const index = step.pick % links.length;
            const { source, target } = links[index].sentences;
            const pieces = source.length > 0 ? ['One.', 'Two.', 'Three.'].slice(0, step.pieces) : [];
            await call('alignment.rewrite', { id, index, source: pieces, target });
          }
        }
        const edited = await rows(id);
        expect(covered(edited, 'source')).toEqual([...Array(edited.at(-1).source.end).keys()]);
        expect(edited.flatMap(({ sentences }) => sentences.target)).toEqual(RUSSIAN);
        await reopen();
        expect(await rows(id)).toEqual(edited);

        let undone = 0;
        const undoAll = async () => {
          for (undone = 0; (await call('history.state')).undo.label.id !== 'edit.addTexts'; undone++)
            await undo();
        };
        await undoAll();
        expect(await rows(id)).toEqual(start);
        while (undone-- > 0) await redo();
        expect(await rows(id)).toEqual(edited);
        await undoAll();
      },
    ),
    { numRuns: 25 },
  );
});

test('realigning never moves a decided link, whatever edits came before', async () => {
  const { id, call, rows, edit } = await withStory();
  const decided = async () => (await rows(id)).filter(({ status }) => status !== 'computed');
  await fc.assert(
    fc.property(fc.array(anyEdit, { minLength: 3, maxLength: 6 }), async (edits) => {
      for (const next of edits) {
        const change = next(await rows(id));
        if (!change.type.startsWith('confirm')) await edit(change);
      }
      const before = await decided();
      await call('alignment.realign', { id });
      expect(await decided()).toEqual(before);
      expect((await rows(id)).flatMap(({ sentences }) => sentences.source)).toEqual(ENGLISH);
    }),
    { numRuns: 5 },
  );
});

test('realigning mends the links that were not decided, and is undone in one step', async () => {
  const { id, call, edit, shapes, undo } = await withStory();
  await edit({ type: 'confirm', index: 0 });
  await edit({ type: 'pull', index: 7, side: 'target' });
  await edit({ type: 'release', index: 7 });
  const spoilt = await shapes();
  expect(await call('alignment.realign', { id })).toBe(2);
  expect(await shapes()).toBe(ALIGNED.replace('1:1', '1:1!'));
  await undo();
  expect(await shapes()).toBe(spoilt);
});

test('a link confirmed while realigning runs is kept', async () => {
  const { id, call, edit, shapes } = await withStory();
  const running = call('alignment.realign', { id });
  await edit({ type: 'merge', index: 0 });
  await edit({ type: 'confirm', index: 0 });
  await running;
  expect(await shapes()).toBe(ALIGNED.replace('1:1 1:1', '2:2!'));
});

test('a pin that would break confirmed links is refused', async () => {
  const { edit, shapes } = await withStory();
  await edit({ type: 'confirmAbove', index: 2 });
  const before = await shapes();
  const link = { source: { start: 1, end: 2 }, target: { start: 6, end: 7 } };
  await expect(edit({ type: 'pin', link })).rejects.toThrow('would break 2 confirmed links');
  await expect(edit({ type: 'pin', link: { ...link, target: { start: 50, end: 51 } } })).rejects.toThrow(
    'no longer',
  );
  expect(await shapes()).toBe(before);
});

test('sentences are split, joined and corrected inside a link, which stays confirmed', async () => {
  const { id, call, edit, rows } = await withStory();
  await edit({ type: 'confirm', index: 3 });
  const sentences = {
    source: ['The lamp stood there and burned.'],
    target: ['Лампа стояла.', 'Она горела.'],
  };
  await call('alignment.rewrite', { id, index: 3, ...sentences });
  const links = await rows(id);
  expect(links[3]).toMatchObject({ sentences, status: 'confirmed' });
  expect(links[4].sentences).toEqual({ source: [ENGLISH[5]], target: [RUSSIAN[4]] });
  await expect(call('alignment.rewrite', { id, index: 3, source: ['Lost.'], target: [] })).rejects.toThrow(
    'must keep',
  );
  expect(await rows(id)).toEqual(links);
});

test('a sentence can be split at the same place without end', async () => {
  const { id, call, edit, rows } = await withStory();
  for (let round = 0; round < 30; round++) {
    await call('alignment.rewrite', {
      id,
      index: 0,
      source: ['First.', `Added ${round}.`],
      target: [RUSSIAN[0]],
    });
    await edit({ type: 'split', index: 0 });
  }
  const added = Array.from({ length: 30 }, (_, round) => `Added ${29 - round}.`);
  expect((await rows(id)).flatMap(({ sentences }) => sentences.source)).toEqual([
    'First.',
    ...added,
    ...ENGLISH.slice(1),
  ]);
});

test('pairs are kept apart, each with its own progress', async () => {
  const { id, call, edit, addTexts, rows, undo } = await withStory();
  await edit({ type: 'confirmAbove', index: 3 });
  const other = await addTexts(numbered(4), true);
  await call('alignment.edit', { id: other, edit: { type: 'merge', index: 0 } });
  expect(await call('alignment.pairs')).toMatchObject([
    { links: 11, confirmed: 4 },
    { links: 3, confirmed: 0 },
  ]);
  const first = await rows(id);
  await undo();
  expect(await rows(id)).toEqual(first);
  expect(showLinks(await rows(other))).toBe('1:1 1:1 1:1 1:1');
});

test('the search ignores case and ё', async () => {
  const { id, call } = await withStory();
  expect(await call('alignment.search', { id, query: 'ПРИНЕС' })).toEqual([6]);
  expect(await call('alignment.search', { id, query: 'the lamp' })).toEqual([3, 9]);
});

test('the matrix explains a cell as it shows it, and learns of the user’s dictionary', async () => {
  const { id, call } = await withStory();
  const links = [{ source: { start: 2, end: 3 }, target: { start: 2, end: 3 } }];
  const matched = async () =>
    (await call('matrix.explain', { id, links }))[0].matches.map(({ source }) => source.text);
  const [{ coefficient }] = await call('matrix.explain', { id, links });
  const [tile] = await call('matrix.tiles', {
    id,
    tiles: [{ form: 'sentences', row: 0, column: 0, step: 1, size: 4 }],
  });
  expect(Buffer.from(tile, 'base64')[2 * 4 + 2]).toBe(Math.round(coefficient * 100));
  expect(await matched()).toContain('15');
  expect(await matched()).not.toContain('bought');

  await call('resources.addDictionary', {
    languages: EN_RU,
    files: [upload('mine.tsv', 'bought\tкупила\n')],
    as: 'reference',
  });
  expect(await matched()).toContain('bought');
});

test.each(['tmx', 'tsv'])('an export as %s reads back, whole or confirmed only', async (format) => {
  const { id, call, edit } = await withStory();
  const read = async (confirmedOnly) => {
    const { name, base64 } = await call('alignment.export', { id, format, confirmedOnly });
    expect(name).toBe(`Story.en-ru.${format}`);
    return readBitext({ name, bytes: Buffer.from(base64, 'base64') }, EN_RU);
  };
  await expect(read(true)).rejects.toThrow('No link has been confirmed');
  await edit({ type: 'confirm', index: 3 });
  expect((await read(false)).map(({ target }) => target)).toEqual(RUSSIAN);
  expect(await read(true)).toEqual([
    { source: `${ENGLISH[3]} ${ENGLISH[4]}`, target: RUSSIAN[3], confidence: 1 },
  ]);
});
