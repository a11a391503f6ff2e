import iconv from 'iconv-lite';
import { expect, test, vi, onTestFinished } from 'vitest';
import { startProject, textOf, upload } from '../support/api.ts';
import { NAME_PAIRS, PLAIN_RULES } from '../support/names.ts';

const RULES = 'letters a b c\na -> а\nb -> б, в\n';
const ALL = { kind: 'all' };
const PAGE = { offset: 0, limit: 50 };

async function withRules() {
  const project = await startProject();
  const id = await project.call('rules.add', { file: upload('mine.rules', iconv.encode(RULES, 'win1251')) });
  await project.call('trial.addNames', { id, names: 'Abba\tАбба\nCab\n\nBacca' });
  const type = (text) => project.call('rules.setText', { id, text, writer: 'test' });
  return { ...project, id, type, text: async () => (await project.call('rules.text', { id })).text };
}

test('names are transcribed, with hit counts and every place where the empty rule fired', async () => {
  const { call, id, type } = await withRules();
  const { items } = await call('trial.names', { id, filter: ALL, ...PAGE });
  expect(items.map(({ variants }) => variants[0])).toEqual(['Абба', '#аб', 'Ба##а']);
  expect(items[0].expected).toBe('Абба');
  expect(await call('trial.coverage', { id })).toMatchObject({
    hits: [
      { line: 2, count: 5 },
      { line: 3, count: 4 },
    ],
    gaps: 3,
  });
  expect((await call('trial.gaps', { id, ...PAGE })).items).toEqual([
    { letter: 'c', context: '', count: 3, afterLine: 3, examples: ['Cab', 'Bacca'] },
  ]);
  expect(items[2].gaps).toEqual([
    { start: 2, end: 3 },
    { start: 3, end: 4 },
  ]);

  await type(`${RULES}c -> к\n`);
  expect((await call('trial.coverage', { id })).gaps).toBe(0);
  const { variants } = await call('trial.trace', { id, name: 'Cab' });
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
  await call('trial.removeNames', { id, index: 1 });
  await call('rules.remove', { id });
  expect(await call('rules.list')).toEqual([]);
  await undo();
  await undo();
  expect((await call('trial.names', { id, filter: ALL, ...PAGE })).items.map(({ name }) => name)).toEqual([
    'Abba',
    'Cab',
    'Bacca',
  ]);
});

test('a list with the expected forms on the left is turned round, by the alphabet of the rules', async () => {
  const { call, id, type } = await withRules();
  const add = async (names) => {
    const offset = await call('trial.addNames', { id, names });
    const { items } = await call('trial.names', { id, filter: ALL, offset, limit: 50 });
    return items.map(({ name, expected }) => `${name} ${expected}`);
  };
  const list = 'Баба\tBaba\nАба\tAba';
  expect(await add(upload('swapped.tsv', list))).toEqual(['Baba Баба', 'Aba Аба']);
  await type('letters а б\nа -> a\nб -> b\n');
  expect(await add(list)).toEqual(['Баба Baba', 'Аба Aba']);
});

test('a file that is not text adds nothing', async () => {
  const { call, id } = await withRules();
  const binary = upload('photo.bin', Buffer.from([0, 1, 2, 3, 0, 255, 0, 0, 7]));
  await expect(call('rules.add', { file: binary })).rejects.toThrow('photo.bin is not a text file');
  await expect(call('trial.addNames', { id, names: upload('none.txt', '') })).rejects.toThrow(
    'none.txt is empty',
  );
  expect(await call('rules.list')).toHaveLength(1);
  expect((await call('trial.names', { id, filter: ALL, ...PAGE })).total).toBe(3);
});

test('the template for a new rule set asks only for the letters that it leaves to the user', async () => {
  const { call } = await startProject();
  const diagnostics = await call('rules.diagnostics', { id: await call('rules.add') });
  expect(diagnostics.map(({ message }) => [message.id, message.values.letter])).toEqual(
    [...'qwx'].map((letter) => ['lint.uncovered', letter]),
  );
});

test('the rules and the results are exported', async () => {
  const { call, id } = await withRules();
  expect(await call('rules.export', { id })).toEqual(upload('mine.rules', RULES));
  expect(textOf(await call('trial.export', { id })).split('\n')[1]).toBe('Cab\t#аб\t#ав');
});

test('accuracy is given against the expected forms, with the names that the last edit fixed and broke', async () => {
  const { call, id, type, undo } = await withRules();
  const names = async (filter) =>
    (await call('trial.names', { id, filter, ...PAGE })).items.map(({ name }) => name);
  await call('trial.editName', { id, index: 1, name: 'Cab', expected: 'Сав|кав' });
  expect(await call('trial.coverage', { id })).toMatchObject({
    graded: 2,
    right: 1,
    withinThree: 1,
    fixed: 0,
    broken: 0,
  });
  expect(await names({ kind: 'wrong' })).toEqual(['Cab']);

  await type('letters a b c\na -> а\nb -> в, б\nc -> к');
  expect(await call('trial.coverage', { id })).toMatchObject({
    right: 1,
    withinThree: 1,
    fixed: 1,
    broken: 1,
  });
  expect([await names({ kind: 'fixed' }), await names({ kind: 'broken' })]).toEqual([['Cab'], ['Abba']]);
  expect(await names({ kind: 'rule', line: 4 })).toEqual(['Cab', 'Bacca']);
  await undo();
  expect(await call('trial.coverage', { id })).toMatchObject({ fixed: 0, broken: 0 });
  expect(await names({ kind: 'gap', letter: 'c', context: '' })).toEqual(['Cab', 'Bacca']);
});

