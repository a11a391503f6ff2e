import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readWorkbook } from '../../src-main/formats/tables/workbook.ts';
import { writeXlsx } from '../../src-main/formats/tables/xlsx-writer.ts';
import { startProject, textOf, upload } from '../support/api.ts';

const SPELLING = { by: 'spelling', distance: 1, required: null, code: 'double-metaphone', rules: null };
const tuning = { l: 7, k: 2 };
const PAGE = { offset: 0, limit: 1000 };

async function start() {
  const project = await startProject();
  const { call } = project;
  const searchFor = (query, method) => (query ? { query, method: { ...SPELLING, ...method }, tuning } : null);
  const rows = async (id, query, method) =>
    (await call('names.rows', { id, search: searchFor(query, method), ...PAGE })).items;
  const pairs = async (lists, filter = 'all') =>
    (await call('names.pairs', { lists, filter, ...PAGE })).items;
  return {
    ...project,
    searchFor,
    rows,
    pairs,
    add: async (into, ...names) => (await call('names.add', { into, text: names.join('\n') })).id,
    names: async (...asked) => (await rows(...asked)).map(({ name }) => name),
    compare: (lists, method) => call('names.compare', { lists, method: { ...SPELLING, ...method }, tuning }),
    review: async (...asked) =>
      (await pairs(...asked)).map(
        ({ first, second, status }) => `${first.name} | ${second?.name ?? ''} | ${status}`,
      ),
  };
}

const numbered = (count) => Array.from({ length: count }, (_, at) => `Person ${at}`);
const letters = (text, spans) => spans.map(({ start, end }) => text.slice(start, end));

describe('people', () => {
  test('a list of people is told from one of places, and is searched in either script with no rules chosen', async () => {
    const { call, add, names } = await start();
    const id = await add('People', 'Толстой Лев Николаевич', 'Толстой А. К.', 'Мирей Матье');
    const places = await add('Places', 'Москва', 'Нижний Новгород', 'Тверь', 'Казань');
    expect([await call('names.arePeople', { id }), await call('names.arePeople', { id: places })]).toEqual([
      true,
      false,
    ]);
    expect(await names(id, 'L. N. Tolstoy', { by: 'people' })).toEqual(['Толстой Лев Николаевич']);
    expect(await names(id, 'Mireille Mathieu', { by: 'people' })).toEqual(['Мирей Матье']);
  });

  test('a duplicate that is edited into another name is not removed, but a new note changes nothing', async () => {
    const { call, add, names, compare, review, undo } = await start();
    const id = await add('People', 'Анна Орлова', 'Анна Арлова');
    const lists = { id, other: id };
    await compare(lists);
    await call('names.judge', { lists, pair: { first: 1, second: 0 }, verdict: 'same' });
    await call('names.editName', { id, nameId: 1, name: 'Анна Арлова', note: '1970' });
    for (const nameId of [0, 1]) {
      expect(await review(lists)).toEqual(['Анна Арлова | Анна Орлова | same']);
      await call('names.editName', { id, nameId, name: 'Борис Лесной', note: '' });
      expect(await call('names.removeDuplicates', { id })).toBe(0);
      expect(await names(id)).toHaveLength(2);
      await undo();
    }
  });
});

