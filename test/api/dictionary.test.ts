import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { EN_RU as languages, startProject } from '../support/api.ts';
import { numbered } from '../support/texts.ts';

async function withDictionary() {
  const project = await startProject();
  const { call } = project;
  const pair = await project.addTexts();
  await call('dictionary.extract', { languages });
  const list = async (status = 'all', search = '') =>
    (await call('dictionary.entries', { languages, filter: { status, search }, offset: 0, limit: 1000 }))
      .items;
  return {
    ...project,
    pair,
    list,
    find: async (headword) => (await list()).find((entry) => entry.headword === headword),
    decide: (headword, decision) => call('dictionary.decide', { languages, headword, decision }),
    exported: async (unreviewed) =>
      (await call('dictionary.export', { languages, unreviewed })).text.slice(1).trimEnd().split('\n'),
  };
}

const accepted = (...translations) => ({ status: 'accepted', translations });
const REJECTED = { status: 'rejected', translations: [] };

test('there is nothing to extract from before texts are aligned', async () => {
  const { call } = await startProject();
  await expect(call('dictionary.extract', { languages })).rejects.toThrow('no aligned pairs');
});

test('an entry has candidates, each with highlighted examples', async () => {
  const { call, find } = await withDictionary();
  expect((await find('dog')).candidates[0].translation).toBe('собака');
  const [[example]] = await call('dictionary.examples', { languages, headword: 'dog' });
  const marked = (text, [{ start, end }]) => text.slice(start, end).toLowerCase();
  expect(marked(example.source, example.sourceMarks)).toBe('dog');
  expect(marked(example.target, example.targetMarks)).toMatch(/^собак/);
});

test('decisions are filtered, searched, counted and exported', async () => {
  const { call, decide, list, exported } = await withDictionary();
  await expect(exported(false)).rejects.toThrow('No entry has been accepted');
  await decide('dog', { ...accepted('собака', 'пёс'), correctedHeadword: 'a dog' });
  await decide('lamp', REJECTED);
  const total = (await list()).length;
  expect(await call('dictionary.counts', { languages })).toEqual({
    open: total - 2,
    accepted: 1,
    rejected: 1,
  });
  expect((await list('rejected')).map(({ headword }) => headword)).toEqual(['lamp']);
  expect((await list('all', 'ПЕС')).map(({ headword }) => headword)).toEqual(['dog']);
  expect(await exported(false)).toEqual([expect.stringMatching(/^a dog\tсобака\t[\d.]+\t4$/), 'a dog\tпёс']);
  const all = await exported(true);
  expect(all).toHaveLength(total);
  expect(all.filter((line) => line.startsWith('lamp\t'))).toEqual([]);
});

test('extracting again keeps every decision, even on words that are no longer found', async () => {
  const { call, decide, find, pair, addTexts, reopen, exported } = await withDictionary();
  await decide('dog', accepted('пёс'));
  await decide('lamp', REJECTED);
  await call('dictionary.extract', { languages, method: 'cooccurrence' });
  expect((await find('lamp')).decision.status).toBe('rejected');

  await call('alignment.remove', { id: pair });
  await addTexts(numbered(6), true);
  await call('dictionary.extract', { languages });
  await reopen();
  expect(await find('dog')).toMatchObject({ frequency: 0, candidates: [], decision: accepted('пёс') });
  expect(await find('letter')).toBeUndefined();
  expect(await exported(false)).toEqual(['dog\tпёс']);
});

test('any decisions followed by as many undos restore the start', async () => {
  const { call, decide, list, undo } = await withDictionary();
  const start = await list();
  const step = fc.tuple(
    fc.constantFrom('dog', 'lamp', 'letter'),
    fc.oneof(fc.constantFrom(null, REJECTED), fc.constantFrom('пёс', '"<a>"', '=1', '{"x":1}').map(accepted)),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
      const states = [start];
      for (const [headword, decision] of steps) {
        await decide(headword, decision);
        const now = await list();
        if (JSON.stringify(now) !== JSON.stringify(states.at(-1))) states.push(now);
      }
      for (const state of states.reverse().slice(1)) {
        await undo();
        expect(await list()).toEqual(state);
      }
      expect((await call('history.state')).undo.label.id).toBe('edit.addTexts');
    }),
    { numRuns: 25 },
  );
});
