import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { declarationPairs } from '../../support/declaration.ts';
import { best, entry, run } from './drafts.ts';

const PAIRS = declarationPairs('eng', 'rus');
const STEPS = new URL('../../../src-main/engines/extraction/linking/link-steps.ts', import.meta.url);

test('a second thread does not change the result', () => {
  let taken = 0;
  const secondThread = (work) => {
    const script = `import(${JSON.stringify(STEPS.href)}).then(({ runLinkSteps }) =>
      runLinkSteps(require('node:worker_threads').workerData))`;
    const worker = new Worker(script, { eval: true, workerData: work });
    // The second thread gets a start, so that it surely takes part.
    Atomics.wait(work.counters, 1, 0, 20_000);
    taken = Atomics.load(work.counters, 0);
    return () => void worker.terminate();
  };
  expect(run(PAIRS, { secondThread })).toEqual(run(PAIRS));
  expect(taken).toBeGreaterThan(0);
});

test('a corpus taken in parts keeps its counts, and its examples point at the right pairs', () => {
  const pairs = [...PAIRS, ...PAIRS];
  const [whole, parted] = [run(pairs), run(pairs, { partLetters: 15_000 })];
  expect(new Set(parted.map(({ headword }) => headword)).size).toBe(parted.length);
  for (const headword of ['right', 'freedom', 'education']) {
    expect(best(parted)[headword]).toBe(best(whole)[headword]);
    expect(entry(parted, headword).frequency).toBe(entry(whole, headword).frequency);
  }
  for (const { forms, candidates } of parted.filter(({ forms }) => forms)) {
    for (const { pair, source } of candidates[0].examples) {
      const shown = pairs[pair].source
        .slice(source[0].start, source[0].end)
        .toLowerCase()
        .replaceAll('\u2010', '-');
      expect(forms.map(({ text }) => text.toLowerCase())).toContain(shown);
    }
  }
});