describe('lists', () => {
  test('a table is previewed, and imported by the columns and the encoding that the user chooses', async () => {
    const { call, rows, undo } = await start();
    const table = 'Год;Фамилия;Имя\r\n1860;Чехов;Антон\r\n1900;;\r\n1889;Ахматова;Анна\r\n';
    const file = upload('writers.csv', iconv.encode(table, 'koi8-r'));
    const misread = await call('names.preview', { file, encoding: 'windows-1251' });
    expect(misread.rows[1][1]).toBe('юЕИПЧ');
    expect(await call('names.preview', { file })).toMatchObject({
      hasHeader: true,
      column: 1,
      total: 4,
      encoding: 'koi8-r',
    });

    const layout = { hasHeader: true, columns: [1, 2], noteColumn: 0 };
    const { id, ...counts } = await call('names.import', { into: 'Writers', file, ...layout });
    expect(counts).toEqual({ row: 0, added: 2, skipped: 1 });
    expect(await rows(id)).toEqual([
      { id: 0, name: 'Чехов Антон', note: '1860' },
      { id: 1, name: 'Ахматова Анна', note: '1889' },
    ]);
    await undo();
    expect(await call('names.list')).toEqual([]);
  });

  test('a workbook joins a list, with a first row that only looked like a header', async () => {
    const { call, add, names } = await start();
    const id = await add('Words', 'Rose');
    const file = upload('more.xlsx', writeXlsx('more.xlsx', [['Name'], ['Lily']]).bytes);
    expect(await call('names.import', { into: id, file, hasHeader: false, columns: [0] })).toMatchObject({
      row: 1,
    });
    expect(await names(id)).toEqual(['Rose', 'Name', 'Lily']);
  });

  test('what holds no names is refused with its cause, and leaves no list', async () => {
    const { call, add } = await start();
    const read = (content, columns = [0]) =>
      call('names.import', { into: 'List', file: upload('list.txt', content), hasHeader: false, columns });
    await expect(read('Anna\nBoris', [3])).rejects.toThrow('list.txt has no names in the columns chosen');
    await expect(read(`Anna\nOnce upon a time ${'and again '.repeat(40)}`)).rejects.toThrow(
      /list.txt: the row with “Once upon.*too long/,
    );
    await expect(add('List', ' ', '\t')).rejects.toThrow('There is no name to add');
    expect(await call('names.list')).toEqual([]);
  });

  test('a list is renamed and removed, and undo brings it back after a restart', async () => {
    const { call, add, names, undo, reopen } = await start();
    const [id] = [await add('One', ...numbered(600)), await add('Two', 'Anna')];
    await call('names.rename', { id, title: 'First' });
    await call('names.remove', { id });
    await expect(names(id)).rejects.toThrow('no longer in the project');
    await reopen();
    expect(await undo()).toMatchObject({ place: { screen: 'names', list: id } });
    expect(await call('names.list')).toMatchObject([
      { title: 'First', size: 600 },
      { title: 'Two', size: 1 },
    ]);
    expect(await names(id)).toEqual(numbered(600));
  });

  test('after any edits, undos and redos, the pages and the index hold what a plain array would', async () => {
    const { call, add, rows, undo, redo } = await start();
    const step = fc.tuple(fc.constantFrom('add', 'edit', 'remove', 'undo', 'redo'), fc.nat(600));
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 14 }), async (steps) => {
        const id = await add('List', ...numbered(255));
        const states = [numbered(255)];
        let now = 0;
        for (const [turn, [kind, number]] of steps.entries()) {
          const names = states[now];
          const row = number % names.length;
          const nameId = (await rows(id))[row].id;
          expect(await call('names.locate', { id, nameId })).toBe(row);
          const keep = (next) => states.splice(++now, Infinity, next);
          if (kind === 'add') {
            await add(id, `Added ${turn}`, `Person ${turn}`);
            keep([...names, `Added ${turn}`, `Person ${turn}`]);
          } else if (kind === 'edit') {
            await call('names.editName', { id, nameId, name: `Edited ${turn}`, note: '' });
            keep(names.with(row, `Edited ${turn}`));
          } else if (kind === 'remove') {
            await call('names.removeName', { id, nameId });
            keep(names.toSpliced(row, 1));
          } else if (kind === 'undo' && now > 0) {
            await undo();
            now--;
          } else if (kind === 'redo' && now < states.length - 1) {
            await redo();
            now++;
          }
          const page = await call('names.rows', { id, search: null, offset: 240, limit: 30 });
          expect([page.total, page.items.map(({ name }) => name)]).toEqual([
            states[now].length,
            states[now].slice(240, 270),
          ]);
          const hits = await rows(id, 'Added Edited Person', { distance: 0, required: 1 });
          expect(hits.map(({ name }) => name).sort()).toEqual(states[now].toSorted());
        }
      }),
      { numRuns: 3 },
    );
  });
});

