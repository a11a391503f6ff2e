import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { createApi } from '../../src-main/api/api.ts';
import { installation } from '../../src-main/hosts/installation.ts';
import { findDamage } from '../../src-main/store/damage.ts';
import { file, filter, languages } from '../fixtures/arguments.ts';
import { inspect, tablesOf, tornCopies } from '../support/project-file.ts';
import { readPairs } from './files.ts';
import { callerOf } from './measure.ts';
import { printTable } from './table.ts';

const LARGE_BYTES = 200e6;
/** At most so many torn copies of one write are tried, evenly spaced. */
const TEARS = 40;

const megabytes = (path) => `${(fs.statSync(path).size / 1e6).toFixed(1)} MB`;
const table = (pairs) =>
  file('pairs.tsv', pairs.map(({ source, target }) => `${source}\t${target}\n`).join(''));

/** Every row that the screens show, which leaves out the history. */
const workIn = (db) =>
  JSON.stringify(
    tablesOf(db)
      .filter((name) => !['edits', 'changes', 'sentence_words'].includes(name))
      .map((name) => db.prepare(`SELECT * FROM ${name}`).raw().all()),
  );

/** The first of the checks that finds a copy damaged, or else what the copy holds. */
function verdictOn(path, wholes) {
  const fails = (check) => {
    try {
      return inspect(path, check);
    } catch {
      return true;
    }
  };
  if (fails((db) => db.pragma('quick_check(1)', { simple: true }) !== 'ok')) return 0;
  if (fails((db) => db.pragma('integrity_check(1)', { simple: true }) !== 'ok')) return 1;
  if (fails(findDamage)) return 2;
  return wholes.includes(inspect(path, workIn)) ? 3 : 4;
}

async function tears(call, folder, pairs) {
  const [path, torn] = ['small', 'torn'].map((name) => join(folder, `${name}.slovnik`));
  await call('app.createProject', { path });
  await call('alignment.import', { title: 'First', languages, file: table(pairs.slice(0, 300)) });
  await call('rules.add', { pack: 'fr' });
  const { text } = await call('rules.text', { id: 1 });
  const writes = {
    'Typing in a rule file': ['rules.setText', { id: 1, text: `# A note\n${text}`, writer: 'bench' }],
    'Merging two links': ['alignment.edit', { id: 1, edit: { type: 'merge', index: 100 } }],
    'Rewriting a sentence': [
      'alignment.rewrite',
      { id: 1, index: 9, source: ['One.', 'Two.'], target: ['Раз.'] },
    ],
    'Importing 300 pairs': [
      'alignment.import',
      { title: 'Second', languages, file: table(pairs.slice(300, 600)) },
    ],
    Extracting: ['dictionary.extract', { languages }],
    'Accepting all entries': ['dictionary.decideAll', { languages, filter, status: 'accepted' }],
    'Removing a text': ['alignment.remove', { id: 2 }],
    'Undoing that': ['history.step', { direction: 'undo' }],
  };
  const closed = async () => {
    await call('app.closeProject', {});
    return { bytes: fs.readFileSync(path), work: inspect(path, workIn) };
  };
  const rows = [];
  let before = await closed();
  for (const [name, [method, args]] of Object.entries(writes)) {
    await call('app.openProject', { path });
    await call(method, args);
    const after = await closed();
    const copies = [...tornCopies(before.bytes, after.bytes)];
    const step = Math.ceil(copies.length / TEARS) | 1;
    const counts = [0, 0, 0, 0, 0];
    for (const copy of copies.filter((_, index) => index % step === 0)) {
      fs.writeFileSync(torn, copy());
      counts[verdictOn(torn, [before.work, after.work])]++;
    }
    rows.push([name, ...counts]);
    before = after;
  }
  rows.push(['all', ...[1, 2, 3, 4, 5].map((column) => rows.reduce((sum, row) => sum + row[column], 0))]);
  printTable(
    'Torn copies, by the first check that finds them',
    ['Write', 'quick_check', 'integrity_check', 'rows disagree', 'none; work whole', 'none; work mixed'],
    rows.map((row) => row.map(String)),
  );
}

async function large(call, folder, pairs) {
  const [path, copy] = ['large', 'copy'].map((name) => join(folder, `${name}.slovnik`));
  await call('app.createProject', { path });
  const add = () => call('alignment.import', { title: 'Novel', languages, file: table(pairs) });
  const rows = [];
  const time = async (name, work) => {
    const delay = monitorEventLoopDelay({ resolution: 1 });
    const pause = () => new Promise((resolve) => setTimeout(resolve, 5));
    delay.enable();
    await pause();
    const start = performance.now();
    await work();
    const seconds = (performance.now() - start) / 1000;
    await pause();
    delay.disable();
    rows.push([name, seconds.toFixed(2), (delay.max / 1e6).toFixed(0), megabytes(path)]);
  };
  for (let round = 0; round < 2; round++) await call('alignment.remove', { id: (await add()).id });
  const grown = megabytes(path);
  await time(`Clearing ${grown}, left by adding and removing a text twice`, () =>
    call('projectFile.clearHistory', {}),
  );

  while (fs.statSync(path).size < LARGE_BYTES) await add();
  await call('app.closeProject', {});
  const checks = {
    quick_check: (db) => db.pragma('quick_check'),
    integrity_check: (db) => db.pragma('integrity_check'),
    'the whole check': findDamage,
  };
  const costs = Object.entries(checks).map(([name, check]) => {
    const start = process.cpuUsage();
    inspect(path, check);
    const { user, system } = process.cpuUsage(start);
    return [name, ((user + system) / 1e6).toFixed(1)];
  });
  printTable(`Checking ${megabytes(path)}`, ['Check', 'CPU, s'], costs);

  await time('Opening it as it was closed', () => call('app.openProject', { path }));
  await call('app.closeProject', {});
  fs.utimesSync(path, new Date(), new Date());
  await time('Opening it after another program has touched it', () => call('app.openProject', { path }));
  await time('The first edit, which waits for the check', () => call('rules.add', { pack: 'fr' }));
  await time('A backup', () => call('backups.make', {}));
  await time('Measuring what would be freed', () => call('projectFile.survey', {}));
  await time('A copy without history', () => call('projectFile.copyWithoutHistory', { path: copy }));
  await time('Compacting', () => call('projectFile.compact', {}));
  await time('Clearing the history', () => call('projectFile.clearHistory', {}));
  printTable('Work on the file', ['Work', 's', 'longest pause, ms', 'file after'], rows);
}

/** What the check on opening finds in copies taken in mid-write, and what the work on a large file costs. */
export async function projectFile(dataFolder: string): Promise<void> {
  const pairs = readPairs(join(dataFolder, 'bitext', 'karenina.en-ru.tsv.gz'));
  const home = fs.mkdtempSync(join(tmpdir(), 'slovnik-'));
  const api = createApi({ ...installation, home }, () => {});
  try {
    const call = callerOf(api);
    await call('backups.turn', { on: false });
    await tears(call, home, pairs);
    await large(call, home, pairs);
  } finally {
    api.close();
    fs.rmSync(home, { recursive: true, force: true });
  }
}
