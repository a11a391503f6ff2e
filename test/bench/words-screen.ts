import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { createApi } from '../../src-main/api/api.ts';
import { installation, root } from '../../src-main/hosts/installation.ts';
import { cpuWithChildren } from '../support/processes.ts';
import { printTable } from './table.ts';

const language = 'vi';
const filter = { status: 'open', search: '', order: 'score', novelty: 'any', length: 'any', minCount: 0 };
const KEYS = 21;

const upload = (path) => ({ name: basename(path), base64: readFileSync(path).toString('base64') });
const milliseconds = ({ user, system }) => (user + system) / 1000;

/** The median CPU time of some steps: on the thread that answers the screen, and on all threads. */
async function cost(label, step, times = 1) {
  const samples = [];
  for (let k = 0; k < times; k++) {
    const [all, own] = [cpuWithChildren(), process.threadCpuUsage()];
    await step(k);
    samples.push([milliseconds(process.threadCpuUsage(own)), cpuWithChildren() - all]);
  }
  const median = (column) => samples.map((sample) => sample[column]).sort((a, b) => a - b)[times >> 1];
  return [label, ...[0, 1].map((column) => Math.round(median(column)).toLocaleString('en'))];
}

/** What the Words screen asks of the API, with `vietnamese/corpus.txt.gz` and `reference.txt` in a project. */
export async function wordsScreen(dataFolder) {
  const [corpus, reference] = ['corpus.txt.gz', 'reference.txt'].map((name) =>
    join(dataFolder, 'vietnamese', name),
  );
  if (!existsSync(corpus)) return console.log(`Skipped: there is no ${corpus}.`);
  const home = mkdtempSync(join(tmpdir(), 'slovnik-bench-'));
  const api = createApi(
    { ...installation, home, taskScript: join(root, 'out', 'main', 'task-thread.js') },
    () => {},
  );
  const call = async (method, args) => {
    const { value, problem } = await api.call(method, args);
    if (problem) throw new Error(JSON.stringify(problem));
    return value;
  };
  const ask = (method, args) => call(`words.${method}`, { language, ...args });
  const page = (change) => ask('list', { filter: { ...filter, ...change }, offset: 0, limit: 50 });
  const review = async () => {
    const { word } = await ask('at', { filter, index: 0 });
    await ask('decide', { filter, key: word.key, status: 'accepted' });
    await Promise.all([page(), ask('counts'), ask('sources'), ask('at', { filter, index: 0 })]);
  };
  const contexts = async (index) => {
    const { word } = await ask('at', { filter: { ...filter, order: 'frequency' }, index });
    await call('wordContexts.find', { language, key: word.key, limit: 10 });
  };
  try {
    const path = join(home, 'words.slovnik');
    await call('app.createProject', { path });
    const files = [upload(corpus)];
    const rows = [
      await cost('Adding the corpus', () => ask('addTexts', { files })),
      await cost('Discovering', () => ask('discover')),
    ];
    await ask('addLists', { files: [upload(reference)] });
    rows.push(await cost('Opening the list', () => page()));
    const { total } = await page();
    await contexts(total - 1);
    rows.push(
      await cost('A review key, with all that the screen asks again', review, KEYS),
      await cost('Undoing it', () => call('history.step', { direction: 'undo' }).then(() => page()), KEYS),
      await cost(
        'A keystroke in the search',
        (k) => page({ search: 'nghien cuu'.slice(0, 1 + (k % 10)) }),
        KEYS,
      ),
      await cost('The contexts of a common word', (k) => contexts(1000 + k), KEYS),
      await cost('The contexts of a rare word', (k) => contexts(total - 100 - k), KEYS),
    );
    const size = `${total.toLocaleString('en')} words in a project of ${(statSync(path).size / 1e6).toFixed(0)} MB`;
    printTable(`The Words screen with ${size}, ms of CPU`, ['', 'answering thread', 'all threads'], rows);
  } finally {
    api.close();
    rmSync(home, { recursive: true });
  }
}