describe('searching', () => {
  test('by spelling, close hits come first with their differing letters, then names that begin as typed', async () => {
    const { add, rows, names } = await start();
    const id = await add('List', 'Maier', 'Meyerhold', 'Hans Meier\tMeyer', 'Meyer', 'Schulz\tMeyerbeer');
    const hits = await rows(id, 'meyer', { distance: 2 });
    expect(hits.map(({ name, parts }) => [name, parts && letters(name, parts[0].differences.name)])).toEqual([
      ['Meyer', []],
      ['Hans Meier', ['i']],
      ['Meyerhold', undefined],
      ['Maier', ['ai']],
    ]);
    expect(await names(id, 'Meier Hans')).toEqual(['Hans Meier']);
    expect(await names(id, 'Meier Hans', { required: 1 })).toEqual(['Hans Meier', 'Maier', 'Meyer']);
    expect(await names(id, '(*')).toEqual([]);
  });

  test('by sound, a hit gives the code that it shares', async () => {
    const { add, rows } = await start();
    const id = await add('List', 'Rupert', 'Rubin');
    expect(await rows(id, 'Robert', { by: 'sound', code: 'soundex' })).toMatchObject([
      { name: 'Rupert', parts: [{ code: 'R163' }] },
    ]);
  });

  test('across scripts, a pack finds a name and its misspelling, in both directions', async () => {
    const { call, rows, names } = await start();
    const id = await call('names.addSample');
    const french = { by: 'script', rules: 'fr' };
    const hits = await rows(id, 'Mireille Mathieu', french);
    expect(hits.map(({ name }) => name)).toEqual(expect.arrayContaining(['Мирей Матье', 'Мирей Матъе']));
    const { name, parts } = hits.find((hit) => hit.name === 'Мирей Матъе');
    expect([parts[1].variant.text, letters(name, parts[1].differences.name)]).toEqual(['Матье', ['ъ']]);
    expect(await names(id, 'Камю', { ...french, distance: 0 })).toContain('Albert Camus');
  });

  test('a rule set of the project is used as it now reads', async () => {
    const { call, add, names } = await start();
    const id = await add('List', 'Ханс', 'Жан');
    const rules = await call('rules.add', { pack: 'fr' });
    const method = { by: 'script', rules, distance: 0 };
    expect(await names(id, 'Jean', method)).toEqual(['Жан']);
    const { text } = await call('rules.text', { id: await call('rules.add', { pack: 'ja' }) });
    await call('rules.setText', { id: rules, text, writer: 'test' });
    expect(await names(id, 'Jean', method)).toEqual([]);
  });

  test('a long list is made ready in steps', async () => {
    const { call, add, names } = await start();
    const id = await add('List', ...numbered(40_000));
    const prepare = () => call('names.prepare', { id, method: SPELLING, tuning });
    expect([await prepare(), await prepare(), await prepare()]).toEqual([0, expect.closeTo(0.8, 1), 1]);
    expect(await names(id, '39999', { distance: 0 })).toEqual(['Person 39999']);
  });

  test('exported names stay text in every format', async () => {
    const { call, add, searchFor } = await start();
    const id = await add('A/B', '=Anna\t+7 900', 'Boris "Bob"', '007');
    const write = (format, query) => call('names.export', { id, search: searchFor(query), format });
    const { name, base64 } = await write('xlsx');
    expect(name).toBe('A B.xlsx');
    expect(readWorkbook({ name, bytes: Buffer.from(base64, 'base64') }).rows).toEqual([
      ['No.', 'Name', 'Note'],
      ['1', '=Anna', '+7 900'],
      ['2', 'Boris "Bob"'],
      ['3', '007'],
    ]);
    expect(textOf(await write('csv'))).toContain(`1,"'=Anna","'+7 900"\r\n2,"Boris ""Bob""",\r\n`);
    expect(textOf(await write('tsv', 'Anna'))).toBe(
      `\ufeffNo.\tName\tNote\tDistance\n1\t"'=Anna"\t"'+7 900"\t1\n`,
    );
  });
});

