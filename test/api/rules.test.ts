import iconv from 'iconv-lite';
import { expect, test, vi, onTestFinished } from 'vitest';
import { startProject, upload } from '../support/api.ts';

const RULES = 'letters a b c\na -> а\nb -> б, в\n';
const PAGE = { offset: 0, limit: 50 };

async function withRules() {
  const project = await startProject();
  const id = await project.call('rules.add', { file: upload('mine.rules', iconv.encode(RULES, 'win1251')) });
  await project.call('rules.addNames', { id, names: 'Abba\tАбба\nCab\n\nBacca' });
  const type = (text) => project.call('rules.setText', { id, text, writer: 'test' });
  return { ...project, id, type, text: async () => (await project.call('rules.text', { id })).text };
}

test('names are transcribed, with hit counts and every place where the empty rule fired', async () => {
  const { call, id, type } = await withRules();
  const { items } = await call('rules.names', { id, ...PAGE });
  expect(items.map(({ variants }) => variants[0])).toEqual(['Абба', '#аб', 'Ба##а']);
  expect(items[0].expected).toBe('Абба');
  expect(await call('rules.coverage', { id })).toEqual({
    hits: [
      { line: 2, count: 5 },
      { line: 3, count: 4 },
    ],
    gaps: 3,
  });
  expect((await call('rules.gaps', { id, ...PAGE })).items).toEqual([
    { index: 1, name: 'Cab', start: 0, end: 1 },
    { index: 2, name: 'Bacca', start: 2, end: 3 },
    { index: 2, name: 'Bacca', start: 3, end: 4 },
  ]);

  await type(`${RULES}c -> к\n`);
  expect((await call('rules.coverage', { id })).gaps).toBe(0);
  const { variants } = await call('rules.trace', { id, index: 1 });
  expect(variants[0].steps.map(({ output, line }) => [output, line])).toEqual([
    ['К', 4],
    ['а', 2],
    ['б', 3],
  ]);
});

test('a run of typing is undone at once, and a pause starts another', async () => {
  const { type, text, undo, redo, reopen } = await withRules();
  await type(`${RULES}c`);
  await type(`${RULES}c ->`);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
  onTestFinished(() => vi.useRealTimers());
  await type(`${RULES}c -> к`);
  await reopen();
  await undo();
  expect(await text()).toBe(`${RULES}c ->`);
  await undo();
  expect(await text()).toBe(RULES);
  await redo();
  expect(await text()).toBe(`${RULES}c ->`);
});

test('a new edit ends the chance to redo, and an edit that changes nothing does not', async () => {
  const { call, type, undo, redo, text } = await withRules();
  await type('');
  await undo();
  await type(RULES);
  expect((await call('history.state')).redo.label).toMatchObject({ id: 'edit.typeRules' });
  await type('letters a');
  expect(await redo()).toBeNull();
  await undo();
  expect(await text()).toBe(RULES);
});

test('an editor is told which text is its own, and that an undone text is not', async () => {
  const { call, id, type, undo } = await withRules();
  await type('letters a');
  expect((await call('rules.text', { id })).writer).toBe('test');
  await undo();
  expect((await call('rules.text', { id })).writer).toBeNull();
});

test('removing a rule set is undone with its names in order', async () => {
  const { call, id, undo } = await withRules();
  await call('rules.removeNames', { id, index: 1 });
  await call('rules.remove', { id });
  expect(await call('rules.list')).toEqual([]);
  await undo();
  await undo();
  expect((await call('rules.names', { id, ...PAGE })).items.map(({ name }) => name)).toEqual([
    'Abba',
    'Cab',
    'Bacca',
  ]);
});

test('a file that is not text adds nothing', async () => {
  const { call, id } = await withRules();
  const binary = upload('photo.bin', Buffer.from([0, 1, 2, 3, 0, 255, 0, 0, 7]));
  await expect(call('rules.add', { file: binary })).rejects.toThrow('photo.bin is not a text file');
  await expect(call('rules.addNames', { id, names: upload('none.txt', '') })).rejects.toThrow(
    'none.txt is empty',
  );
  expect(await call('rules.list')).toHaveLength(1);
  expect((await call('rules.names', { id, ...PAGE })).total).toBe(3);
});

test('the template for a new rule set has no problems', async () => {
  const { call } = await startProject();
  expect(await call('rules.diagnostics', { id: await call('rules.add') })).toEqual([]);
});

test('the rules and the results are exported', async () => {
  const { call, id } = await withRules();
  expect(await call('rules.export', { id, what: 'rules' })).toEqual({ name: 'mine.rules', text: RULES });
  expect((await call('rules.export', { id, what: 'names' })).text.split('\n')[1]).toBe('Cab\t#аб\t#ав');
});
