import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApi } from '../../src-main/api/api.ts';
import { installation, root } from '../../src-main/hosts/installation.ts';
import { readPairs } from './files.ts';
import { cpuWithChildren } from '../support/processes.ts';
import { callerOf } from './measure.ts';
import { printTable } from './table.ts';

const PAIRS = 100_000;
const TEXTS = 10;
const CORPORA = ['karenina.en-ru.tsv.gz', 'news.en-ru.tsv.gz', 'tatoeba.en-ru.tsv'];
const QUERIES = [
  'hand',
  'say',
  'рука',
  '=gave',
  'give up',
  'give ... up',
  'un*able',
  'ball шар',
  'of course',
  'the',
];
const languages = { from: 'en', to: 'ru' };

/** Queries through the API, on the corpora of `bitext/` repeated to 100,000 pairs in ten texts. */
export async function concordance(dataFolder) {
  const paths = CORPORA.map((name) => join(dataFolder, 'bitext', name));
  if (!paths.every(existsSync)) return console.log(`Skipped: it needs ${paths.join(', ')}.`);
  const pairs = paths.flatMap(readPairs);

  const home = mkdtempSync(join(tmpdir(), 'slovnik-bench-'));
  let onRead = () => {};
  const api = createApi(
    { ...installation, home, taskScript: join(root, 'out/main/task-thread.js') },
    (event) => {
      if (event.topics?.join() === 'concordance') onRead();
    },
  );
  const call = callerOf(api);
  const rows = [];
  const timed = async (title, work) => {
    const [before, start] = [cpuWithChildren(), performance.now()];
    const { total = '' } = (await work()) ?? {};
    const clock = performance.now() - start;
    rows.push([title, String(total), clock.toFixed(0), (cpuWithChildren() - before).toFixed(0)]);
  };
  /** All that the screen asks for: a page of sorted lines, the translations and the collocations. */
  const ask = async (query) => {
    await call('concordance.lines', { languages, query, order: 'right', offset: 0, limit: 50 });
    return call('concordance.summary', { languages, query });
  };
  try {
    await call('app.createProject', { path: join(home, 'Corpus') });
    let id;
    for (let text = 0; text < TEXTS; text++) {
      const lines = Array.from({ length: PAIRS / TEXTS }, (_, row) => {
        const { source, target } = pairs[((text * PAIRS) / TEXTS + row) % pairs.length];
        return `${source}\t${target}\n`;
      });
      const file = { name: 'pairs.tsv', base64: Buffer.from(lines.join('')).toString('base64') };
      ({ id } = await call('alignment.import', { title: `Text ${text + 1}`, languages, file }));
    }
    await timed('First lines, with nothing set up', () => ask('house'));
    await timed('Reading the rest', async () => {
      for (;;) {
        const changed = new Promise((resolve) => (onRead = resolve));
        if ((await call('concordance.summary', { languages, query: 'house' })).isComplete) return;
        await changed;
      }
    });
    for (const query of QUERIES) await timed(`\`${query}\``, () => ask(query));
    await call('alignment.rewrite', {
      id,
      index: 5,
      source: ['He raised a hand.'],
      target: ['Он поднял руку.'],
    });
    await timed('`hand`, after a sentence is corrected', () => ask('hand'));
    printTable(`A concordance of ${PAIRS} pairs, milliseconds`, ['', 'lines', 'clock', 'CPU'], rows);
  } finally {
    api.close();
    rmSync(home, { recursive: true });
  }
}