describe('comparing', () => {
  const PEOPLE = ['Jane Austen', 'Adam Smith', 'Jane Austin', 'Smith, Adam', 'Thomas Mann', 'ADAM SMITH'];

  test('verdicts on duplicates outlast comparing again and a restart, and are undone where they were made', async () => {
    const { call, add, compare, review, reopen, undo } = await start();
    const id = await add('People', ...PEOPLE);
    const lists = { id, other: id };
    expect(await call('names.comparison', { lists })).toBeNull();
    await compare(lists);
    const pair = { first: 2, second: 0 };
    await call('names.judge', { lists, pair, verdict: 'different' });
    await compare(lists, { distance: 2 });
    await reopen();
    expect(await review(lists)).toEqual([
      'Smith, Adam | Adam Smith | open',
      'ADAM SMITH | Adam Smith | open',
      'Jane Austin | Jane Austen | different',
    ]);
    expect(await call('names.comparison', { lists })).toMatchObject({
      method: { distance: 2 },
      counts: { open: 2, same: 0, different: 1 },
      isStale: false,
    });
    expect((await undo()).place).toEqual({ screen: 'names', list: id, comparison: { other: id, pair } });
    expect(await call('names.locatePair', { lists, filter: 'open', pair })).toBe(2);
    expect(await call('names.locatePair', { lists, filter: 'different', pair })).toBeNull();
  });

  test('identical names are confirmed and removed at once, but not one that has been edited since', async () => {
    const { call, add, compare, pairs, names, undo } = await start();
    const id = await add('People', ...PEOPLE, 'Thomas Mann');
    const lists = { id, other: id };
    await compare(lists);
    await call('names.editName', { id, nameId: 6, name: 'Herta Müller', note: '' });
    expect((await pairs(lists)).find(({ first }) => first.id === 6).parts).toEqual([]);
    expect(await call('names.comparison', { lists })).toMatchObject({ isStale: true });
    expect(await call('names.confirmIdentical', { lists })).toBe(1);
    expect(await call('names.removeDuplicates', { id })).toBe(1);
    expect(await names(id)).toEqual([...PEOPLE.slice(0, -1), 'Herta Müller']);
    expect(await pairs(lists, 'same')).toEqual([]);
    await undo();
    expect(await pairs(lists, 'same')).toMatchObject([{ first: { name: 'ADAM SMITH' } }]);
  });

  test('a duplicate with one more component than its original is explained too', async () => {
    const { add, compare, pairs } = await start();
    const id = await add('People', 'Антон Чехов', 'Чехов Антон Павлович');
    await compare({ id, other: id });
    const [{ first, parts }] = await pairs({ id, other: id });
    expect(
      letters(
        first.name,
        parts.map(({ query }) => query),
      ),
    ).toEqual(['Чехов', 'Антон']);
  });

  test('a list is matched against one in another script, and exported with the names that found nothing', async () => {
    const { call, add, compare, review } = await start();
    const lists = {
      id: await add('French', 'Victor Hugo', 'Mathieu\t=1946', 'Albert Camus'),
      other: await add('Russian', 'Камю Альбер', 'Матъе\tsinger'),
    };
    await compare(lists, { by: 'script', rules: 'fr' });
    await call('names.judge', { lists, pair: { first: 1, second: 1 }, verdict: 'same' });
    expect(await review(lists)).toEqual([
      'Albert Camus | Камю Альбер | open',
      'Mathieu | Матъе | same',
      'Victor Hugo |  | unmatched',
    ]);
    const file = await call('names.exportPairs', { lists, filter: 'all', format: 'tsv' });
    expect(file.name).toBe('French - Russian.tsv');
    expect(textOf(file).split('\n').slice(2)).toEqual([
      `2\tMathieu\t"'=1946"\t2\tМатъе\tsinger\t1\tSame`,
      '1\tVictor Hugo\t\t\t\t\t\tNo match',
      '',
    ]);
  });

  test('a cancelled comparison leaves the last one as it was', async () => {
    const { call, add, compare, review } = await start();
    const id = await add('People', ...PEOPLE);
    const lists = { id, other: id };
    await compare(lists, { distance: 0 });
    const running = compare(lists).catch(({ message }) => message);
    const [job] = (await call('app.state')).jobs;
    await call('app.cancelJob', { id: job.id });
    expect(await running).toMatch(/^Cancelled/);
    expect(await review(lists)).toHaveLength(2);
  });

  test('a new list never inherits the comparison of one that was undone', async () => {
    const { call, add, compare, undo } = await start();
    const first = await add('People', ...PEOPLE);
    await compare({ id: first, other: first });
    await undo();
    const id = await add('Others', ...PEOPLE);
    expect(await call('names.comparison', { lists: { id, other: id } })).toBeNull();
  });
});