test('earlier versions are listed and restored, and those of a removed rule set are not inherited', async () => {
  const { call, id, type, text, undo, reopen } = await withRules();
  await type(`${RULES}c -> к\n`);
  await call('rules.rename', { id, title: 'Renamed' });
  await type('letters a\n');
  await reopen();
  const versions = await call('rules.versions', { id });
  expect(versions).toMatchObject([
    { added: 1, removed: 4 },
    { added: 1, removed: 0 },
  ]);
  await call('rules.restore', { id, edit: versions[1].edit });
  expect(await text()).toBe(RULES);
  await undo();
  expect(await text()).toBe('letters a\n');

  await call('rules.remove', { id });
  expect(await call('rules.versions', { id: await call('rules.add') })).toEqual([]);
});

test('rules are learned from a file into a new set that has its names', async () => {
  const { call, id } = await withRules();
  await expect(call('learning.learn', { from: upload('names.txt', 'Anna\nIvan') })).rejects.toThrow(
    'names.txt has no name with its transcription',
  );
  const learned = await call('learning.learn', { from: upload('pairs.tsv', NAME_PAIRS) });
  expect(await call('rules.list')).toEqual([
    { id, title: 'mine' },
    { id: learned.id, title: 'Learned from pairs' },
  ]);
  expect((await call('trial.trace', { id: learned.id, name: 'Ramon' })).variants[0].text).toBe('Рамон');
  expect(await call('trial.size', { id: learned.id })).toBe(learned.pairs);
  const coverage = await call('trial.coverage', { id: learned.id });
  expect(coverage.heldOut).toEqual(learned.heldOut);
  expect(learned.heldOut.names).toBe(learned.pairs);
});

test('an accepted suggestion gains what it promised, and a stale one is refused', async () => {
  const { call } = await startProject();
  const id = await call('rules.add', { file: upload('plain.rules', PLAIN_RULES) });
  await call('trial.addNames', { id, names: NAME_PAIRS });
  const {
    text,
    proposals: [{ rule, beforeLine, fixed, broken }],
  } = await call('learning.propose', { id });
  await call('learning.accept', { id, text, rule, beforeLine });
  expect(fixed).toBeGreaterThan(broken);
  expect(await call('trial.coverage', { id })).toMatchObject({ fixed, broken });
  await expect(call('learning.accept', { id, text, rule, beforeLine })).rejects.toThrow('have changed');
});

test('a list marked as places is transcribed, graded and exported as places, until that is undone', async () => {
  const { call, id, type } = await withRules();
  await type(`${RULES}people: c -> ц\nplaces: c -> к\n`);
  await call('trial.removeNames', { id });
  await call('trial.addNames', { id, names: 'Ca Ac\tКа-Ак' });
  const state = async () => [
    await call('trial.places', { id }),
    (await call('trial.names', { id, filter: ALL, ...PAGE })).items[0].variants,
    (await call('trial.trace', { id, name: 'Ca Ac' })).variants[0].text,
    (await call('trial.coverage', { id })).right,
  ];
  const asPeople = [false, ['Ца Ац'], 'Ца Ац', 0];
  expect(await state()).toEqual(asPeople);
  await call('trial.markPlaces', { id, places: true });
  expect(await state()).toEqual([true, ['Ка-Ак'], 'Ка-Ак', 1]);
  expect(textOf(await call('trial.export', { id }))).toContain('Ка-Ак');
  await call('history.step', { direction: 'undo' });
  expect(await state()).toEqual(asPeople);
});

test('a file of names is previewed, read by other columns, and exported so that it reads back', async () => {
  const { call, id } = await withRules();
  const file = upload(
    'list.tsv',
    iconv.encode('# mine\nName\tRussian\tOld\nAbba\tАбба\tАвва\nCab\t\tКаб\n\tНет\t\n', 'win1251'),
  );
  expect(await call('trial.previewNames', { id, file })).toMatchObject({
    encoding: 'windows-1251',
    columns: { name: 0, expected: 1, hasHeader: true },
    count: 2,
    withExpected: 1,
    skipped: 2,
  });
  const list = async () =>
    (await call('trial.names', { id, filter: ALL, ...PAGE })).items.map(({ name, expected }) => [
      name,
      expected,
    ]);
  await call('trial.addNames', { id, names: file, columns: { name: 0, expected: 2, hasHeader: true } });
  const listed = await list();
  expect(listed.slice(3)).toEqual([
    ['Abba', 'Авва'],
    ['Cab', 'Каб'],
  ]);

  for (const language of ['ru', 'en']) {
    await call('app.setLanguage', { language });
    const exported = await call('trial.exportNames', { id });
    await call('trial.removeNames', { id });
    await call('trial.addNames', { id, names: exported });
    expect(await list()).toEqual(listed);
  }
});

test('every pack that reads a name’s script transcribes it, the likeliest first', async () => {
  const { call, id } = await withRules();
  const codes = async (name) => (await call('trial.allPacks', { id, name })).map(({ code }) => code);
  const names = ['Szczepański', 'Schneider', 'Beaulieu', 'Matsushita', 'Zhang Xiaoqing', 'Їжакевич'];
  expect(await Promise.all(names.map(async (name) => (await codes(name))[0]))).toEqual([
    'pl',
    'de',
    'fr',
    'ja',
    'zh',
    'uk',
  ]);
  expect(await codes('Anna')).not.toContain('ru-icao');
  expect(await codes('Анна')).toContain('ru-icao');
  expect(await codes('ნინო')).toEqual([]);
  await call('trial.markPlaces', { id, places: true });
  const readings = await call('trial.allPacks', { id, name: 'San Marino' });
  expect(readings.find(({ code }) => code === 'it').variants[0]).toBe('Сан-Марино');
});
