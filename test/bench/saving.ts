import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { startServer } from '../support/server.ts';
import { callerOf } from './measure.ts';
import { printTable } from './table.ts';

const EN_RU = { from: 'en', to: 'ru' };
const PAUSE_MS = 20;

/** A made-up word for each number, in an order that is not alphabetical. */
const word = (number, letters) =>
  Array.from(String((number * 7919 + 1_000_003) % 9_999_991), (digit) => letters[digit]).join('');
const english = (number) => word(number, 'abeiklmort');
const russian = (number) => word(number, 'абеиклморт');
const sentence = (wordOf, number) =>
  `${Array.from({ length: 14 }, (_, k) => wordOf((number * (k + 3)) % (50 * (k + 1) ** 2))).join(' ')}.`;
const lines = (count, line) => Array.from({ length: count }, (_, number) => line(number)).join('\n');
const file = (name, text) => ({ name, base64: Buffer.from(text).toString('base64') });

const wordnet = (count) => `<LexicalResource><Lexicon id="w" label="W" language="en">
${lines(count, (n) => `<LexicalEntry id="e${n}"><Lemma writtenForm="${english(n)}" partOfSpeech="n"/><Sense id="x${n}" synset="s${n}"/></LexicalEntry>`)}
${lines(count, (n) => `<Synset id="s${n}" partOfSpeech="n"><Definition>${sentence(english, n)}</Definition></Synset>`)}
</Lexicon></LexicalResource>`;
const words = (count) =>
  file(
    'words.tsv',
    lines(count, (n) => `${english(n)}\t${russian(n)}`),
  );

const IMPORTS = {
  '100,000 sentence pairs': () => [
    'alignment.import',
    {
      title: 'Pairs',
      languages: EN_RU,
      file: file(
        'pairs.tsv',
        lines(100_000, (n) => `${sentence(english, n)}\t${sentence(russian, n)}`),
      ),
    },
  ],
  '200,000 entries': () => [
    'resources.addDictionary',
    { languages: EN_RU, as: 'entries', files: [words(200_000)] },
  ],
  'A reference of 200,000 terms': () => [
    'resources.addDictionary',
    { languages: EN_RU, as: 'reference', files: [words(200_000)] },
  ],
  'A wordnet of 100,000 synsets': () => [
    'resources.addWordnet',
    { languages: EN_RU, files: [file('wordnet.xml', wordnet(100_000))] },
  ],
  'A million names to search': () => [
    'names.import',
    {
      into: 'Names',
      hasHeader: false,
      columns: [0],
      file: file(
        'names.txt',
        lines(1e6, (n) => `${english(n)} ${english(n + 5)}`),
      ),
    },
  ],
  '100,000 names to transcribe': () => [
    'trial.addNames',
    { id: 1, names: file('names.txt', lines(100_000, english)) },
  ],
  'A text of 20 MB for discovering words': () => [
    'words.addTexts',
    {
      language: 'vi',
      files: [
        file(
          'text.txt',
          lines(180_000, (n) => sentence(english, n)),
        ),
      ],
    },
  ],
};

/** Imports large made-up files in browser mode, while another window reads and edits without a pause. */
export async function saving() {
  // Made first, since a connection that stands idle for long is closed.
  const requests = Object.entries(IMPORTS).map(([title, request]) => {
    const [method, args] = request();
    return { title, method, body: Buffer.from(JSON.stringify(args)) };
  });
  const home = mkdtempSync(join(tmpdir(), 'slovnik-bench-'));
  const server = await startServer(home);
  const post = (method, body) =>
    fetch(`${server.address}api/${method}`, { method: 'POST', body }).then((response) => response.json());
  const call = callerOf({ call: (method, args) => post(method, JSON.stringify(args)) });
  const rows = [];
  try {
    await call('app.createProject', { path: join(home, 'Large') });
    await call('rules.add', {});
    for (const { title, method, body } of requests) {
      const start = performance.now();
      const state = { isDone: false };
      const imported = post(method, body).finally(() => (state.isDone = true));
      const waits = [];
      while (!state.isDone) {
        const asked = performance.now();
        await (waits.length % 2
          ? call('history.state', {})
          : call('rules.setText', { id: 1, text: `# ${asked}`, writer: 'bench' }));
        waits.push(performance.now() - asked);
        await pause(PAUSE_MS);
      }
      const { problem } = await imported;
      if (problem) throw new Error(JSON.stringify(problem));
      waits.sort((a, b) => a - b);
      rows.push([
        title,
        ((performance.now() - start) / 1000).toFixed(1),
        ...[0.5, 0.99, 1].map((share) => waits[Math.ceil(share * waits.length) - 1].toFixed(0)),
      ]);
    }
    printTable(
      'Other calls during an import',
      ['', 'import, s', 'median, ms', '99%, ms', 'slowest, ms'],
      rows,
    );
  } finally {
    await server.stop();
    rmSync(home, { recursive: true });
  }
}
